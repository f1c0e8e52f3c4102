import { cross, normalize } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import { createStream, reserve, type Stream } from '../build/stream.ts';
import { emptyScratch, loadViewSpace, writeSides } from '../build/volume.ts';
import { spanOverBox } from '../space/regions.ts';
import { planeOfPiece } from './part-table.ts';

export interface Overlays {
  readonly silhouettes: Stream;
  readonly 'split-planes': Stream;
}

export const createOverlays = (): Overlays => ({
  silhouettes: createStream({ kind: 'overlay', topology: 'lines', rule: 'always' }, false),
  'split-planes': createStream({ kind: 'overlay', topology: 'quads', rule: 'always' }, false),
});

function writeSilhouette(job: Job, lines: Stream): void {
  const { heap, silhouette, scratch } = job;
  loadViewSpace(job);
  writeSides(job, emptyScratch(job));
  let to = reserve(heap, lines, 2 * silhouette.edgeCount);
  for (let i = 0; i < silhouette.edgeCount; i++, to += 32) {
    const a = scratch.address + 64 * i;
    const b = a + ((heap.u32[(silhouette.codes >> 2) + i] ^ job.body.mirrored) & 1 ? 48 : 16);
    heap.u8.copyWithin(to, a, a + 16).copyWithin(to + 16, b, b + 16);
  }
  lines.count += 2 * silhouette.edgeCount;
}

const plane = new Float64Array(4);
const away = new Float64Array(4);
const across = new Float64Array(4);
const width = new Float64Array(2);
const length = new Float64Array(2);

/** A card in the piece's split plane, as wide as the piece and reaching some way down its volume. */
function writeSplitPlane(job: Job, quads: Stream): void {
  const { pieceBox: box, view } = job;
  planeOfPiece(plane, job);
  for (let k = 0; k < 3; k++) away[k] = box[k] * view.light[3] - view.light[k];
  cross(across, 0, plane, 0, away, 0);
  if (!normalize(across, 0, 3)) return;
  cross(away, 0, across, 0, plane, 0);
  spanOverBox(width, across, 0, box, 0);
  spanOverBox(length, away, 0, box, 0);
  length[1] += Math.max(width[1] - width[0], length[1] - length[0]);
  const to = reserve(job.heap, quads, 4) >> 2;
  for (let corner = 0; corner < 4; corner++) {
    for (let k = 0; k < 3; k++) {
      job.heap.f32[to + 4 * corner + k] =
        across[k] * width[((corner + 1) >> 1) & 1] + away[k] * length[corner >> 1] - plane[k] * plane[3];
    }
    job.heap.f32[to + 4 * corner + 3] = 1;
  }
  quads.count += 4;
}

/** Adds the job's piece, whose silhouette has been found, to the overlay that was asked for. */
export function writeOverlay(job: Job, overlays: Overlays): void {
  if (job.options.overlay === 'silhouettes') writeSilhouette(job, overlays.silhouettes);
  else if (job.options.overlay === 'split-planes') writeSplitPlane(job, overlays['split-planes']);
}
