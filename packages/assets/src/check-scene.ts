import type { Scene } from './scene.ts';

/** The usual slips are a missing `await`, and a model from three.js's loader. */
export function checkScene(scene: Scene, caller: string): void {
  if (Array.isArray(scene?.objects)) return;
  throw new TypeError(
    `${caller} was given no scene. Pass what \`await loadScene(…)\` or \`await readScene(…)\` gives.`,
  );
}
