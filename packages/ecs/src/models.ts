import type { MeshSource, Pose } from '@splitplane/geometry';
import { addComponent, addEntity, hasComponent, observe, onGet, onSet, Prefab, removeEntity } from 'bitecs';
import type { Bodies, Wiring } from './bodies.ts';
import { CASTER, RECEIVER } from './components.ts';
import type { Meshes } from './meshes.ts';
import { historyOf } from './row-text.ts';
import { checkSpelling, type Spelling } from './spelling.ts';
import { putComponent } from './storage.ts';
import { stopAll, watch } from './watch.ts';
import { indexMaskOf, lifeOf } from './world.ts';

interface ModelMesh extends MeshSource {
  readonly doubleSided?: boolean;
  readonly surfaces?: readonly { readonly alphaMode?: string; readonly doubleSided?: boolean }[];
  /** Casts in the mesh's place. It has the same joints and morph targets. */
  readonly shadowMesh?: MeshSource;
}

/** Meshes placed together, as `splitplane/assets` loads them. Matrices and poses are read at every update. */
export interface Model {
  readonly objects: readonly (Pose & {
    readonly mesh: ModelMesh;
    readonly matrix: Float64Array;
    readonly castShadow?: boolean;
  })[];
}

export interface ModelOptions {
  layers?: number;
  still?: boolean;
  /** Whether the solid objects are declared as receivers. True by default. */
  receive?: boolean;
}

const SPELLING: Spelling = {
  of: 'addModel',
  known: ['layers', 'still', 'receive'],
  synonyms: { static: 'still', receiveShadow: 'receive' },
};

export interface Models {
  add(owner: number, model: Model, options: ModelOptions): number[];
  dispose(): void;
}

/** One call of `addModel`. */
interface AddedModel {
  readonly model: Model;
  readonly options: ModelOptions;
  readonly sources: readonly MeshSource[];
  readonly entities: readonly number[];
}

/** Whether a receiver's promise holds: every triangle is opaque, and all are seen from the same sides. */
function isSolid({ cutOuts = [], surfaces = [], doubleSided = false }: ModelMesh): boolean {
  const isPlain = (surface: (typeof surfaces)[number]): boolean =>
    (surface.alphaMode ?? 'opaque') === 'opaque' && (surface.doubleSided ?? doubleSided) === doubleSided;
  return cutOuts.length === 0 && surfaces.every(isPlain);
}

const proxyOf = ({ mesh, castShadow }: Model['objects'][number]): MeshSource | undefined =>
  castShadow === false ? undefined : mesh.shadowMesh;

/** A model's entities, and the meshes that no other model shares, go when its owner does. */
export function trackModels(wiring: Wiring, meshes: Meshes, bodies: Bodies): Models {
  const { world, components, warn } = wiring;
  const OwnsModel = {};
  const InModel = {};
  // The call that made each entity. The game may remove one, and a later call may then be given the same id.
  const modelOf = new Map<number, AddedModel>();
  const owned = new Map<number, Set<AddedModel>>();
  const shared = new Map<MeshSource, { handle: number; users: number }>();
  const handleOf = (source: MeshSource | undefined): number => (source && shared.get(source)?.handle) ?? 0;

  /** Counts one more user of each mesh, and adds those that are new. If one throws, the others are given back. */
  function acquire(sources: readonly MeshSource[]): void {
    sources.forEach((source, i) => {
      try {
        const entry = shared.get(source) ?? { handle: meshes.add(source), users: 0 };
        shared.set(source, entry);
        entry.users++;
      } catch (error) {
        sources.slice(0, i).forEach(release);
        throw error;
      }
    });
  }

  function release(source: MeshSource): void {
    const entry = shared.get(source);
    if (!entry || --entry.users > 0) return;
    shared.delete(source);
    if (bodies.usersOf(entry.handle).length === 0) meshes.remove(entry.handle);
  }

  function addObject(owner: number, object: Model['objects'][number], options: ModelOptions): number {
    const { layers, still, receive = true } = options;
    const entity = addEntity(world, InModel);
    const mesh = handleOf(object.mesh);
    const proxy = handleOf(proxyOf(object));
    putComponent(wiring, CASTER, entity, { mesh, proxy, layers, still, enabled: object.castShadow });
    if (receive && isSolid(object.mesh)) {
      putComponent(wiring, RECEIVER, entity, { mesh, doubleSided: object.mesh.doubleSided });
    }
    for (const { name } of [CASTER, RECEIVER]) historyOf(components[name]).inModel.add(entity & indexMaskOf(world));
    Object.assign(bodies.touch(entity), { owner, local: object.matrix });
    if (object.jointMatrices || object.morphWeights) bodies.setPose(entity, object);
    return entity;
  }

  function add(owner: number, model: Model, options: ModelOptions): number[] {
    if (!Array.isArray(model?.objects)) {
      throw new Error('The model has no `objects`. Pass what `await loadScene(…)` gives, or use addMesh for one mesh.');
    }
    checkSpelling(options, SPELLING, warn);
    const sources = model.objects.flatMap((object) => [object.mesh, proxyOf(object) ?? object.mesh]);
    acquire(sources);
    addComponent(world, owner, OwnsModel);
    const objects = hasComponent(world, owner, Prefab) ? [] : model.objects;
    const entities = objects.map((object) => addObject(owner, object, options));
    const added = { model, options: { ...options }, sources, entities };
    for (const entity of entities) modelOf.set(entity, added);
    const list = owned.get(owner) ?? new Set();
    // A game swaps a model by removing its entities and adding another, so the old one's meshes go now.
    for (const earlier of list) if (isAbandoned(earlier) && list.delete(earlier)) discard(earlier);
    owned.set(owner, list.add(added));
    return [...entities];
  }

  /** Whether the game has removed all its entities. A prefab's model never had any. */
  const isAbandoned = (added: AddedModel): boolean =>
    added.entities.length > 0 &&
    !added.entities.some((entity) => modelOf.get(entity) === added && hasComponent(world, entity, InModel));

  function discard(added: AddedModel): void {
    // Last in, first out: bitECS 0.4 loses track of versioned ids that go in another order.
    for (const entity of [...added.entities].reverse()) {
      if (modelOf.get(entity) !== added) continue;
      modelOf.delete(entity);
      if (hasComponent(world, entity, InModel)) removeEntity(world, entity);
    }
    added.sources.forEach(release);
  }

  function remove(owner: number): void {
    const list = owned.get(owner);
    owned.delete(owner);
    list?.forEach(discard);
  }

  const stop = stopAll(
    watch(world, OwnsModel, () => {}, remove),
    observe(world, onGet(OwnsModel), (prefab) => ({ list: owned.get(prefab) })),
    observe(world, onSet(OwnsModel), (instance, { list = [] }: { list?: Iterable<AddedModel> }) => {
      for (const { model, options } of list) add(instance, model, options);
    }),
  );
  return {
    add,
    dispose() {
      stop();
      if (lifeOf(world)) for (const owner of [...owned.keys()].reverse()) remove(owner);
    },
  };
}
