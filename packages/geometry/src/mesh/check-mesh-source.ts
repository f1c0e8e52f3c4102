import type { MeshSource } from '../mesh-source.ts';
import { checkCutOuts } from './check-cut-outs.ts';
import { checkNumbers, isBelow } from './check-numbers.ts';
import { influencesOf, triangleCountOf } from './counts.ts';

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
  });
  checkSkin(source);
  checkCutOuts(source);
  checkDecomposition(source);
  checkNumbers(source);
}

function checkSkin(source: MeshSource): void {
  const { joints, weights } = source;
  if (!joints && !weights) return;
  if (!joints || joints.length !== weights?.length || !Number.isInteger(influencesOf(source))) {
    throw new Error(
      'The skin does not fit the mesh. Give `joints` and `weights` the same number of entries per vertex.',
    );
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
