import { mat4, vec3 } from 'gl-matrix';
import { checkScene } from './check-scene.ts';
import type { Scene, SceneLight } from './scene.ts';

/** A scene's camera and light in the form the shadow system and the hardware model take. */
export interface SceneView {
  readonly camera: { readonly view: Float64Array; readonly projection: Float64Array };
  readonly light: {
    type: SceneLight['type'];
    readonly position: Float64Array;
    /** Unit vector along which the light shines. */
    readonly direction: Float64Array;
    range: number;
    coneAngle: number;
    layers: number;
  };
}

const ALL_LAYERS = 0xffffffff;
const right = new Float64Array(3);
const up = new Float64Array(3);
const back = new Float64Array(3);

/**
 * The camera and light of the scene's present pose. Pass the last result as `out` to allocate nothing.
 * `aspect` is width over height; an orthographic camera keeps its own extent.
 */
export function viewScene(scene: Scene, aspect: number, out: SceneView = createView()): SceneView {
  checkScene(scene, 'viewScene');
  const { camera, light } = scene;
  if (!camera || !light) {
    throw new Error(`The scene has no ${camera ? 'light' : 'camera'}. Add one, or pass the scene through stageScene.`);
  }
  const { view, projection } = out.camera;
  invertWithoutScale(view, camera.matrix);
  if (camera.type === 'perspective') mat4.perspective(projection, camera.yfov, aspect, camera.near, camera.far);
  else mat4.ortho(projection, -camera.xmag, camera.xmag, -camera.ymag, camera.ymag, camera.near, camera.far);

  const { position, direction } = out.light;
  mat4.getTranslation(position, light.matrix);
  vec3.normalize(direction, vec3.set(direction, -light.matrix[8], -light.matrix[9], -light.matrix[10]));
  out.light.type = light.type;
  out.light.range = light.range;
  out.light.coneAngle = light.coneAngle;
  return out;
}

function createView(): SceneView {
  return {
    camera: { view: new Float64Array(16), projection: new Float64Array(16) },
    light: {
      type: 'point',
      position: new Float64Array(3),
      direction: new Float64Array(3),
      range: Infinity,
      coneAngle: Math.PI,
      layers: ALL_LAYERS,
    },
  };
}

/** glTF has cameras ignore the scale they inherit. */
function invertWithoutScale(view: Float64Array, world: Float64Array): void {
  vec3.normalize(back, vec3.set(back, world[8], world[9], world[10]));
  vec3.normalize(right, vec3.cross(right, vec3.set(up, world[4], world[5], world[6]), back));
  vec3.cross(up, back, right);
  view.set(world);
  view.set(right, 0);
  view.set(up, 4);
  view.set(back, 8);
  mat4.invert(view, view);
}
