// Chan and Durand, "An Efficient Hybrid Shadow Rendering Algorithm": the map that finds the silhouette pixels.
import {
  BOTH_HALVES,
  BOX,
  boundsOfBox,
  boxFromBounds,
  completeFrame,
  emptyBounds,
  growBounds,
  identity,
  multiply,
} from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { createStream, type Stream } from '../build/stream.ts';
import { loadViewSpace, writeTriangles } from '../build/volume.ts';
import type { ShadowMapPlan } from '../shadow-pass.ts';
import { cornersOfBox } from '../space/regions.ts';

const DEFAULT_SIZE = 512;
/** One face serves while the casters stay within this tangent of its axis; beyond it, the six faces of a cube do. */
const WIDEST = 2;
/** Leaves a border without casters, so that their outlines have texels on both sides. */
const BORDER = 1.03;

export interface ShadowMap {
  readonly plan: ShadowMapPlan;
  readonly stream: Stream;
  /** Of the casters, in view space. */
  readonly bounds: Float64Array;
}

export function createShadowMap(): ShadowMap {
  const stream = createStream({ kind: 'light-cap', topology: 'triangles', rule: 'always' }, false);
  const matrices = (): Float32Array[] => Array.from({ length: 6 }, () => new Float32Array(16));
  const faces = { faceCount: 0, toFace: matrices(), deviceToFace: matrices() };
  const plan = { size: 0, ...faces, triangles: stream.draw.buffer, offsetFactor: 2, offsetUnits: 64 };
  return { plan, stream, bounds: new Float64Array(6) };
}

const pieceBounds = new Float64Array(6);
const box = new Float64Array(BOX);
const corners = new Float64Array(32);
const frame = new Float64Array(9);
/** Half width and half height at unit depth (or at any, for a directional light), then least and greatest depth. */
const extent = new Float64Array(4);
const toFace = identity();
const deviceToFace = identity();
const centre = new Float64Array(3);

export function addToShadowMap(job: Job, map: ShadowMap): void {
  if (map.stream.count === 0) emptyBounds(map.bounds);
  loadViewSpace(job);
  writeTriangles(job, map.stream, 0, BOTH_HALVES);
  boundsOfBox(pieceBounds, job.pieceBox, 0);
  growBounds(map.bounds, pieceBounds);
}

function setFace({ view }: Job, { plan }: ShadowMap, face: number): void {
  const perspective = view.light[3] !== 0;
  const near = extent[2];
  const far = extent[3];
  const depthScale = (perspective ? far + near : 2) / (far - near);
  toFace.fill(0);
  for (let k = 0; k < 3; k++) {
    toFace[4 * k] = frame[3 + k] / extent[0];
    toFace[4 * k + 1] = frame[6 + k] / extent[1];
    toFace[4 * k + 2] = frame[k] * depthScale;
    toFace[4 * k + 3] = frame[k] * view.light[3];
    for (let row = 0; row < 4; row++) toFace[12 + row] -= toFace[4 * k + row] * centre[k];
  }
  toFace[14] -= (perspective ? 2 * far * near : far + near) / (far - near);
  toFace[15] += 1 - view.light[3];
  multiply(deviceToFace, toFace, view.fromClip);
  plan.toFace[face].set(toFace);
  plan.deviceToFace[face].set(deviceToFace);
}

/** Aims the map's faces at the casters added. */
export function aimShadowMap(job: Job, map: ShadowMap): void {
  const { light } = job.view;
  const perspective = light[3] !== 0;
  boxFromBounds(box, 0, map.bounds);
  cornersOfBox(corners, box, 0);
  for (let k = 0; k < 3; k++) {
    centre[k] = perspective ? light[k] : box[k];
    frame[k] = box[k] * light[3] - light[k];
  }
  completeFrame(frame);
  extent.fill(0);
  extent[2] = Infinity;
  let farthest = 0;
  for (let at = 0; at < 32; at += 4) {
    const x = corners[at] - centre[0];
    const y = corners[at + 1] - centre[1];
    const z = corners[at + 2] - centre[2];
    const depth = x * frame[0] + y * frame[1] + z * frame[2];
    for (let k = 0; k < 2; k++) {
      const across = x * frame[3 + 3 * k] + y * frame[4 + 3 * k] + z * frame[5 + 3 * k];
      extent[k] = Math.max(extent[k], BORDER * Math.abs(perspective ? across / depth : across));
    }
    extent[2] = Math.min(extent[2], depth);
    farthest = Math.max(farthest, Math.sqrt(x * x + y * y + z * z));
  }
  const cube = perspective && !(extent[2] > 0.02 * farthest && Math.max(extent[0], extent[1]) < WIDEST);
  extent[2] = cube ? 1e-3 * farthest : extent[2] - 0.01 * farthest;
  extent[3] = 1.1 * farthest;
  map.plan.size = job.options.shadowMapSize ?? DEFAULT_SIZE;
  map.plan.faceCount = cube ? 6 : 1;
  for (let face = 0; face < map.plan.faceCount; face++) {
    if (cube) {
      extent.fill(1, 0, 2);
      frame.fill(0)[face >> 1] = face & 1 ? -1 : 1;
      completeFrame(frame);
    }
    setFace(job, map, face);
  }
}
