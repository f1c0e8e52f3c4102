import type { CutOutTest } from './cut-out-test.ts';
import { findSpan, holdBetween, type Triangle } from './triangle.ts';

/** Device z per pixel, top row first, and a tag that says what was drawn there. */
export interface DepthBuffer {
  readonly width: number;
  readonly height: number;
  readonly depths: Float64Array;
  /** How much depth changes to the next pixel right, and up. */
  readonly slopes: Float32Array;
  /** 0 where nothing was drawn. */
  readonly tags: Uint8Array;
  /** The tag that `drawDepth` writes for a triangle of each winding. One whose tag is 0 is culled. */
  counterClockwiseTag: number;
  clockwiseTag: number;
  /** Set while the triangle being drawn has holes. */
  cutOut: CutOutTest | null;
}

export function createDepthBuffer(width: number, height: number): DepthBuffer {
  const depths = new Float64Array(width * height).fill(1);
  const slopes = new Float32Array(2 * width * height);
  const tags = new Uint8Array(width * height);
  return { width, height, depths, slopes, tags, counterClockwiseTag: 1, clockwiseTag: 1, cutOut: null };
}

export function clearDepth(buffer: DepthBuffer): void {
  buffer.depths.fill(1);
  buffer.tags.fill(0);
}

/** The index of the first pixel of row `y`, counted from the bottom, in an array that has its top row first. */
export function rowStart(size: { readonly width: number; readonly height: number }, y: number): number {
  return (size.height - 1 - y) * size.width;
}

/** The device coordinate of the centre of pixel `index` of `count`. */
export function pixelCentre(index: number, count: number): number {
  return (2 * index + 1) / count - 1;
}

export function drawDepth(buffer: DepthBuffer, triangle: Triangle): void {
  const tag = triangle.counterClockwise ? buffer.counterClockwiseTag : buffer.clockwiseTag;
  if (tag === 0) return;
  const { width, height, depths, slopes, tags, cutOut } = buffer;
  const { dzdx, nearest, farthest } = triangle;
  for (let y = triangle.bottom; y < triangle.top; y++) {
    if (!findSpan(triangle, y, y)) continue;
    const row = rowStart(buffer, y);
    const rowZ = triangle.z + triangle.dzdy * y;
    for (let x = triangle.spanStart, end = triangle.spanEnd; x < end; x++) {
      const z = holdBetween(rowZ + dzdx * x, nearest, farthest);
      if (z < depths[row + x] && (!cutOut || cutOut.passes(pixelCentre(x, width), pixelCentre(y, height)))) {
        depths[row + x] = z;
        slopes[2 * (row + x)] = dzdx;
        slopes[2 * (row + x) + 1] = triangle.dzdy;
        tags[row + x] = tag;
      }
    }
  }
}
