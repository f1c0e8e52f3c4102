import {
  entityExists,
  getRelationTargets,
  hasComponent,
  isRelation,
  type Relation,
  Wildcard,
  type World,
} from 'bitecs';
import { warnIn } from './warnings.ts';
import { holdsIdsOf } from './world.ts';

/** A relation such as `ChildOf`, or each entity's parent in an array, with 0 for none. */
export type Parents = Relation<unknown> | ArrayLike<number>;

/** Returns an entity's living parent, or 0. */
export type ParentReader = (entity: number, index: number) => number;

const NOT_IDS =
  '`parent` holds no entity ids. Pass a relation such as ChildOf, or the array of ids itself, such as Parent.entity.';

function followRelation(world: World, relation: Relation<unknown>): ParentReader {
  const anyParent = relation(Wildcard);
  // `getRelationTargets` allocates, and takes as long as the entity has children, so its answer is kept while it holds.
  const known = new Map<number, number>();
  return (entity, index) => {
    if (!hasComponent(world, entity, anyParent)) return 0;
    const last = known.get(index);
    if (last && hasComponent(world, entity, relation(last))) return last;
    const [parent = 0] = getRelationTargets(world, entity, relation);
    known.set(index, parent);
    return parent;
  };
}

function followArray(world: World, parents: ArrayLike<number>): ParentReader {
  const losesVersions = !holdsIdsOf(world, parents);
  return (_, index) => {
    const stored = parents[index];
    if (!stored) return 0;
    if (typeof stored !== 'number') throw new Error(NOT_IDS);
    if (losesVersions)
      warnIn(world, '`parent` is too narrow for versioned ids, so recycled parents are lost. Use a Uint32Array.');
    // bitECS's ids are signed, and a `Uint32Array` gives those of high versions back unsigned.
    return stored | 0;
  };
}

export function readParent(world: World, parents: Parents): ParentReader {
  const isFunction = typeof parents === 'function';
  const isList = Array.isArray(parents) || ArrayBuffer.isView(parents);
  // A plain object may be a table of ids, but one that holds arrays is a whole component.
  const isComponent = !isList && Object.values(parents).some((value) => typeof value === 'object');
  if (isFunction ? !isRelation(parents) : isComponent) throw new Error(NOT_IDS);
  const read = isFunction ? followRelation(world, parents) : followArray(world, parents);
  return (entity, index) => {
    const parent = read(entity, index);
    return parent !== 0 && entityExists(world, parent) ? parent : 0;
  };
}
