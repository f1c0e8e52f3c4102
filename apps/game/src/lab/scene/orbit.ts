import { mat4, vec3 } from 'gl-matrix';
import { clamp } from '../../game/clamp.ts';
import type { HomeView } from './home-view.ts';

/** A camera that circles a target. Its matrices are doubles, for scenes far from the origin. */
export interface Orbit {
  readonly view: Float64Array;
  readonly projection: Float64Array;
  readonly eye: Float64Array;
  readonly target: Float64Array;
  /** Writes the matrices and the eye. */
  update(aspect: number): void;
  /** These two take a drag, in picture heights to the right and down. */
  turn(right: number, down: number): void;
  pan(right: number, down: number): void;
  /** Multiplies the distance to the target. */
  zoom(factor: number): void;
}

const UP = [0, 1, 0];
const TURN_PER_HEIGHT = 3;
const STEEPEST = 1.55;
const ZOOM_RANGE = 50;

export function createOrbit(home: HomeView): Orbit {
  const [view, projection] = [new Float64Array(16), new Float64Array(16)];
  const [eye, target] = [new Float64Array(3), Float64Array.from(home.target)];
  let { distance } = home;
  let yaw = Math.atan2(home.back[0], home.back[2]);
  let pitch = clamp(Math.asin(clamp(home.back[1], -1, 1)), -STEEPEST, STEEPEST);
  const back = new Float64Array(3);

  const orbit: Orbit = {
    view,
    projection,
    eye,
    target,
    update(aspect) {
      vec3.set(back, Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch));
      vec3.scaleAndAdd(eye, target, back, distance);
      mat4.lookAt(view, eye, target, UP);
      // A tall picture keeps the width of a square one.
      const yfov = 2 * Math.atan(home.lens / Math.min(1, aspect));
      mat4.perspective(projection, yfov, aspect, distance / 100, Infinity);
    },
    turn(right, down) {
      yaw -= TURN_PER_HEIGHT * right;
      pitch = clamp(pitch + TURN_PER_HEIGHT * down, -STEEPEST, STEEPEST);
    },
    pan(right, down) {
      const height = (2 * distance) / projection[5];
      for (let k = 0; k < 3; k++) target[k] += height * (down * view[4 * k + 1] - right * view[4 * k]);
    },
    zoom(factor) {
      distance = clamp(distance * factor, home.distance / ZOOM_RANGE, home.distance * ZOOM_RANGE);
    },
  };
  orbit.update(1);
  return orbit;
}
