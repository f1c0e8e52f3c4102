// A depth offset lifts a footprint towards the camera. Where a casting triangle meets the receiver, the footprint
// would show through its lit side, so it is cut back to where the lifted footprint passes behind the triangle.
import { drawsSide, planeAt } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';

/**
 * Writes the height of the eye over that of the light, above a triangle of the job's body: the further the first,
 * the more is cut. It is 0 where the game culls the triangle. `eye` is homogeneous, in the shape's space.
 */
export function findLean(
  out: Float32Array | Float64Array,
  at: number,
  job: Job,
  triangle: number,
  eye: Float64Array,
): void {
  const { heap, body, light } = job;
  let atEye = 0;
  let atLight = 0;
  for (let k = 0, p = (body.shape.planes >> 2) + planeAt(triangle); k < 4; k++, p += 4) {
    atEye += heap.f32[p] * eye[k];
    atLight += heap.f32[p] * light[k];
  }
  out[at] = atLight !== 0 && (!body.receives || drawsSide(body, triangle, atEye > 0)) ? atEye / atLight : 0;
}
