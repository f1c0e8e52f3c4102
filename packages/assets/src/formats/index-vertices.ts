import { corrupt } from '../file-errors.ts';
import { createList } from '../number-list.ts';
import { completeNormals } from './normals.ts';
import type { CornerAttribute, Polygons } from './polygons.ts';

export interface Vertices {
  readonly vertexOfCorner: Uint32Array;
  /** Relative to `origin`. */
  readonly positions: Float32Array;
  readonly origin?: number[];
  readonly normals?: Float32Array;
  readonly uvs?: Float32Array;
  readonly colors?: Float32Array;
}

/**
 * A corner is compared with only about this many vertices at its position, or the tip of a cone with many normals
 * would take quadratic time. A missed match only repeats a vertex.
 */
const MOST_PROBES = 32;
/** A model this many times its own size from the origin would lose visible detail in 32-bit floats. */
const FAR = 256;

/** Gives each distinct pairing of position, normal and UV one vertex, as glTF needs, and drops unused positions. */
export function indexVertices(polygons: Polygons): Vertices {
  const { corners, positions, uvs, colors } = polygons;
  const normals = completeNormals(polygons);
  // Each position has a linked list of the corners that made a vertex there, from `latestAt` through `earlier`.
  const latestAt = new Int32Array(positions.length / 3).fill(-1);
  const earlier = new Int32Array(corners.length);
  const vertexOfCorner = new Uint32Array(corners.length);
  const firstCorners = createList(Int32Array);
  const agree = (a: number, b: number): boolean =>
    normals?.ofCorner[a] === normals?.ofCorner[b] && uvs?.ofCorner[a] === uvs?.ofCorner[b];
  for (let corner = 0; corner < corners.length; corner++) {
    let other = latestAt[corners[corner]];
    for (let probes = 0; other >= 0 && !agree(corner, other); probes++)
      other = probes < MOST_PROBES ? earlier[other] : -1;
    vertexOfCorner[corner] = other >= 0 ? vertexOfCorner[other] : firstCorners.length;
    if (other >= 0) continue;
    firstCorners.push(corner);
    earlier[corner] = latestAt[corners[corner]];
    latestAt[corners[corner]] = corner;
  }

  const sources = firstCorners.view();
  function gather(
    { values, ofCorner }: CornerAttribute,
    size: number,
    convert: (value: number, k: number) => number,
  ): Float32Array {
    const out = new Float32Array(size * sources.length);
    sources.forEach((corner, vertex) => {
      for (let k = 0; k < size; k++) out[size * vertex + k] = convert(values[size * ofCorner[corner] + k], k);
    });
    return out;
  }

  const origin = findOrigin(polygons);
  const moved = gather({ values: positions, ofCorner: corners }, 3, (value, k) => value - (origin?.[k] ?? 0));
  if (!moved.every(Number.isFinite)) throw corrupt('a vertex has a coordinate that is infinite or not a number');
  return {
    vertexOfCorner,
    positions: moved,
    origin,
    normals: normals && gather(normals, 3, (value) => value),
    uvs: uvs && gather(uvs, 2, (value, k) => (Number.isFinite(Math.fround(value)) ? (k === 0 ? value : 1 - value) : 0)),
    colors: colors && gather({ values: colors, ofCorner: corners }, 3, toLinear),
  };
}

/** The first corner's position if the model lies far from the origin, to be stored as its node's translation. */
function findOrigin({ positions, corners }: Polygons): number[] | undefined {
  const first = [...positions.subarray(3 * corners[0], 3 * corners[0] + 3)];
  let size = 0;
  for (const position of corners) {
    for (let k = 0; k < 3; k++) size = Math.max(size, Math.abs(positions[3 * position + k] - first[k]));
  }
  return Math.hypot(...first) > FAR * size ? first : undefined;
}

function toLinear(srgb: number): number {
  return srgb > 0.04045 ? Math.min(((srgb + 0.055) / 1.055) ** 2.4, 1) : Math.max(srgb / 12.92, 0) || 0;
}
