import { type Scene, type SceneView, viewScene } from '@splitplane/assets';
import type { Light } from '@splitplane/volumes';
import { vec3 } from 'gl-matrix';
import type { HomeView } from './home-view.ts';

/** The scene's light, which the visitor may move or turn into another type. */
export interface Lamp {
  /** Write its position while the lamp is off its path. */
  readonly light: SceneView['light'];
  /** Call it after posing the scene. */
  update(type: Light['type'], onPath: boolean): void;
}

const DOWN = [0, -1, 0];

export function createLamp(scene: Scene, { target, distance }: HomeView): Lamp {
  const own = viewScene(scene, 1);
  const { light } = viewScene(scene, 1);
  const { position, direction } = light;
  return {
    light,
    update(type, onPath) {
      const authored = viewScene(scene, 1, own).light;
      if (onPath) {
        // A directional light is nowhere, so it is given a place to be dragged from.
        if (authored.type === 'directional') vec3.scaleAndAdd(position, target, authored.direction, -distance);
        else position.set(authored.position);
      }
      light.type = type;
      if (onPath && type === authored.type) {
        direction.set(authored.direction);
        light.range = authored.range;
        light.coneAngle = authored.coneAngle;
        return;
      }
      const away = vec3.length(vec3.subtract(direction, target, position));
      if (away > 0) vec3.normalize(direction, direction);
      else direction.set(DOWN);
      light.range = Infinity;
      light.coneAngle = Math.min(1.2, Math.atan2(0.8 * distance, away));
    },
  };
}
