import { BOX, boxFromBounds, completeFrame, identity, multiply } from '@splitplane/geometry/internal';
import type { ShadowMapPlan } from '../shadow-pass.ts';
import { CORNERS, cornersOfBox } from '../space/boxes.ts';
import type { View } from '../view/view.ts';

/** One face serves while the casters stay within this tangent of its axis; beyond it, the six faces of a cube do. */
const WIDEST = 2;
/** Leaves a border without casters, so that their outlines have texels on both sides. */
const BORDER = 1.03;
// Depths, as shares of the distance to the farthest caster. One face needs them all to start beyond the first.
const CLEAR_DEPTH = 0.02;
const DEPTH_SLACK = 0.01;
const CUBE_NEAR = 1e-3;
const FAR = 1.1;

/** Aims a shadow map's faces from the light at view-space bounds. */
export type AimMapFaces = (plan: ShadowMapPlan, bounds: Float64Array) => void;

export function createAimMapFaces(view: View): AimMapFaces {
  const { light } = view;
  const box = new Float64Array(BOX);
  const corners = new Float64Array(CORNERS);
  /** A face looks from `centre` along the frame's first axis. */
  const centre = new Float64Array(3);
  const frame = new Float64Array(9);
  /** Half width and half height are at unit depth or, for a directional light, at any. */
  const lens = { halfWidth: Number.NaN, halfHeight: Number.NaN, near: Number.NaN, farthest: Number.NaN };
  const toFace = identity();
  const deviceToFace = identity();

  function fitLensToCorners(): void {
    lens.halfWidth = lens.halfHeight = lens.farthest = 0;
    lens.near = Infinity;
    for (let at = 0; at < CORNERS; at += 4) {
      const x = corners[at] - centre[0];
      const y = corners[at + 1] - centre[1];
      const z = corners[at + 2] - centre[2];
      const depth = x * frame[0] + y * frame[1] + z * frame[2];
      const scale = BORDER / (light[3] === 0 ? 1 : depth);
      lens.halfWidth = Math.max(lens.halfWidth, Math.abs(scale * (x * frame[3] + y * frame[4] + z * frame[5])));
      lens.halfHeight = Math.max(lens.halfHeight, Math.abs(scale * (x * frame[6] + y * frame[7] + z * frame[8])));
      lens.near = Math.min(lens.near, depth);
      lens.farthest = Math.max(lens.farthest, Math.sqrt(x * x + y * y + z * z));
    }
  }

  /** OpenGL's perspective or orthographic projection, after the move into the frame. */
  function setFace(plan: ShadowMapPlan, face: number): void {
    const perspective = light[3] !== 0;
    const { near } = lens;
    const far = FAR * lens.farthest;
    toFace.fill(0);
    for (let k = 0; k < 3; k++) {
      toFace[4 * k] = frame[3 + k] / lens.halfWidth;
      toFace[4 * k + 1] = frame[6 + k] / lens.halfHeight;
      toFace[4 * k + 2] = (frame[k] * (perspective ? far + near : 2)) / (far - near);
      toFace[4 * k + 3] = frame[k] * light[3];
      for (let row = 0; row < 4; row++) toFace[12 + row] -= toFace[4 * k + row] * centre[k];
    }
    toFace[14] -= (perspective ? 2 * far * near : far + near) / (far - near);
    toFace[15] += 1 - light[3];
    multiply(deviceToFace, toFace, view.fromClip);
    plan.toFace[face].set(toFace);
    plan.deviceToFace[face].set(deviceToFace);
  }

  function setCube(plan: ShadowMapPlan): void {
    lens.halfWidth = lens.halfHeight = 1;
    lens.near = CUBE_NEAR * lens.farthest;
    plan.faceCount = 6;
    for (let face = 0; face < 6; face++) {
      frame.fill(0)[face >> 1] = face & 1 ? -1 : 1;
      completeFrame(frame);
      setFace(plan, face);
    }
  }

  return (plan, bounds) => {
    boxFromBounds(box, 0, bounds);
    cornersOfBox(corners, box, 0);
    for (let k = 0; k < 3; k++) {
      centre[k] = light[3] === 0 ? box[k] : light[k];
      frame[k] = box[k] * light[3] - light[k];
    }
    completeFrame(frame);
    fitLensToCorners();
    const isNarrow = lens.near > CLEAR_DEPTH * lens.farthest && Math.max(lens.halfWidth, lens.halfHeight) < WIDEST;
    if (light[3] !== 0 && !isNarrow) return setCube(plan);
    lens.near -= DEPTH_SLACK * lens.farthest;
    plan.faceCount = 1;
    setFace(plan, 0);
  };
}
