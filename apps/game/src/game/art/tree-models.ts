import type { Scene } from '@splitplane/assets';
import type { Model } from './model.ts';
import { PAINT } from './palette.ts';

/** The trees of the file that `splitplane decompose` wrote. Each mesh carries its parts and split planes. */
export const treeModels = ({ meshes }: Scene): Model[] =>
  meshes.map((mesh) => ({ ...mesh, colors: new Array(mesh.indices.length / 3).fill(PAINT.bark) }));
