// Rooms whose lamp lies exactly on a wall, the ceiling or the floor, as an editor's snapping leaves it.
import { mat4, quat, vec3 } from 'gl-matrix';
import { CUBE, floor, pick, surface, vector } from '../../geometry/test/soups.ts';

/** The room is a cube that reaches this far from its middle. */
const HALF = 3;
const TILE_CENTRES = [-2, 0, 2];

/** Each takes the plane y = 0 to a side of the room, with y pointing in. */
const SIDES = [
  [0, 0, 0],
  [180, 0, 0],
  [90, 0, 0],
  [-90, 0, 0],
  [0, 0, 90],
  [0, 0, -90],
].map((angles) => mat4.translate([], mat4.fromQuat([], quat.fromEuler([], ...angles)), [0, -HALF, 0]));

const moved = (matrix, by, scale = [1, 1, 1]) => mat4.scale([], mat4.translate([], matrix, by), scale);

function joinedSides() {
  const onSide = (side, s, t) => vec3.transformMat4([], [HALF * (2 * s - 1), 0, HALF * (1 - 2 * t)], side);
  const grids = SIDES.map((side) => surface(3, 3, (s, t) => onSide(side, s, t).map(Math.round)));
  return {
    positions: grids.flatMap(({ positions }) => positions),
    indices: grids.flatMap(({ positions, indices }, i) => indices.map((v) => v + (i * positions.length) / 3)),
  };
}

const ROOMS = {
  sheets: () => SIDES.map((matrix) => ({ mesh: floor(HALF), matrix })),
  slabs: () => SIDES.map((side) => ({ mesh: CUBE, matrix: moved(side, [0, -0.05, 0], [2 * HALF, 0.1, 2 * HALF]) })),
  tiles: () =>
    SIDES.flatMap((side) =>
      TILE_CENTRES.flatMap((x) => TILE_CENTRES.map((z) => ({ mesh: floor(1), matrix: moved(side, [x, 0, z]) }))),
    ),
  'one mesh': () => [{ mesh: joinedSides(), matrix: mat4.identity([]) }],
};

export const ROOM_KINDS = Object.keys(ROOMS);

/** The camera looks at `target`. With a `gap`, the lamp is that far outside. Places have 32 bits, as in most games. */
export function roomWithLamp(kind, random, gap = 0) {
  const turn = quat.fromEuler([], ...pick(random, [[0, 0, 0], [0, random(0, 90), 0], vector(random, 30)]));
  const toWorld = mat4.fromRotationTranslation([], turn, vector(random, pick(random, [0, 10])));
  const inWorld = (point) => vec3.transformMat4([], point, toWorld).map(Math.fround);

  // Whole numbers put the lamp on an edge or a corner, of a triangle, a tile or the room.
  const [x, z] = vector(random, HALF).map(pick(random, [Number, Math.round, (value) => 2 * Math.floor(value / 2) + 1]));
  const side = pick(random, SIDES);
  const crates = [-1, 1].map((at) => ({
    mesh: CUBE,
    matrix: moved(mat4.rotateY([], side, random(0, 3)), [at, random(1.5, 4), 0]),
  }));
  return {
    objects: [...ROOMS[kind](), ...crates].map(({ mesh, matrix }) => ({
      mesh,
      matrix: Float64Array.from(mat4.multiply([], toWorld, matrix), Math.fround),
    })),
    eye: inWorld(vec3.transformMat4([], [random(2, 2.8), random(0.5, 5.5), random(-2.8, 2.8)], side)),
    target: inWorld(vector(random, 0.5)),
    lens: { near: 0.1, far: 60 },
    light: { type: 'point', position: inWorld(vec3.transformMat4([], [x, -gap, z], side)) },
  };
}
