// The bodies of one mesh: one for a Mesh, and one for each instance of an InstancedMesh or a BatchedMesh.
import {
  type Body,
  IDENTITY,
  identity,
  multiply,
  type Stage,
  type StageMesh,
  thicken,
  withRoom,
} from '@splitplane/geometry/internal';
import type { BatchedMesh, DataTexture, InstancedMesh, Mesh } from 'three';
import { seeAttribute } from './attributes.ts';
import { createHeldPose, type HeldPose, updatePose } from './poses.ts';
import type { Span } from './read-geometry.ts';
import { createShapeUse, type Shapes, type ShapeUse } from './shapes.ts';
import { copyMatrix, createWatch, hasChanged, see, type Watch } from './watch.ts';

interface Instance {
  readonly body: Body;
  readonly pose: HeldPose | undefined;
}

export interface CastingMesh {
  readonly mesh: Mesh;
  /** That mesh, and after it any others of its skin. */
  readonly meshes: Mesh[];
  /** One, or one for each geometry of a BatchedMesh, with what it gave in this step. */
  readonly uses: ShapeUse[];
  readonly staged: (StageMesh | undefined)[];
  readonly instances: (Instance | undefined)[];
  /** What all of an InstancedMesh's bodies were made with. */
  readonly making: Watch;
  /** What the instances' places were worked out from: the source of their matrices, a copy of those, and the mesh's. */
  readonly source: Watch;
  matrices: Float64Array;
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
const NO_MATRICES = new Float64Array(0);

export const createCastingMesh = (mesh: Mesh): CastingMesh => ({
  mesh,
  meshes: [mesh],
  uses: [],
  staged: [],
  instances: [],
  making: createWatch(),
  source: createWatch(),
  matrices: NO_MATRICES,
  matrixWorld: IDENTITY.slice(),
  options: { casts: true, receives: false, doubleSided: true, layers: 0 },
  castAt: -1,
});

/** Removes the bodies from `first` on. */
export function dropInstances(stage: Stage, { instances }: CastingMesh, first: number): void {
  while (instances.length > first) {
    const instance = instances.pop();
    if (instance) stage.removeBody(instance.body);
  }
}

/** Gives instance `i` a body of this mesh, or none. */
function instanceOf(
  stage: Stage,
  { instances, options }: CastingMesh,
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

/** three.js says only that some instance has moved, and most often few have. */
const hasNewMatrix = (caster: CastingMesh, matrices: ArrayLike<number>, i: number): boolean =>
  copyMatrix(caster.matrices, 16 * i, matrices, 16 * i);

function placeInstance(
  stage: Stage,
  { matrixWorld }: CastingMesh,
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

function updateSingle(stage: Stage, caster: CastingMesh, hasMoved: boolean): void {
  const { mesh } = caster;
  const instance = instanceOf(stage, caster, 0, caster.staged[0]);
  if (!instance) return;
  const { body, pose } = instance;
  if (pose) updatePose(stage, body, pose, mesh, mesh.morphTargetInfluences, 0);
  if (hasMoved || body.state === 'unplaced') placeInstance(stage, caster, body, IDENTITY, 0);
}

function updateInstanced(stage: Stage, caster: CastingMesh, mesh: InstancedMesh, hasMoved: boolean): void {
  const { making, source } = caster;
  const { instanceMatrix, morphTexture, morphTargetInfluences } = mesh;
  const staged = caster.staged[0];
  const count = Math.min(mesh.count, instanceMatrix.count);
  const isRigid = !staged?.rest.mesh.rig;
  see(making, staged);
  see(making, caster.options.layers);
  seeAttribute(source, instanceMatrix);
  const keptCount = hasChanged(making) || hasMoved ? -1 : caster.instances.length;
  if (!hasChanged(source) && keptCount === count && isRigid) return;
  dropInstances(stage, caster, count);
  caster.matrices = withRoom(caster.matrices, 16 * count);
  // A row of the morph texture holds the base's weight, and then the targets'.
  const weights = (morphTexture?.image.data ?? morphTargetInfluences) as ArrayLike<number> | undefined;
  for (let i = 0; i < count; i++) {
    const isPlaced = !hasNewMatrix(caster, instanceMatrix.array, i) && i < keptCount;
    if (isPlaced && isRigid) continue;
    const instance = instanceOf(stage, caster, i, staged);
    if (!instance) continue;
    const { body, pose } = instance;
    if (pose) updatePose(stage, body, pose, mesh, weights, morphTexture ? i * morphTexture.image.width + 1 : 0);
    if (!isPlaced) placeInstance(stage, caster, body, instanceMatrix.array, i);
  }
}

function updateBatched(stage: Stage, caster: CastingMesh, mesh: OpenBatchedMesh, hasMoved: boolean): void {
  const { _instanceInfo: infos, _matricesTexture: texture } = mesh;
  const matrices = texture.image.data as Float32Array;
  see(caster.source, texture);
  see(caster.source, texture.version);
  const isRewritten = hasChanged(caster.source);
  dropInstances(stage, caster, infos.length);
  caster.matrices = withRoom(caster.matrices, 16 * infos.length);
  for (let i = 0; i < infos.length; i++) {
    const { active, visible, geometryIndex } = infos[i];
    const body = instanceOf(stage, caster, i, active && visible ? caster.staged[geometryIndex] : undefined)?.body;
    const isMisplaced = (isRewritten && hasNewMatrix(caster, matrices, i)) || hasMoved || body?.state === 'unplaced';
    if (body && isMisplaced) placeInstance(stage, caster, body, matrices, i);
  }
}

function updateShape(shapes: Shapes, { uses, staged, meshes }: CastingMesh, i: number, span?: BatchedSpan): void {
  uses[i] ??= createShapeUse();
  const isDeleted = span?.active === false;
  if (isDeleted) shapes.release(uses[i]);
  staged[i] = isDeleted ? undefined : shapes.stagedOf(uses[i], meshes, span);
}

/** Brings the caster's bodies in line with its mesh, and touches none that has not changed. */
export function updateCaster(stage: Stage, shapes: Shapes, caster: CastingMesh): void {
  const { mesh } = caster;
  const hasMoved = copyMatrix(caster.matrixWorld, 0, mesh.matrixWorld.elements, 0);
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
