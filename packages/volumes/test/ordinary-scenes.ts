// What every game has, and stencil shadows tend to get wrong, with seeded sizes, gaps and views.
import { mat4 } from 'gl-matrix';
import { CUBE, floor, pick, randomPose, rigged, sphere, surface, torus } from '../../geometry/test/soups.ts';
import { translation } from './scenes.ts';

/** Evenly among the orders of magnitude. */
const magnitude = (random, least, most) => least * (most / least) ** random();

function around(random, distance, lowest, highest) {
  const [turn, rise] = [random(0, 7), random(lowest, highest)];
  return [Math.cos(turn) * Math.cos(rise), Math.sin(rise), Math.sin(turn) * Math.cos(rise)].map((v) => distance * v);
}

const placed = (mesh, position, scale = [1, 1, 1], more = {}) => ({
  mesh,
  matrix: mat4.scale(new Float64Array(16), translation(position), scale),
  ...more,
});

/** A crate that stands on the ground, and a ring high above it. */
const furniture = (random, ground = 0) => [
  placed(CUBE, [random(-1.5, 1.5), ground + 0.4, random(-1.5, 1.5)], [0.8, 0.8, 0.8]),
  placed(torus(8, 4), [random(-1, 1), ground + random(2.5, 4), random(-1, 1)], [0.7, 0.7, 0.7]),
];

const grid = (side, make) =>
  Array.from({ length: side * side }, (_, i) =>
    make((i % side) - (side - 1) / 2, Math.floor(i / side) - (side - 1) / 2),
  );

const OBJECTS = {
  'rugs just above a floor': (random) => [
    placed(floor(random(8, 30)), [0, 0, 0], undefined, { castShadow: random() < 0.5 }),
    ...grid(2, (x, z) => placed(floor(random(0.6, 1.2)), [2.5 * x, magnitude(random, 1e-4, 0.02), 2.5 * z])),
    ...furniture(random),
  ],
  'posters just off the walls of a block': (random) => [
    placed(floor(20), [0, 0, 0], undefined, { castShadow: false }),
    placed(CUBE, [0, 1.5, 0], [3, 3, 3]),
    ...[0, 1, 2, 3].map((side) => {
      const matrix = mat4.rotateY(new Float64Array(16), translation([0, 1.6, 0]), (side * Math.PI) / 2);
      mat4.translate(matrix, matrix, [0, 0, 1.5 + magnitude(random, 2e-4, 0.02)]);
      return { mesh: floor(random(0.5, 1.2)), matrix: mat4.rotateX(matrix, matrix, Math.PI / 2) };
    }),
  ],
  'a ground of two huge triangles': (random) => [
    placed(floor(magnitude(random, 300, 20_000)), [0, 0, 0], undefined, { castShadow: random() < 0.8 }),
    ...furniture(random),
  ],
  'floor tiles or walls that abut': (random) => {
    const [width, height] = [random(0.8, 2), pick(random, [0.1, 1.5])];
    return [
      ...grid(4, (x, z) => placed(CUBE, [width * x, -height / 2, width * z], [width, height, width])),
      ...furniture(random),
    ];
  },
  'terrain in chunks with skirts, under water': (random) => {
    const [width, phase] = [random(2, 4), random(0, 7)];
    const heightAt = (x, z) => 0.3 * Math.sin(x + phase) * Math.cos(0.7 * z);
    // The outer ring of each chunk's vertices hangs straight down from the ring within.
    const chunk = (x, z) =>
      surface(4, 4, (s, t) => {
        const [u, v] = [s, t].map((value) => Math.min(0.5, Math.max(-0.5, 2 * value - 1)));
        const drop = s % 1 === 0 || t % 1 === 0 ? 1 : 0;
        return [width * u, heightAt(width * (x + u), width * (z - v)) - drop, -width * v];
      });
    return [
      ...grid(2, (x, z) => placed(chunk(x, z), [width * x, 0, width * z])),
      placed(floor(width), [0, -0.15, 0], undefined, { castShadow: random() < 0.5 }),
      ...furniture(random),
    ];
  },
  'posed characters that overlap': (random) => [
    placed(floor(20), [0, 0, 0]),
    ...[sphere(8, 5), torus(9, 5), CUBE].map((mesh, i) =>
      placed(
        { ...rigged(mesh), doubleSided: random() < 0.5 },
        [random(-0.6, 0.6), 0.6 + 0.8 * i, random(-0.6, 0.6)],
        undefined,
        randomPose(random),
      ),
    ),
  ],
};

export const ORDINARY_KINDS = Object.keys(OBJECTS);

/** The camera and the light look at the origin. */
export function ordinaryScene(kind, random) {
  return {
    objects: OBJECTS[kind](random),
    eye: around(random, random(6, 14), 0.25, 1.4),
    lens: { near: pick(random, [0.1, 0.5]), far: pick(random, [200, 2000]) },
    light: { position: around(random, random(8, 20), 0.3, 1.5), type: pick(random, ['point', 'directional']) },
  };
}
