import { attachShadows } from '@splitplane/renderer-three';
import { PCFShadowMap } from 'three';
import type { Method } from '../methods.ts';
import type { Size } from '../page/canvas.ts';
import type { Contender } from '../page/contender.ts';
import { createRenderer, destroyRenderer } from './renderer.ts';
import { fitShadowCameras, followSkins } from './shadow-maps.ts';
import type { StagedFile } from './stage-file.ts';

export interface ThreeContender extends Contender {
  readonly settings: string | undefined;
  dispose(): void;
}

/** A scene with several lights gets the smaller maps whatever the method, as games give it. */
const mapSizeOf = (method: Method, { lights }: StagedFile): number =>
  method === 'three-1024' || lights.length > 1 ? 1024 : 2048;

/** Draws the file, which it keeps to itself, at `clock.time`. Without a method it draws no shadows. */
export function createContender(
  file: StagedFile,
  size: Size,
  clock: { time: number },
  method?: Method,
): ThreeContender {
  const { scene, camera, lights } = file;
  const renderer = createRenderer(size);
  const boundSkins = followSkins(file);
  const shadows = method?.startsWith('traced')
    ? attachShadows(renderer, scene, method === 'traced-hard' ? { smoothEdges: false } : {})
    : undefined;
  const mapSize = method && !shadows ? mapSizeOf(method, file) : 0;
  const isRedrawn = method !== 'three-still';
  Object.assign(renderer.shadowMap, {
    enabled: mapSize > 0,
    type: PCFShadowMap,
    autoUpdate: isRedrawn,
    needsUpdate: true,
  });
  renderer.info.autoReset = false;
  for (const light of lights) {
    light.castShadow = method !== undefined;
    if (mapSize > 0) light.shadow.mapSize.setScalar(mapSize);
  }
  return {
    gl: renderer.getContext(),
    settings: mapSize > 0 ? `PCF, ${lights.length} of ${mapSize}${isRedrawn ? '' : ', drawn once'}` : undefined,
    prepare() {
      file.pose(clock.time);
      scene.updateMatrixWorld();
      boundSkins();
      if (mapSize > 0 && (isRedrawn || renderer.shadowMap.needsUpdate)) fitShadowCameras(file, isRedrawn);
    },
    draw() {
      renderer.info.reset();
      renderer.render(scene, camera);
    },
    counts: () => ({ drawCalls: renderer.info.render.calls, bytesUploaded: shadows?.stats.bytesUploaded ?? 0 }),
    dispose() {
      shadows?.dispose();
      destroyRenderer(renderer);
    },
  };
}
