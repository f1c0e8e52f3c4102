import type { Point } from '@splitplane/geometry';
import { quat, vec3 } from 'gl-matrix';
import { addSolid, type Draft, type Ring } from './model.ts';
import type { Color } from './palette.ts';

/** A level polygon. With four sides it is a square along the axes. */
export function circle([x, y, z]: Point, radius: number, sides: number, squash = 1): Ring {
  if (radius === 0) return [[x, y, z]];
  return Array.from({ length: sides }, (_, i) => {
    const angle = ((i + 0.5) / sides) * 2 * Math.PI;
    return [x + radius * Math.sin(angle), y, z + radius * squash * Math.cos(angle)];
  });
}

/** A polygon at right angles to a unit `axis`. */
export function circleAbout(centre: Point, axis: Point, radius: number, sides: number): Ring {
  const tilt = quat.rotationTo(quat.create(), [0, 1, 0], axis);
  return circle([0, 0, 0], radius, sides).map((point) => {
    const [x, y, z] = vec3.transformQuat(vec3.create(), point, tilt);
    return [centre[0] + x, centre[1] + y, centre[2] + z];
  });
}

/** An upright rectangle across the x axis. */
export function crossSection(x: number, bottom: number, top: number, halfWidth: number, z = 0): Ring {
  return [
    [x, bottom, z - halfWidth],
    [x, top, z - halfWidth],
    [x, top, z + halfWidth],
    [x, bottom, z + halfWidth],
  ];
}

export function addBox(draft: Draft, min: Point, max: Point, color: Color): void {
  const ends = [min[0], max[0]].map((x) =>
    crossSection(x, min[1], max[1], (max[2] - min[2]) / 2, (max[2] + min[2]) / 2),
  );
  addSolid(draft, ends, color);
}

/** Turns a profile, given as radius, height, radius, height…, about the upright through `foot`. */
export function addLathe(draft: Draft, foot: Point, sides: number, profile: readonly number[], color: Color): void {
  const rings: Ring[] = [];
  for (let i = 0; i < profile.length; i += 2) {
    rings.push(circle([foot[0], foot[1] + profile[i + 1], foot[2]], profile[i], sides));
  }
  addSolid(draft, rings, color);
}

/** Evenly spaced stops from 0 to `length`, about `spacing` apart, both ends included. */
export function stops(length: number, spacing: number): number[] {
  const gaps = Math.max(1, Math.round(length / spacing));
  return Array.from({ length: gaps + 1 }, (_, i) => (i * length) / gaps);
}
