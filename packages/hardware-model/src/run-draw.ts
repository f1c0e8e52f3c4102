import {
  type Draw,
  PART_DEPTH_BOUNDS,
  PART_PLANE,
  PART_RECTANGLE,
  PART_STRIDE,
  type ShadowPass,
} from '@splitplane/volumes';
import { type CountState, countTriangle } from './count-triangle.ts';
import type { Framebuffer } from './framebuffer.ts';
import { transformVertices } from './transform.ts';
import { createRasterState, type Rectangle, rasterize } from './triangle.ts';

const NO_PARTS = new Float32Array(0);
const matrix = new Float64Array(16);
const corners = new Float64Array(16);
const raster = createRasterState(1, 1);

/** Runs a draw inside `scissor`. Without `pass`, its runs are ignored: no split planes and no depth bounds. */
export function runDraw(frame: Framebuffer, draw: Draw, scissor: Rectangle, pass?: ShadowPass): void {
  matrix.set(draw.matrix);
  raster.width = frame.settings.width;
  raster.height = frame.settings.height;
  raster.depthClamp = draw.depthClamp;
  raster.offsetFactor = draw.offsetFactor;
  raster.offsetUnits = draw.offsetUnits;
  const state: CountState = {
    frame,
    draw,
    parts: pass?.parts ?? NO_PARTS,
    planeAt: 0,
    nearBound: Number.NEGATIVE_INFINITY,
    farBound: Number.POSITIVE_INFINITY,
  };

  if (!pass || draw.runCount === 0) {
    if (draw.count > 0 && (draw.rule === 'split' || draw.region !== 'everywhere')) {
      throw new Error(`A draw of ${draw.kind} needs a split plane, but has no runs to name its parts.`);
    }
    Object.assign(raster.scissor, scissor);
    runVertices(state, draw.first, draw.count);
    return;
  }

  const { parts } = pass;
  // A run is three numbers: a part, its first vertex and its vertex count.
  for (let run = 0; run < 3 * draw.runCount; run += 3) {
    const part = draw.runs[run] * PART_STRIDE;
    state.planeAt = part + PART_PLANE;
    if (pass.depthBounds) {
      state.nearBound = parts[part + PART_DEPTH_BOUNDS];
      state.farBound = parts[part + PART_DEPTH_BOUNDS + 1];
    }
    // A back end may rely on the rectangle, so one that is too small must show here too.
    raster.scissor.left = Math.max(scissor.left, parts[part + PART_RECTANGLE]) | 0;
    raster.scissor.bottom = Math.max(scissor.bottom, parts[part + PART_RECTANGLE + 1]) | 0;
    raster.scissor.right = Math.min(scissor.right, parts[part + PART_RECTANGLE + 2]) | 0;
    raster.scissor.top = Math.min(scissor.top, parts[part + PART_RECTANGLE + 3]) | 0;
    runVertices(state, draw.runs[run + 1], draw.runs[run + 2]);
  }
}

function runVertices(state: CountState, first: number, count: number): void {
  const { buffer, topology } = state.draw;
  const stride = topology === 'quads' ? 4 : 3;
  for (let vertex = first; vertex + stride <= first + count; vertex += stride) {
    transformVertices(matrix, buffer, vertex, stride, corners);
    rasterize(corners, 0, 4, 8, raster, countTriangle, state);
    if (stride === 4) rasterize(corners, 0, 8, 12, raster, countTriangle, state);
  }
}
