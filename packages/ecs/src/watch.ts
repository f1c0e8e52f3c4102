import {
  type ComponentRef,
  getAllEntities,
  hasComponent,
  Not,
  observe,
  onAdd,
  onRemove,
  Prefab,
  type World,
} from 'bitecs';
import { indexMaskOf } from './world.ts';

export type Stop = () => void;
type Listener = (entity: number) => void;

export const stopAll =
  (...stops: Stop[]): Stop =>
  () => {
    for (const stop of stops) stop();
  };

/** No entity has this, so every entity joins `Not(Nothing)` when it is made: even one that then becomes a prefab. */
const Nothing = {};

export const watchNewEntities = (world: World, added: Listener): Stop => observe(world, onAdd(Not(Nothing)), added);

/** Reports every entity that is removed. That includes prefabs, of which `onRemove(component)` says nothing. */
export function watchRemovedEntities(world: World, removed: Listener): Stop {
  const mask = indexMaskOf(world);
  // A prefab older than the query is not in it. Its end shows when its id is handed out again.
  const prefabs = getAllEntities(world).filter((entity) => hasComponent(world, entity, Prefab));
  const olderPrefabs = new Map(prefabs.map((entity) => [entity & mask, entity]));
  function report(entity: number): void {
    olderPrefabs.delete(entity & mask);
    removed(entity);
  }
  return stopAll(
    observe(world, onRemove(Not(Nothing)), report),
    watchNewEntities(world, (entity) => {
      const prefab = olderPrefabs.get(entity & mask);
      if (prefab !== undefined) report(prefab);
    }),
  );
}

/**
 * Reports the entities that have a component, now and as they come and go. `added` hears of no prefab. `removed`
 * hears of every entity's end, so it may be called twice, or for one that never had the component.
 */
export function watch(world: World, component: ComponentRef, added: Listener, removed: Listener): Stop {
  const stop = stopAll(
    observe(world, onAdd(component), added),
    observe(world, onRemove(component), removed),
    watchRemovedEntities(world, removed),
  );
  // `onAdd` says nothing of entities that have the component already.
  for (const entity of getAllEntities(world)) {
    if (hasComponent(world, entity, component) && !hasComponent(world, entity, Prefab)) added(entity);
  }
  return stop;
}
