// Hornus et al., "ZP+: Correct Z-pass Stencil Shadows": each pixel starts from the number of casting triangles
// between the light and its point on the near plane, found by drawing them from the light onto that plane.

import { IDENTITY, identity, multiply, projectFromLight, transform } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import type { Route } from '../build/routes.ts';
import { addPolygon, type Stream } from '../build/stream.ts';
import { NEAR_PLANE } from '../build/view.ts';
import {
  emptyScratch,
  FACING_LIGHT,
  fallBackToZFail,
  loadViewSpace,
  readScratch,
  writeTriangles,
  writeVolume,
} from '../build/volume.ts';
import { pieceShadowsNearBox } from '../build/walk.ts';
import { clipPolygon, clipToRegion, createPolygon, VIEWPORT } from '../space/polygon.ts';

/** With the light this near the near plane, as a sine, the projection onto it is too steep to match the sides. */
const TOO_STEEP = 0.02;
const plane = new Float64Array(4);
const projection = identity();
const toClip = identity();
const polygon = createPolygon();

/** Returns false, writing nothing, when the light lies too near the near plane. */
function writeCorrection(job: Job, stream: Stream): boolean {
  const { light, frustum, nearBox } = job.view;
  let atLight = 0;
  let distance = 0;
  for (let k = 0; k < 4; k++) atLight += frustum.planes[NEAR_PLANE + k] * light[k];
  for (let k = 0; k < 3; k++) distance += (light[k] - nearBox[k] * light[3]) ** 2 + light[3] * nearBox[3 + k] ** 2;
  if (atLight * atLight <= TOO_STEEP * TOO_STEEP * distance) return false;

  for (let k = 0; k < 4; k++) plane[k] = frustum.planes[NEAR_PLANE + k] / atLight;
  projectFromLight(projection, light, plane, IDENTITY);
  multiply(toClip, job.view.toClip, projection);
  for (let c = 2; c < 16; c += 4) toClip[c] = 0;
  loadViewSpace(job);
  // From behind the near plane the light sees the triangles as the camera does; from in front, mirrored.
  writeTriangles(job, emptyScratch(job), atLight < 0 ? FACING_LIGHT : 0);
  for (let first = 0; first < job.scratch.count; first += 3) {
    readScratch(polygon, job, first, 3);
    clipPolygon(polygon, plane, 0, 1);
    for (let at = 0; at < 4 * polygon.count; at += 4) transform(polygon.points, at, toClip, polygon.points, at);
    clipToRegion(polygon, VIEWPORT);
    addPolygon(job.heap, stream, polygon);
  }
  return true;
}

/** Writes the piece by a route that counts from the near plane, and its correction if its volume touches that. */
export function writeFromNearPlane(job: Job, route: Route, correction: Stream): void {
  if (!pieceShadowsNearBox(job) || writeCorrection(job, correction)) writeVolume(job, route);
  else fallBackToZFail(job);
}
