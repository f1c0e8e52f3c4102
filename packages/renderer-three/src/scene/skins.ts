// GLTFLoader makes a character a group with one mesh for each material. Apart, they are open surfaces, whose every
// triangle must be built in every frame. Joined, they are closed, so half of them will do; and they are posed once.
import type { MeshSource } from '@splitplane/geometry';
import type { Group, Mesh, SkinnedMesh } from 'three';
import { isLasting } from './attributes.ts';
import { type CastingMaterial, isSolid } from './cut-outs.ts';
import { isSkinned } from './read-geometry.ts';
import { areSame } from './watch.ts';

/** Morph targets and cut-outs belong to one mesh. A skin is read again whenever one of its meshes comes or goes. */
const mayJoin = (mesh: Mesh): mesh is SkinnedMesh =>
  isSkinned(mesh) &&
  isLasting(mesh.geometry.attributes.position) &&
  isLasting(mesh.geometry.attributes.skinIndex) &&
  !mesh.geometry.morphAttributes.position &&
  isSolid(mesh.material as CastingMaterial);

/** Whether two meshes of a group move alike. Their skeletons may be clones, as `SkeletonUtils.clone` leaves them. */
export const areOneSkin = (a: Mesh, b: Mesh): boolean =>
  a.parent === b.parent &&
  mayJoin(a) &&
  mayJoin(b) &&
  (a.parent as Group).isGroup &&
  a.layers.mask === b.layers.mask &&
  a.matrixWorld.equals(b.matrixWorld) &&
  a.bindMatrix.equals(b.bindMatrix) &&
  a.bindMode === b.bindMode &&
  areSame(a.skeleton.bones, b.skeleton.bones) &&
  areSame(a.skeleton.boneInverses, b.skeleton.boneInverses);

export function joinSkins(sources: readonly MeshSource[]): MeshSource {
  const join = (list: 'positions' | 'joints' | 'weights'): number[] =>
    sources.flatMap((source) => Array.from(source[list] ?? []));
  let vertexCount = 0;
  const indices = sources.flatMap((source) => {
    const first = vertexCount;
    vertexCount += source.positions.length / 3;
    return Array.from(source.indices ?? [], (vertex) => first + vertex);
  });
  return { positions: join('positions'), joints: join('joints'), weights: join('weights'), indices };
}
