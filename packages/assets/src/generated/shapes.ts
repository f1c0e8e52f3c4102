import type { Point } from '@splitplane/geometry';
import { vec3 } from 'gl-matrix';

export interface Shape {
  readonly positions: number[];
  readonly indices: number[];
  readonly uvs?: number[];
  /** Four of each for every vertex. */
  readonly joints?: number[];
  readonly weights?: number[];
}

/** A circle of a tube: its centre, then its radius. */
export type Ring = readonly [number, number, number, number];

export function createShape(): Shape {
  return { positions: [], indices: [] };
}

export function createFloor(halfWidth: number): Shape {
  return {
    positions: [-1, 0, -1, -1, 0, 1, 1, 0, 1, 1, 0, -1].map((value) => value * halfWidth),
    indices: [0, 1, 2, 0, 2, 3],
  };
}

/** Adds a closed tube through `rings`, its faces pointing outwards. */
export function addTube({ positions, indices }: Shape, rings: readonly Ring[], sides: number): void {
  const first = positions.length / 3;
  const centres = rings.map(([x, y, z]): vec3 => [x, y, z]);
  const axis: vec3 = [0, 0, 0];
  const across: vec3 = [0, 0, 0];
  const out: vec3 = [0, 0, 0];
  rings.forEach((ring, i) => {
    vec3.normalize(axis, vec3.subtract(axis, centres[Math.min(i + 1, rings.length - 1)], centres[Math.max(i - 1, 0)]));
    if (i === 0) out[Math.abs(axis[0]) < 0.9 ? 0 : 1] = 1;
    // Each ring's frame is carried over from the last, so the tube does not twist.
    vec3.normalize(across, vec3.cross(across, axis, out));
    vec3.cross(out, across, axis);
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * (side + 0.5)) / sides;
      for (let k = 0; k < 3; k++)
        positions.push(ring[k] + ring[3] * (Math.cos(angle) * out[k] + Math.sin(angle) * across[k]));
      if (i === 0) continue;
      const a = first + i * sides + side;
      const b = first + i * sides + ((side + 1) % sides);
      indices.push(a - sides, b - sides, b, a - sides, b, a);
    }
  });
  const last = first + (rings.length - 1) * sides;
  for (let side = 1; side < sides - 1; side++)
    indices.push(first, first + side + 1, first + side, last, last + side, last + side + 1);
}

const BOX_FACES = [
  0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6,
];

export function addBox({ positions, indices }: Shape, centre: Point, halfSize: Point): void {
  const first = positions.length / 3;
  for (let corner = 0; corner < 8; corner++) {
    for (let k = 0; k < 3; k++) positions.push(centre[k] + ((corner >> k) & 1 ? halfSize[k] : -halfSize[k]));
  }
  for (const corner of BOX_FACES) indices.push(first + corner);
}
