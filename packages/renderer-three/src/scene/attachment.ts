// The life of one call of `attachShadows`, whichever renderer it is for.
import type { Scene } from 'three';
import type { AttachedShadows, AttachOptions } from './handle.ts';
import type { SceneShadows } from './scene-shadows.ts';

/** The renderers that each scene has shadows on. */
const attached = new WeakMap<Scene, Set<object>>();

export function checkRevision(revision: string, oldest: number, rendererName: string): void {
  if (Number.parseInt(revision, 10) >= oldest) return;
  throw new Error(
    `attachShadows needs three.js r${oldest} or newer for a ${rendererName}, and this is r${revision}. Upgrade three.`,
  );
}

export function checkUnattached(renderer: object, scene: Scene): void {
  if (attached.get(scene)?.has(renderer)) {
    throw new Error('This scene already has shadows on this renderer. Call dispose() on those first.');
  }
}

/** Its `dispose` calls `detach`, once, to undo what is the renderer's own. */
export function createHandle(
  renderer: object,
  scene: Scene,
  { smoothEdges = true }: AttachOptions,
  shadows: SceneShadows,
  detach: () => void,
): AttachedShadows {
  let isDisposed = false;
  attached.set(scene, (attached.get(scene) ?? new Set()).add(renderer));
  return {
    stats: shadows.stats,
    smoothEdges,
    isLit: shadows.isLit,
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      attached.get(scene)?.delete(renderer);
      detach();
      shadows.dispose();
    },
  };
}
