// Seeded cameras, lights and placements, for the tests of this package and of those above it.
import { mat4, quat, vec3 } from 'gl-matrix';
import { pick, vector } from '../../geometry/test/soups.ts';

export const EXACT_ALGORITHMS = ['auto', 'z-fail', 'zp-plus', 'plus-plus-zp', 'atomic-zp', 'split-plane'];
export const TARGET = { width: 160, height: 120, depthClamp: true };

export function cameraAt(eye, target, { near = 0.1, far = 60, orthographic = false } = {}) {
  const projection = new Float64Array(16);
  if (orthographic) mat4.ortho(projection, -6, 6, -4.5, 4.5, near, far);
  else mat4.perspective(projection, 0.9, 4 / 3, near, far);
  const view = new Float64Array(16);
  return { view: mat4.invert(view, mat4.targetTo(view, eye, target, [0.01, 1, 0])), projection };
}

export function lightAt(position, type = 'point', more = {}) {
  const direction = vec3.normalize([], vec3.negate([], position));
  return { type, position, direction, range: Infinity, coneAngle: 0.6, layers: -1, ...more };
}

export const translation = (position) => mat4.fromTranslation(new Float64Array(16), position);

/** Turned at random, unevenly scaled, and mirrored one time in four. */
export function randomPlacement(random, position) {
  const scale = [pick(random, [1, 1, 1, -1]), 1, 1].map((sign) => sign * random(0.5, 1.4));
  const turn = quat.normalize([], [...vector(random, 1), random(-1, 1)]);
  return mat4.fromRotationTranslationScale(new Float64Array(16), turn, position, scale);
}
