import { createCanvas, destroyCanvas, readPixels } from '../../src/page/canvas.ts';
import { createPosedScene } from '../../src/page/posed-scene.ts';
import { createJudge, createRayCaster } from '../../src/page/ray-caster.ts';
import { createShadowedScene } from '../../src/page/shadowed-scene.ts';
import { SCENES } from './scenes.ts';

export const SIZE = { width: 160, height: 120 };

export function pose(name, lights = 1, size = SIZE) {
  return createPosedScene(SCENES[name](), size.width / size.height, lights);
}

export function judgeOf(posed, size = SIZE) {
  return createJudge(createRayCaster(posed, size), size, { countWrong: true });
}

/** Runs `body` on a fresh canvas, and fails if it leaves a GL error. */
export async function onCanvas(options, body) {
  const regl = createCanvas({ ...SIZE, ...options });
  try {
    const result = await body(regl);
    const error = regl._gl.getError();
    if (error) throw new Error(`GL error ${error}`);
    return result;
  } finally {
    destroyCanvas(regl);
  }
}

export function read(regl, size = SIZE) {
  return readPixels(regl._gl, size);
}

/** Draws one frame with a shadow system of its own. */
export function drawOnce(regl, posed, settings, size = SIZE) {
  const { shadows, drawFrame } = createShadowedScene(regl, posed, settings);
  drawFrame();
  const frame = {
    pixels: read(regl, size),
    fallbacks: [...shadows.stats.fallbacks],
    drawCalls: shadows.stats.drawCalls,
    triangles: shadows.stats.triangles,
  };
  shadows.dispose();
  return frame;
}

export function countPixels(pixels, test) {
  let count = 0;
  for (let at = 0; at < pixels.length; at += 4) if (test(at)) count++;
  return count;
}

export function countDifferences(a, b) {
  return countPixels(a, (at) => a[at] !== b[at] || a[at + 3] !== b[at + 3]);
}

export function readBox(regl, { x, y, width, height }) {
  return regl.read({ x, y, width, height });
}

export function thrownBy(action) {
  try {
    action();
    return 'nothing was thrown';
  } catch (error) {
    return error.message;
  }
}

/** The set of GL objects that are created from now on and not yet deleted. */
export function watchLiveObjects(gl) {
  const live = new Set();
  for (const kind of ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'Program', 'Shader']) {
    const create = gl[`create${kind}`].bind(gl);
    const remove = gl[`delete${kind}`].bind(gl);
    gl[`create${kind}`] = (...args) => {
      const object = create(...args);
      live.add(object);
      return object;
    };
    gl[`delete${kind}`] = (object) => {
      live.delete(object);
      remove(object);
    };
  }
  return live;
}
