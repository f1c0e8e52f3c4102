// Keyframe interpolation, after appendix C of the glTF 2.0 specification.
import { quat } from 'gl-matrix';
import type { Keyframes } from './rig.ts';

const from = new Float64Array(4);
const to = new Float64Array(4);

/** Writes the value at `time`, which wraps around the animation's length, into `out`. */
export function sampleKeyframes(keyframes: Keyframes, time: number, isRotation: boolean, out: Float64Array): void {
  const { times, values, interpolation, period } = keyframes;
  const now = period > 0 ? time - period * Math.floor(time / period) : 0;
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
  if (interpolation === 'STEP' || key === times.length - 1 || now < times[0]) {
    for (let i = 0; i < size; i++) out[i] = values[a + i];
    return;
  }

  const b = a + stride;
  const span = times[key + 1] - times[key];
  const t = (now - times[key]) / span;
  if (cubic) {
    const rise = t * t * (3 - 2 * t);
    const leave = span * t * (t - 1) * (t - 1);
    const arrive = span * t * t * (t - 1);
    for (let i = 0; i < size; i++) {
      const tangents = leave * values[a + size + i] + arrive * values[b - size + i];
      out[i] = (1 - rise) * values[a + i] + rise * values[b + i] + tangents;
    }
  } else if (isRotation) {
    for (let i = 0; i < 4; i++) {
      from[i] = values[a + i];
      to[i] = values[b + i];
    }
    quat.slerp(out, from, to, t);
  } else {
    for (let i = 0; i < size; i++) out[i] = values[a + i] + t * (values[b + i] - values[a + i]);
  }
  if (isRotation) quat.normalize(out, out);
}
