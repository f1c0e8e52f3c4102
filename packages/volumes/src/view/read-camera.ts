import {
  frustumOf,
  identity,
  invert,
  invertAffine,
  multiply,
  normalize,
  SINGULAR_CAMERA,
  transform,
} from '@splitplane/geometry/internal';
import type { Camera } from '../settings.ts';
import type { RenderTarget } from '../shadow-renderer.ts';
import { addMovedPlanes } from '../space/regions.ts';
import { type CameraView, FINE_SUBPIXEL_BITS } from './view.ts';

/** In device space: the middle of the near rectangle, of its right edge and of its top edge. */
const NEAR_POINTS = Float64Array.of(0, 0, -1, 1, 1, 0, -1, 1, 0, 1, -1, 1);
/** The near box is this much larger than what it holds. */
const NEAR_BOX_GROWTH = 1.05;
/** An orthographic camera has no eye to hold, so its near box is only this thick, for its width. */
const THIN = 1e-3;

export type ReadCamera = (camera: Camera, target: RenderTarget) => void;

export function createReadCamera(view: CameraView): ReadCamera {
  const { toClip, fromClip, eye, nearBox, origin } = view;
  const rotation = identity();
  const toWorld = identity();
  const projection = identity();
  const points = new Float64Array(NEAR_POINTS.length);

  /** Returns false if the camera's matrices cannot be inverted. */
  function readMatrices(camera: Camera): boolean {
    let sum = 0;
    for (let i = 0; i < 16; i++) {
      rotation[i] = camera.view[i];
      projection[i] = camera.projection[i];
      sum += rotation[i] + projection[i];
    }
    if (!Number.isFinite(sum) || invertAffine(toWorld, rotation) === 0) return false;
    for (let k = 0; k < 3; k++) {
      origin[k] = toWorld[12 + k];
      rotation[12 + k] = 0;
    }
    multiply(toClip, projection, rotation);
    const handedness = invert(fromClip, toClip);
    // OpenGL's clip space is left-handed, so a camera that does not mirror has a negative determinant.
    view.clockwise = handedness > 0;
    return handedness !== 0;
  }

  /** The eye is the point whose clip x, y and w are all 0, so it is the third column of `fromClip`. */
  function findEyeAndPixel(): void {
    const orthographic = toClip[3] === 0 && toClip[7] === 0 && toClip[11] === 0;
    for (let k = 0; k < 3; k++) eye[k] = orthographic ? -fromClip[8 + k] : fromClip[8 + k] / fromClip[11];
    eye[3] = orthographic ? 0 : 1;
    // How far one unit of clip z moves a point along its ray, where clip w is 1.
    const step = orthographic ? Math.sqrt(eye[0] ** 2 + eye[1] ** 2 + eye[2] ** 2) : Math.abs(fromClip[11]);
    if (orthographic) normalize(eye, 0, 3);

    view.pixelSize = (2 * Math.sqrt(fromClip[4] ** 2 + fromClip[5] ** 2 + fromClip[6] ** 2)) / view.height;
    view.pixelDepth = view.pixelSize / step;
  }

  function findNearBox(): void {
    for (let at = 0; at < points.length; at += 4) transform(points, at, fromClip, NEAR_POINTS, at);
    let width = 0;
    for (let k = 0; k < 3; k++) {
      nearBox[k] = points[k] / points[3];
      nearBox[3 + k] = NEAR_BOX_GROWTH * (points[4 + k] / points[7] - nearBox[k]);
      nearBox[6 + k] = NEAR_BOX_GROWTH * (points[8 + k] / points[11] - nearBox[k]);
      width += Math.abs(nearBox[3 + k]);
    }
    for (let k = 0; k < 3; k++) {
      const toEye = eye[3] === 0 ? THIN * width * eye[k] : eye[k] - nearBox[k];
      nearBox[k] += toEye / 2;
      nearBox[9 + k] = (NEAR_BOX_GROWTH * toEye) / 2;
    }
  }

  return (camera, target) => {
    if (!readMatrices(camera)) throw new Error(SINGULAR_CAMERA);
    view.width = target.width;
    view.height = target.height;
    view.depthClamp = target.depthClamp;
    view.subpixelBits = target.subpixelBits ?? FINE_SUBPIXEL_BITS;
    view.ignoresParts = target.ignoresParts ?? false;
    findEyeAndPixel();
    frustumOf(view.frustum, toClip);
    view.frustumInWorld.planeCount = 0;
    addMovedPlanes(view.frustumInWorld, view.frustum, origin);
    findNearBox();
  };
}
