// Where a volume ends. Every choice is a matrix on the caster's vertices: a projection from the light.
import { BOX, normalize, projectFromLight } from '@splitplane/geometry/internal';
import { spanOverBox } from '../space/regions.ts';
import type { Job } from './job.ts';

const AT_INFINITY = Float64Array.of(0, 0, 0, 1);
/** A plane serves as an end only if every ray through the caster closes on it at this share of the fastest rate. */
const LEAST_APPROACH = 0.02;
const plane = new Float64Array(4);
const span = new Float64Array(2);
const frustumBox = new Float64Array(BOX);

export function endAtInfinity(job: Job): void {
  projectFromLight(job.toFarEnd, job.view.light, AT_INFINITY, job.toView);
}

/**
 * Ends the body's volumes on the plane, whose positive side holds what must stay inside them, or on a parallel
 * one behind the body. Returns false if some ray through the body would never get there. Changes `plane`.
 */
export function endOnPlane(job: Job, plane: Float64Array): boolean {
  const { light } = job.view;
  spanOverBox(span, plane, 0, job.bodyBox, 0);
  const atLight = plane[0] * light[0] + plane[1] * light[1] + plane[2] * light[2] + plane[3] * light[3];
  const slowest = atLight - span[1] * light[3];
  if (slowest <= LEAST_APPROACH * (light[3] === 0 ? 1 : atLight - span[0])) return false;
  plane[3] += Math.max(0, 0.01 * (span[1] - span[0]) - span[0]);
  const scale = 1 / slowest;
  for (let k = 0; k < 4; k++) plane[k] *= scale;
  projectFromLight(job.toFarEnd, light, plane, job.toView);
  return true;
}

/** An orthographic view never reaches infinity, so Z-fail needs a finite dark cap: the body, scaled about the light. */
function endByScaling(job: Job): void {
  const { light } = job.view;
  let reach = 0;
  for (let i = 0; i < BOX; i++) reach += Math.abs(i < 3 ? frustumBox[i] - light[i] : frustumBox[i]);
  let gap = 0;
  for (let k = 0; k < 3; k++) {
    const { bodyBox: box } = job;
    gap = Math.max(
      gap,
      Math.abs(box[k] - light[k]) - Math.abs(box[3 + k]) - Math.abs(box[6 + k]) - Math.abs(box[9 + k]),
    );
  }
  endAtInfinity(job);
  const weight = Math.min(0.5, Math.max(1e-4, gap / reach));
  for (let k = 0; k < 4; k++) job.toFarEnd[12 + k] += weight * light[k];
}

/** Ends the body's volumes `options.extrusion` behind it, or as far away as the camera needs. */
export function endByExtrusion(job: Job): void {
  const { view, bodyBox } = job;
  const extrusion = job.options.extrusion ?? Infinity;
  const orthographic = view.eye[3] === 0;
  if (extrusion === Infinity && !orthographic) {
    endAtInfinity(job);
    return;
  }
  for (let k = 0; k < 3; k++) plane[k] = view.light[k] - bodyBox[k] * view.light[3];
  plane[3] = 0;
  normalize(plane, 0, 3);
  for (let i = 0; orthographic && i < BOX; i++)
    frustumBox[i] = view.fromClip[((4 * Math.floor(i / 3) + 12) & 15) + (i % 3)];
  spanOverBox(span, plane, 0, extrusion < Infinity ? bodyBox : frustumBox, 0);
  const behind = span[0] - (extrusion < Infinity ? extrusion : 0.01 * (span[1] - span[0]));
  // With the camera inside too, Z-pass never crosses the dark cap on its way to a surface.
  spanOverBox(span, plane, 0, view.nearBox, 0);
  plane[3] = -Math.min(behind, span[0]);
  if (endOnPlane(job, plane)) return;
  if (orthographic) endByScaling(job);
  else endAtInfinity(job);
}
