import type { MeshSource } from '../mesh-source.ts';
import type { Buckets } from './counting-sort.ts';
import { triangleCountOf } from './counts.ts';
import { cutOutOfTriangles, SOLID } from './cut-outs.ts';
import { distinctTriangles } from './distinct-triangles.ts';
import { groupEdges, triangleOf } from './edges.ts';
import { triangleNormal } from './triangle.ts';
import { weldVertices } from './weld.ts';

/** Every edge of the shell has a twin, and no triangle is a cut-out. A closed shell is wound outwards. */
export const CLOSED = 1;
/** The front of each of the shell's triangles, as wound here, is a front face of the source. */
export const AS_DRAWN = 2;
/** The sides of a triangle, as wound here, that are front faces of the source. A doubled face may have both. */
export const FRONT_DRAWN = 1;
export const BACK_DRAWN = 2;

/** A soup's triangles as connected, consistently wound shells. Collapsed and repeated triangles are left out. */
export interface Topology {
  readonly weld: Uint32Array;
  /** Three welded source vertices per triangle. */
  readonly triangles: Uint32Array;
  readonly sourceTriangle: Uint32Array;
  /** `FRONT_DRAWN` and `BACK_DRAWN` per triangle. */
  readonly drawnSides: Uint8Array;
  /** Per half-edge, the one of the same shell that runs the other way, or -1. */
  readonly twins: Int32Array;
  readonly shellOfTriangle: Uint32Array;
  readonly shellCount: number;
  /** `CLOSED` and `AS_DRAWN` per shell. */
  readonly shellKinds: Uint8Array;
}

/** The welded corners of every source triangle. */
export function weldedCorners(source: MeshSource, weld: Uint32Array): Uint32Array {
  const corners = new Uint32Array(3 * triangleCountOf(source));
  for (let i = 0; i < corners.length; i++) corners[i] = weld[source.indices ? source.indices[i] : i];
  return corners;
}

/** Floods across edges of exactly two triangles. `winding` is 1 for a triangle wound like its shell's first, else -1. */
function findShells(triangles: Uint32Array, { starts, order }: Buckets) {
  const across = new Int32Array(triangles.length).fill(-1);
  for (let e = 0; e + 1 < starts.length; e++) {
    if (starts[e + 1] - starts[e] !== 2) continue;
    across[order[starts[e]]] = order[starts[e] + 1];
    across[order[starts[e] + 1]] = order[starts[e]];
  }
  const count = triangles.length / 3;
  const shellOfTriangle = new Uint32Array(count);
  const winding = new Int8Array(count);
  const stack = new Uint32Array(count);
  let shellCount = 0;
  for (let seed = 0; seed < count; seed++) {
    if (winding[seed] !== 0) continue;
    winding[seed] = 1;
    stack[0] = seed;
    for (let top = 1; top > 0; ) {
      const t = stack[--top];
      shellOfTriangle[t] = shellCount;
      for (let h = 3 * t; h < 3 * t + 3; h++) {
        if (across[h] < 0 || winding[triangleOf(across[h])] !== 0) continue;
        stack[top] = triangleOf(across[h]);
        winding[stack[top++]] = triangles[h] === triangles[across[h]] ? -winding[t] : winding[t];
      }
    }
    shellCount++;
  }
  return { shellOfTriangle, shellCount, winding };
}

/** Pairs half-edges of one shell that run opposite ways once `winding` is applied, on non-manifold edges too. */
function pairHalfEdges(triangles: Uint32Array, { starts, order }: Buckets, shells: ReturnType<typeof findShells>) {
  const { shellOfTriangle, shellCount, winding } = shells;
  const twins = new Int32Array(triangles.length).fill(-1);
  // At each edge, a shell's unpaired half-edges form a stack. `waiting` is its top, and `beneath` links it downwards.
  const waiting = new Int32Array(shellCount).fill(-1);
  const beneath = new Int32Array(triangles.length);
  for (let e = 0; e + 1 < starts.length; e++) {
    for (let i = starts[e]; i < starts[e + 1]; i++) {
      const h = order[i];
      const shell = shellOfTriangle[triangleOf(h)];
      const other = waiting[shell];
      // Two half-edges run opposite ways if their starts differ, or their triangles' windings do, but not both.
      if (
        other >= 0 &&
        (triangles[h] === triangles[other]) !== (winding[triangleOf(h)] === winding[triangleOf(other)])
      ) {
        twins[h] = other;
        twins[other] = h;
        waiting[shell] = beneath[other];
      } else {
        beneath[h] = other;
        waiting[shell] = h;
      }
    }
    for (let i = starts[e]; i < starts[e + 1]; i++) waiting[shellOfTriangle[triangleOf(order[i])]] = -1;
  }
  return twins;
}

export function buildTopology(source: MeshSource, weld: Uint32Array = weldVertices(source)): Topology {
  const corners = weldedCorners(source, weld);
  const cutOutOf = cutOutOfTriangles(source);
  const { sourceTriangle, isTwoSided } = distinctTriangles(source, corners, cutOutOf);
  const drawn = new Uint32Array(3 * sourceTriangle.length);
  for (let h = 0; h < drawn.length; h++) drawn[h] = corners[3 * sourceTriangle[triangleOf(h)] + (h % 3)];
  const edges = groupEdges(drawn, weld.length);
  const shells = findShells(drawn, edges);
  const { shellOfTriangle, shellCount, winding } = shells;
  const drawnTwins = pairHalfEdges(drawn, edges, shells);

  const { positions } = source;
  const shellKinds = new Uint8Array(shellCount).fill(CLOSED | AS_DRAWN);
  // A closed shell is inside out if its signed volume is negative. That is summed over tetrahedra that share an apex,
  // which is one of the shell's own vertices so that the terms stay small.
  const volumes = new Float64Array(shellCount);
  const apexes = new Int32Array(shellCount).fill(-1);
  const normal = new Float64Array(3);
  shellOfTriangle.forEach((shell, t) => {
    if (Math.min(drawnTwins[3 * t], drawnTwins[3 * t + 1], drawnTwins[3 * t + 2]) < 0) shellKinds[shell] &= ~CLOSED;
    if (cutOutOf && cutOutOf[sourceTriangle[t]] !== SOLID) shellKinds[shell] &= ~CLOSED;
    if (apexes[shell] < 0) apexes[shell] = drawn[3 * t];
    triangleNormal(normal, positions, 3, drawn, 3 * t);
    for (let k = 0; k < 3; k++) {
      volumes[shell] += winding[t] * normal[k] * (positions[3 * drawn[3 * t] + k] - positions[3 * apexes[shell] + k]);
    }
  });
  const drawnSides = new Uint8Array(sourceTriangle.length);
  shellOfTriangle.forEach((shell, t) => {
    if (shellKinds[shell] & CLOSED && volumes[shell] < 0) winding[t] = -winding[t];
    if (isTwoSided[sourceTriangle[t]]) drawnSides[t] = FRONT_DRAWN | BACK_DRAWN;
    else drawnSides[t] = winding[t] < 0 ? BACK_DRAWN : FRONT_DRAWN;
    if (drawnSides[t] === BACK_DRAWN) shellKinds[shell] &= ~AS_DRAWN;
  });

  // Turning a triangle over swaps its corners 1 and 2, and with them its half-edges 0 and 2.
  const turned = (h: number): number => (winding[triangleOf(h)] < 0 ? h + 2 - 2 * (h % 3) : h);
  const triangles = drawn.map((v, h) => (winding[triangleOf(h)] < 0 && h % 3 > 0 ? drawn[h + 3 - 2 * (h % 3)] : v));
  const twins = drawnTwins.map((_, h) => (drawnTwins[turned(h)] < 0 ? -1 : turned(drawnTwins[turned(h)])));
  return { weld, triangles, sourceTriangle, drawnSides, twins, shellOfTriangle, shellCount, shellKinds };
}
