import { addBox, addTube, createShape, type Shape } from './shapes.ts';

const HALL = { halfLength: 13, halfWidth: 8, height: 7 };
const COLUMN_HEIGHT = 4.5;

export function createColumn(): Shape {
  const shape = createShape();
  addBox(shape, [0, 0.16, 0], [0.5, 0.15, 0.5]);
  addTube(
    shape,
    [
      [0, 0.25, 0, 0.42],
      [0, 0.55, 0, 0.32],
      [0, 2, 0, 0.33],
      [0, 4, 0, 0.27],
      [0, 4.35, 0, 0.42],
    ],
    16,
  );
  addBox(shape, [0, COLUMN_HEIGHT - 0.1, 0], [0.5, 0.12, 0.5]);
  return shape;
}

/** Walls, a ceiling, and a railed beam over each row of columns at `rows` along z. */
export function createHall(rows: readonly number[]): Shape {
  const shape = createShape();
  const { halfLength, halfWidth, height } = HALL;
  addBox(shape, [0, height, 0], [halfLength + 0.4, 0.2, halfWidth + 0.4]);
  for (const sign of [-1, 1]) {
    addBox(shape, [sign * halfLength, height / 2 - 0.1, 0], [0.2, height / 2 + 0.1, halfWidth]);
    addBox(shape, [0, height / 2 - 0.1, sign * halfWidth], [halfLength, height / 2 + 0.1, 0.2]);
  }
  for (const z of rows) {
    addBox(shape, [0, COLUMN_HEIGHT + 0.2, z], [halfLength, 0.2, 0.4]);
    addBox(shape, [0, COLUMN_HEIGHT + 1.4, z], [halfLength, 0.05, 0.1]);
    for (let x = 1 - halfLength; x < halfLength; x += 0.75) {
      addTube(
        shape,
        [
          [x, COLUMN_HEIGHT + 0.3, z, 0.06],
          [x, COLUMN_HEIGHT + 1.4, z, 0.04],
        ],
        6,
      );
    }
  }
  return shape;
}
