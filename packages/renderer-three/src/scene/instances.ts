// The bodies of one mesh: one for a Mesh, and one for each instance of an InstancedMesh or a BatchedMesh.
import {
  type Body,
  IDENTITY,
  identity,
  multiply,
  type Stage,
  type StageMesh,
  thicken,
} from '@splitplane/geometry/internal';
import type { BatchedMesh, DataTexture, InstancedMesh, Mesh } from 'three';
import { seeAttribute } from './attributes.ts';
import { createHeldPose, type HeldPose, updatePose } from './poses.ts';
import type { Span } from './read-geometry.ts';
import { createShapeUse, type Shapes, type ShapeUse } from './shapes.ts';
import { copyChanged, createWatch, hasChanged, see, type Watch } from './watch.ts';

interface Instance {
  readonly body: Body;
  readonly pose: HeldPose | undefined;
}

export interface Caster {
  readonly mesh: Mesh;
  /** That mesh, and after it any others of its skin. */
  readonly meshes: Mesh[];
  /** One, or one for each geometry of a BatchedMesh, with what it gave in this step. */
  readonly uses: ShapeUse[];
  readonly staged: (StageMesh | undefined)[];
  readonly instances: (Instance | undefined)[];
  /** What the instances' places were worked out from. */
  readonly placement: Watch;
  readonly matrixWorld: Float64Array;
  readonly options: { casts: true; receives: false; doubleSided: true; layers: number };
  /** The stage's step when it last cast. */
  castAt: number;
}

type BatchedSpan = Span & { active: boolean };

/** BatchedMesh has no public way to list the ids in use, or to tell that a matrix has changed. */
type OpenBatchedMesh = BatchedMesh & {
  _instanceInfo: { active: boolean; visible: boolean; geometryIndex: number }[];
  _geometryInfo: BatchedSpan[];
  _matricesTexture: DataTexture;
};

const matrix = identity();

export const createCaster = (mesh: Mesh): Caster => ({
  mesh,
  meshes: [mesh],
  uses: [],
  staged: [],
  instances: [],
  placement: createWatch(),
  matrixWorld: identity(),
  options: { casts: true, receives: false, doubleSided: true, layers: 0 },
  castAt: -1,
});

/** Removes the bodies from `first` on. */
export function dropInstances(stage: Stage, { instances }: Caster, first: number): void {
  while (instances.length > first) {
    const instance = instances.pop();
    if (instance) stage.removeBody(instance.body);
  }
}

/** Gives instance `i` a body of this mesh, or none. */
function instanceOf(
  stage: Stage,
  { instances, options }: Caster,
  i: number,
  staged: StageMesh | undefined,
): Instance | undefined {
  const before = instances[i];
  if (before && before.body.mesh === staged) {
    stage.configure(before.body, options);
    return before;
  }
  if (before) stage.removeBody(before.body);
  const body = staged && stage.addBody(staged, options);
  instances[i] = body && { body, pose: createHeldPose(body) };
  return instances[i];
}

function placeInstance(
  stage: Stage,
  { matrixWorld }: Caster,
  body: Body,
  matrices: ArrayLike<number>,
  i: number,
): void {
  for (let k = 0; k < 16; k++) matrix[k] = matrices[16 * i + k];
  multiply(matrix, matrixWorld, matrix);
  // A stage drops a body with a scale of 0, but three.js draws the outline of one that is squashed flat.
  thicken(matrix);
  stage.place(body, matrix);
}

function updateSingle(stage: Stage, caster: Caster, hasMoved: boolean): void {
  const { mesh } = caster;
  const instance = instanceOf(stage, caster, 0, caster.staged[0]);
  if (!instance) return;
  const { body, pose } = instance;
  if (pose) updatePose(stage, body, pose, mesh, mesh.morphTargetInfluences, 0);
  if (hasMoved || body.state === 'unplaced') placeInstance(stage, caster, body, IDENTITY, 0);
}

function updateInstanced(stage: Stage, caster: Caster, mesh: InstancedMesh, hasMoved: boolean): void {
  const { placement } = caster;
  const { instanceMatrix, morphTexture, morphTargetInfluences } = mesh;
  const staged = caster.staged[0];
  const count = Math.min(mesh.count, instanceMatrix.count);
  see(placement, staged);
  see(placement, caster.options.layers);
  seeAttribute(placement, instanceMatrix);
  const isPlaced = !hasChanged(placement) && !hasMoved && caster.instances.length === count;
  if (isPlaced && !staged?.rest.mesh.rig) return;
  dropInstances(stage, caster, count);
  // A row of the morph texture holds the base's weight, and then the targets'.
  const weights = (morphTexture?.image.data ?? morphTargetInfluences) as ArrayLike<number> | undefined;
  for (let i = 0; i < count; i++) {
    const instance = instanceOf(stage, caster, i, staged);
    if (!instance) continue;
    const { body, pose } = instance;
    if (pose) updatePose(stage, body, pose, mesh, weights, morphTexture ? i * morphTexture.image.width + 1 : 0);
    if (!isPlaced) placeInstance(stage, caster, body, instanceMatrix.array, i);
  }
}

function updateBatched(stage: Stage, caster: Caster, mesh: OpenBatchedMesh, hasMoved: boolean): void {
  const { _instanceInfo: infos, _matricesTexture: matrices } = mesh;
  see(caster.placement, matrices);
  see(caster.placement, matrices.version);
  const isPlaced = !hasChanged(caster.placement) && !hasMoved;
  dropInstances(stage, caster, infos.length);
  for (let i = 0; i < infos.length; i++) {
    const { active, visible, geometryIndex } = infos[i];
    const body = instanceOf(stage, caster, i, active && visible ? caster.staged[geometryIndex] : undefined)?.body;
    if (body && (!isPlaced || body.state === 'unplaced'))
      placeInstance(stage, caster, body, matrices.image.data as Float32Array, i);
  }
}

function updateShape(shapes: Shapes, { uses, staged, meshes }: Caster, i: number, span?: BatchedSpan): void {
  uses[i] ??= createShapeUse();
  const isDeleted = span?.active === false;
  if (isDeleted) shapes.release(uses[i]);
  staged[i] = isDeleted ? undefined : shapes.stagedOf(uses[i], meshes, span);
}

/** Brings the caster's bodies in line with its mesh, and touches none that has not changed. */
export function updateCaster(stage: Stage, shapes: Shapes, caster: Caster): void {
  const { mesh } = caster;
  const hasMoved = copyChanged(caster.matrixWorld, 0, mesh.matrixWorld.elements, 16);
  caster.options.layers = mesh.layers.mask;
  caster.castAt = stage.steps;
  if ((mesh as BatchedMesh).isBatchedMesh) {
    const spans = (mesh as OpenBatchedMesh)._geometryInfo;
    for (let i = 0; i < spans.length; i++) updateShape(shapes, caster, i, spans[i]);
    updateBatched(stage, caster, mesh as OpenBatchedMesh, hasMoved);
    return;
  }
  updateShape(shapes, caster, 0);
  if ((mesh as InstancedMesh).isInstancedMesh) updateInstanced(stage, caster, mesh as InstancedMesh, hasMoved);
  else updateSingle(stage, caster, hasMoved);
}
