import { BOX, type Body, createRegion, identity, type Matrix, type Region } from '@splitplane/geometry/internal';
import type { RenderTarget } from '../shadow-renderer.ts';
import { SWEPT_PLANES } from '../space/regions.ts';

/** The camera, in view space: the world's axes, with the origin moved to the camera so that 32 bits are enough. */
export interface CameraView extends Required<RenderTarget> {
  /** The camera's place in the world. */
  readonly origin: Float64Array;
  readonly toClip: Matrix;
  readonly fromClip: Matrix;
  /** Whether the camera's matrices mirror the picture. */
  clockwise: boolean;
  /** Homogeneous. For an orthographic camera w is 0, and x, y, z point back at it. */
  readonly eye: Float64Array;
  /** The height of a pixel where clip w is 1. */
  pixelSize: number;
  /** What to add to a point's clip z to move it away by the height of a pixel there. It is the same everywhere. */
  pixelDepth: number;
  readonly frustum: Region;
  readonly frustumInWorld: Region;
  /** Holds the near plane's rectangle and the eye: all that Z-pass counts from. */
  readonly nearBox: Float64Array;
}

/** The light, in the same space. */
export interface LightView {
  /** Homogeneous. For a directional light w is 0, and x, y, z point back at it. */
  readonly light: Float64Array;
  /** What meets this tiny box touches a lamp. It means nothing for a directional light. */
  readonly lampBox: Float64Array;
  layers: number;
  /** The sphere that the light reaches: its centre in the world, and then its `RANGE`, which may be Infinity. */
  readonly reach: Float64Array;
  /** Casters outside cannot shadow the near box. */
  readonly nearBoxCasters: Region;
  /** Casters outside cannot shadow anything that is both seen and lit. */
  readonly viewCasters: Region;
  readonly viewCastersInWorld: Region;
}

/** The place of the radius in `reach`. */
export const RANGE = 3;

/** What one pass is built for. The stages only read it. */
export type View = Readonly<CameraView & LightView>;

/** Six planes around a light's range, and four around its cone. */
const LIGHT_PLANES = 10;

export const createView = (): CameraView & LightView => ({
  width: 0,
  height: 0,
  depthClamp: false,
  subpixelBits: 0,
  ignoresParts: false,
  origin: new Float64Array(3),
  toClip: identity(),
  fromClip: identity(),
  clockwise: false,
  eye: new Float64Array(4),
  pixelSize: Number.NaN,
  pixelDepth: Number.NaN,
  frustum: createRegion(6),
  frustumInWorld: createRegion(6),
  nearBox: new Float64Array(BOX),
  light: new Float64Array(4),
  lampBox: new Float64Array(BOX),
  layers: 0,
  reach: new Float64Array(4),
  nearBoxCasters: createRegion(SWEPT_PLANES),
  viewCasters: createRegion(SWEPT_PLANES + LIGHT_PLANES),
  viewCastersInWorld: createRegion(SWEPT_PLANES + LIGHT_PLANES),
});

/** What GPUs have, and what the shadows allow for unless told of less. */
export const FINE_SUBPIXEL_BITS = 8;

/** Whether the rasterizer snaps vertices as finely as GPUs do. */
export const snapsFinely = ({ subpixelBits }: View): boolean => subpixelBits >= FINE_SUBPIXEL_BITS;

/** Copies a world-space box into view space. */
export function boxInView(out: Float64Array, box: Float64Array, { origin }: View): void {
  for (let k = 0; k < 3; k++) {
    out[k] = box[k] - origin[k];
    out[3 + k] = box[3 + k];
    out[6 + k] = box[6 + k];
    out[9 + k] = box[9 + k];
  }
}

/** Writes the matrix from a body's shape to view space, over an affine one. */
export function bodyToView(out: Matrix, { toWorld }: Body, { origin }: View): void {
  for (let k = 0; k < 3; k++) {
    out[k] = toWorld[k];
    out[4 + k] = toWorld[4 + k];
    out[8 + k] = toWorld[8 + k];
    out[12 + k] = toWorld[12 + k] - origin[k];
  }
}

/** Whether a view-space box's radius on screen is roughly above so many pixels. */
export function looksLargerThan(pixels: number, box: Float64Array, { toClip: m, pixelSize }: View): boolean {
  let squared = 0;
  for (let i = 3; i < BOX; i++) squared += box[i] * box[i];
  const radius = pixels * pixelSize * (m[3] * box[0] + m[7] * box[1] + m[11] * box[2] + m[15]);
  return squared > radius * radius;
}

/** Writes the view-space box that has the world-space bounds at `at`. */
export function boundsInView(out: Float64Array, bounds: Float64Array, at: number, { origin }: View): void {
  out.fill(0);
  for (let k = 0; k < 3; k++) {
    out[k] = (bounds[at + k] + bounds[at + k + 3]) / 2 - origin[k];
    out[3 + 4 * k] = (bounds[at + k + 3] - bounds[at + k]) / 2;
  }
}
