import { gatherPositions } from '../mesh/prepare-mesh.ts';
import { CLOSED } from '../mesh/topology.ts';
import type { Pose } from '../mesh-source.ts';
import { BOX, boxFromBounds, emptyBounds, growBounds } from '../spatial/box.ts';
import type { Heap } from './heap.ts';
import { MEASURED_LEAST, MEASURED_VOLUME, VERTEX_BYTES } from './layout.ts';
import type { Rig } from './rig.ts';
import type { Shape } from './shape.ts';

/** Below the first address the heap hands out. */
const SCRATCH = 512;
const pieceBounds = new Float64Array(6);
const shellBounds = new Float64Array(6);
const meshBounds = new Float64Array(6);

/** Brings planes, boxes and shell kinds in line with moved vertices. */
function remeasure(heap: Heap, shape: Shape): void {
  const { shells, triangles } = shape.mesh.prepared;
  shape.planes ||= heap.store(new Float32Array((4 * triangles.length) / 3));
  emptyBounds(meshBounds);
  for (let s = 0; s < shells.length; s++) {
    const { pieces, box, kind } = shells[s];
    let volume = 0;
    emptyBounds(shellBounds);
    for (let p = 0; p < pieces.length; p++) {
      const { firstTriangle: first, triangleCount, index } = pieces[p];
      heap.kernels.measure(shape.mesh.triangles, first, first + triangleCount, shape.positions, shape.planes, SCRATCH);
      for (let k = 0; k < 6; k++) pieceBounds[k] = heap.f32[(SCRATCH + MEASURED_LEAST) / 4 + k];
      volume += heap.f32[(SCRATCH + MEASURED_VOLUME) / 4];
      boxFromBounds(shape.boxes, BOX * index, pieceBounds);
      growBounds(shellBounds, pieceBounds);
    }
    boxFromBounds(shape.boxes, BOX * box, shellBounds);
    growBounds(meshBounds, shellBounds);
    shape.volumes[s] = volume;
    shape.kinds[s] = volume < 0 ? kind & ~CLOSED : kind;
  }
  if (shells.length > 0) boxFromBounds(shape.boxes, shape.boxes.length - BOX, meshBounds);
  shape.deformed = true;
  shape.version++;
}

/** Replaces a shape's vertices by the source's rewritten ones. */
export function rewriteShape(heap: Heap, shape: Shape, positions: ArrayLike<number>): void {
  const { sourceVertex } = shape.mesh.prepared;
  for (let k = 0; k < 3 && sourceVertex.length > 0; k++) shape.centre[k] = positions[3 * sourceVertex[0] + k];
  gatherPositions(heap.f32, shape.positions / 4, positions, sourceVertex, shape.centre);
  remeasure(heap, shape);
}

/** Writes joint matrices that take positions relative to the rest centre to ones relative to `shape.centre`. */
function writeJoints(heap: Heap, rig: Rig, rest: Shape, shape: Shape, m: ArrayLike<number>): void {
  const { f32 } = heap;
  const c = rest.centre;
  // Centring on the highest joint in use keeps 32 bits enough when the joints carry the instance far from the origin.
  const anchor = 16 * (rig.jointCount - 1);
  for (let k = 0; k < 3 && anchor >= 0; k++) {
    shape.centre[k] = m[anchor + k] * c[0] + m[anchor + 4 + k] * c[1] + m[anchor + 8 + k] * c[2] + m[anchor + 12 + k];
  }
  const at = rig.matrices / 4;
  for (let j = 0; j < 16 * rig.jointCount; j += 16) {
    for (let i = 0; i < 16; i++) f32[at + j + i] = m[j + i];
    for (let k = 0; k < 3; k++) {
      f32[at + j + 12 + k] =
        m[j + k] * c[0] + m[j + 4 + k] * c[1] + m[j + 8 + k] * c[2] + m[j + 12 + k] - shape.centre[k];
    }
  }
  // One more matrix serves the vertices that have no weight. It only moves them from one centre to the other.
  const still = at + 16 * rig.jointCount;
  for (let i = 0; i < 16; i++) f32[still + i] = i % 5 === 0 ? 1 : i >= 12 ? c[i - 12] - shape.centre[i - 12] : 0;
}

export function checkPose({ mesh: { rig } }: Shape, { jointMatrices }: Pose): void {
  if (!rig || !jointMatrices || jointMatrices.length >= 16 * rig.jointCount) return;
  throw new Error(
    `The pose has ${jointMatrices.length} joint numbers but the mesh uses ${rig.jointCount} joints. Give 16 for each.`,
  );
}

/** Morphs and skins `rest` into `shape`. */
export function poseShape(heap: Heap, rest: Shape, shape: Shape, { jointMatrices, morphWeights }: Pose): void {
  const { rig, prepared } = rest.mesh;
  if (!rig) return;
  const count = prepared.sourceVertex.length;
  heap.u8.copyWithin(shape.positions, rest.positions, rest.positions + count * VERTEX_BYTES);
  shape.centre.set(rest.centre);
  for (let i = 0; morphWeights && i < Math.min(rig.targets.length, morphWeights.length); i++) {
    heap.f32[SCRATCH / 4] = morphWeights[i];
    if (morphWeights[i] !== 0) heap.kernels.morph(shape.positions, rig.targets[i], count, SCRATCH);
  }
  if (jointMatrices && rig.influences > 0) {
    writeJoints(heap, rig, rest, shape, jointMatrices);
    heap.kernels.skin(shape.positions, count, rig.bindings, rig.influences, rig.matrices);
  }
  remeasure(heap, shape);
}
