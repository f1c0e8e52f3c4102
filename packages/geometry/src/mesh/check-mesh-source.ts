import type { MeshSource } from '../mesh-source.ts';
import { checkCutOuts } from './check-cut-outs.ts';

export function triangleCountOf(source: MeshSource): number {
  return (source.indices ? source.indices.length : source.positions.length / 3) / 3;
}

/** Joints per vertex; 0 for a mesh without a skin. */
export function influencesOf(source: MeshSource): number {
  return source.joints && source.positions.length > 0 ? (3 * source.joints.length) / source.positions.length : 0;
}

export function checkCoordinates(values: ArrayLike<number>, what: string): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(Math.fround(values[i]))) {
      throw new Error(
        `Vertex ${Math.floor(i / 3)} has ${values[i]} in its ${what}. Every coordinate must be a finite number: fix or remove the vertex.`,
      );
    }
  }
}

const isBelow = (value: number, limit: number): boolean => Number.isInteger(value) && value >= 0 && value < limit;

/** Throws, naming the cause and the cure, unless the source is a usable triangle soup. */
export function checkMeshSource(source: MeshSource): void {
  if (typeof source?.positions?.length !== 'number' || typeof source.positions[0] === 'object') {
    throw new Error('The mesh has no flat `positions` array. Pass { positions: [x, y, z, x, y, z, …], indices }.');
  }
  const { positions, indices, morphTargets = [] } = source;
  const vertexCount = positions.length / 3;
  if (!Number.isInteger(vertexCount)) {
    throw new Error(`The mesh has ${positions.length} position numbers. Give three (x, y, z) for each vertex.`);
  }
  checkCoordinates(positions, 'position');
  if (typeof indices?.[0] === 'object') {
    throw new Error('The mesh has nested `indices`. Flatten them, as with `indices.flat()`.');
  }
  if (!Number.isInteger(triangleCountOf(source))) {
    const has = indices ? `${indices.length} indices` : `${vertexCount} vertices and no indices`;
    throw new Error(`The mesh has ${has}. Give three for each triangle; turn strips, fans and quads into triangles.`);
  }
  for (let i = 0; indices && i < indices.length; i++) {
    if (!isBelow(indices[i], vertexCount)) {
      throw new Error(
        `Index ${i} is ${indices[i]}, out of range for a mesh of ${vertexCount} vertices. Indices count vertices from 0.`,
      );
    }
  }
  morphTargets.forEach((target, i) => {
    if (target.length !== positions.length) {
      throw new Error(`Morph target ${i} has ${target.length} numbers. Give ${positions.length}, one per position.`);
    }
    checkCoordinates(target, `morph target ${i}`);
  });
  checkSkin(source);
  checkCutOuts(source);
  checkDecomposition(source);
}

function checkSkin(source: MeshSource): void {
  const { joints, weights } = source;
  if (!joints && !weights) return;
  if (!joints || joints.length !== weights?.length || !Number.isInteger(influencesOf(source))) {
    throw new Error(
      'The skin does not fit the mesh. Give `joints` and `weights` the same number of entries per vertex.',
    );
  }
  for (let i = 0; i < joints.length; i++) {
    if (!isBelow(joints[i], 2 ** 16) || !Number.isFinite(weights[i])) {
      throw new Error(
        `Skin entry ${i} has joint ${joints[i]} and weight ${weights[i]}. Give a joint from 0 to 65535 and a finite weight.`,
      );
    }
  }
}

function checkDecomposition(source: MeshSource): void {
  if (!source.decomposition) return;
  const { planes, partOfTriangle } = source.decomposition;
  let fits = partOfTriangle.length === triangleCountOf(source);
  for (let t = 0; fits && t < partOfTriangle.length; t++) fits = isBelow(partOfTriangle[t], planes.length);
  if (!fits) {
    throw new Error('The decomposition does not give each triangle of this mesh a part. Decompose the mesh again.');
  }
}
