import { identity, multiply } from '@splitplane/geometry/internal';
import type { Relation, World } from 'bitecs';
import { readParent } from './read-parent.ts';
import { checkSpelling, type Spelling } from './spelling.ts';
import { warnIn } from './warnings.ts';
import { indexMaskOf } from './world.ts';

/** Writes an entity's world matrix, column-major, into `out`. The entity comes as bitECS gave it, version and all. */
export type TransformAccessor = (entity: number, out: Float64Array) => void;

export interface Vectors<Field> {
  readonly x: Field;
  readonly y: Field;
  readonly z: Field;
}
type Quaternions<Field> = Vectors<Field> & { readonly w: Field };

/** A game's own transform components, indexed by entity (less its version, where ids are versioned). */
export interface TransformComponents<Field = ArrayLike<number>> {
  readonly position: Vectors<Field>;
  /** A unit quaternion. */
  readonly rotation?: Quaternions<Field>;
  readonly scale?: Vectors<Field>;
  /** The parent entity, or 0 for none. */
  readonly parent?: Field;
}

/** One `{ x, y, z }` or `[x, y, z]` for each entity. */
type PerEntity<Item> = readonly (Item | ArrayLike<number> | undefined)[];

/** `TransformComponents`, or the same as arrays of objects, with a relation such as `ChildOf` for the parent. */
export interface TransformSources {
  readonly position: Vectors<ArrayLike<number>> | PerEntity<Vectors<number>>;
  readonly rotation?: Quaternions<ArrayLike<number>> | PerEntity<Quaternions<number>>;
  readonly scale?: Vectors<ArrayLike<number>> | PerEntity<Vectors<number>>;
  readonly parent?: ArrayLike<number> | Relation<unknown>;
}

type Part = 'position' | 'rotation' | 'scale';
/** Writes an entity's vector into `out`, or leaves `out` alone if it has none. */
type VectorReader = (index: number, out: Float64Array) => void;

const DEEPEST = 1000;
/** How far a quaternion's squared length may stray from 1. Rounding and drift stay well within this. */
const UNIT_TOLERANCE = 0.05;
const SPELLING: Spelling = {
  of: 'readTransform',
  known: ['position', 'rotation', 'scale', 'parent'],
  synonyms: {
    translation: 'position',
    quaternion: 'rotation',
    euler: 'rotation',
    childOf: 'parent',
    ChildOf: 'parent',
  },
  open: true,
};

const OWN_ACCESSOR = 'or pass your own `transform: (entity, out) => …` that writes the world matrix';
const EULER_CURE = `Euler angles are not read, since their order and unit vary: keep a quaternion (gl-matrix has quat.fromEuler), ${OWN_ACCESSOR}.`;

function wrongLayout(part: Part, hasXyz: boolean): Error {
  if (hasXyz) return new Error(`\`rotation\` has no \`w\`, so it is not a quaternion. ${EULER_CURE}`);
  const axes = part === 'rotation' ? 'x, y, z, w' : 'x, y, z';
  return new Error(
    `\`${part}\` is not laid out as readTransform reads it. Pass { ${axes} } with an array each, or an array with a { ${axes} } for each entity, ${OWN_ACCESSOR}.`,
  );
}

function readItems(items: PerEntity<Partial<Quaternions<number>>>, part: Part): VectorReader {
  const size = part === 'rotation' ? 4 : 3;
  return (index, out) => {
    const item = items[index];
    if (item === undefined || item === null) return;
    if (typeof item !== 'object') throw wrongLayout(part, false);
    if ('length' in item) {
      if (item.length < size || item.length > 4) throw wrongLayout(part, item.length === 3);
      for (let k = 0; k < size; k++) out[k] = item[k];
      return;
    }
    if (item.x === undefined || item.y === undefined || item.z === undefined) throw wrongLayout(part, false);
    if (size === 4 && item.w === undefined) throw wrongLayout(part, true);
    out[0] = item.x;
    out[1] = item.y;
    out[2] = item.z;
    if (size === 4) out[3] = item.w as number;
  };
}

function readVectors(source: TransformSources[Part], part: Part): VectorReader {
  const columns = source as Quaternions<ArrayLike<number>>;
  const hasXyz = [columns?.x, columns?.y, columns?.z].every((column) => typeof column === 'object');
  if (!hasXyz && Array.isArray(source)) return readItems(source, part);
  const isRotation = part === 'rotation';
  if (!hasXyz || (isRotation && !columns.w)) throw wrongLayout(part, hasXyz);
  // A game may replace a column with a larger one, so they are looked up each time.
  return (index, out) => {
    if (columns.x[index] === undefined) return;
    out[0] = columns.x[index];
    out[1] = columns.y[index];
    out[2] = columns.z[index];
    if (isRotation) out[3] = columns.w[index];
  };
}

function compose(out: Float64Array, position: Float64Array, rotation: Float64Array, scale: Float64Array): void {
  const x = rotation[0];
  const y = rotation[1];
  const z = rotation[2];
  const w = rotation[3];
  out[0] = (1 - 2 * (y * y + z * z)) * scale[0];
  out[1] = 2 * (x * y + w * z) * scale[0];
  out[2] = 2 * (x * z - w * y) * scale[0];
  out[4] = 2 * (x * y - w * z) * scale[1];
  out[5] = (1 - 2 * (x * x + z * z)) * scale[1];
  out[6] = 2 * (y * z + w * x) * scale[1];
  out[8] = 2 * (x * z + w * y) * scale[2];
  out[9] = 2 * (y * z - w * x) * scale[2];
  out[10] = (1 - 2 * (x * x + y * y)) * scale[2];
  out[12] = position[0];
  out[13] = position[1];
  out[14] = position[2];
  out[3] = out[7] = out[11] = 0;
  out[15] = 1;
}

const NOT_UNIT = `A \`rotation\` is not a unit quaternion, so its shadow is distorted. Normalize it. ${EULER_CURE}`;

/** With x, y and z all 0, as in a typed array never written, any `w` gives no rotation. */
function isUnitOrUnset(q: Float64Array): boolean {
  const axis = q[0] * q[0] + q[1] * q[1] + q[2] * q[2];
  return axis === 0 || !(Math.abs(axis + q[3] * q[3] - 1) > UNIT_TOLERANCE);
}

/** An accessor over position, rotation, scale and parent components. */
export function readTransform(world: World, sources: TransformSources): TransformAccessor {
  const mask = indexMaskOf(world);
  const readPosition = readVectors(sources?.position, 'position');
  const readRotation = sources.rotation && readVectors(sources.rotation, 'rotation');
  const readScale = sources.scale && readVectors(sources.scale, 'scale');
  const parentOf = sources.parent && readParent(world, sources.parent);
  const [position, rotation, scale] = [3, 4, 3].map((size) => new Float64Array(size));
  const above = identity();
  const product = identity();
  let used = false;

  /** A parent may be a bare group. A caster or a light with no position is a mistake: it gets NaN, which the system warns of. */
  function writeLocal(index: number, out: Float64Array, isParent: boolean): void {
    for (let k = 0; k < 3; k++) {
      position[k] = isParent ? 0 : NaN;
      rotation[k] = 0;
      scale[k] = 1;
    }
    readPosition(index, position);
    readRotation?.(index, rotation);
    readScale?.(index, scale);
    if (!isUnitOrUnset(rotation)) warnIn(world, NOT_UNIT);
    compose(out, position, rotation, scale);
  }

  const warn = (message: string): void => warnIn(world, message);
  return (entity, out) => {
    // By now there is a system, with its `onWarning`.
    if (!used) checkSpelling(sources, SPELLING, warn);
    used = true;
    writeLocal(entity & mask, out, false);
    if (!parentOf) return;
    let next = parentOf(entity | 0, entity & mask);
    for (let depth = 0; next !== 0; depth++, next = parentOf(next, next & mask)) {
      if (depth === DEEPEST) throw new Error(`The parents of entity ${entity} run in a circle. Take one of them away.`);
      writeLocal(next & mask, above, true);
      multiply(product, above, out);
      out.set(product);
    }
  };
}
