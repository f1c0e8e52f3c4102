// The models that come from a file, by way of `splitplane decompose`.
import type { Scene, SceneMesh } from '@splitplane/assets';
import type { Model } from './model.ts';
import type { Color } from './palette.ts';

export type ImportedName = 'oak' | 'cherry' | 'bush' | 'ivy' | 'wire' | 'post' | 'boulder';

/** The models that make up a thing: its solid part, and its cut-out cards if it has any. */
export type Imported = (name: ImportedName) => readonly Model[];

/** Of one length of ivy or wire, in metres. */
export const PANEL_LENGTH = 2.2;
/** glTF's colours are linear, and the game's are not. */
export const GAMMA = 2.2;

/** The mesh keeps its `cutOuts` and its `shadowMesh`. */
function withColors(mesh: SceneMesh): Model {
  const colors = mesh.surfaces.flatMap(({ indexCount, color: [red, green, blue] }) =>
    new Array<Color>(indexCount / 3).fill([red ** (1 / GAMMA), green ** (1 / GAMMA), blue ** (1 / GAMMA)]),
  );
  return { ...mesh, colors };
}

export function importModels({ meshes }: Scene): Imported {
  const models = meshes.map(withColors);
  return (name) => models.filter((_, i) => meshes[i].name === name);
}
