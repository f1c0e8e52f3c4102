import { addBox, addTube, createShape, type Ring, type Shape } from '../shapes.ts';

const HOUSE = { halfLength: 2.6, halfWidth: 1.8, eaves: 2.6, ridge: 4.2 };

/** Adds an upright tube through circles, each given as its height and its radius. */
function addLathe(shape: Shape, [x, z]: readonly number[], circles: readonly number[][], sides: number): void {
  const rings = circles.map(([y, radius]): Ring => [x, y, z, radius]);
  addTube(shape, rings, sides);
}

/** Walls that reach below the ground, with a chimney, sills, a porch and a picket fence in front. */
export function createHouse(): Shape {
  const shape = createShape();
  const { halfLength, halfWidth, eaves, ridge } = HOUSE;
  addBox(shape, [0, eaves / 2 - 1, 0], [halfLength, eaves / 2 + 1, halfWidth]);
  addBox(shape, [1.4, ridge - 0.2, -0.6], [0.25, 0.9, 0.25]);
  addBox(shape, [0, 2.1, halfWidth + 0.6], [0.9, 0.05, 0.7]);
  for (const side of [-1, 1]) {
    addLathe(
      shape,
      [0.8 * side, halfWidth + 1.2],
      [
        [-1, 0.07],
        [2.1, 0.06],
      ],
      8,
    );
    addBox(shape, [1.7 * side, 1, 0], [0.45, 0.04, halfWidth + 0.15]);
    addBox(shape, [2 * side, 0.6, halfWidth + 2.05], [1.2, 0.04, 0.025]);
    for (let x = 0.9; x < 3.2; x += 0.28) addBox(shape, [x * side, 0, halfWidth + 2], [0.06, 0.9, 0.03]);
  }
  return shape;
}

const PRISM_FACES = [0, 1, 2, 3, 5, 4, 0, 3, 4, 0, 4, 1, 1, 4, 5, 1, 5, 2, 2, 5, 3, 2, 3, 0];

export function createRoof(): Shape {
  const { halfLength, halfWidth, eaves, ridge } = HOUSE;
  const [z, y] = [halfWidth + 0.35, eaves - 0.05];
  const gable = (x: number) => [x, y, -z, x, y, z, x, ridge, 0];
  return { positions: [...gable(-halfLength - 0.3), ...gable(halfLength + 0.3)], indices: [...PRISM_FACES] };
}

/** A trunk and five overlapping cones, about 6 units tall. */
export function createPine(): Shape {
  const shape = createShape();
  addLathe(
    shape,
    [0, 0],
    [
      [-0.5, 0.24],
      [2, 0.15],
    ],
    8,
  );
  for (let tier = 0; tier < 5; tier++) {
    const [y, radius] = [1.2 + 0.85 * tier, 1.7 - 0.28 * tier];
    addLathe(
      shape,
      [0, 0],
      [
        [y, radius],
        [y + 0.6, 0.5 * radius],
        [y + 1.5, 0.02],
      ],
      12,
    );
  }
  return shape;
}

/** A tower with the hub of its sails at `MILL_HUB`. */
export function createMill(): Shape {
  const shape = createShape();
  addLathe(
    shape,
    [0, 0],
    [
      [-1, 1.7],
      [6, 1.1],
      [6.1, 1.35],
      [8, 0.05],
    ],
    16,
  );
  return shape;
}

export const MILL_HUB: readonly number[] = [0, 6, 1.7];

/** Four slatted sails that turn about z. */
export function createSails(): Shape {
  const shape = createShape();
  addBox(shape, [0, 0, 0], [4.4, 0.07, 0.07]);
  addBox(shape, [0, 0, 0], [0.07, 4.4, 0.06]);
  for (const side of [-1, 1]) {
    for (let out = 1.2; out < 4.4; out += 0.35) {
      addBox(shape, [side * out, side * 0.45, 0], [0.08, 0.45, 0.02]);
      addBox(shape, [-side * 0.45, side * out, 0], [0.45, 0.08, 0.02]);
    }
  }
  return shape;
}
