// A light sees the world through the faces of a cube that stands in the world's axes. A lamp uses all six. A spot light
// is a lamp whose pages outside the cone are never built, so turning it costs nothing. A sun uses the one that it
// shines on most squarely, and its rays cross that at a slant, so level ground under a high sun has a single depth.
//
//        sun   ╲ ╲ ╲ ╲ ╲                      lamp    ╲  │  ╱
//               ╲ ╲ ╲ ╲ ╲                              ╲ │ ╱
//              ──┼─┼─┼─┼─┼──  x                      ────●────
//                 ╲ ╲ ╲ ╲ ╲                            ╱ │ ╲
//        depth = distance along the axis      depth = -1 / distance along the axis
//
// Either way x and y run from 0 to the number of pages, and depth grows away from the light and is linear across a
// triangle's image.
import { BOX, identity } from '@splitplane/geometry/internal';
import { FRACTION, ROUNDING } from '../limits.ts';
import type { Leeway } from './motion.ts';

export const ACROSS = 0;
export const UP = 3;
export const AHEAD = 6;
const STEEPEST_SLOPE = 1.02;

export interface Face {
  /** Three unit vectors of a right-handed frame, at `ACROSS`, `UP` and `AHEAD`. */
  readonly axes: Float64Array;
  /** From the world to x, y and depth, each times w, and w. A sun's depth is counted here from its pivot. */
  readonly fromWorld: Float64Array;
}

/** The faces of one light, as of its last trace. */
export interface LightFrame {
  isSun: boolean;
  readonly faces: readonly Face[];
  faceCount: number;
  /** Along each side of a face. */
  pages: number;
  /** Pages in a unit of length, which a lamp measures at a distance of 1. */
  scale: number;
  /** A lamp's position, or the point from which a sun's depth is measured; and its x and y on every face. */
  readonly anchor: Float64Array;
  anchorX: number;
  anchorY: number;
  /** How far a sun's rays go across and up for each unit of depth; 0 for a lamp. */
  slopeX: number;
  slopeY: number;
  /** The face of the cube that a sun uses. */
  sunFace: number;
  /** The depth about which a drifting sun's rays turn; 0 for a lamp. */
  pivot: number;
  /** The magnitude that being stored relative to the origin adds to every position. */
  offOrigin: number;
}

export const createLightFrame = (): LightFrame => ({
  isSun: true,
  faces: Array.from({ length: 6 }, () => ({ axes: new Float64Array(9), fromWorld: identity() })),
  faceCount: 0,
  pages: 1,
  scale: FRACTION,
  anchor: new Float64Array(3),
  anchorX: FRACTION,
  anchorY: FRACTION,
  slopeX: FRACTION,
  slopeY: FRACTION,
  sunFace: 0,
  pivot: FRACTION,
  offOrigin: FRACTION,
});

/** Makes the matrices follow the frame's axes, anchor and scale. */
export function placeFaces(frame: LightFrame): void {
  const { isSun, scale, anchor, anchorX, anchorY, slopeX, slopeY } = frame;
  for (let f = 0; f < frame.faceCount; f++) {
    const { axes, fromWorld: m } = frame.faces[f];
    m[12] = isSun ? anchorX : 0;
    m[13] = isSun ? anchorY : 0;
    m[14] = isSun ? -frame.pivot : -1;
    m[15] = isSun ? 1 : 0;
    for (let k = 0; k < 3; k++) {
      const w = isSun ? 0 : axes[AHEAD + k];
      m[4 * k] = scale * (axes[ACROSS + k] - slopeX * axes[AHEAD + k]) + anchorX * w;
      m[4 * k + 1] = scale * (axes[UP + k] - slopeY * axes[AHEAD + k]) + anchorY * w;
      m[4 * k + 2] = axes[AHEAD + k] - w;
      m[4 * k + 3] = w;
      for (let row = 0; row < 4; row++) m[12 + row] -= m[4 * k + row] * anchor[k];
    }
  }
}

/** The face that a direction points at: +x, -x, +y, -y, +z or -z. */
export function faceTowards(direction: ArrayLike<number>): number {
  let axis = 0;
  for (let k = 1; k < 3; k++) if (Math.abs(direction[k]) > Math.abs(direction[axis])) axis = k;
  return 2 * axis + Number(direction[axis] < 0);
}

/** A sun keeps its face a little past the diagonal, or one at 45° would change faces whenever it was rounded. */
export function sunStaysOnFace({ faces, sunFace }: LightFrame, direction: ArrayLike<number>): boolean {
  const ahead = faces[0].axes[AHEAD + (sunFace >> 1)] * direction[sunFace >> 1];
  return STEEPEST_SLOPE * ahead >= Math.abs(direction[faceTowards(direction) >> 1]);
}

export function writeAxes(axes: Float64Array, face: number): void {
  const axis = face >> 1;
  axes.fill(0);
  axes[AHEAD + axis] = axes[ACROSS + ((axis + 1) % 3)] = face & 1 ? -1 : 1;
  axes[UP + ((axis + 2) % 3)] = 1;
}

/** Follows a sun that stays on the frame's face. Points at the pivot's depth keep their place on it. */
export function slantSunFrame(frame: LightFrame, direction: ArrayLike<number>): void {
  const { axes } = frame.faces[0];
  const ahead = Math.abs(direction[frame.sunFace >> 1]);
  let slopeX = 0;
  let slopeY = 0;
  for (let k = 0; k < 3; k++) {
    slopeX += (axes[ACROSS + k] * direction[k]) / ahead;
    slopeY += (axes[UP + k] * direction[k]) / ahead;
  }
  frame.anchorX += frame.scale * frame.pivot * (slopeX - frame.slopeX);
  frame.anchorY += frame.scale * frame.pivot * (slopeY - frame.slopeY);
  frame.slopeX = slopeX;
  frame.slopeY = slopeY;
  placeFaces(frame);
}

/** One face, at a scale of 1 around the anchor. */
export function aimSunFrame(frame: LightFrame, direction: ArrayLike<number>): void {
  frame.sunFace = faceTowards(direction);
  writeAxes(frame.faces[0].axes, frame.sunFace);
  frame.isSun = true;
  frame.faceCount = frame.scale = 1;
  frame.anchorX = frame.anchorY = 0;
  slantSunFrame(frame, direction);
}

export function aimLampFrame(frame: LightFrame): void {
  for (let face = 0; face < 6; face++) writeAxes(frame.faces[face].axes, face);
  frame.isSun = false;
  frame.faceCount = 6;
  frame.slopeX = frame.slopeY = 0;
  frame.scale = frame.anchorX = frame.anchorY = frame.pages / 2;
  placeFaces(frame);
}

/**
 * How far a point of a caster may be from where it was projected, through rounding and the light's `Leeway`. Across the
 * face it is `pad + padPerDepth * |depth|`, and in depth `slack + slackPerSquare * depth²`.
 */
export interface Slack {
  pad: number;
  padPerDepth: number;
  slack: number;
  slackPerSquare: number;
  /** Nearer to a lamp than this, those bounds fail. */
  leastW: number;
}

export const createSlack = (): Slack => ({
  pad: FRACTION,
  padPerDepth: FRACTION,
  slack: FRACTION,
  slackPerSquare: FRACTION,
  leastW: FRACTION,
});

export function findSlack(out: Slack, frame: LightFrame, box: Float64Array, { drift, stride }: Leeway): void {
  let magnitude = frame.offOrigin + Math.abs(frame.pivot) / 2;
  for (let i = 0; i < BOX; i++) magnitude += Math.abs(i < 3 ? box[i] - frame.anchor[i] : box[i]) / 2;
  const rounding = ROUNDING * magnitude;
  out.pad = ROUNDING * frame.pages;
  if (frame.isSun) {
    // Turning a ray by the drift changes its slope by that much over the square of its cosine.
    out.padPerDepth = frame.scale * drift * (1.01 + frame.slopeX ** 2 + frame.slopeY ** 2);
    out.pad += frame.scale * rounding + out.padPerDepth * Math.abs(stride);
    out.slack = rounding;
    out.slackPerSquare = out.leastW = 0;
  } else {
    // A shift s moves both u and w of x = u / w, and |x| <= 1. Depth's derivative is 1 / w², a third more at w = 4 s.
    const shift = drift + rounding;
    out.padPerDepth = 2 * frame.scale * shift;
    out.slack = 0;
    out.slackPerSquare = (4 / 3) * shift;
    out.leastW = 4 * shift;
  }
}
