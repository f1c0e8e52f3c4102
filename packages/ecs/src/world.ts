// What bitECS keeps about a world but offers no cheap function for.
import { $internal, type InternalWorld, Prefab, registerComponent, type World, type WorldContext } from 'bitecs';

const contextOf = (world: World) => (world as InternalWorld)[$internal];

export function livingContextOf(world: World): WorldContext {
  const context = world && contextOf(world);
  if (context) return context;
  throw new Error('The first argument is not a living bitECS world. Pass one from createWorld.');
}

/** An entity's bits under this mask are its array index, as `getId` gives it; the others are its version. */
export const indexMaskOf = (world: World): number => livingContextOf(world).entityIndex.entityMask;

/** The array indices of the living entities, those of worlds that share this one's ids included. */
export function livingIndices(world: World): Set<number> {
  const { dense, aliveCount, entityMask } = contextOf(world).entityIndex;
  return new Set(dense.slice(0, aliveCount).map((entity) => entity & entityMask));
}

/** Whether an array gives back every id of this world that is put in it. Versions take the highest of 32 bits. */
export const holdsIdsOf = (world: World, array: ArrayLike<number>): boolean =>
  !contextOf(world).entityIndex.versioning || !ArrayBuffer.isView(array) || WIDE.some((type) => array instanceof type);

const WIDE = [Uint32Array, Int32Array, Float64Array];

/** Changes at `resetWorld`, which drops every observer without a word, and is undefined after `deleteWorld`. */
export const lifeOf = (world: World): object | undefined => contextOf(world)?.componentMap;

/** `hasComponent(world, entity, Prefab)` with the look-up done once, since it is asked of every caster every frame. */
export function createPrefabTest(world: World): (entity: number) => boolean {
  const context = contextOf(world);
  const { generationId, bitflag } = context.componentMap.get(Prefab) ?? registerComponent(world, Prefab);
  const masks = context.entityMasks[generationId];
  return (entity) => (masks[entity] & bitflag) !== 0;
}
