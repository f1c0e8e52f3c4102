import { mat4, vec3 } from 'gl-matrix';
import { clamp } from '../clamp.ts';
import type { Level } from '../levels/level.ts';
import type { Game } from '../logic/game.ts';

export interface Camera {
  readonly view: mat4;
  readonly projection: mat4;
  readonly viewProjection: mat4;
  readonly eye: vec3;
  /** The spot on the ground in the middle of the picture. */
  readonly focus: vec3;
}

const PITCH = 0.78;
const DISTANCE = 30;
/** From the focus to the eye: the camera stands to the south-west. */
const BACK = [-Math.cos(PITCH) * Math.SQRT1_2, Math.sin(PITCH), Math.cos(PITCH) * Math.SQRT1_2];
const UP = [0, 1, 0];
/** The picture's area in square metres at the focus, so that a tall screen shows as much as a wide one. */
const AREA = 470;
/** The focus keeps this far inside the walls. */
const MARGIN = 5.5;

const inView = vec3.create();
const inside = (value: number, size: number) => clamp(value, MARGIN, size - MARGIN);

export function createCamera(): Camera {
  return {
    view: mat4.create(),
    projection: mat4.create(),
    viewProjection: mat4.create(),
    eye: vec3.create(),
    focus: vec3.create(),
  };
}

/** Moves the focus a share of the way to the thief. */
export function followThief({ focus }: Camera, { transform: { position }, thief, level }: Game, share: number): void {
  focus[0] += (inside(position.x[thief], level.width) - focus[0]) * share;
  focus[1] += (position.y[thief] - focus[1]) * share;
  focus[2] += (inside(position.z[thief], level.depth) - focus[2]) * share;
}

export function updateCamera({ view, projection, viewProjection, eye, focus }: Camera, aspect: number): void {
  const halfHeight = Math.sqrt(AREA / aspect) / 2;
  mat4.lookAt(view, vec3.scaleAndAdd(eye, focus, BACK, DISTANCE), focus, UP);
  mat4.perspective(projection, 2 * Math.atan(halfHeight / DISTANCE), aspect, 10, 90);
  mat4.multiply(viewProjection, projection, view);
}

/** Whether any of a sphere may be in the picture. */
export function sees({ view, projection }: Camera, { centre, radius }: { centre: vec3; radius: number }): boolean {
  vec3.transformMat4(inView, centre, view);
  for (let axis = 0; axis < 2; axis++) {
    // On this axis the picture ends at the planes |x| * scale + z = 0, whose normals are shorter than scale + 1.
    const scale = projection[5 * axis];
    if (Math.abs(inView[axis]) * scale + inView[2] > radius * (scale + 1)) return false;
  }
  return true;
}

/** Frames the middle of a level, a little to the right of the title. */
export function showCourtyard({ focus }: Camera, { width, depth }: Level): void {
  vec3.set(focus, width / 2 - 2, 0, depth / 2 - 2);
}
