// What a game does before any shadow pass: draw depth, and work out which surfaces the light could reach.

import { posePositions } from '@splitplane/geometry/internal';
import { mat4, vec3 } from 'gl-matrix';
import { type CutOutTests, createCutOutTests } from './cut-out-test.ts';
import { clearDepth, type DepthBuffer, drawDepth, pixelCentre, rowStart } from './depth-buffer.ts';
import type { SimulatedObject, SimulatedScene } from './scene.ts';
import { transformPoint } from './transform.ts';
import { createRasterState, type RasterState, rasterize } from './triangle.ts';
import type { Viewpoint } from './viewpoint.ts';

/** The tags `drawScene` leaves in the depth buffer. */
export const BACKGROUND = 0;
/** Turned from the light, or outside its range or cone. */
const UNREACHED = 1;
/** Lit unless something is in the way. */
export const REACHED = 2;

/** Room for one object's vertices at each step. */
export interface SceneScratch {
  /** x, y, z in the object's own space. */
  readonly posed: Float64Array;
  /** x, y, z, w in view space: the scene's axes, with the eye as origin. */
  readonly placed: Float64Array;
  readonly clip: Float64Array;
}

export function createSceneScratch(scene: SimulatedScene): SceneScratch {
  const vertices = scene.objects.reduce((most, { mesh }) => Math.max(most, mesh.positions.length / 3), 0);
  return {
    posed: new Float64Array(3 * vertices),
    placed: new Float64Array(4 * vertices),
    clip: new Float64Array(4 * vertices),
  };
}

const matrix = new Float64Array(16);
const least = new Float64Array(3);
const greatest = new Float64Array(3);
const point = new Float64Array(4);

/** Draws the scene in its present pose. Returns its diameter: the diagonal of the box round it. */
export function drawScene(depth: DepthBuffer, scene: SimulatedScene, view: Viewpoint, scratch: SceneScratch): number {
  const raster = createRasterState(depth.width, depth.height);
  clearDepth(depth);
  least.fill(Number.POSITIVE_INFINITY);
  greatest.fill(Number.NEGATIVE_INFINITY);
  for (const object of scene.objects) {
    matrix.set(object.matrix);
    for (let k = 0; k < 3; k++) matrix[12 + k] -= view.eye[k];
    placeVertices(object, view, scratch);
    const { positions, indices, surfaces, doubleSided = false } = object.mesh;
    const indexCount = indices?.length ?? positions.length / 3;
    const cutOuts = createCutOutTests(object.mesh);
    for (const surface of surfaces ?? [{ firstIndex: 0, indexCount, doubleSided }]) {
      drawSurface(depth, raster, indices, cutOuts, surface, view.light, scratch);
    }
  }
  if (view.range < Number.POSITIVE_INFINITY || view.cosCone > -1) limitToLight(depth, view);
  return least[0] <= greatest[0] ? vec3.distance(least, greatest) : 0;
}

function placeVertices(object: SimulatedObject, view: Viewpoint, { posed, placed, clip }: SceneScratch): void {
  const { mesh } = object;
  const moves = object.jointMatrices !== undefined || object.morphWeights !== undefined;
  if (moves) posePositions(mesh, object, posed);
  const positions = moves ? posed : mesh.positions;
  for (let from = 0, at = 0; from < mesh.positions.length; from += 3, at += 4) {
    transformPoint(matrix, positions[from], positions[from + 1], positions[from + 2], 1, placed, at);
    transformPoint(view.toClip, placed[at], placed[at + 1], placed[at + 2], 1, clip, at);
    for (let k = 0; k < 3; k++) {
      if (placed[at + k] < least[k]) least[k] = placed[at + k];
      if (placed[at + k] > greatest[k]) greatest[k] = placed[at + k];
    }
  }
}

function drawSurface(
  depth: DepthBuffer,
  raster: RasterState,
  indices: ArrayLike<number> | undefined,
  cutOuts: CutOutTests,
  { firstIndex, indexCount, doubleSided }: { firstIndex: number; indexCount: number; doubleSided: boolean },
  light: Float64Array,
  { placed, clip }: SceneScratch,
): void {
  // A mirror reverses the winding, so two corners trade places to restore it.
  const second = mat4.determinant(matrix) < 0 ? 2 : 1;
  const third = 3 - second;
  for (let index = firstIndex; index + 3 <= firstIndex + indexCount; index += 3) {
    const a = 4 * (indices ? indices[index] : index);
    const b = 4 * (indices ? indices[index + second] : index + second);
    const c = 4 * (indices ? indices[index + third] : index + third);
    const side = sideOfLight(placed, a, b, c, light);
    depth.counterClockwiseTag = side > 0 ? REACHED : UNREACHED;
    depth.clockwiseTag = !doubleSided ? BACKGROUND : side < 0 ? REACHED : UNREACHED;
    depth.cutOut = cutOuts(index / 3);
    depth.cutOut?.setTriangle(index, clip);
    rasterize(clip, a, b, c, raster, drawDepth, depth);
  }
}

/** Positive when the light is in front of the triangle. */
function sideOfLight(points: Float64Array, a: number, b: number, c: number, light: Float64Array): number {
  let side = 0;
  for (let i = 0, j = 1, k = 2; i < 3; j = k, k = i++) {
    const normal =
      (points[b + j] - points[a + j]) * (points[c + k] - points[a + k]) -
      (points[b + k] - points[a + k]) * (points[c + j] - points[a + j]);
    side += normal * (light[i] - light[3] * points[a + i]);
  }
  return side;
}

function limitToLight(depth: DepthBuffer, { fromDevice, light, axis, range, cosCone }: Viewpoint): void {
  const { width, height, depths, tags } = depth;
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = rowStart(depth, y); x < width; x++, at++) {
      if (tags[at] !== REACHED) continue;
      transformPoint(fromDevice, pixelCentre(x, width), pixelCentre(y, height), depths[at], 1, point, 0);
      for (let k = 0; k < 3; k++) point[k] = point[k] / point[3] - light[k];
      const distance = Math.sqrt(vec3.squaredLength(point));
      if (distance > range || vec3.dot(point, axis) < cosCone * distance) tags[at] = UNREACHED;
    }
  }
}
