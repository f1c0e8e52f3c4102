import type { Body } from '@splitplane/geometry/internal';
import {
  BOX,
  boxMeets,
  completeFrame,
  createRegion,
  identity,
  invert,
  invertAffine,
  type Matrix,
  multiply,
  normalize,
  type Region,
  transform,
} from '@splitplane/geometry/internal';
import type { Camera, Light } from '../settings.ts';
import type { RenderTarget } from '../shadow-renderer.ts';
import { frustumOf, regionOfBox, SWEPT_PLANES, sweepRegion, TOWARDS_LIGHT } from '../space/regions.ts';

export const NEAR_PLANE = 16;

/** One camera and one light. All is in view space: the world's axes, with the origin moved to the camera. */
export interface View extends RenderTarget {
  /** The camera's place in the world. */
  readonly origin: Float64Array;
  readonly toClip: Matrix;
  readonly fromClip: Matrix;
  /** Whether the camera's matrices mirror the picture. */
  clockwise: boolean;
  /** Scales the slope-dependent part of depth offsets. */
  offsetScale: number;
  /** Homogeneous: w is 0 for an orthographic camera and for a directional light, and x, y, z point towards them. */
  readonly eye: Float64Array;
  readonly light: Float64Array;
  layers: number;
  readonly frustum: Region;
  /** Holds the near plane's rectangle and the eye: what Z-pass counts from. */
  readonly nearBox: Float64Array;
  readonly nearRegion: Region;
  /** Casters outside cannot shadow the near box. */
  readonly shadowsNearBox: Region;
  /** Casters outside cannot shadow anything that is both seen and lit. */
  readonly shadowsView: Region;
  readonly shadowsViewInWorld: Region;
  /** The light's centre in the world, and its range. */
  readonly reach: Float64Array;
}

export const createView = (): View => ({
  width: 0,
  height: 0,
  depthClamp: false,
  origin: new Float64Array(3),
  toClip: identity(),
  fromClip: identity(),
  clockwise: false,
  offsetScale: 1,
  eye: new Float64Array(4),
  light: new Float64Array(4),
  layers: 0,
  frustum: createRegion(6),
  nearBox: new Float64Array(BOX),
  nearRegion: createRegion(6),
  shadowsNearBox: createRegion(SWEPT_PLANES),
  shadowsView: createRegion(SWEPT_PLANES + 10),
  shadowsViewInWorld: createRegion(SWEPT_PLANES + 10),
  reach: new Float64Array(4),
});

const rotation = identity();
const inverse = identity();
const projection = identity();
const points = new Float64Array(12);
const NEAR_POINTS = Float64Array.of(0, 0, -1, 1, 1, 0, -1, 1, 0, 1, -1, 1);
const frame = new Float64Array(9);

function setCamera(view: View, camera: Camera): void {
  const { toClip, fromClip, eye, nearBox } = view;
  let sum = 0;
  for (let i = 0; i < 16; i++) {
    rotation[i] = camera.view[i];
    projection[i] = camera.projection[i];
    sum += rotation[i] + projection[i];
  }
  const sign = invertAffine(inverse, rotation);
  for (let k = 0; k < 3; k++) {
    view.origin[k] = inverse[12 + k];
    rotation[12 + k] = 0;
  }
  multiply(toClip, projection, rotation);
  const handedness = invert(fromClip, toClip);
  if (!Number.isFinite(sum) || sign === 0 || handedness === 0) {
    throw new Error(
      "The camera's view or projection cannot be inverted. Pass two finite 4x4 matrices, with near < far and a nonzero aspect.",
    );
  }
  view.clockwise = handedness > 0;
  frustumOf(view.frustum, toClip);

  const orthographic = toClip[3] === 0 && toClip[7] === 0 && toClip[11] === 0;
  for (let k = 0; k < 3; k++) eye[k] = orthographic ? -fromClip[8 + k] : fromClip[8 + k] / fromClip[11];
  eye[3] = orthographic ? 0 : 1;
  if (orthographic) normalize(eye, 0, 3);

  for (let at = 0; at < 12; at += 4) transform(points, at, fromClip, NEAR_POINTS, at);
  let width = 0;
  for (let k = 0; k < 3; k++) {
    nearBox[k] = points[k] / points[3];
    nearBox[3 + k] = 1.05 * (points[4 + k] / points[7] - nearBox[k]);
    nearBox[6 + k] = 1.05 * (points[8 + k] / points[11] - nearBox[k]);
    width += Math.abs(nearBox[3 + k]);
  }
  for (let k = 0; k < 3; k++) {
    const toEye = orthographic ? 1e-3 * width * eye[k] : eye[k] - nearBox[k];
    nearBox[k] += toEye / 2;
    nearBox[9 + k] = 0.6 * toEye;
  }
}

/** Adds the plane that touches a spot light’s cone on the side opposite `sign` times the axis at `at` in `frame`. */
function addConePlane(view: View, at: number, sign: number, light: Light): void {
  const { planes } = view.shadowsView;
  const p = 4 * view.shadowsView.planeCount++;
  planes[p + 3] = 0;
  for (let k = 0; k < 3; k++) {
    planes[p + k] = frame[k] * Math.sin(light.coneAngle) + sign * frame[at + k] * Math.cos(light.coneAngle);
    planes[p + 3] -= planes[p + k] * view.light[k];
  }
}

function setLight(view: View, light: Light): void {
  const directional = light.type === 'directional';
  for (let k = 0; k < 3; k++) {
    view.reach[k] = directional ? 0 : light.position[k];
    view.light[k] = directional ? -light.direction[k] : light.position[k] - view.origin[k];
    frame[k] = light.direction[k];
  }
  view.light[3] = directional ? 0 : 1;
  view.reach[3] = directional ? Infinity : light.range;
  view.layers = light.layers | 0;

  regionOfBox(view.nearRegion, view.nearBox, 0);
  sweepRegion(view.shadowsNearBox, view.nearRegion, view.light, TOWARDS_LIGHT);
  const { shadowsView } = view;
  sweepRegion(shadowsView, view.frustum, view.light, TOWARDS_LIGHT);
  for (let side = 0; side < 6 && view.reach[3] < Infinity; side++) {
    const p = 4 * shadowsView.planeCount++;
    shadowsView.planes.fill(0, p, p + 3);
    shadowsView.planes[p + (side >> 1)] = side & 1 ? -1 : 1;
    shadowsView.planes[p + 3] = light.range + (side & 1 ? 1 : -1) * view.light[side >> 1];
  }
  if (light.type !== 'spot' || light.coneAngle >= Math.PI / 2) return;
  completeFrame(frame);
  for (let side = 0; side < 4; side++) addConePlane(view, side & 2 ? 6 : 3, side & 1 ? -1 : 1, light);
}

export function setView(view: View, light: Light, camera: Camera, target: RenderTarget): void {
  view.width = target.width;
  view.height = target.height;
  view.depthClamp = target.depthClamp;
  view.offsetScale = (target.subpixelBits ?? 8) < 8 ? 2.5 : 1;
  setCamera(view, camera);
  setLight(view, light);
  regionInWorld(view.shadowsViewInWorld, view, view.shadowsView);
}

/** Copies twelve numbers, and then the point at `at` less the origin. Unrolled, since every caster comes here. */
function copyMoved(out: Float64Array, from: Float64Array, origin: Float64Array, at: number): void {
  for (let i = 0; i < 12; i += 4) {
    out[i] = from[i];
    out[i + 1] = from[i + 1];
    out[i + 2] = from[i + 2];
    out[i + 3] = from[i + 3];
  }
  out[at] = from[at] - origin[0];
  out[at + 1] = from[at + 1] - origin[1];
  out[at + 2] = from[at + 2] - origin[2];
}

/** Copies a world-space box into view space. */
export function boxInView(out: Float64Array, { origin }: View, box: Float64Array): void {
  copyMoved(out, box, origin, 0);
}

/** Copies a view-space region into the world. */
export function regionInWorld(out: Region, { origin }: View, { planes, planeCount }: Region): void {
  for (let p = 0; p < 4 * planeCount; p += 4) {
    for (let k = 0; k < 3; k++) out.planes[p + k] = planes[p + k];
    out.planes[p + 3] = planes[p + 3] - planes[p] * origin[0] - planes[p + 1] * origin[1] - planes[p + 2] * origin[2];
  }
  out.planeCount = planeCount;
}

/** Writes the matrix from a body's shape to view space. */
export function bodyToView(out: Matrix, { toWorld }: Body, { origin }: View): void {
  copyMoved(out, toWorld, origin, 12);
}

const bodyBox = new Float64Array(BOX);

/** Whether the camera or its near plane may be inside the body. */
export function mayHoldCamera(view: View, body: Body): boolean {
  boxInView(bodyBox, view, body.box);
  return boxMeets(view.nearRegion, bodyBox, 0);
}
