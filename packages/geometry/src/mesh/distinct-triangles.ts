import type { MeshSource } from '../mesh-source.ts';
import { SOLID } from './cut-outs.ts';
import { nextHalfEdge } from './edges.ts';
import { hashTableFor, hashTriple } from './weld.ts';

const COLLAPSED = -1;

/** For each triangle, the first one with the same three corners, or `COLLAPSED`. */
function findRepeats(corners: Uint32Array): Int32Array {
  const table = hashTableFor(corners.length / 3);
  const firstOf = new Int32Array(corners.length / 3).fill(COLLAPSED);
  const has = (t: number, v: number): boolean =>
    corners[3 * t] === v || corners[3 * t + 1] === v || corners[3 * t + 2] === v;
  for (let t = 0; t < firstOf.length; t++) {
    const a = corners[3 * t];
    const b = corners[3 * t + 1];
    const c = corners[3 * t + 2];
    if (a === b || b === c || c === a) continue;
    let slot = hashTriple(Math.min(a, b, c), Math.max(a, b, c), a + b + c) & (table.length - 1);
    while (table[slot] >= 0 && !(has(table[slot], a) && has(table[slot], b) && has(table[slot], c))) {
      slot = (slot + 1) & (table.length - 1);
    }
    if (table[slot] < 0) table[slot] = t;
    firstOf[t] = table[slot];
  }
  return firstOf;
}

/**
 * Among triangles in one place, a solid one stands for all. Without one, a cut-out stands only for those that have
 * its material and its UVs: any other blocks light through its holes.
 */
function chooseAmongCutOuts(source: MeshSource, corners: Uint32Array, cutOutOf: Int32Array, firstOf: Int32Array) {
  const { indices, uvs = [] } = source;
  const solidOf = new Int32Array(firstOf.length).fill(-1);
  const isRepeated = new Uint8Array(firstOf.length);
  firstOf.forEach((first, t) => {
    if (first === COLLAPSED) return;
    if (first !== t) isRepeated[first] = 1;
    if (cutOutOf[t] === SOLID && solidOf[first] < 0) solidOf[first] = t;
  });
  const firstOfPattern = new Map<string, number>();
  return firstOf.map((first, t) => {
    if (first === COLLAPSED || !isRepeated[first]) return first;
    if (solidOf[first] >= 0) return solidOf[first];
    let pattern = `${first} ${cutOutOf[t]}`;
    for (let k = 0; k < 3; k++) {
      const corner = corners.indexOf(corners[3 * first + k], 3 * t);
      const vertex = indices ? indices[corner] : corner;
      pattern += ` ${uvs[2 * vertex]} ${uvs[2 * vertex + 1]}`;
    }
    if (!firstOfPattern.has(pattern)) firstOfPattern.set(pattern, t);
    return firstOfPattern.get(pattern) as number;
  });
}

export interface DistinctTriangles {
  /** The source triangles to keep. */
  readonly sourceTriangle: Uint32Array;
  /** By source triangle, 1 if a copy that runs the other way was left out. */
  readonly isTwoSided: Uint8Array;
}

/** A triangle blocks light from both sides, so a second copy of it, either way round, adds nothing. */
export function distinctTriangles(
  source: MeshSource,
  corners: Uint32Array,
  cutOutOf: Int32Array | null,
): DistinctTriangles {
  const firstOf = findRepeats(corners);
  const keptFor = cutOutOf ? chooseAmongCutOuts(source, corners, cutOutOf, firstOf) : firstOf;
  const sourceTriangle = new Uint32Array(keptFor.length);
  const isTwoSided = new Uint8Array(keptFor.length);
  let count = 0;
  for (let t = 0; t < keptFor.length; t++) {
    const kept = keptFor[t];
    if (kept === COLLAPSED) continue;
    // A copy runs the other way if, in the kept triangle, its first corner is not followed by its second.
    if (kept === t) sourceTriangle[count++] = t;
    else if (corners[nextHalfEdge(corners.indexOf(corners[3 * t], 3 * kept))] !== corners[3 * t + 1])
      isTwoSided[kept] = 1;
  }
  return { sourceTriangle: sourceTriangle.slice(0, count), isTwoSided };
}
