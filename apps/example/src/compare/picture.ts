import { type Camera, NeutralToneMapping, type Scene, WebGLRenderer } from 'three';

/** One side of the wipe. It has a renderer to itself, so that neither side pays for the other's shaders or state. */
export interface Picture {
  readonly renderer: WebGLRenderer;
  /** Draws the whole picture, whatever the wipe hides, and waits for the GPU to finish it. */
  draw(scene: Scene, camera: Camera): void;
  /** Shows the mean time of the frames since it was last shown. */
  showTime(): void;
}

function createRenderer(canvas: HTMLCanvasElement): WebGLRenderer {
  const context = canvas.getContext('webgl2', { antialias: true, powerPreference: 'high-performance' });
  if (!context) {
    throw new Error(
      'This page draws with WebGL 2, which this browser lacks or has turned off. ' +
        'Turn on hardware acceleration in the browser’s settings, or open it in a current Chrome, Firefox or Safari.',
    );
  }
  return Object.assign(new WebGLRenderer({ canvas, context }), { toneMapping: NeutralToneMapping });
}

export function createPicture(canvas: HTMLCanvasElement, timeLabel: HTMLElement): Picture {
  const renderer = createRenderer(canvas);
  const gl = renderer.getContext();
  const pixel = new Uint8Array(4);
  let milliseconds = 0;
  let frames = 0;

  /** Browsers return from `gl.finish()` at once, but a pixel cannot be read until it is drawn. A game would not wait. */
  const waitForGpu = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);

  return {
    renderer,
    draw(scene, camera) {
      const programs = renderer.info.programs?.length;
      // The browser may still be busy showing the last frame.
      waitForGpu();
      const start = performance.now();
      renderer.render(scene, camera);
      waitForGpu();
      const compiled = renderer.info.programs?.length !== programs;
      if (compiled) return;
      milliseconds += performance.now() - start;
      frames++;
    },
    showTime() {
      if (frames > 0) timeLabel.textContent = (milliseconds / frames).toFixed(1);
      milliseconds = frames = 0;
    },
  };
}
