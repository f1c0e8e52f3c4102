import { withRoom } from '@splitplane/geometry/internal';
import { partPlane, planeToDevice } from '@splitplane/split-planes/internal';
import type { Job } from '../build/job.ts';
import { closeRun } from '../build/stream.ts';
import { boundVolume } from '../build/volume-bounds.ts';
import { PART_DEPTH_BOUNDS, PART_PLANE, PART_RECTANGLE, PART_STRIDE } from '../shadow-pass.ts';
import { pixelsOf } from '../space/screen-bounds.ts';
import { placePlanePoint } from './plane-points.ts';

/** Covers the difference between these bounds and the depths that a rasterizer stores. */
const DEPTH_SLACK = 2e-6;
const first = new Float64Array(4);
const second = new Float64Array(4);
const plane = new Float64Array(4);
const bounds = new Float64Array(6);
const pixels = new Int32Array(4);

/** Writes the split plane of the job's piece, in view space. */
export function planeOfPiece(out: Float64Array, job: Job): void {
  const { points } = job.body.shape.mesh.prepared.parts[job.piece.part];
  placePlanePoint(first, job, points[0]);
  if (points.length === 2) placePlanePoint(second, job, points[1]);
  partPlane(out, first, points.length === 2 ? second : null, job.view.eye, job.view.light);
}

/** Lists the parts of a pass, with their planes and bounds, and marks each one's vertices as runs. */
export interface PartTable {
  startBody(job: Job): void;
  /** Call once the piece is written. `inBaseCount` says that it has a share in every pixel's count. */
  addPiece(job: Job, inBaseCount: boolean): void;
}

export function createPartTable(): PartTable {
  let rowOfPart: Int32Array = new Int32Array(0);
  return {
    startBody({ body }) {
      const count = body.shape.mesh.prepared.parts.length;
      rowOfPart = withRoom(rowOfPart, count).fill(-1, 0, count);
    },
    addPiece(job, inBaseCount) {
      const { pass, view, routes } = job;
      const isNew = rowOfPart[job.piece.part] < 0;
      if (isNew) rowOfPart[job.piece.part] = pass.partCount++;
      const row = rowOfPart[job.piece.part];
      pass.parts = withRoom(pass.parts, PART_STRIDE * pass.partCount);
      const { parts } = pass;
      const depths = PART_STRIDE * row + PART_DEPTH_BOUNDS;
      const rectangle = PART_STRIDE * row + PART_RECTANGLE;
      if (isNew) {
        planeOfPiece(plane, job);
        planeToDevice(parts, PART_STRIDE * row + PART_PLANE, plane, view.fromClip);
        parts[depths] = 1;
        parts[depths + 1] = -1;
        parts.fill(0, rectangle, rectangle + 4);
      }
      boundVolume(bounds, job, inBaseCount);
      parts[depths] = Math.max(-1, Math.min(parts[depths], bounds[2] - DEPTH_SLACK));
      parts[depths + 1] = Math.min(1, Math.max(parts[depths + 1], bounds[5] + DEPTH_SLACK));
      pixelsOf(pixels, bounds, view);
      const wasEmpty = parts[rectangle] === parts[rectangle + 2] || parts[rectangle + 1] === parts[rectangle + 3];
      for (let k = 0; k < 2 && pixels[0] < pixels[2] && pixels[1] < pixels[3]; k++) {
        parts[rectangle + k] = wasEmpty ? pixels[k] : Math.min(parts[rectangle + k], pixels[k]);
        parts[rectangle + k + 2] = wasEmpty ? pixels[k + 2] : Math.max(parts[rectangle + k + 2], pixels[k + 2]);
      }
      const { counted, footprints } = routes;
      for (let i = 0; i < counted.length; i++) if (counted[i] !== footprints) closeRun(counted[i], row);
    },
  };
}
