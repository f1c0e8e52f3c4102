import type { Camera, Light } from '@splitplane/volumes';
import { mat4, vec3 } from 'gl-matrix';

/** A camera and a light in the scene's axes with the eye as origin, where nothing visible is large. */
export interface Viewpoint {
  /** The eye, in the scene's own space. */
  readonly eye: Float64Array;
  readonly toClip: Float64Array;
  readonly fromDevice: Float64Array;
  /** Homogeneous: w is 0 for a directional light, and x, y, z then point towards it. */
  readonly light: Float64Array;
  /** The unit vector the light shines along. */
  readonly axis: Float64Array;
  range: number;
  /** The cosine of a spot light's half angle; -Infinity for other lights. */
  cosCone: number;
}

export function createViewpoint(): Viewpoint {
  return {
    eye: new Float64Array(3),
    toClip: new Float64Array(16),
    fromDevice: new Float64Array(16),
    light: new Float64Array(4),
    axis: new Float64Array(3),
    range: Number.POSITIVE_INFINITY,
    cosCone: Number.NEGATIVE_INFINITY,
  };
}

export function checkView(camera: Camera, light: Light): void {
  if (!camera?.view || !camera.projection || !light?.direction) {
    throw new TypeError(
      'The camera needs `view` and `projection`, and the light a `direction`. Pass those that viewScene(scene, aspect) gives.',
    );
  }
  const { type, position, direction } = light;
  if (type !== 'directional' && !Number.isFinite(position[0] + position[1] + position[2])) {
    throw new Error('The light has no position. Check its transform for NaN.');
  }
  if (type !== 'point' && !(Math.hypot(direction[0], direction[1], direction[2]) > 0)) {
    throw new Error('The light has no direction. Check its transform, and those above it, for NaN or a scale of zero.');
  }
}

const scratch = new Float64Array(16);

export function setViewpoint(out: Viewpoint, camera: Camera, light: Light): void {
  const { eye, toClip, axis } = out;
  toClip.set(camera.view);
  invert(scratch, toClip);
  mat4.getTranslation(eye, scratch);
  toClip.fill(0, 12, 15);
  scratch.set(camera.projection);
  mat4.multiply(toClip, scratch, toClip);
  invert(out.fromDevice, toClip);

  axis.set(light.direction);
  vec3.normalize(axis, axis);
  const directional = light.type === 'directional';
  for (let k = 0; k < 3; k++) out.light[k] = directional ? -axis[k] : light.position[k] - eye[k];
  out.light[3] = directional ? 0 : 1;
  out.range = directional ? Number.POSITIVE_INFINITY : light.range;
  out.cosCone = light.type === 'spot' ? Math.cos(light.coneAngle) : Number.NEGATIVE_INFINITY;
}

function invert(out: Float64Array, matrix: Float64Array): void {
  if (mat4.invert(out, matrix) && out.every(Number.isFinite)) return;
  throw new Error('The camera cannot be inverted. Check its view and projection for NaN, zero scale or near = far.');
}
