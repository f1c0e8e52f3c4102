import type { Device } from '../gl/device.ts';
import { PASS_ALL } from '../gl/fragment-test.ts';
import { copyGeometry, createGeometry, type Geometry, verticesPerTriangle, WHOLE_VIEWPORT } from '../gl/geometry.ts';
import { createLayer } from '../gl/layer.ts';
import { TALLY_FACES, TALLY_LIMIT } from '../gl/program.ts';

/** Front faces less back faces over the centre of a one-pixel viewport. Reading it back waits for the GPU. */
export type Probe = (geometry: Geometry) => number;

export function createProbe(device: Device): Probe {
  const gl = device.regl._gl;
  const layer = createLayer(device, { width: 1, height: 1, viewport: { x: 0, y: 0, width: 1, height: 1 } });
  const range = createGeometry(WHOLE_VIEWPORT.buffer);
  const pixel = new Uint8Array(4);

  function countRange(first: number, count: number): number {
    range.first = first;
    range.count = count;
    device.clearColor(0, 0, 0);
    device.draw(TALLY_FACES, range, PASS_ALL);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    if (pixel[0] <= TALLY_LIMIT && pixel[1] <= TALLY_LIMIT) return pixel[0] - pixel[1];
    // A byte filled up, so each half is counted alone.
    const pair = 2 * verticesPerTriangle(range);
    const half = pair * Math.floor(count / pair / 2);
    return half === 0 ? 0 : countRange(first, half) + countRange(first + half, count - half);
  }

  return (probe) => {
    if (probe.count === 0) return 0;
    device.bind(layer, null);
    copyGeometry(range, probe);
    return countRange(probe.first, probe.count);
  };
}
