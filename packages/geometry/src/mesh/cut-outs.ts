import type { AlphaImage, CutOut, MeshSource, Wrap } from '../mesh-source.ts';
import { triangleCountOf } from './counts.ts';

/** A `CutOut` with its defaults filled in. It blocks light where `alphaAt` is at least `cutoff`. */
export interface CutOutMaterial {
  readonly image: AlphaImage;
  readonly cutoff: number;
  readonly wrapS: Wrap;
  readonly wrapT: Wrap;
}

export interface PreparedCutOuts {
  /** One for each of the source's `cutOuts`. */
  readonly materials: readonly CutOutMaterial[];
  /** By prepared triangle; `SOLID` for one without holes, and for the collapsed ones that fill up a cluster. */
  readonly materialOfTriangle: Int32Array;
  /** Six per prepared triangle: u, v in the image for each corner, in the order of `PreparedMesh.triangles`. */
  readonly uvs: Float32Array;
}

export const SOLID = -1;

export function materialOfCutOut({ image, cutoff = 0.5, wrapS = 'repeat', wrapT = 'repeat' }: CutOut): CutOutMaterial {
  return { image, cutoff, wrapS, wrapT };
}

/** For each source triangle, its place in `cutOuts` or `SOLID`. Null when every triangle is solid. */
export function cutOutOfTriangles(source: MeshSource): Int32Array | null {
  const { cutOuts = [] } = source;
  const hasHoles = ({ indexCount, cutoff }: CutOut): boolean => indexCount > 0 && cutoff !== 0;
  if (!cutOuts.some(hasHoles)) return null;
  const cutOutOf = new Int32Array(triangleCountOf(source)).fill(SOLID);
  cutOuts.forEach((cutOut, i) => {
    if (hasHoles(cutOut)) cutOutOf.fill(i, cutOut.firstIndex / 3, (cutOut.firstIndex + cutOut.indexCount) / 3);
  });
  return cutOutOf;
}

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** Writes where one corner of the source, counted as in `indices`, lies in the cut-out's image. */
export function writeCornerUv(out: Float32Array, at: number, source: MeshSource, cutOut: CutOut, corner: number): void {
  const { indices, uvs = [] } = source;
  const { transform: m = IDENTITY } = cutOut;
  const vertex = indices ? indices[corner] : corner;
  out[at] = m[0] * uvs[2 * vertex] + m[3] * uvs[2 * vertex + 1] + m[6];
  out[at + 1] = m[1] * uvs[2 * vertex] + m[4] * uvs[2 * vertex + 1] + m[7];
}

function wrapTexel(texel: number, size: number, wrap: Wrap): number {
  if (wrap === 'clamp') return Math.min(size - 1, Math.max(0, texel));
  const period = wrap === 'repeat' ? size : 2 * size;
  const within = texel - period * Math.floor(texel / period);
  return within < size ? within : period - 1 - within;
}

/** Alpha from 0 to 1, read bilinearly as a GPU reads the full-size texture: texel centres lie at halves. */
export function alphaAt({ image, wrapS, wrapT }: Omit<CutOutMaterial, 'cutoff'>, u: number, v: number): number {
  const { width, height, data } = image;
  const x = u * width - 0.5;
  const y = v * height - 0.5;
  const column = Math.floor(x);
  const row = Math.floor(y);
  const left = wrapTexel(column, width, wrapS);
  const right = wrapTexel(column + 1, width, wrapS);
  const upper = width * wrapTexel(row, height, wrapT);
  const lower = width * wrapTexel(row + 1, height, wrapT);
  const above = data[upper + left] + (x - column) * (data[upper + right] - data[upper + left]);
  const below = data[lower + left] + (x - column) * (data[lower + right] - data[lower + left]);
  return (above + (y - row) * (below - above)) / 255;
}

/** Whether a prepared triangle blocks light at the point where its corners 1 and 2 have these weights. */
export function blocksAt(cutOuts: PreparedCutOuts, triangle: number, weight1: number, weight2: number): boolean {
  const { materials, materialOfTriangle, uvs } = cutOuts;
  if (materialOfTriangle[triangle] === SOLID) return true;
  const material = materials[materialOfTriangle[triangle]];
  const at = 6 * triangle;
  const u = uvs[at] + weight1 * (uvs[at + 2] - uvs[at]) + weight2 * (uvs[at + 4] - uvs[at]);
  const v = uvs[at + 1] + weight1 * (uvs[at + 3] - uvs[at + 1]) + weight2 * (uvs[at + 5] - uvs[at + 1]);
  return alphaAt(material, u, v) >= material.cutoff;
}
