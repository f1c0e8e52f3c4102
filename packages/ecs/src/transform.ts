import { identity, multiply } from '@splitplane/geometry/internal';
import { addComponent, entityExists, hasComponent, type World } from 'bitecs';
import { indexMaskOf, write } from './entity-index.ts';

/** Writes an entity's world matrix, column-major, into `out`. The entity comes as bitECS gave it, version and all. */
export type TransformAccessor = (entity: number, out: Float64Array) => void;

interface Vectors<Field> {
  readonly x: Field;
  readonly y: Field;
  readonly z: Field;
}

/** A game's own transform components, indexed by entity (less its version, where ids are versioned). */
export interface TransformComponents<Field = ArrayLike<number>> {
  readonly position: Vectors<Field>;
  /** A unit quaternion. */
  readonly rotation?: Vectors<Field> & { readonly w: Field };
  readonly scale?: Vectors<Field>;
  /** The parent entity, or 0 for none. */
  readonly parent?: Field;
}

const DEEPEST = 1000;

/** An accessor over position, rotation, scale and parent components. */
export function readTransform(
  world: World,
  { position, rotation, scale, parent }: TransformComponents,
): TransformAccessor {
  const mask = indexMaskOf(world);
  const above = identity();
  const product = identity();

  function writeLocal(i: number, out: Float64Array): void {
    const x = rotation ? rotation.x[i] : 0;
    const y = rotation ? rotation.y[i] : 0;
    const z = rotation ? rotation.z[i] : 0;
    const w = rotation ? rotation.w[i] : 1;
    const sx = scale ? scale.x[i] : 1;
    const sy = scale ? scale.y[i] : 1;
    const sz = scale ? scale.z[i] : 1;
    out[0] = (1 - 2 * (y * y + z * z)) * sx;
    out[1] = 2 * (x * y + w * z) * sx;
    out[2] = 2 * (x * z - w * y) * sx;
    out[4] = 2 * (x * y - w * z) * sy;
    out[5] = (1 - 2 * (x * x + z * z)) * sy;
    out[6] = 2 * (y * z + w * x) * sy;
    out[8] = 2 * (x * z + w * y) * sz;
    out[9] = 2 * (y * z - w * x) * sz;
    out[10] = (1 - 2 * (x * x + y * y)) * sz;
    out[12] = position.x[i];
    out[13] = position.y[i];
    out[14] = position.z[i];
    out[3] = out[7] = out[11] = 0;
    out[15] = 1;
  }

  return (entity, out) => {
    writeLocal(entity & mask, out);
    if (!parent) return;
    let next = parent[entity & mask];
    for (let depth = 0; next && entityExists(world, next); depth++, next = parent[next & mask]) {
      if (depth === DEEPEST) throw new Error(`The parents of entity ${entity} run in a circle. Set one of them to 0.`);
      writeLocal(next & mask, above);
      multiply(product, above, out);
      out.set(product);
    }
  };
}

export interface Placement {
  readonly position?: ArrayLike<number>;
  readonly rotation?: ArrayLike<number>;
  readonly scale?: ArrayLike<number>;
  readonly parent?: number;
}

/** A ready-made transform component, in double precision. */
export interface Transform extends Required<TransformComponents<number[]>> {
  /** Adds the component, or resets it. What is not given is the identity's. */
  add(entity: number, placement?: Placement): void;
  readonly read: TransformAccessor;
}

export function createTransform(world: World): Transform {
  const mask = indexMaskOf(world);
  const vectors = (): Vectors<number[]> => ({ x: [], y: [], z: [] });
  const fields = { position: vectors(), rotation: { ...vectors(), w: [] }, scale: vectors(), parent: [] as number[] };
  const read = readTransform(world, fields);
  const writeVector = (to: Vectors<number[]>, i: number, value: ArrayLike<number>): void => {
    write(to.x, i, value[0]);
    write(to.y, i, value[1]);
    write(to.z, i, value[2]);
  };
  const transform: Transform = {
    ...fields,
    add(entity, { position = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1], parent = 0 } = {}) {
      if (parent && !hasComponent(world, parent, transform)) transform.add(parent);
      addComponent(world, entity, transform);
      const i = entity & mask;
      writeVector(transform.position, i, position);
      writeVector(transform.rotation, i, rotation);
      write(transform.rotation.w, i, rotation[3]);
      writeVector(transform.scale, i, scale);
      write(transform.parent, i, parent);
    },
    read,
  };
  return transform;
}
