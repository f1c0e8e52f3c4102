import type { RenderTarget } from '../shadow-renderer.ts';
import { createPolygon, growByVisiblePart } from './polygon.ts';

const FACES = Uint8Array.of(0, 1, 3, 2, 4, 5, 7, 6, 0, 1, 5, 4, 2, 3, 7, 6, 0, 2, 6, 4, 1, 3, 7, 5);
const polygon = createPolygon();

function growByQuad(bounds: Float64Array, corners: Float64Array, a: number, b: number, c: number, d: number): void {
  const { points } = polygon;
  for (let k = 0; k < 4; k++) {
    points[k] = corners[4 * a + k];
    points[4 + k] = corners[4 * b + k];
    points[8 + k] = corners[4 * c + k];
    points[12 + k] = corners[4 * d + k];
  }
  polygon.count = 4;
  growByVisiblePart(bounds, polygon);
}

/** Grows device-space bounds by the visible faces of a box whose eight clip-space corners start at number `first`. */
export function growByBoxFaces(bounds: Float64Array, corners: Float64Array, first: number): void {
  for (let f = 0; f < 24; f += 4) {
    growByQuad(bounds, corners, first + FACES[f], first + FACES[f + 1], first + FACES[f + 2], first + FACES[f + 3]);
  }
}

/** The same for the shadow volume of a box: corners 0 to 7 are the box's, 8 to 15 their far ends. */
export function growByVolumeOfBox(bounds: Float64Array, corners: Float64Array): void {
  growByBoxFaces(bounds, corners, 0);
  growByBoxFaces(bounds, corners, 8);
  for (let a = 0; a < 8; a++) {
    for (let bit = 1; bit < 8; bit *= 2) if (!(a & bit)) growByQuad(bounds, corners, a, a | bit, 8 + (a | bit), 8 + a);
  }
}

/** Rasterizers move vertices by up to a sixteenth of a pixel. */
const SLACK = 0.125;

/** Writes left, bottom, right and top: the whole pixels that device-space bounds touch, inside the viewport. */
export function pixelsOf(out: Int32Array, bounds: Float64Array, { width, height }: RenderTarget): void {
  for (let k = 0; k < 2; k++) {
    const size = k === 0 ? width : height;
    out[k] = Math.min(size, Math.max(0, Math.floor(((bounds[k] + 1) * size) / 2 - SLACK)));
    out[k + 2] = Math.max(out[k], Math.min(size, Math.ceil(((bounds[k + 3] + 1) * size) / 2 + SLACK)));
  }
}
