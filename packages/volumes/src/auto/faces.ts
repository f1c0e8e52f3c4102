// Of a drawn patch, only the triangles that face both the camera and the light can show a shadow's edge.
import {
  AS_DRAWN,
  type Body,
  CLOSED,
  castsOn,
  drawsSide,
  identity,
  multiply,
  planeAt,
  withRoom,
} from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { reserve } from '../build/stream.ts';
import { bodyToView, mayHoldCamera } from '../build/view.ts';
import { pointInShape } from '../build/walk.ts';
import type { Patch } from './patches.ts';

/** Triangles in clip space, twelve numbers each. */
export interface Faces {
  points: Float64Array;
  count: number;
  /** The body that the matrices below are for, or -1. */
  body: number;
}

export const createFaces = (): Faces => ({
  points: new Float64Array(0),
  count: 0,
  body: -1,
});

const toView = identity();
const toClip = identity();
const light = new Float64Array(4);
const eye = new Float64Array(4);

/**
 * Adds the patch's triangles that others may shadow to `faces`. Those of a caster that are turned from the light are
 * in its own shadow for certain, and are darkened at once. Returns false if it left out one that is drawn from behind.
 */
export function sortFaces(job: Job, faces: Faces, body: Body, patch: Patch): boolean {
  const { heap, view } = job;
  const { shape } = body;
  const { triangles } = shape.mesh.prepared;
  if (faces.body !== body.id) {
    faces.body = body.id;
    bodyToView(toView, body, view);
    multiply(toClip, view.toClip, toView);
    pointInShape(light, body, view, view.light);
    pointInShape(eye, body, view, view.eye);
  }
  const { footprints } = job.routes;
  const darkens = castsOn(body, view.layers);
  const hidesItsBack = shape.kinds[patch.shell] === (CLOSED | AS_DRAWN) && !mayHoldCamera(view, body);
  let dark = reserve(heap, footprints, 3 * patch.triangles.length) >> 2;
  faces.points = withRoom(faces.points, 12 * (faces.count + patch.triangles.length));
  const { f32 } = heap;
  const { points } = faces;
  const m = toClip;
  let frontsOnly = true;

  for (let i = 0; i < patch.triangles.length; i++) {
    const t = patch.triangles[i];
    const p = (shape.planes >> 2) + planeAt(t);
    const seenFromFront = f32[p] * eye[0] + f32[p + 4] * eye[1] + f32[p + 8] * eye[2] + f32[p + 12] * eye[3] > 0;
    if (!drawsSide(body, t, seenFromFront)) continue;
    if (!seenFromFront) {
      // A back face may lie just behind a fold, where a footprint on it would show through.
      frontsOnly &&= hidesItsBack;
      continue;
    }
    const at = 12 * faces.count;
    for (let corner = 0, to = at; corner < 3; corner++, to += 4) {
      const v = (shape.positions >> 2) + 4 * triangles[3 * t + (body.mirrored ? 2 - corner : corner)];
      const x = f32[v];
      const y = f32[v + 1];
      const z = f32[v + 2];
      points[to] = m[0] * x + m[4] * y + m[8] * z + m[12];
      points[to + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
      points[to + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
      points[to + 3] = m[3] * x + m[7] * y + m[11] * z + m[15];
    }
    if (darkens && f32[p] * light[0] + f32[p + 4] * light[1] + f32[p + 8] * light[2] + f32[p + 12] * light[3] < 0) {
      for (let k = 0; k < 12; k++) f32[dark++] = points[at + k];
      footprints.count += 3;
    } else faces.count++;
  }
  return frontsOnly;
}
