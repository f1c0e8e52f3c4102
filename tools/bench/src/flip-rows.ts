/** WebGL keeps an RGBA picture with its bottom row first, and WebGPU and PNG with its top row first. */
export function flipRows(pixels: Uint8Array, width: number): Uint8Array {
  const flipped = new Uint8Array(pixels.length);
  const row = 4 * width;
  for (let at = 0; at < pixels.length; at += row) flipped.set(pixels.subarray(at, at + row), pixels.length - row - at);
  return flipped;
}
