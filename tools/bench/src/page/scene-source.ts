// Where a page gets its scene from, whichever host draws it.
import type { BuiltInSceneName } from '@splitplane/assets';
import type { LevelName } from '@splitplane/assets/internal';

/** A knot has `knotTriangles` triangles if that is 16 times a square. */
export type SceneSource =
  { file: string } | { builtIn: BuiltInSceneName } | { level: LevelName } | { knotTriangles: number };

/** On the route that `withPage` sets up. */
export const urlOfFile = (scene: string, sideFile = ''): string => `./file?${new URLSearchParams({ scene, sideFile })}`;

export async function fetchFile(scene: string, sideFile?: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(urlOfFile(scene, sideFile));
  if (!response.ok) throw new Error(await response.text());
  return new Uint8Array(await response.arrayBuffer());
}

/** To begin an error with. */
export const nameOf = (source: SceneSource): string => ('file' in source ? source.file : 'The scene');

export function pickLight<Light>(source: SceneSource, lights: readonly Light[], index: number): Light {
  if (index < lights.length) return lights[index];
  throw new Error(`${nameOf(source)} has no light ${index}. Give --light a number from 0 to ${lights.length - 1}.`);
}
