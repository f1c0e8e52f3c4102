import { BOX, fitBox, type PreparedMesh, type Shape } from '@splitplane/geometry/internal';
import { findFlats, leastFlatArea } from './flats.ts';

/** A stretch of a mesh's surface and the box around it. */
export interface Patch {
  readonly piece: number;
  readonly shell: number;
  readonly triangles: Uint32Array;
  /** Null when it is its piece's, whatever the pose. */
  readonly box: Float64Array | null;
  /** Set when the patch is exactly this polygon. */
  readonly corners: Float64Array | null;
}

/** A patch is halved while it has more triangles than this, up to a limit for each piece. */
const MOST_TRIANGLES = 64;
const MOST_HALVINGS = 5;

function boxAround(mesh: PreparedMesh, triangles: number[]): Float64Array {
  const corners = new Uint32Array(3 * triangles.length).map(
    (_, i) => mesh.triangles[3 * triangles[(i / 3) | 0] + (i % 3)],
  );
  const box = new Float64Array(BOX);
  fitBox(mesh.positions, corners, box, 0, 4);
  return box;
}

/** Halves the triangles along the longest axis of their box, and the halves again. */
function halve(mesh: PreparedMesh, triangles: number[], halvings: number): number[][] {
  if (halvings === 0 || triangles.length <= MOST_TRIANGLES) return triangles.length > 0 ? [triangles] : [];
  const box = boxAround(mesh, triangles);
  const halves: number[][] = [[], []];
  for (const t of triangles) {
    let along = 0;
    for (let i = 0; i < 9; i++) {
      along += (mesh.positions[4 * mesh.triangles[3 * t + ((i / 3) | 0)] + (i % 3)] - box[i % 3]) * box[3 + (i % 3)];
    }
    halves[Number(along > 0)].push(t);
  }
  return halves.flatMap((half) => halve(mesh, half, halvings - 1));
}

function findPatches(mesh: PreparedMesh, deformed: boolean): Patch[] {
  const leastArea = leastFlatArea(mesh);
  return mesh.shells.flatMap(({ pieces }, shell) =>
    pieces.flatMap((piece) => {
      const patch = (triangles: number[], corners: Float64Array | null): Patch => ({
        piece: piece.index,
        shell,
        triangles: Uint32Array.from(triangles),
        box: deformed ? null : boxAround(mesh, triangles),
        corners,
      });
      const flats = deformed ? [] : findFlats(mesh, piece, leastArea);
      const inFlats = new Set(flats.flatMap((flat) => flat.triangles));
      const rest = Array.from({ length: piece.triangleCount }, (_, i) => piece.firstTriangle + i).filter(
        (t) => !inFlats.has(t),
      );
      return [
        ...flats.map((flat) => patch(flat.triangles, flat.corners)),
        ...halve(mesh, rest, deformed ? 0 : MOST_HALVINGS).map((triangles) => patch(triangles, null)),
      ];
    }),
  );
}

const rigidPatches = new WeakMap<PreparedMesh, Patch[]>();
const deformedPatches = new WeakMap<PreparedMesh, Patch[]>();

/** A shape's surface as flats and boxes; once deformed, as its pieces. Found when first asked for. */
export function patchesOf({ mesh: { prepared }, deformed }: Shape): Patch[] {
  const known = deformed ? deformedPatches : rigidPatches;
  let patches = known.get(prepared);
  if (!patches) {
    patches = findPatches(prepared, deformed);
    known.set(prepared, patches);
  }
  return patches;
}
