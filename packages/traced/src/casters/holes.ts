// Many game meshes are closed but for a small hole: a neck under a collar, the foot of a trunk. Such a shell, with a lid
// over the hole, is a closed one, and can be treated as that by every ray that passes clear of the lid.
import {
  BOX,
  type Cached,
  CLOSED,
  cached,
  type HeapViews,
  nextHalfEdge,
  type PreparedMesh,
  type Shape,
  type Shell,
  SOLID,
} from '@splitplane/geometry/internal';

/** Looking for a hole repays only if the shell has this many triangles for each edge of the rim… */
const TRIANGLES_PER_EDGE = 16;
/** …and the rim stays within this share of the shell's diameter from its first vertex. */
const WIDEST = 1 / 3;

/** Of one shell. Several holes count as one. */
export interface Hole {
  /** The two ends of each edge around it, in the order of the edge's triangle. Any lid lies within their bounds. */
  readonly rim: Uint32Array;
  /** As `Shape.volumes`, at rest. */
  readonly volume: number;
}

/** Six times the volume between a triangle and the origin. The corners are places in `positions`. */
function volumeUnder(positions: Float32Array, a: number, b: number, c: number): number {
  let volume = 0;
  for (let x = 0; x < 3; x++) {
    const y = (x + 1) % 3;
    const z = (x + 2) % 3;
    volume += positions[a + x] * (positions[b + y] * positions[c + z] - positions[b + z] * positions[c + y]);
  }
  return volume;
}

function findRim({ triangles, twins }: PreparedMesh, { pieces }: Shell): Uint32Array {
  const ends: number[] = [];
  for (const { firstTriangle, triangleCount } of pieces) {
    for (let h = 3 * firstTriangle; h < 3 * (firstTriangle + triangleCount); h++) {
      if (twins[h] < 0) ends.push(triangles[h], triangles[nextHalfEdge(h)]);
    }
  }
  return Uint32Array.from(ends);
}

function isSmall({ positions, boxes }: PreparedMesh, shell: Shell, rim: Uint32Array): boolean {
  const radius = Math.hypot(...boxes.subarray(BOX * shell.box + 3, BOX * (shell.box + 1)));
  const fromFirst = (v: number): number =>
    Math.hypot(...[0, 1, 2].map((k) => positions[4 * v + k] - positions[4 * rim[0] + k]));
  return rim.every((v) => fromFirst(v) <= 2 * WIDEST * radius);
}

function findHole(mesh: PreparedMesh, shell: Shell): Hole | undefined {
  const { positions, triangles, cutOuts } = mesh;
  const count = shell.pieces.reduce((sum, piece) => sum + piece.triangleCount, 0);
  if (shell.kind & CLOSED || count < 3 * TRIANGLES_PER_EDGE) return undefined;
  const rim = findRim(mesh, shell);
  if (rim.length === 0 || (TRIANGLES_PER_EDGE * rim.length) / 2 > count || !isSmall(mesh, shell, rim)) return undefined;

  let volume = 0;
  for (const { firstTriangle, triangleCount } of shell.pieces) {
    for (let t = firstTriangle; t < firstTriangle + triangleCount; t++) {
      if (cutOuts && cutOuts.materialOfTriangle[t] !== SOLID) return undefined;
      volume += volumeUnder(positions, 4 * triangles[3 * t], 4 * triangles[3 * t + 1], 4 * triangles[3 * t + 2]);
    }
  }
  return { rim, volume };
}

/** For each shell, the small hole that keeps it from being closed, if that is all that does. */
export const holesOf: Cached<PreparedMesh, readonly (Hole | undefined)[]> = cached((mesh) =>
  mesh.shells.map((shell) => findHole(mesh, shell)),
);

/** Whether the shell, in its present pose and with a lid that fans out from the rim's first vertex, is wound outwards. */
export function isWoundOutwards({ f32 }: HeapViews, shape: Shape, shell: number, hole: Hole): boolean {
  const { rim } = hole;
  const first = shape.positions >> 2;
  let volume = shape.deformed ? shape.volumes[shell] : hole.volume;
  for (let i = 0; i < rim.length; i += 2) {
    volume += volumeUnder(f32, first + 4 * rim[0], first + 4 * rim[i + 1], first + 4 * rim[i]);
  }
  return volume >= 0;
}
