import { FINE_SUBPIXEL_BITS } from '@splitplane/volumes/internal';
import { createGeometry } from '../gl/geometry.ts';
import type { Probe } from './probe.ts';

/** 1/128 of a pixel, in the device space of a one-pixel viewport. */
const HAIR = 2 / 128;

/** Two triangles that each reach a hair past the pixel's centre, from opposite sides. */
const OVERLAP = createGeometry({
  positions: Float32Array.from(
    [-1, 1].flatMap((side) => [side, 0, 0, 1, -side * HAIR, side, 0, 1, -side * HAIR, -side, 0, 1]),
  ),
  vertexCount: 6,
  version: 0,
});

/**
 * 8 where the rasterizer snaps vertices finely enough for both triangles to cover the pixel, else 4. Chromium gives 4
 * for `SUBPIXEL_BITS` whatever the driver.
 */
export function measureSubpixelBits(probe: Probe): number {
  return probe(OVERLAP) === 2 ? FINE_SUBPIXEL_BITS : 4;
}
