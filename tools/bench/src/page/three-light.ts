import type { SceneLight } from '@splitplane/assets';
import { type Box3, DirectionalLight, Matrix4, PointLight, SpotLight, Vector3 } from 'three';

/** World-space boxes around the casters, and around everything. */
export interface Extent {
  casters: Box3;
  all: Box3;
}

/** Biases in texels of the map, at the distance of the casters. */
export interface Bias {
  normal: number;
  depth: number;
}

export interface ThreeLight {
  readonly light: PointLight | SpotLight | DirectionalLight;
  /** Moves the light, and fits its shadow camera as tightly as the scene allows. */
  fit(extent: Extent, bias: Bias): void;
}

/** Bright enough that any light at all turns a Lambert surface white, so the picture is a mask. */
const INTENSITY = 1e5;

export function createThreeLight(source: SceneLight, mapSize: number): ThreeLight {
  const distance = Number.isFinite(source.range) ? source.range : 0;
  const light =
    source.type === 'directional'
      ? new DirectionalLight(0xffffff, INTENSITY)
      : source.type === 'spot'
        ? new SpotLight(0xffffff, INTENSITY, distance, source.coneAngle, 0, 0)
        : new PointLight(0xffffff, INTENSITY, distance, 0);
  const { shadow } = light;
  light.castShadow = mapSize > 0;
  shadow.mapSize.set(mapSize, mapSize);
  const matrix = new Matrix4();
  const back = new Vector3();

  function fitSun({ shadow: { camera }, position }: DirectionalLight, extent: Extent, bias: Bias): void {
    const toLight = new Matrix4().lookAt(back, new Vector3(), camera.up).setPosition(position).invert();
    const { min, max } = extent.casters.clone().applyMatrix4(toLight);
    const far = -extent.all.clone().applyMatrix4(toLight).min.z;
    Object.assign(camera, { left: min.x, right: max.x, bottom: min.y, top: max.y, near: -max.z, far });
    const texel = Math.max(max.x - min.x, max.y - min.y) / mapSize;
    shadow.normalBias = bias.normal * texel;
    shadow.bias = (-bias.depth * texel) / (far + max.z);
  }

  function fitLamp({ casters, all }: Extent, bias: Bias): void {
    const { position } = light;
    const diagonal = all.getSize(new Vector3()).length();
    const far = distance || all.getCenter(new Vector3()).distanceTo(position) + diagonal / 2;
    // A cube face measures depth along its axis, which may be as little as the distance over root three.
    const near = Math.max(casters.distanceToPoint(position) / 2, far / 2000);
    Object.assign(shadow.camera, { near, far });
    const middle = casters.getCenter(new Vector3()).distanceTo(position);
    const typical = Math.max(middle, casters.getSize(new Vector3()).length() / 4);
    const texel = (2 * typical * (source.type === 'spot' ? Math.tan(source.coneAngle) : 1)) / mapSize;
    shadow.normalBias = bias.normal * texel;
    shadow.bias = (-bias.depth * texel * near) / typical ** 2;
  }

  return {
    light,
    fit(extent, bias) {
      light.position.setFromMatrixPosition(matrix.fromArray(source.matrix));
      back.set(0, 0, 1).transformDirection(matrix);
      if ('target' in light) light.target.position.subVectors(light.position, back);
      if (!light.castShadow) return;
      if (light instanceof DirectionalLight) fitSun(light, extent, bias);
      else fitLamp(extent, bias);
      shadow.camera.updateProjectionMatrix();
    },
  };
}
