import { vec3 } from 'gl-matrix';
import { addTube, createShape, type Ring, type Shape } from './shapes.ts';

/** Branches that grow from each branch of a level: 1 + 6 + 6 × 7 = 49, as many as Laine's tree has parts. */
const SHOOTS = [6, 7];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A bare tree about 6 units tall, each of its 49 branches a closed shell. */
export function createTree(): Shape {
  const shape = createShape();
  let turn = 0;
  function grow(base: vec3, direction: vec3, length: number, radius: number, level: number): void {
    const pointAt = (t: number): vec3 => {
      const point = vec3.scaleAndAdd([0, 0, 0], base, direction, t * length);
      // Branches bend up towards the light.
      point[1] += 0.12 * length * t * t;
      return point;
    };
    const radiusAt = (t: number): number => radius * (1 - 0.7 * t);
    addTube(
      shape,
      [0, 1 / 3, 2 / 3, 1].map((t): Ring => [pointAt(t)[0], pointAt(t)[1], pointAt(t)[2], radiusAt(t)]),
      8 - level,
    );

    const shoots = SHOOTS[level] ?? 0;
    const side = vec3.normalize([0, 0, 0], vec3.cross([0, 0, 0], direction, [0.8, 0, 0.6]));
    const other = vec3.cross([0, 0, 0], direction, side);
    for (let i = 0; i < shoots; i++) {
      const t = 0.36 + (0.58 * i) / (shoots - 1);
      const angle = level === 0 ? i * GOLDEN_ANGLE : turn++ * GOLDEN_ANGLE;
      const shoot = vec3.scale([0, 0, 0], direction, 0.5 + 0.6 * t);
      vec3.scaleAndAdd(shoot, shoot, side, Math.cos(angle));
      vec3.scaleAndAdd(shoot, shoot, other, Math.sin(angle));
      grow(
        pointAt(t),
        vec3.normalize(shoot, shoot),
        length * (0.9 - 0.4 * t - 0.2 * level),
        0.6 * radiusAt(t),
        level + 1,
      );
    }
  }
  grow([0, 0.01, 0], [0, 1, 0], 3.9, 0.26, 0);
  return shape;
}
