import { addBox, addTube, createShape, type Shape } from './shapes.ts';

/** A guard about 2 units tall, facing +z, with a spear and a shield. */
export function createFigure(): Shape {
  const shape = createShape();
  addTube(
    shape,
    [
      [0, 0.85, 0, 0.22],
      [0, 1.1, 0, 0.17],
      [0, 1.42, 0, 0.25],
      [0, 1.55, 0, 0.1],
    ],
    10,
  );
  addTube(
    shape,
    [
      [0, 1.52, 0, 0.06],
      [0, 1.62, 0, 0.12],
      [0, 1.74, 0, 0.14],
      [0, 1.85, 0, 0.1],
      [0, 1.96, 0, 0.01],
    ],
    10,
  );
  for (const x of [-1, 1]) {
    addTube(
      shape,
      [
        [0.11 * x, 0.92, 0, 0.11],
        [0.19 * x, 0.5, 0.08 + 0.08 * x, 0.08],
        [0.24 * x, 0.07, 0.16 * x, 0.055],
      ],
      8,
    );
    addBox(shape, [0.24 * x, 0.05, 0.06 + 0.16 * x], [0.065, 0.04, 0.14]);
    addTube(
      shape,
      [
        [0.2 * x, 1.43, 0, 0.08],
        [0.42 * x, 1.19, 0.04, 0.06],
        [0.55 * x, 1.2, 0.32, 0.045],
      ],
      8,
    );
  }
  addTube(
    shape,
    [
      [0.6, 0.01, 0.3, 0.018],
      [0.53, 2, 0.34, 0.018],
      [0.527, 2.08, 0.342, 0.05],
      [0.52, 2.3, 0.346, 0.004],
    ],
    6,
  );
  addTube(
    shape,
    [
      [-0.55, 1.15, 0.31, 0.32],
      [-0.565, 1.15, 0.35, 0.3],
      [-0.59, 1.15, 0.42, 0.06],
    ],
    12,
  );
  return shape;
}
