// Of a drawn patch, only the triangles that face both the camera and the light can show a shadow's edge.
import { AS_DRAWN, BACK_DRAWN, CLOSED, FRONT_DRAWN, planeAt, withRoom } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { reserve } from '../build/stream.ts';
import { bodyToView, mayHoldCamera, type View } from '../build/view.ts';
import { pointInShape } from '../build/walk.ts';
import { identity, multiply } from '../space/matrix.ts';
import { createPolygon } from '../space/polygon.ts';
import { pixelsOfPolygon } from '../space/screen-bounds.ts';
import { type Body, castsOn } from '../stage/body.ts';
import type { Patch } from './patches.ts';

/** Triangles in clip space, twelve numbers each. */
export interface Faces {
  points: Float64Array;
  /** Left, bottom, right and top in pixels, for each. */
  rectangles: Int32Array;
  count: number;
  /** The body that the matrices below are for, or -1. */
  body: number;
}

export const createFaces = (): Faces => ({
  points: new Float64Array(0),
  rectangles: new Int32Array(0),
  count: 0,
  body: -1,
});

const polygon = createPolygon();
const pixels = new Int32Array(4);
const toView = identity();
const toClip = identity();
const light = new Float64Array(4);
const eye = new Float64Array(4);

/** Adds the triangle in `polygon`, if any of it is on screen. */
function keepFace(faces: Faces, view: View): void {
  for (let k = 0; k < 12; k++) faces.points[12 * faces.count + k] = polygon.points[k];
  polygon.count = 3;
  if (!pixelsOfPolygon(pixels, polygon, view)) return;
  for (let k = 0; k < 4; k++) faces.rectangles[4 * faces.count + k] = pixels[k];
  faces.count++;
}

/** Darkening belongs to no piece, so it has no place in a pass where every draw is bounded by one. */
export const shadesItself = (job: Job, body: Body): boolean => castsOn(body, job.view.layers) && !job.pass.depthBounds;

/**
 * Adds the patch's triangles that need volumes to `faces`. Those of a caster that are turned from the light are
 * in its own shadow for certain, and are darkened at once.
 */
export function sortFaces(job: Job, faces: Faces, body: Body, patch: Patch): void {
  const { heap, view } = job;
  const { shape } = body;
  const { triangles, drawnSides } = shape.mesh.prepared;
  if (faces.body !== body.id) {
    faces.body = body.id;
    bodyToView(toView, body, view);
    multiply(toClip, view.toClip, toView);
    pointInShape(light, body, view, view.light);
    pointInShape(eye, body, view, view.eye);
  }
  const { footprints } = job.routes;
  const darkens = shadesItself(job, body);
  const hidesItsBack = shape.kinds[patch.shell] === (CLOSED | AS_DRAWN) && !mayHoldCamera(view, body);
  let dark = reserve(heap, footprints, 3 * patch.triangles.length) >> 2;
  faces.points = withRoom(faces.points, 12 * (faces.count + patch.triangles.length));
  faces.rectangles = withRoom(faces.rectangles, 4 * (faces.count + patch.triangles.length));
  const { f32 } = heap;
  const m = toClip;

  for (let i = 0; i < patch.triangles.length; i++) {
    const t = patch.triangles[i];
    const p = (shape.planes >> 2) + planeAt(t);
    const seenFromFront = f32[p] * eye[0] + f32[p + 4] * eye[1] + f32[p + 8] * eye[2] + f32[p + 12] * eye[3] > 0;
    const sides = body.doubleSided ? FRONT_DRAWN | BACK_DRAWN : drawnSides ? drawnSides[t] : FRONT_DRAWN;
    if (seenFromFront ? !(sides & FRONT_DRAWN) : hidesItsBack || !(sides & BACK_DRAWN)) continue;
    const { points } = polygon;
    for (let corner = 0; corner < 3; corner++) {
      const v = (shape.positions >> 2) + 4 * triangles[3 * t + (body.mirrored ? 2 - corner : corner)];
      const x = f32[v];
      const y = f32[v + 1];
      const z = f32[v + 2];
      points[4 * corner] = m[0] * x + m[4] * y + m[8] * z + m[12];
      points[4 * corner + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
      points[4 * corner + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
      points[4 * corner + 3] = m[3] * x + m[7] * y + m[11] * z + m[15];
    }
    // A back face may lie just behind a fold, where a decal would show through.
    if (
      darkens &&
      seenFromFront &&
      f32[p] * light[0] + f32[p + 4] * light[1] + f32[p + 8] * light[2] + f32[p + 12] * light[3] < 0
    ) {
      for (let k = 0; k < 12; k++) f32[dark++] = points[k];
      footprints.count += 3;
    } else keepFace(faces, view);
  }
}
