// The tuning that three.js's shadow maps need. Splitplane reads none of it.
import { MathUtils, type PerspectiveCamera, type PointLight, type Sphere } from 'three';
import type { SunLight } from 'three/addons/lights/SunLight.js';

/** The least that keeps stripes off lit surfaces, in texels. More would part shadows from their casters. */
const NORMAL_BIAS = 1.5;
/** The cascades see casters only as far towards the sun as they reach from the camera, and must see the treetops. */
const LEAST_REACH = 10;
/** A lamp's map has six faces, so each is smaller than one of the sun's. */
const LAMP_SHARE = 0.5;
/** How far from a lamp its bias is right, in metres. */
const LAMP_DISTANCE = 3;

/** Stretches the sun's cascades no farther than the view reaches into the scene. three.js fits them and snaps them. */
export function tuneSun({ shadow }: SunLight, size: number, camera: PerspectiveCamera, bounds: Sphere): void {
  // How far the camera's up and back axes rise.
  const upY = camera.matrixWorld.elements[5];
  const backY = camera.matrixWorld.elements[9];
  const halfHeight = Math.tan(MathUtils.degToRad(camera.fov / 2));
  // The top edge of the view falls this far in each metre of depth. If it falls at all, it meets the ground.
  const fall = backY - halfHeight * upY;
  const toGround = fall > 0 ? camera.position.y / fall : Infinity;
  const far = MathUtils.clamp(toGround, LEAST_REACH, camera.position.distanceTo(bounds.center) + bounds.radius);
  shadow.camera.far = far;
  shadow.mapSize.setScalar(size);
  // The cascades share one bias. This suits a texel between the near one's and the far one's.
  const width = far * halfHeight * Math.hypot(1, camera.aspect);
  shadow.normalBias = (NORMAL_BIAS * width) / size;
}

export function tuneLamp({ shadow }: PointLight, size: number): void {
  // three.js does not resize a cube map when `mapSize` changes, but it makes a new one if there is none.
  if (shadow.map && shadow.map.width !== size * LAMP_SHARE) {
    shadow.dispose();
    shadow.map = null;
  }
  shadow.camera.near = 0.05;
  shadow.mapSize.setScalar(size * LAMP_SHARE);
  shadow.normalBias = (NORMAL_BIAS * 2 * LAMP_DISTANCE) / shadow.mapSize.x;
}
