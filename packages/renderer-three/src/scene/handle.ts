// What `attachShadows` takes and returns, whichever renderer it is for.
import { checkMemoryBudget } from '@splitplane/traced';
import type { Light, Scene, Vector3Like } from 'three';
import type { TracingSystem } from './system-source.ts';

export interface AttachOptions {
  /** Whether a pixel that a shadow's edge crosses is partly lit. True by default. */
  smoothEdges?: boolean;
  /** Bytes of GPU memory; 64 MB by default. Past it cells get coarser, and shadows stay exact. */
  memoryBudget?: number;
  /** Whether a WebGLRenderer draws large meshes' depth first, so that what they hide is not looked up. True by default. */
  depthPrepass?: boolean;
  /** Takes casters, lights and layers from this ECS system. Each light names its entity in `userData.shadowEntity`. */
  system?: TracingSystem;
  /** `console.warn` by default. */
  onWarning?: (message: string) => void;
}

/** Of the last view that was drawn. */
export interface AttachStats {
  lights: number;
  /** Meshes that cast, an InstancedMesh or a BatchedMesh counting as one. 0 with a `system`. */
  casters: number;
  /** Triangles sorted into a light's grid. 0 while nothing changes. */
  trianglesBuilt: number;
  bytesUploaded: number;
  /** Of the memory budget. */
  bytesUsed: number;
}

export interface AttachedShadows {
  readonly stats: Readonly<AttachStats>;
  /** May be changed at any time, which compiles the receivers' shaders again. */
  smoothEdges: boolean;
  /** Whether the light reaches a point of the world, past the casters as they were at the last render. */
  isLit(point: Vector3Like | ArrayLike<number>, light: Light): boolean;
  /** Puts every material, light and hook back as it was, and frees the GPU's memory. */
  dispose(): void;
}

const OPTIONS = ['smoothEdges', 'memoryBudget', 'depthPrepass', 'system', 'onWarning'];

export function checkArguments(scene: Scene, options: AttachOptions): void {
  if (!scene?.isScene)
    throw new Error('The second argument of attachShadows is not a Scene. Call attachShadows(renderer, scene).');
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new Error(`attachShadows has no option "${unknown}". Choose from ${OPTIONS.join(', ')}.`);
  checkMemoryBudget(options.memoryBudget);
  if (options.system && typeof options.system.tracedLight !== 'function') {
    throw new Error('The `system` option is not a shadow system. Pass one from createShadowSystem.');
  }
  if (options.system && options.memoryBudget)
    throw new Error('With a `system`, give `memoryBudget` to createShadowSystem instead.');
}
