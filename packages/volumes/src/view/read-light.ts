import { completeFrame, createRegion, SHORT_OF_LAMP } from '@splitplane/geometry/internal';
import type { Light } from '../settings.ts';
import { addMovedPlanes, regionOfBox, sweepRegion, TOWARDS_LIGHT } from '../space/regions.ts';
import { type CameraView, type LightView, RANGE, snapsFinely } from './view.ts';

/** SwiftShader cannot draw a vertex whose clip w is nearer to 0 than this share of its size. */
const LEAST_W = 1e-4;

/** A sun that shines squarely across the view has its volumes end at such vertices, so it is turned by a hair. */
function tiltSun({ light, toClip }: CameraView & LightView): void {
  let w = 0;
  for (let k = 0; k < 3; k++) w += light[k] * toClip[4 * k + 3];
  if (Math.abs(w) > LEAST_W) return;
  for (let k = 0; k < 3; k++) light[k] += 2 * LEAST_W * toClip[4 * k + 3];
}

/** The box grows with the lamp's distance from the camera, as the gap at the end of a ray does in `traced`. */
function findLampBox({ lampBox, light }: LightView): void {
  const half = SHORT_OF_LAMP * Math.sqrt(light[0] ** 2 + light[1] ** 2 + light[2] ** 2);
  for (let k = 0; k < 3; k++) {
    lampBox[k] = light[k];
    lampBox[3 + 4 * k] = half;
  }
}

/** Call it after the camera has been read. */
export type ReadLight = (light: Light) => void;

export function createReadLight(view: Readonly<CameraView> & LightView): ReadLight {
  const { viewCasters, viewCastersInWorld } = view;
  const { planes } = viewCasters;
  const nearRegion = createRegion(6);
  const frame = new Float64Array(9);

  function addRangePlanes(light: Light): void {
    for (let side = 0; side < 6; side++) {
      const p = 4 * viewCasters.planeCount++;
      const axis = side >> 1;
      const sign = side & 1 ? -1 : 1;
      planes.fill(0, p, p + 3);
      planes[p + axis] = sign;
      planes[p + 3] = light.range - sign * view.light[axis];
    }
  }

  /** A square pyramid that touches the cone. */
  function addConePlanes(light: Light): void {
    for (let k = 0; k < 3; k++) frame[k] = light.direction[k];
    completeFrame(frame);
    for (let side = 0; side < 4; side++) {
      const p = 4 * viewCasters.planeCount++;
      const across = side & 2 ? 6 : 3;
      const sign = side & 1 ? -1 : 1;
      planes[p + 3] = 0;
      for (let k = 0; k < 3; k++) {
        planes[p + k] = frame[k] * Math.sin(light.coneAngle) + sign * frame[across + k] * Math.cos(light.coneAngle);
        planes[p + 3] -= planes[p + k] * view.light[k];
      }
    }
  }

  return (light) => {
    const directional = light.type === 'directional';
    for (let k = 0; k < 3; k++) {
      view.light[k] = directional ? -light.direction[k] : light.position[k] - view.origin[k];
      view.reach[k] = directional ? 0 : light.position[k];
    }
    if (directional && !snapsFinely(view)) tiltSun(view);
    view.light[3] = directional ? 0 : 1;
    view.reach[RANGE] = directional ? Infinity : light.range;
    view.layers = light.layers | 0;
    findLampBox(view);

    regionOfBox(nearRegion, view.nearBox);
    sweepRegion(view.nearBoxCasters, nearRegion, view.light, TOWARDS_LIGHT);
    sweepRegion(viewCasters, view.frustum, view.light, TOWARDS_LIGHT);
    if (view.reach[RANGE] < Infinity) addRangePlanes(light);
    if (light.type === 'spot' && light.coneAngle < Math.PI / 2) addConePlanes(light);
    viewCastersInWorld.planeCount = 0;
    addMovedPlanes(viewCastersInWorld, viewCasters, view.origin);
  };
}
