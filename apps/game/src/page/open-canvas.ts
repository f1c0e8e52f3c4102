import { SHADOW_EXTENSIONS } from '@splitplane/renderer-regl';
import createRegl, { type Regl } from 'regl';

/** Beyond this, more pixels cost much and show little. */
const MOST_PIXELS = 2560 * 1440;

/** Sets regl up for shadows on a canvas, and keeps the canvas's pixels in step with its size on the page. */
export function openCanvas(canvas: HTMLCanvasElement, multisampled = true): Regl {
  // Shadows are counted in the stencil buffer, and multisampling smooths their edges.
  // A page that does without draws into a framebuffer, which has depth and stencil of its own.
  const gl = canvas.getContext('webgl', {
    stencil: multisampled,
    depth: multisampled,
    antialias: multisampled,
    alpha: false,
  });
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
