import type { Pose } from '@splitplane/geometry';
import { type Body, createStage, fitBox, lightReaches, type Triples } from '@splitplane/geometry/internal';
import { checkMemoryBudget, type TracedBackEnd } from '@splitplane/traced';
import type { Camera, Counter, DebugView, ShadowRenderer } from '@splitplane/volumes';
import { createPassBuilder } from '@splitplane/volumes/internal';
import { entityExists, type World } from 'bitecs';
import { trackBodies } from './bodies.ts';
import {
  CASTER,
  type CasterOptions,
  checkAlgorithm,
  LIGHT,
  type LightOptions,
  RECEIVER,
  type ReceiverOptions,
  type ShadowAlgorithm,
  type ShadowComponents,
} from './components.ts';
import { createDrawing, type ShadowStats } from './drawing.ts';
import { type TrackedLight, trackLights } from './lights.ts';
import { createMeshes, type MeshInput } from './meshes.ts';
import { type Model, type ModelOptions, trackModels } from './models.ts';
import type { TransformAccessor } from './read-transform.ts';
import { checkSpelling, type Spelling } from './spelling.ts';
import { clearUnusedRows, createShadowComponents, keepComponents, putComponent } from './storage.ts';
import { createTracing } from './tracing.ts';
import { listenToWarnings, onceEach } from './warnings.ts';
import { stopAll } from './watch.ts';
import { lifeOf, livingContextOf } from './world.ts';

export interface ShadowSystemOptions<Mask = unknown> {
  transform: TransformAccessor;
  /** Leave it out on a server: the queries work without one. The system disposes of it. */
  renderer?: ShadowRenderer<Mask> & { readonly traced?: TracedBackEnd };
  /** For lights that name none. `auto` by default. */
  algorithm?: ShadowAlgorithm;
  /** Bytes of GPU memory for `traced`; 64 MB by default. Past it cells get coarser, and shadows stay exact. */
  memoryBudget?: number;
  /** `stencil` by default. */
  counter?: Counter;
  /** False makes the published algorithms draw every volume, as their papers do. */
  cull?: boolean;
  /** From `createShadowComponents`, for a game that adds them to entities before the system exists. */
  components?: ShadowComponents;
  /** `console.warn` by default. */
  onWarning?: (message: string) => void;
}

const SYSTEM_SPELLING: Spelling = {
  of: 'createShadowSystem',
  known: ['transform', 'renderer', 'algorithm', 'memoryBudget', 'counter', 'cull', 'components', 'onWarning'],
};
const MESH_SPELLING: Spelling = {
  of: 'addMesh',
  known: ['positions', 'indices', 'cells', 'joints', 'weights', 'morphTargets', 'uvs', 'cutOuts', 'decomposition'],
  synonyms: { index: 'indices', elements: 'indices', faces: 'indices', vertices: 'positions' },
  open: true,
};
const POSE_SPELLING: Spelling = {
  of: 'setPose',
  known: ['jointMatrices', 'morphWeights'],
  synonyms: { joints: 'jointMatrices', boneMatrices: 'jointMatrices', weights: 'morphWeights' },
  open: true,
};

export interface ShadowSystem<Mask = unknown> {
  readonly components: ShadowComponents;
  readonly stats: Readonly<ShadowStats>;

  /** Prepares any triangle soup and returns its handle. */
  addMesh(source: MeshInput): number;
  /** Moves a mesh's vertices, for every entity that uses it. */
  updateMesh(mesh: number, positions: Triples): void;
  removeMesh(mesh: number): void;

  /** These three add the component, or set it anew. Remove it, or the entity, through bitECS. */
  addCaster(entity: number, mesh: number, options?: CasterOptions): void;
  /**
   * Promises that the game draws this mesh, opaque, at this entity, which lets `auto` draw far less. Once there is
   * one receiver, everything that should show shadows must be a receiver or a caster.
   */
  addReceiver(entity: number, mesh: number, options?: ReceiverOptions): void;
  addLight(entity: number, options?: LightOptions): void;
  /** Keeps the pose and reads its arrays at every update. Null returns the entity to its rest shape. */
  setPose(entity: number, pose: Pose | null): void;
  /** Adds an entity for each object of the model. They follow `entity`'s transform, and go when it does. */
  addModel(entity: number, model: Model, options?: ModelOptions): number[];

  /** Reads components, transforms and poses. Call it once the world has moved, before drawing or asking. */
  update(): void;
  /**
   * Readies the `traced` lights for a view. The game then draws its scene once, with the lookup in its shaders.
   * `backEnd` is for `attachShadows`, which calls this itself on a system that has no renderer.
   */
  trace(camera: Camera, backEnd?: TracedBackEnd): void;
  /** The value for the `mat4` uniform that stands for a traced light in those shaders, as of the last `trace`. */
  tracedLight(light: number): readonly number[];
  /**
   * Stencil mode. With the scene's depth drawn, calls `drawLit` for each light that reaches the view, with only
   * the pixels it lights writable. The wide counter and the hybrid need `drawDepth`, which draws the opaque scene.
   */
  render(camera: Camera, drawLit: (light: number) => void, drawDepth?: () => void): void;
  /** Mask mode: returns every light's visibility at every pixel, for the game's shader to read by slot. */
  renderMask(camera: Camera, drawDepth: () => void): Mask;
  slotOf(light: number): number;
  /** Draws over the picture, for one light or for all. */
  renderDebug(camera: Camera, view: DebugView, light?: number): void;

  /** Whether the light reaches the point, as of the last update. The casters of `ignore` block nothing. */
  isLit(point: ArrayLike<number>, light: number, ignore?: number): boolean;
  /** Writes the lights that reach the point at the start of `out`, and returns how many. */
  lightsAt(point: ArrayLike<number>, out: { [index: number]: number }, ignore?: number): number;

  dispose(): void;
}

export function createShadowSystem<Mask = unknown>(
  world: World,
  options: ShadowSystemOptions<Mask>,
): ShadowSystem<Mask> {
  const warn = onceEach(options?.onWarning ?? console.warn);
  checkSpelling(options ?? {}, SYSTEM_SPELLING, warn);
  const life = livingContextOf(world).componentMap;
  if (typeof options?.transform !== 'function') {
    throw new Error(
      'The shadow system needs a `transform` accessor. Pass readTransform(world, …) or createTransform(world).read.',
    );
  }
  const { renderer, transform, algorithm = 'auto', memoryBudget, counter = 'stencil', cull = true } = options;
  checkAlgorithm(algorithm);
  checkMemoryBudget(memoryBudget);
  if (counter !== 'stencil' && counter !== 'wide')
    throw new Error(`Unknown counter "${counter}". Choose stencil or wide.`);
  const components = options.components ?? createShadowComponents();
  const stopObserving = stopAll(listenToWarnings(world, warn), keepComponents(world, components));
  const wiring = { world, components, transform, warn };
  const stage = createStage({ fitBox });
  const builder = createPassBuilder(stage, (buffer) => renderer?.release(buffer), warn);
  const meshes = createMeshes(stage);
  const bodies = trackBodies(wiring, stage, meshes);
  const tracing = createTracing(stage, renderer?.traced, { algorithm, memoryBudget });
  const lights = trackLights(wiring, (light) => {
    builder.forget(light);
    tracing.forget(light);
  });
  const models = trackModels(wiring, meshes, bodies);
  const drawing = createDrawing(renderer, builder, tracing, lights, {
    algorithm,
    counter,
    cull,
    simd: stage.heap.simd,
  });
  let state: 'new' | 'updated' | 'disposed' = 'new';
  let ignored = 0;
  const isIgnored = (body: Body): boolean => bodies.belongsTo(body, ignored);
  const castsVolumes = (light: TrackedLight | undefined): boolean => light !== undefined && !tracing.isTraced(light);

  function checkAlive(): void {
    if (state === 'disposed') throw new Error('This shadow system has been disposed of. Create a new one.');
    if (lifeOf(world) === life) return;
    const cause = lifeOf(world) ? 'reset with resetWorld' : 'deleted with deleteWorld';
    throw new Error(
      `The world was ${cause}, so its shadow system must be made anew. Call dispose(), then createShadowSystem.`,
    );
  }

  function checkUpdated(): void {
    checkAlive();
    if (state === 'new')
      throw new Error('The shadow system has not read the world yet. Call update() each frame first.');
  }

  /** bitECS's ids are signed, and a `Uint32Array` gives those of high versions back unsigned. */
  function living(entity: number): number {
    checkAlive();
    if (entityExists(world, entity | 0)) return entity | 0;
    throw new Error(`Entity ${entity} is not in this system's world. Add it with addEntity first.`);
  }

  function slotOf(light: number): number {
    checkAlive();
    return lights.slotOf(light);
  }

  function reaches(light: TrackedLight | undefined, point: ArrayLike<number>, ignore = 0): boolean {
    checkUpdated();
    if (!Number.isFinite(point[0] + point[1] + point[2])) {
      throw new Error(`The point ${point[0]}, ${point[1]}, ${point[2]} is not finite. Pass it as [x, y, z].`);
    }
    ignored = ignore | 0;
    return light?.usable === true && lightReaches(stage, light, point, ignore ? isIgnored : undefined);
  }

  return {
    components,
    stats: drawing.stats,
    addMesh(source) {
      checkAlive();
      checkSpelling(source ?? {}, MESH_SPELLING, warn);
      return meshes.add(source);
    },
    updateMesh(mesh, positions) {
      checkAlive();
      meshes.update(mesh, positions);
    },
    removeMesh(mesh) {
      checkAlive();
      meshes.get(mesh);
      const [user] = bodies.usersOf(mesh);
      if (user)
        throw new Error(`Entity ${user.entity} still uses mesh ${mesh}. Remove it or give it another mesh first.`);
      meshes.remove(mesh);
    },
    addCaster(entity, mesh, caster = {}) {
      const id = living(entity);
      meshes.get(mesh);
      if (caster.proxy) meshes.get(caster.proxy);
      putComponent(wiring, CASTER, id, caster, { mesh });
      bodies.touch(id);
    },
    addReceiver(entity, mesh, receiver = {}) {
      const id = living(entity);
      meshes.get(mesh);
      putComponent(wiring, RECEIVER, id, receiver, { mesh });
      bodies.touch(id);
    },
    addLight: (entity, light = {}) => putComponent(wiring, LIGHT, living(entity), light),
    setPose(entity, pose) {
      checkAlive();
      // A game may hand over its pose every frame, so one that is plainly right is not spell-checked.
      if (pose && !pose.jointMatrices && !pose.morphWeights) checkSpelling(pose, POSE_SPELLING, warn);
      bodies.setPose(entity | 0, pose);
    },
    addModel: (entity, model, settings = {}) => models.add(living(entity), model, settings),
    update() {
      checkAlive();
      lights.update();
      bodies.update(algorithm !== 'traced' || lights.slots.some(castsVolumes));
      stage.step();
      state = 'updated';
    },
    trace(camera, backEnd) {
      checkUpdated();
      if (backEnd && renderer) throw new Error('attachShadows draws for this system. Create it without a `renderer`.');
      tracing.backEnd = backEnd ?? renderer?.traced;
      drawing.trace(camera);
    },
    tracedLight(entity) {
      checkUpdated();
      const light = lights.slots[lights.slotOf(entity)];
      if (tracing.isTraced(light)) return tracing.uniformOf(light);
      throw new Error(`Light ${entity} is not traced. Give it, or the system, algorithm: 'traced'.`);
    },
    render(camera, drawLit, drawDepth) {
      checkUpdated();
      drawing.render(camera, drawLit, drawDepth);
    },
    renderMask(camera, drawDepth) {
      checkUpdated();
      return drawing.renderMask(camera, drawDepth);
    },
    slotOf,
    renderDebug(camera, view, light) {
      checkUpdated();
      drawing.renderDebug(camera, view, light);
    },
    isLit: (point, light, ignore) => reaches(lights.slots[slotOf(light)], point, ignore),
    lightsAt(point, out, ignore) {
      checkAlive();
      let count = 0;
      for (let slot = 0; slot < lights.slots.length; slot++) {
        const light = lights.slots[slot];
        if (light && reaches(light, point, ignore)) out[count++] = light.entity;
      }
      return count;
    },
    dispose() {
      if (state === 'disposed') return;
      state = 'disposed';
      models.dispose();
      bodies.dispose();
      lights.dispose();
      stopObserving();
      if (lifeOf(world) !== life) clearUnusedRows(world, components);
      builder.dispose();
      tracing.dispose();
      stage.dispose();
      renderer?.dispose();
    },
  };
}
