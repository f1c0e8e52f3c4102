import { type AttachedShadows, attachShadows } from '@splitplane/renderer-three';
import { query } from 'bitecs';
import { type PerspectiveCamera, Sphere, Vector3, type WebGLRenderer } from 'three';
import { GROUND_RADIUS } from '../art/ground.ts';
import { element } from '../ui/element.ts';
import type { Place } from '../world/world.ts';
import { createPicture } from './picture.ts';
import { tuneLamp, tuneSun } from './shadow-maps.ts';

const BOUNDS = new Sphere(new Vector3(), GROUND_RADIUS);
/** Beyond this, more pixels cost much and show little. */
const MOST_PIXELS = 2560 * 1440;

/** One scene, drawn twice: with three.js's shadow maps, and with Splitplane. */
export interface Comparison {
  /** For asking what the GPU supports. */
  readonly renderer: WebGLRenderer;
  draw(world: Place, camera: PerspectiveCamera, mapSize: number): void;
  showTimes(): void;
  resize(width: number, height: number): void;
}

export function createComparison(onWarning: (text: string) => void): Comparison {
  const mapped = createPicture(element('mapped'), element('mapped-time'));
  const exact = createPicture(element('exact'), element('exact-time'));
  const pictures = [mapped, exact];
  mapped.renderer.shadowMap.enabled = true;
  let shown: Place | undefined;
  let shadows: AttachedShadows | undefined;

  return {
    renderer: exact.renderer,
    draw(world, camera, mapSize) {
      if (world !== shown) {
        shadows?.dispose();
        // This is all that the right-hand picture needs.
        shadows = attachShadows(exact.renderer, world.scene, { onWarning });
        shown = world;
      }

      camera.updateMatrixWorld();
      tuneSun(world.sun, mapSize, camera, BOUNDS);
      const lamps = query(world, [world.components.Lamp]);
      for (let i = 0; i < lamps.length; i++) tuneLamp(world.components.Lamp[lamps[i]].light, mapSize);

      // They take turns to go first, in case that is dearer.
      pictures.reverse();
      pictures[0].draw(world.scene, camera);
      pictures[1].draw(world.scene, camera);
    },
    showTimes() {
      for (const picture of pictures) picture.showTime();
    },
    resize(width, height) {
      const density = Math.min(devicePixelRatio, 2, Math.sqrt(MOST_PIXELS / (width * height)));
      for (const { renderer } of pictures) renderer.setDrawingBufferSize(width, height, density);
    },
  };
}
