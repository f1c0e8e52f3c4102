import type { MeshSource } from '../mesh-source.ts';
import { influencesOf } from './counts.ts';

/** Vertices this close, as a share of the mesh's size, differ by rounding alone. */
const TOLERANCE = 2 ** -23;
const WEIGHT_TOLERANCE = 1e-5;
/** The width of a cell of the hash grid. Few vertices are then near enough to a cell's wall to search the next cell. */
const CELL_IN_TOLERANCES = 16;
/** Keeps crowded cells linear. A missed weld costs speed, never correctness. */
const MOST_PROBES = 64;

function toleranceOf(positions: ArrayLike<number>): number {
  let reach = 0;
  for (let i = 3; i < positions.length; i++) reach = Math.max(reach, Math.abs(positions[i] - positions[i % 3]));
  return reach * TOLERANCE;
}

function isNear(values: ArrayLike<number>, a: number, b: number, tolerance: number): boolean {
  return (
    Math.abs(values[3 * a] - values[3 * b]) <= tolerance &&
    Math.abs(values[3 * a + 1] - values[3 * b + 1]) <= tolerance &&
    Math.abs(values[3 * a + 2] - values[3 * b + 2]) <= tolerance
  );
}

/** Two vertices may be welded when they stay together in every pose. */
function createWeldTest(source: MeshSource, tolerance: number): (a: number, b: number) => boolean {
  const { positions, joints = [], weights = [], morphTargets = [] } = source;
  const influences = influencesOf(source);
  const weightOn = (vertex: number, joint: number): number => {
    let sum = 0;
    for (let i = vertex * influences; i < (vertex + 1) * influences; i++) if (joints[i] === joint) sum += weights[i];
    return sum;
  };
  return (a, b) => {
    if (!isNear(positions, a, b, tolerance)) return false;
    for (const target of morphTargets) if (!isNear(target, a, b, tolerance)) return false;
    // The two may list their joints in any order, so each joint that either one names is compared.
    for (let k = 0; k < 2 * influences; k++) {
      const joint = joints[(k & 1 ? a : b) * influences + (k >> 1)];
      if (Math.abs(weightOn(a, joint) - weightOn(b, joint)) > WEIGHT_TOLERANCE) return false;
    }
    return true;
  };
}

export function hashTriple(x: number, y: number, z: number): number {
  const h = Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x85ebca77) ^ Math.imul(z, 0xc2b2ae3d);
  return Math.imul(h ^ (h >>> 15), 0x2c1b3c6d) >>> 4;
}

export function hashTableFor(count: number): Int32Array {
  return new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 2))).fill(-1);
}

/** For each vertex, the first vertex it is welded to. With `within`, only vertices welded there are joined. */
export function weldVertices(source: MeshSource, within?: ArrayLike<number>): Uint32Array {
  const { positions } = source;
  const count = positions.length / 3;
  const tolerance = toleranceOf(positions);
  const mayWeld = createWeldTest(source, tolerance);
  const scale = tolerance > 0 ? 1 / (CELL_IN_TOLERANCES * tolerance) : 0;
  const margin = 1 / CELL_IN_TOLERANCES;
  // Each bucket is a linked list of vertices: `heads` has its first, and `next` leads to the rest.
  const heads = hashTableFor(count);
  const next = new Int32Array(count);
  const weld = new Uint32Array(count);
  const bucket = (x: number, y: number, z: number): number => hashTriple(x, y, z) & (heads.length - 1);

  for (let v = 0; v < count; v++) {
    const x = (positions[3 * v] - positions[0]) * scale + 0.5;
    const y = (positions[3 * v + 1] - positions[1]) * scale + 0.5;
    const z = (positions[3 * v + 2] - positions[2]) * scale + 0.5;
    let first = v;
    for (let i = Math.floor(x - margin); i <= x + margin; i++) {
      for (let j = Math.floor(y - margin); j <= y + margin; j++) {
        for (let k = Math.floor(z - margin); k <= z + margin; k++) {
          let other = heads[bucket(i, j, k)];
          for (let probes = 0; other >= 0 && probes < MOST_PROBES; probes++, other = next[other]) {
            if (other < first && within?.[v] === within?.[other] && mayWeld(v, other)) first = other;
          }
        }
      }
    }
    weld[v] = first;
    if (first !== v) continue;
    const home = bucket(Math.floor(x), Math.floor(y), Math.floor(z));
    next[v] = heads[home];
    heads[home] = v;
  }
  return weld;
}

/** The stored weld if it is true of this mesh, else a new one. */
export function weldOf(source: MeshSource): Uint32Array {
  const stored = source.decomposition?.weld;
  if (stored?.length !== source.positions.length / 3) return weldVertices(source);
  const mayWeld = createWeldTest(source, toleranceOf(source.positions));
  const weld = Uint32Array.from(stored);
  const holds = weld.every((first, v) => first === v || (first < v && weld[first] === first && mayWeld(v, first)));
  return holds ? weld : weldVertices(source);
}

/** Whether rewritten positions still keep every welded pair together. Allocates nothing. */
export function weldSurvives(weld: Uint32Array, positions: ArrayLike<number>): boolean {
  const tolerance = toleranceOf(positions);
  for (let v = 0; v < weld.length; v++) if (weld[v] !== v && !isNear(positions, v, weld[v], tolerance)) return false;
  return true;
}
