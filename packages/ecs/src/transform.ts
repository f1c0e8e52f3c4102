import { addComponent, hasComponent, observe, onAdd, onGet, onSet, type World } from 'bitecs';
import { completeRow, type Row, readRow, tagged, writeRow } from './columns.ts';
import { readTransform, type TransformAccessor, type TransformComponents, type Vectors } from './read-transform.ts';
import { checkSpelling, type Spelling } from './spelling.ts';
import { warnIn } from './warnings.ts';
import { watchNewEntities, watchRemovedEntities } from './watch.ts';
import { indexMaskOf, lifeOf } from './world.ts';

export interface Placement {
  readonly position?: ArrayLike<number>;
  /** A unit quaternion: x, y, z, w. */
  readonly rotation?: ArrayLike<number>;
  readonly scale?: ArrayLike<number>;
  readonly parent?: number;
}

/** A ready-made transform component, in double precision. `set` takes a `Placement`, and instances inherit it. */
export interface Transform extends Required<TransformComponents<number[]>> {
  /** Adds the component, or resets it. What is not given is the identity's. */
  add(entity: number, placement?: Placement): void;
  readonly read: TransformAccessor;
}

const IDENTITY = {
  position: { x: 0, y: 0, z: 0 },
  rotation: { x: 0, y: 0, z: 0, w: 1 },
  scale: { x: 1, y: 1, z: 1 },
} satisfies Record<string, Row>;
const PARTS = ['position', 'rotation', 'scale'] as const;
const NO_PARENT = { parent: 0 };
const SPELLING: Spelling = {
  of: 'A placement',
  known: [...PARTS, 'parent'],
  synonyms: { translation: 'position', quaternion: 'rotation' },
  open: true,
};

function checkPlacement(placement: Placement): void {
  for (const part of PARTS) {
    const axes = Object.keys(IDENTITY[part]);
    const vector = placement[part];
    if (vector === undefined || vector[axes.length - 1] !== undefined) continue;
    const euler = part === 'rotation' ? ' That is a quaternion: turn Euler angles into one first.' : '';
    throw new Error(
      `A placement's \`${part}\` is not ${axes.length} numbers. Give it as [${axes.join(', ')}].${euler}`,
    );
  }
}

export function createTransform(world: World): Transform {
  const mask = indexMaskOf(world);
  const vectors = (): Record<keyof Vectors<never>, number[]> => ({ x: [], y: [], z: [] });
  const parent = tagged<number>('ref');
  const fields = { position: vectors(), rotation: { ...vectors(), w: [] as number[] }, scale: vectors(), parent };
  /** The rows that have been given each parent, and may have it still. */
  const childrenOf = new Map<number, Set<number>>();
  let observedLife: object | undefined;

  function reset(index: number): void {
    for (const part of PARTS) writeRow(fields[part], IDENTITY[part], index, IDENTITY[part]);
    writeRow({ parent }, NO_PARENT, index, NO_PARENT);
  }

  function complete(entity: number): void {
    for (const part of PARTS) completeRow(fields[part], IDENTITY[part], entity & mask);
    completeRow({ parent }, NO_PARENT, entity & mask);
  }

  function read(entity: number): Placement {
    const vectorOf = (part: (typeof PARTS)[number]) =>
      Object.values(readRow(fields[part], IDENTITY[part], entity & mask));
    return { ...Object.fromEntries(PARTS.map((part) => [part, vectorOf(part)])), parent: parent[entity & mask] };
  }

  function write(entity: number, placement: Placement): void {
    checkSpelling(placement, SPELLING, (message) => warnIn(world, message));
    for (const part of PARTS) {
      const to = placement[part];
      if (to) writeRow(fields[part], IDENTITY[part], entity & mask, { x: to[0], y: to[1], z: to[2], w: to[3] });
    }
    if (placement.parent === undefined) return;
    const above = placement.parent | 0;
    if (above !== 0 && !hasComponent(world, above, transform)) {
      // A snapshot brings an entity's values without the component, or NaN if it had none.
      if (!Number.isFinite(fields.position.x[above & mask])) reset(above & mask);
      addComponent(world, above, transform);
    }
    writeRow({ parent }, NO_PARENT, entity & mask, { parent: above });
    if (above !== 0) childrenOf.set(above, (childrenOf.get(above) ?? new Set<number>()).add(entity & mask));
  }

  /** Otherwise they would follow the next entity to be given its id. */
  function freeChildren(entity: number): void {
    childrenOf.get(entity)?.forEach((child) => {
      if ((parent[child] | 0) === entity) writeRow({ parent }, NO_PARENT, child, NO_PARENT);
    });
    childrenOf.delete(entity);
  }

  function observeWorld(): void {
    observedLife = lifeOf(world);
    // A row outlives its entity until the id is used again, so that a game can ask where something was removed.
    const vacated = new Set<number>();
    watchRemovedEntities(world, (entity) => {
      vacated.add(entity & mask);
      freeChildren(entity);
    });
    watchNewEntities(world, (entity) => {
      if (vacated.delete(entity & mask)) reset(entity & mask);
    });
    observe(world, onAdd(transform), complete);
    observe(world, onGet(transform), read);
    observe(world, onSet(transform), (entity, placement: Placement) => {
      checkPlacement(placement);
      write(entity, placement);
    });
  }

  const transform: Transform = {
    ...fields,
    add(entity, placement = {}) {
      checkPlacement(placement);
      if (observedLife !== lifeOf(world)) observeWorld();
      addComponent(world, entity | 0, transform);
      reset(entity & mask);
      write(entity, placement);
    },
    read: readTransform(world, fields),
  };
  observeWorld();
  return transform;
}
