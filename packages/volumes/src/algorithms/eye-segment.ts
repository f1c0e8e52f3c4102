// The segment from the eye to the light. In its own space it runs from the origin up the z axis, and a triangle that
// it crosses runs counter-clockwise in x and y when turned from the light.
import { BOX, completeFrame, identity, type Matrix, multiply, placeVertex } from '@splitplane/geometry/internal';
import { vertexOfEntry } from '../find-silhouettes/silhouette.ts';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { Arena } from '../kernel/arena.ts';
import { NEAR_END } from '../kernel/layout.ts';
import { GREATEST, LEAST, spanOverBox } from '../space/boxes.ts';
import type { View } from '../view/view.ts';
import { BLOCKERS, createExtruder } from '../write-draws/extruder.ts';
import { addressOfVertex, createVertexList } from '../write-draws/vertex-list.ts';

/**
 * With the eye on a volume's boundary, some rays start inside and some outside, and no one count is right. "On" means
 * within this share of the piece's distance and size, which is ample for 32-bit clipping.
 */
const TOO_NEAR = 1e-3;
export const UNCERTAIN = -1;

export interface EyeSegment {
  /** From the shape of the volume last counted to the segment's space. */
  readonly fromShape: Matrix;
  length: number;
  margin: number;
  /** How many of the volume's casting triangles the segment crosses, or `UNCERTAIN`. */
  countBlockers(volume: Volume): number;
}

/**
 * Which side of an edge the z axis passes. Products of 32-bit numbers are exact, and a tie goes as if the axis were
 * nudged, so no crossing is lost or counted twice (after Woop, Benthin and Wald).
 */
function passesLeftOf(f32: Float32Array, a: number, b: number): boolean {
  return (f32[a] * f32[b + 1] - f32[a + 1] * f32[b] || f32[a + 1] - f32[b + 1] || f32[b] - f32[a]) > 0;
}

export function createEyeSegment(arena: Arena, view: View): EyeSegment {
  const { heap } = arena;
  const { eye, light } = view;
  const extruder = createExtruder(arena, view);
  const triangles = createVertexList();
  const frame = new Float64Array(9);
  const fromView = identity();
  const fromShape = identity();
  const height = new Float64Array(4);
  const span = new Float64Array(2);
  const a = new Float64Array(4);
  const b = new Float64Array(4);

  function aim({ box, caster }: Volume): void {
    let size = 0;
    for (let i = 0; i < BOX; i++) size += Math.abs(i < 3 ? box[i] - eye[i] : box[i]);
    for (let k = 0; k < 3; k++) frame[k] = light[k] - eye[k] * light[3];
    segment.length = light[3] === 0 ? 2 * size : Math.sqrt(frame[0] ** 2 + frame[1] ** 2 + frame[2] ** 2);
    segment.margin = TOO_NEAR * size;
    completeFrame(frame);
    // The frame's axes are taken last to first, which puts the segment on z and makes the space left-handed.
    for (let row = 0; row < 3; row++) {
      const axis = 6 - 3 * row;
      for (let k = 0; k < 3; k++) fromView[4 * k + row] = frame[axis + k];
      fromView[12 + row] = -(frame[axis] * eye[0] + frame[axis + 1] * eye[1] + frame[axis + 2] * eye[2]);
    }
    for (let k = 0; k < 4; k++) height[k] = fromView[4 * k + 2];
    multiply(fromShape, fromView, caster.toView);
  }

  function placeEnd(out: Float64Array, { silhouette, caster: { body } }: Volume, edge: number, end: number): void {
    const { f32, u32 } = heap;
    placeVertex(out, 0, fromShape, f32, (body.shape.positions >> 2) + 4 * vertexOfEntry(u32, silhouette, edge, end));
  }

  function edgeGrazesSegment(): boolean {
    const { length, margin } = segment;
    if (Math.max(a[2], b[2]) < -margin || Math.min(a[2], b[2]) > length + margin) return false;
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    const along = Math.min(1, Math.max(0, -(a[0] * dx + a[1] * dy) / (dx * dx + dy * dy) || 0));
    return (a[0] + along * dx) ** 2 + (a[1] + along * dy) ** 2 < margin * margin;
  }

  /** How often the silhouette winds around the z axis, either way: by the edges that cross the positive x axis. */
  function windSilhouette(volume: Volume): number {
    let winding = 0;
    for (let edge = 0; edge < volume.silhouette.edgeCount; edge++) {
      placeEnd(a, volume, edge, 0);
      placeEnd(b, volume, edge, 1);
      if (edgeGrazesSegment()) return UNCERTAIN;
      const rises = b[1] > 0;
      if (a[1] > 0 !== rises && a[0] * b[1] > a[1] * b[0] === rises) winding += rises ? 1 : -1;
    }
    return Math.abs(winding);
  }

  function crossTriangles(volume: Volume): number {
    triangles.count = 0;
    extruder.setEnd(NEAR_END, fromShape);
    extruder.writeCap(triangles, volume, BLOCKERS);
    const { f32 } = heap;
    const { length, margin } = segment;
    let count = 0;
    for (let first = 0; first < triangles.count; first += 3) {
      const p = addressOfVertex(triangles, first) >> 2;
      const q = p + 4;
      const r = q + 4;
      const left = passesLeftOf(f32, p, q);
      if (left !== passesLeftOf(f32, q, r) || left !== passesLeftOf(f32, r, p)) continue;
      const weightP = f32[q] * f32[r + 1] - f32[q + 1] * f32[r];
      const weightQ = f32[r] * f32[p + 1] - f32[r + 1] * f32[p];
      const weightR = f32[p] * f32[q + 1] - f32[p + 1] * f32[q];
      const z = (weightP * f32[p + 2] + weightQ * f32[q + 2] + weightR * f32[r + 2]) / (weightP + weightQ + weightR);
      if (Math.abs(z) < margin || Math.abs(z - length) < margin) return UNCERTAIN;
      if (z > 0 && z < length) count += left ? 1 : -1;
    }
    return count < 0 ? UNCERTAIN : count;
  }

  const segment: EyeSegment = {
    fromShape,
    length: Number.NaN,
    margin: Number.NaN,
    countBlockers(volume) {
      // Counting from the eye needs an eye, and the sides between it and the near plane.
      if (!view.depthClamp || eye[3] === 0) return UNCERTAIN;
      aim(volume);
      // The silhouette bounds the casting triangles, so it winds around the axis once for each that the axis crosses.
      // That is the answer unless some of them may lie beyond an end of the segment.
      const winding = windSilhouette(volume);
      spanOverBox(span, height, volume.box);
      const liesBetweenEnds = span[LEAST] > segment.margin && span[GREATEST] < segment.length - segment.margin;
      return winding === UNCERTAIN || liesBetweenEnds ? winding : crossTriangles(volume);
    },
  };
  return segment;
}
