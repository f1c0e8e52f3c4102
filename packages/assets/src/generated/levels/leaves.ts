import { encode } from 'fast-png';
import { vec3 } from 'gl-matrix';
import type { Shape } from '../shapes.ts';
import type { Random } from './random.ts';

const SIZE = 128;
const LEAF = { length: 0.42, halfWidth: 0.075 };
/** Where along the stalk each leaf starts, and its angle from the stalk. */
const LEAVES = [
  [0.56, 0],
  ...[0.08, 0.28, 0.48].flatMap((start) => [
    [start, -0.95],
    [start, 0.95],
  ]),
];

/** How far a point of the unit square is inside the sprig, or outside when negative. */
function depthInSprig(u: number, v: number): number {
  const inStalk = Math.min(0.012 - Math.abs(u - 0.5), 0.6 - v);
  const inLeaves = LEAVES.map(([start, angle]) => {
    const along = ((u - 0.5) * Math.sin(angle) + (v - start) * Math.cos(angle)) / LEAF.length;
    const across = (u - 0.5) * Math.cos(angle) - (v - start) * Math.sin(angle);
    return 4 * along * (1 - along) * LEAF.halfWidth - Math.abs(across);
  });
  return Math.max(inStalk, ...inLeaves);
}

/** A white sprig of seven leaves, whose alpha fades out over two texels. */
export function createSprigPng(): Uint8Array {
  const data = new Uint8Array(4 * SIZE * SIZE).fill(255);
  for (let i = 0; i < SIZE * SIZE; i++) {
    const depth = depthInSprig(((i % SIZE) + 0.5) / SIZE, (Math.floor(i / SIZE) + 0.5) / SIZE);
    data[4 * i + 3] = 255 * Math.min(1, Math.max(0, 0.5 + (depth * SIZE) / 2));
  }
  return encode({ width: SIZE, height: SIZE, data });
}

const CARD_CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** A square card for each of `roots`, with the sprig's stalk there, pointing anywhere but down. */
export function createCards(roots: readonly vec3[], size: number, random: Random): Shape {
  const cards = { positions: [] as number[], indices: [] as number[], uvs: [] as number[] };
  const direction = (): vec3 => vec3.normalize([0, 0, 0], [random(-1, 1), random(0, 0.8), random(-1, 1)]);
  roots.forEach((root, card) => {
    const along = direction();
    const across = vec3.normalize([0, 0, 0], vec3.cross([0, 0, 0], along, direction()));
    for (const [u, v] of CARD_CORNERS) {
      for (let k = 0; k < 3; k++) cards.positions.push(root[k] + size * ((u - 0.5) * across[k] + v * along[k]));
      cards.uvs.push(u, v);
    }
    cards.indices.push(...[0, 1, 2, 0, 2, 3].map((corner) => 4 * card + corner));
  });
  return cards;
}
