import {
  type Camera,
  createRegion,
  frustumOf,
  identity,
  invert,
  multiply,
  type Region,
  SINGULAR_CAMERA,
} from '@splitplane/geometry/internal';
import { FRACTION } from './limits.ts';

/** What the grids need to know of a camera: what it can see, and how finely. */
export interface View {
  readonly toWorld: Float64Array;
  readonly eye: Float64Array;
  /** In the world, with normals of unit length. */
  readonly frustum: Region;
  /** How far from the eye anything is seen. May be Infinity. */
  reach: number;
  /** How far from the eye the near plane's corners are. */
  near: number;
  /** A pixel is `pixelSize + pixelGrowth * distance` wide. */
  pixelSize: number;
  pixelGrowth: number;
  pixelCount: number;
  /** 1, or -1 where the picture is a mirror image of the world. */
  handedness: number;
  readonly scratch: readonly [Float64Array, Float64Array];
}

export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** Where the camera is only a box around several views: the projection of one, which says how large pixels are. */
  readonly lens?: ArrayLike<number> | undefined;
}

export const createView = (): View => ({
  toWorld: identity(),
  eye: new Float64Array(3),
  frustum: createRegion(6),
  reach: Infinity,
  near: FRACTION,
  pixelSize: FRACTION,
  pixelGrowth: FRACTION,
  pixelCount: 0,
  handedness: 1,
  scratch: [identity(), identity()],
});

function findNearAndReach(view: View, fromClip: Float64Array): void {
  view.near = Infinity;
  view.reach = 0;
  for (let corner = 0; corner < 8; corner++) {
    const x = corner & 1 ? 1 : -1;
    const y = corner & 2 ? 1 : -1;
    const z = corner & 4 ? 1 : -1;
    let squared = 0;
    for (let k = 0; k < 3; k++) {
      squared += (x * fromClip[k] + y * fromClip[4 + k] + z * fromClip[8 + k] + fromClip[12 + k]) ** 2;
    }
    const w = x * fromClip[3] + y * fromClip[7] + z * fromClip[11] + fromClip[15];
    // A corner at or past infinity has no positive w.
    const distance = Math.sqrt(squared) / Math.max(w, 0);
    view.reach = Math.max(view.reach, distance);
    view.near = Math.min(view.near, distance);
  }
}

export function setView(view: View, camera: Camera, { width, height, lens }: Viewport): void {
  const { toWorld, scratch } = view;
  const matrix = scratch[0];
  const projection = scratch[1];
  matrix.set(camera.view);
  projection.set(lens ?? camera.projection);
  const viewSign = invert(toWorld, matrix);
  const scale = Math.sqrt(toWorld[4] ** 2 + toWorld[5] ** 2 + toWorld[6] ** 2);
  const perPixel = 2 / (height * Math.sqrt(projection[1] ** 2 + projection[5] ** 2));
  for (let k = 0; k < 3; k++) view.eye[k] = toWorld[12 + k];
  view.pixelSize = perPixel * Math.abs(projection[15]) * scale;
  view.pixelGrowth = perPixel * Math.abs(projection[11]);
  view.pixelCount = width * height;

  projection.set(camera.projection);
  multiply(matrix, projection, matrix);
  frustumOf(view.frustum, matrix);
  const sign = viewSign * invert(matrix, projection);
  if (sign === 0) throw new Error(SINGULAR_CAMERA);
  // Clip space is left-handed, so a plain camera's determinant is negative, unless its depth is reversed.
  const isReversed = projection[11] !== 0 && projection[14] > 0;
  view.handedness = isReversed ? sign : -sign;
  findNearAndReach(view, matrix);
  view.near *= scale;
  view.reach *= scale;
}
