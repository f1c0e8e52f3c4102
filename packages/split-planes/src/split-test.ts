// Laine, "Split-Plane Shadow Volumes", section 4.3. Planes here are four numbers from `at`, in device space.

/** Takes a plane to device space by the transpose of `deviceToWorld`, and scales it to suit 32 bits. */
export function planeToDevice(
  out: Float32Array | Float64Array,
  at: number,
  plane: Float64Array,
  deviceToWorld: Float64Array,
): void {
  let largest = 0;
  for (let pass = 0; pass < 2; pass++) {
    for (let k = 0; k < 4; k++) {
      let sum = 0;
      for (let i = 0; i < 4; i++) sum += plane[i] * deviceToWorld[4 * k + i];
      if (pass === 0) largest = Math.max(largest, Math.abs(sum));
      else out[at + k] = largest > 0 && largest < Infinity ? sum / largest : 0;
    }
  }
}

/** Equation 8: whether depth `z` is less than the plane's there, without a division. */
export function choosesZPass(plane: ArrayLike<number>, at: number, x: number, y: number, z: number): boolean {
  return Math.sign(plane[at + 2]) * (plane[at] * x + plane[at + 1] * y + plane[at + 2] * z + plane[at + 3]) < 0;
}
