import type { WebGLRenderer } from 'three';
import type { ReglHostMethod as Method } from '../methods.ts';
import { destroyRenderer } from '../three/renderer.ts';
import { createCanvas, destroyCanvas, type Size } from './canvas.ts';
import type { Contender } from './contender.ts';
import type { PosedScene } from './posed-scene.ts';
import { createShadowed, createUnshadowed } from './regl-contenders.ts';
import type { Mode } from './shadowed-scene.ts';
import { createThreeContender, createThreeRenderer, mostShadowMaps } from './three-contender.ts';
import { timeFirstFrame } from './timing.ts';

export interface Entry {
  method: Method;
  contender: Contender;
  /** The same renderer without shadows. */
  baseline: Contender;
  firstMs: number;
}

/** Knows which renderer draws each method, and owns their canvases. */
export interface LineUp {
  /** Undefined for a shadow map under more lights than three.js can shadow. */
  enter(method: Method): Entry | undefined;
  dispose(): void;
}

/** A baseline draws before its renderer's methods do, so that none of them pays for starting the context. */
export function createLineUp(posed: PosedScene, size: Size, mode: Mode): LineUp {
  const regl = createCanvas(size);
  let reglBaseline: Contender | undefined;
  let three: WebGLRenderer | undefined;
  let threeBaseline: Contender | undefined;

  function enterOnThree(method: Method, mapSize: number): Entry | undefined {
    three ??= createThreeRenderer(size);
    const renderer = three;
    if (posed.lights.length > mostShadowMaps(renderer)) return undefined;
    threeBaseline ??= timeFirstFrame(() => createThreeContender(renderer, posed, 0)).contender;
    return { method, baseline: threeBaseline, ...timeFirstFrame(() => createThreeContender(renderer, posed, mapSize)) };
  }

  function enterOnRegl(method: Method, create: () => Contender): Entry {
    reglBaseline ??= timeFirstFrame(() => createUnshadowed(regl, posed)).contender;
    return { method, baseline: reglBaseline, ...timeFirstFrame(create) };
  }

  return {
    enter(method) {
      switch (method) {
        case 'three-1024':
          return enterOnThree(method, 1024);
        case 'three-2048':
          return enterOnThree(method, 2048);
        case 'plain-z-fail':
          return enterOnRegl(method, () => createShadowed(regl, posed, { algorithm: 'z-fail', cull: false, mode }));
        case 'traced-smooth':
          return enterOnRegl(method, () =>
            createShadowed(regl, posed, { algorithm: 'traced', smoothEdges: true, mode }),
          );
        default:
          return enterOnRegl(method, () => createShadowed(regl, posed, { algorithm: method, mode }));
      }
    },
    dispose() {
      destroyCanvas(regl);
      if (three) destroyRenderer(three);
    },
  };
}
