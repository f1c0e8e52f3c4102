// Keyframe interpolation, after appendix C of the glTF 2.0 specification.
import { quat } from 'gl-matrix';
import type { Keyframes, Track } from './rig.ts';

/** Fractions travel between these functions in fields: passed as arguments, engines box them on the heap. */
export interface Clock {
  time: number;
  /** Whether a time of exactly a clip's length shows its end, not its start again. */
  showsEnd: boolean;
}
const blending = { share: 0.5 };

/** Sets the track's target to the mean of its playing clips, each wrapped around its own length, or else to rest. */
export function playTrack({ target, isRotation, keyframes, rest, sample }: Track, clock: Clock): void {
  let played = 0;
  for (let k = 0; k < keyframes.length; k++) {
    if (keyframes[k].clip?.playing === false) continue;
    sampleKeyframes(keyframes[k], clock, isRotation, played === 0 ? target : sample);
    blending.share = 1 / ++played;
    if (played > 1) blend(target, sample, 0, isRotation);
  }
  if (played === 0 && rest) target.set(rest);
}

function sampleKeyframes(keyframes: Keyframes, clock: Clock, isRotation: boolean, out: Float64Array): void {
  const { times, values, interpolation, period } = keyframes;
  const laps = clock.showsEnd && clock.time === period ? 0 : Math.floor(clock.time / period);
  const now = period > 0 ? clock.time - period * laps : 0;
  const size = out.length;
  const cubic = interpolation === 'CUBICSPLINE';
  // A cubic key holds an in-tangent, a value and an out-tangent.
  const stride = cubic ? 3 * size : size;

  let key = 0;
  for (let last = times.length - 1; key < last; ) {
    const middle = (key + last + 1) >> 1;
    if (times[middle] <= now) key = middle;
    else last = middle - 1;
  }
  const a = key * stride + (cubic ? size : 0);
  for (let i = 0; i < size; i++) out[i] = values[a + i];
  if (interpolation === 'STEP' || key === times.length - 1 || now < times[0]) return;

  const b = a + stride;
  const span = times[key + 1] - times[key];
  const t = (now - times[key]) / span;
  if (cubic) {
    const rise = t * t * (3 - 2 * t);
    const leave = span * t * (t - 1) * (t - 1);
    const arrive = span * t * t * (t - 1);
    for (let i = 0; i < size; i++) {
      out[i] += rise * (values[b + i] - out[i]) + leave * values[a + size + i] + arrive * values[b - size + i];
    }
  } else {
    blending.share = t;
    blend(out, values, b, isRotation);
  }
  if (isRotation) quat.normalize(out, out);
}

/** Moves `out` by `blending.share` of the way to the value at `at`: straight, or for a rotation along the shorter arc. */
function blend(out: Float64Array, values: Float32Array | Float64Array, at: number, isRotation: boolean): void {
  let keep = 1 - blending.share;
  let take = blending.share;
  if (isRotation) {
    let cosine = 0;
    for (let i = 0; i < 4; i++) cosine += out[i] * values[at + i];
    if (Math.abs(cosine) < 1) {
      const angle = Math.acos(Math.abs(cosine));
      keep = Math.sin(keep * angle) / Math.sin(angle);
      take = Math.sin(take * angle) / Math.sin(angle);
    }
    if (cosine < 0) take = -take;
  }
  for (let i = 0; i < out.length; i++) out[i] = keep * out[i] + take * values[at + i];
}
