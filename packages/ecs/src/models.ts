import type { MeshSource, Pose } from '@splitplane/geometry';
import { addComponent, addEntity, entityExists, hasComponent, removeEntity, type World } from 'bitecs';
import type { Bodies } from './bodies.ts';
import type { Meshes } from './meshes.ts';
import type { ShadowSystem } from './shadow-system.ts';
import { watch } from './watch.ts';

/** Meshes placed together, as `splitplane/assets` loads them. Matrices and poses are read at every update. */
export interface Model {
  readonly objects: readonly (Pose & {
    readonly mesh: MeshSource & { readonly doubleSided?: boolean };
    readonly matrix: Float64Array;
    readonly castShadow?: boolean;
  })[];
}

export interface ModelOptions {
  layers?: number;
  still?: boolean;
  /** Whether the objects are declared as receivers. True by default. */
  receive?: boolean;
}

export interface Models {
  add(
    shadows: Pick<ShadowSystem, 'addCaster' | 'addReceiver'>,
    owner: number,
    model: Model,
    options: ModelOptions,
  ): number[];
  dispose(): void;
}

/** A model's entities, and the meshes that no other model shares, go when its owner does. */
export function trackModels(world: World, meshes: Meshes, bodies: Bodies): Models {
  const OwnsModel = {};
  // Tells a model's entity from another that has since been given its id.
  const InModel = { owner: new Map<number, number>() };
  const owned = new Map<number, { entity: number; mesh: MeshSource }[]>();
  const shared = new Map<MeshSource, { handle: number; users: number }>();

  function acquire(mesh: MeshSource): number {
    const entry = shared.get(mesh) ?? { handle: meshes.add(mesh), users: 0 };
    shared.set(mesh, entry);
    entry.users++;
    return entry.handle;
  }

  function release(mesh: MeshSource): void {
    const entry = shared.get(mesh);
    if (!entry || --entry.users > 0) return;
    shared.delete(mesh);
    if (bodies.usersOf(entry.handle).length === 0) meshes.remove(entry.handle);
  }

  function remove(owner: number): void {
    for (const { entity, mesh } of owned.get(owner) ?? []) {
      if (InModel.owner.get(entity) === owner) {
        InModel.owner.delete(entity);
        if (entityExists(world, entity) && hasComponent(world, entity, InModel)) removeEntity(world, entity);
      }
      release(mesh);
    }
    owned.delete(owner);
  }

  const stop = watch(world, OwnsModel, () => {}, remove);
  return {
    add(shadows, owner, { objects }, { layers, still, receive = true }) {
      const handles: number[] = [];
      try {
        for (const { mesh } of objects) handles.push(acquire(mesh));
      } catch (error) {
        for (const { mesh } of objects.slice(0, handles.length)) release(mesh);
        throw error;
      }
      addComponent(world, owner, OwnsModel);
      const list = owned.get(owner) ?? [];
      owned.set(owner, list);
      return objects.map((object, i) => {
        const entity = addEntity(world, InModel);
        InModel.owner.set(entity, owner);
        list.push({ entity, mesh: object.mesh });
        shadows.addCaster(entity, handles[i], { layers, still, enabled: object.castShadow });
        if (receive) shadows.addReceiver(entity, handles[i], { doubleSided: object.mesh.doubleSided });
        Object.assign(bodies.touch(entity), { owner, local: object.matrix });
        if (object.jointMatrices || object.morphWeights) bodies.setPose(entity, object);
        return entity;
      });
    },
    dispose() {
      stop();
      for (const owner of owned.keys()) remove(owner);
    },
  };
}
