import type { Body } from '@splitplane/geometry/internal';
import {
  AS_DRAWN,
  BOTH_HALVES,
  BOX,
  boxContains,
  boxMeets,
  boxWithin,
  CLOSED,
  FAR_HALF,
  findSilhouette,
  identity,
  NEAR_HALF,
  type Shell,
  transform,
  transformBox,
} from '@splitplane/geometry/internal';
import { pathMeetsBox } from '../space/regions.ts';
import type { Job } from './job.ts';
import { bodyToView, boxInView, type View } from './view.ts';

const toShape = identity();

/** Takes a homogeneous point from view space to the space of a body's shape. */
export function pointInShape(out: Float64Array, body: Body, view: View, point: Float64Array): void {
  for (let k = 0; k < 3; k++) out[k] = point[k] + view.origin[k] * point[3];
  out[3] = point[3];
  transform(out, 0, body.toShape, out, 0);
}

/** Makes the body the job's. The caller then chooses the far end and walks the pieces. */
export function enterBody(job: Job, body: Body): void {
  const { view, toView, light } = job;
  job.body = body;
  job.loaded = false;
  bodyToView(toView, body, view);
  boxInView(job.bodyBox, view, body.box);
  pointInShape(light, body, view, view.light);
  for (let k = 0; k < 4; k++) job.heap.f32[(job.silhouette.light >> 2) + k] = light[k];
  job.bodyShadowsNearBox = !job.forAnyCamera && boxMeets(view.shadowsNearBox, job.bodyBox, 0);
  if (job.bodyShadowsNearBox) {
    const m = body.toShape;
    toShape.set(m);
    for (let k = 0; k < 3; k++)
      toShape[12 + k] += m[k] * view.origin[0] + m[4 + k] * view.origin[1] + m[8 + k] * view.origin[2];
    transformBox(job.nearBox, 0, toShape, view.nearBox, 0);
  }
  job.pass.stats.castersBuilt++;
}

/**
 * Every triangle blocks light, but a closed shell with the light outside needs only one half (Laine, section 6).
 * The half turned from the light makes the safer cap, and is enough unless the camera may see inside the shell.
 */
function enterShell(job: Job, shell: Shell, kind: number): void {
  const { body } = job;
  const { boxes } = body.shape;
  const cameraClear = !job.bodyShadowsNearBox || !pathMeetsBox(job.nearBox, null, boxes, BOX * shell.box);
  const solid = kind === (CLOSED | AS_DRAWN) && cameraClear;
  if (!(kind & CLOSED) || boxContains(boxes, BOX * shell.box, job.light)) job.halves = BOTH_HALVES;
  else job.halves = solid ? FAR_HALF : NEAR_HALF;

  if (!body.receives || !cameraClear) job.seenThrough = 'all';
  else if (solid || body.doubleSided) job.seenThrough = 'none';
  else job.seenThrough = job.forAnyCamera ? 'all' : 'undrawn';
}

/** Visits each piece of the job's body whose volume may reach the view. */
export function walkPieces(job: Job, visit: (job: Job) => void): void {
  const { shape } = job.body;
  const { shells, pieces } = shape.mesh.prepared;
  const cull = job.cull && !job.forAnyCamera && pieces.length > 1 && !boxWithin(job.view.shadowsView, job.bodyBox, 0);
  for (let s = 0; s < shells.length; s++) {
    const shell = shells[s];
    enterShell(job, shell, shape.kinds[s]);
    for (let p = 0; p < shell.pieces.length; p++) {
      job.piece = shell.pieces[p];
      transformBox(job.pieceBox, 0, job.toView, shape.boxes, BOX * job.piece.index);
      if (!cull || boxMeets(job.view.shadowsView, job.pieceBox, 0)) visit(job);
    }
  }
}

/** Whether the piece's volume may touch the near plane or the eye. Plain Z-pass is exact when it does not. */
export function pieceShadowsNearBox(job: Job): boolean {
  return (
    job.bodyShadowsNearBox &&
    pathMeetsBox(job.nearBox, job.light, job.body.shape.boxes, BOX * job.piece.index) &&
    boxMeets(job.view.shadowsNearBox, job.pieceBox, 0)
  );
}

export function findPieceSilhouette(job: Job): void {
  findSilhouette(job.heap, job.body.shape, job.piece, job.halves, job.silhouette);
  job.pass.stats.silhouetteEdges += job.silhouette.edgeCount;
}
