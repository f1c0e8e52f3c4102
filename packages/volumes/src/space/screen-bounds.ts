import { clipToRegion, type Polygon, type Region } from '@splitplane/geometry/internal';
import type { RenderTarget } from '../shadow-renderer.ts';
import { CORNERS } from './boxes.ts';

/** In clip space: left, right, bottom, top and near. */
export const VIEWPORT: Region = {
  planes: Float64Array.of(1, 0, 0, 1, -1, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 1),
  planeCount: 5,
};

/** The places in a rectangle of whole pixels. Right and top are exclusive. */
export const LEFT = 0;
export const BOTTOM = 1;
export const RIGHT = 2;
export const TOP = 3;

/** Quads, as four corner numbers each. */
export const BOX_FACES: readonly number[] = [0, 1, 3, 2, 4, 5, 7, 6, 0, 1, 5, 4, 2, 3, 7, 6, 0, 2, 6, 4, 1, 3, 7, 5];

/** The faces of a box, those of its far end, whose corners are 8 to 15, and a side between them for each edge. */
export const BOX_VOLUME_FACES: readonly number[] = [
  ...BOX_FACES,
  ...BOX_FACES.map((corner) => corner + CORNERS / 4),
  ...[0, 1, 2, 3, 4, 5, 6, 7].flatMap((a) =>
    [1, 2, 4].filter((bit) => !(a & bit)).flatMap((bit) => [a, a + bit, 8 + a + bit, 8 + a]),
  ),
];

/** Grows device-space bounds by what the viewport shows, at any distance, of quads with clip-space corners. */
export function growByQuads(
  bounds: Float64Array,
  corners: Float64Array,
  quads: readonly number[],
  scratch: Polygon,
): void {
  for (let quad = 0; quad < quads.length; quad += 4) {
    for (let i = 0; i < 16; i++) scratch.points[i] = corners[4 * quads[quad + (i >> 2)] + (i & 3)];
    scratch.count = 4;
    clipToRegion(scratch, VIEWPORT);
    growByPoints(bounds, scratch.points, scratch.count);
  }
}

/** Grows device-space bounds by clip-space points, which must lie in front of the eye. */
export function growByPoints(bounds: Float64Array, points: Float64Array, count: number): void {
  for (let at = 0; at < 4 * count; at += 4) {
    for (let k = 0; k < 3; k++) {
      const value = points[at + k] / points[at + 3];
      if (value < bounds[k]) bounds[k] = value;
      if (value > bounds[k + 3]) bounds[k + 3] = value;
    }
  }
}

/** Rasterizers move vertices by up to a sixteenth of a pixel. */
const SLACK = 0.125;

/** Writes the rectangle of pixels that device-space bounds touch, inside the viewport. */
export function pixelsOf(out: Int32Array, bounds: Float64Array, { width, height }: RenderTarget): void {
  for (let k = 0; k < 2; k++) {
    const size = k === 0 ? width : height;
    out[LEFT + k] = Math.min(size, Math.max(0, Math.floor(((bounds[k] + 1) * size) / 2 - SLACK)));
    out[RIGHT + k] = Math.max(out[LEFT + k], Math.min(size, Math.ceil(((bounds[k + 3] + 1) * size) / 2 + SLACK)));
  }
}

type Rectangles = Int32Array | Float32Array;

/** Writes the least rectangle that holds both `pixels` and the one at `at`. */
export function unite(out: Rectangles, to: number, pixels: Int32Array, rectangles: Rectangles, at: number): void {
  for (let k = 0; k < 2; k++) {
    out[to + LEFT + k] = Math.min(pixels[LEFT + k], rectangles[at + LEFT + k]);
    out[to + RIGHT + k] = Math.max(pixels[RIGHT + k], rectangles[at + RIGHT + k]);
  }
}

export const areaOf = (rectangles: Rectangles, at: number): number =>
  (rectangles[at + RIGHT] - rectangles[at + LEFT]) * (rectangles[at + TOP] - rectangles[at + BOTTOM]);
