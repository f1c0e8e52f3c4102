import { BOX, fitBox, type PreparedMesh } from '@splitplane/geometry/internal';
import { findFlats, leastFlatArea } from './flats.ts';

/** A stretch of a mesh's surface and the box around it. */
export interface Patch {
  readonly piece: number;
  /** Its shell's `CLOSED` and `AS_DRAWN`. */
  readonly kind: number;
  readonly box: Float64Array;
  /** Set when the patch is exactly this polygon. */
  readonly corners: Float64Array | null;
}

const FEWEST_TRIANGLES = 12;
const MOST_HALVINGS = 5;
/** Halving a patch must shrink its boxes' surface to this share, now or at the next halving. */
const WORTHWHILE = 0.8;

function boxAround(mesh: PreparedMesh, triangles: number[]): Float64Array {
  const corners = new Uint32Array(3 * triangles.length).map(
    (_, i) => mesh.triangles[3 * triangles[(i / 3) | 0] + (i % 3)],
  );
  const box = new Float64Array(BOX);
  fitBox(mesh.positions, corners, box, 0, 4);
  return box;
}

function surfaceOf(box: Float64Array): number {
  const [a, b, c] = [3, 6, 9].map((at) => Math.hypot(box[at], box[at + 1], box[at + 2]));
  return a * b + b * c + c * a;
}

/** Boxes that cover the triangles, halved along their longest axes while that leaves out empty space. */
function cover(mesh: PreparedMesh, triangles: number[], halvings: number): Float64Array[] {
  const box = boxAround(mesh, triangles);
  if (halvings === 0 || triangles.length < 2 * FEWEST_TRIANGLES) return [box];
  const halves: number[][] = [[], []];
  for (const t of triangles) {
    let along = 0;
    for (let i = 0; i < 9; i++) {
      along += (mesh.positions[4 * mesh.triangles[3 * t + ((i / 3) | 0)] + (i % 3)] - box[i % 3]) * box[3 + (i % 3)];
    }
    halves[Number(along > 0)].push(t);
  }
  if (halves.some((half) => half.length === 0)) return [box];
  const boxes = halves.flatMap((half) => cover(mesh, half, halvings - 1));
  return boxes.reduce((sum, part) => sum + surfaceOf(part), 0) < WORTHWHILE * surfaceOf(box) ? boxes : [box];
}

function findPatches(mesh: PreparedMesh): Patch[] {
  const leastArea = leastFlatArea(mesh);
  return mesh.shells.flatMap(({ kind, pieces }) =>
    pieces.flatMap((piece) => {
      const all = Array.from({ length: piece.triangleCount }, (_, i) => piece.firstTriangle + i);
      const flats = findFlats(mesh, piece, leastArea);
      const inFlats = new Set(flats.flatMap((flat) => flat.triangles));
      const rest = all.filter((t) => !inFlats.has(t));
      const common = { piece: piece.index, kind };
      return [
        ...flats.map(({ corners, triangles }) => ({ ...common, box: boxAround(mesh, triangles), corners })),
        ...(rest.length > 0 ? cover(mesh, rest, MOST_HALVINGS) : []).map((box) => ({ ...common, box, corners: null })),
      ];
    }),
  );
}

const known = new WeakMap<PreparedMesh, Patch[]>();

/** A rigid mesh's surface as flats and boxes. Found when first asked for. */
export function patchesOf(mesh: PreparedMesh): Patch[] {
  let patches = known.get(mesh);
  if (!patches) {
    patches = findPatches(mesh);
    known.set(mesh, patches);
  }
  return patches;
}
