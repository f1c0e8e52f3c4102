import { vec3, vec4 } from 'gl-matrix';
import type { ClearBand } from '../ui/clear-band.ts';
import type { Camera } from './camera.ts';

/** In clip space: how far a pointer keeps from the edges, and the least that it keeps from the middle. */
const INSET = 0.05;
const NEAREST = 0.1;

/** Writes the view-space centre of a halo about `matrix`: its radius nearer than that, along the ray to the eye. */
export function placeHalo(out: vec3, { view }: Camera, matrix: Float64Array, radius: number): vec3 {
  vec3.transformMat4(out, vec3.set(out, matrix[12], matrix[13], matrix[14]), view);
  return vec3.scale(out, out, 1 + radius / out[2]);
}

/** Writes the clip-space x and y of a pointer to `matrix`. Returns false if that is in the picture and needs none. */
export function placePointer(out: vec4, { viewProjection }: Camera, matrix: Float64Array, band: ClearBand): boolean {
  vec4.transformMat4(out, vec4.set(out, matrix[12], matrix[13], matrix[14], 1), viewProjection);
  const across = Math.abs(out[0]);
  const up = Math.abs(out[1]);
  if (Math.max(across, up) <= out[3]) return false;
  const room = Math.max((out[1] > 0 ? band.top : -band.bottom) - INSET, NEAREST);
  vec4.scale(out, out, Math.min((1 - INSET) / across, room / up));
  return true;
}
