import type { Job } from '../build/job.ts';
import type { Route } from '../build/routes.ts';
import { reserve, type Stream } from '../build/stream.ts';
import { emptyScratch, writeVolume } from '../build/volume.ts';
import { windows } from './windows.ts';

/** Copies the scratch polygons into the stream, once for each window that they cross. */
function copyThrough({ heap, scratch, view, window }: Job, stream: Stream, corners: number): void {
  for (let at = 0; at < 4 * windows.count && scratch.count > 0; at += 4) {
    const out = reserve(heap, stream, (18 * scratch.count) / corners);
    for (let side = 0; side < 4; side++) {
      const edge = (2 * windows.rectangles[at + side]) / (side & 1 ? view.height : view.width) - 1;
      heap.f32[(window >> 2) + side] = side < 2 ? -edge : edge;
    }
    const end = heap.kernels.cropPolygons(
      scratch.address,
      scratch.address + 16 * scratch.count,
      corners,
      window,
      1,
      out,
    );
    stream.count += (end - out) >> 4;
  }
}

/** Triangles that cover the viewport, wound each way. */
const COVERING = [
  Float32Array.of(-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1),
  Float32Array.of(-1, -1, 0, 1, -1, 3, 0, 1, 3, -1, 0, 1),
];

/** Writes the job's piece for Z-pass inside the windows, where counting starts from `blockers`. */
export function writeInWindows(job: Job, route: Route, blockers: number): void {
  writeVolume(job, route, copyThrough);
  for (let i = 0; i < blockers; i++) {
    const at = reserve(job.heap, emptyScratch(job), 3);
    job.heap.f32.set(COVERING[Number(job.view.clockwise)], at >> 2);
    job.scratch.count = 3;
    copyThrough(job, job.routes.nearCorrection, 3);
  }
}
