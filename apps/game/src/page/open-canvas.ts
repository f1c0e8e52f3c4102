import { isSoftwareDriver, SHADOW_EXTENSIONS } from '@splitplane/renderer-regl';
import createRegl, { type Regl } from 'regl';

/** Beyond this, more pixels cost much and show little. */
const MOST_PIXELS = 2560 * 1440;

/** Asks a throwaway context, since multisampling must be chosen before the real one exists. */
export function drawsInSoftware(): boolean {
  const gl = document.createElement('canvas').getContext('webgl');
  if (!gl) return false;
  const software = isSoftwareDriver(gl);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return software;
}

/** Sets regl up for shadows on a canvas, and keeps the canvas's pixels in step with its size on the page. */
export function openCanvas(canvas: HTMLCanvasElement, multisampled = true): Regl {
  // Only volumes need the stencil buffer.
  const gl = canvas.getContext('webgl', { stencil: true, antialias: multisampled, alpha: false });
  if (!gl) {
    throw new Error(
      'It draws with WebGL, which this browser lacks or has turned off. ' +
        'Turn on hardware acceleration in the browser’s settings, or open it in a current Chrome, Firefox or Safari.',
    );
  }

  function fit(): void {
    const { clientWidth, clientHeight } = canvas;
    const density = Math.min(devicePixelRatio, 2, Math.sqrt(MOST_PIXELS / (clientWidth * clientHeight)));
    const [width, height] = [clientWidth, clientHeight].map((size) => Math.max(1, Math.round(size * density)));
    // Setting a size wipes the picture, even when it is the same size.
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  }
  fit();
  new ResizeObserver(fit).observe(canvas);
  return createRegl({ gl, optionalExtensions: [...SHADOW_EXTENSIONS] });
}
