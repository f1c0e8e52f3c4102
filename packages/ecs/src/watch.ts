import { type ComponentRef, getAllEntities, hasComponent, observe, onAdd, onRemove, Prefab, type World } from 'bitecs';

/** Reports the entities that have a component, now and as they come and go. Returns a function that stops it. */
export function watch(
  world: World,
  component: ComponentRef,
  added: (entity: number) => void,
  removed: (entity: number) => void,
): () => void {
  const stops = [observe(world, onAdd(component), added), observe(world, onRemove(component), removed)];
  // `onAdd` says nothing of entities that have the component already.
  for (const entity of getAllEntities(world)) {
    if (hasComponent(world, entity, component) && !hasComponent(world, entity, Prefab)) added(entity);
  }
  return () => {
    for (const stop of stops) stop();
  };
}
