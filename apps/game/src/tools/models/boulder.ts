import type { Point } from '@splitplane/geometry';
import { addSolid, createDraft } from '../../game/art/model.ts';
import { PAINT } from '../../game/art/palette.ts';
import { createRandom } from '../../game/art/random.ts';
import { circle } from '../../game/art/shapes.ts';
import type { Piece } from './cards.ts';

/** Radius and height. */
const PROFILE = [
  [0.85, -0.4],
  [1, 0.3],
  [0.92, 0.9],
  [0.68, 1.45],
  [0.3, 1.75],
];

export function boulder(): Piece {
  const solid = createDraft();
  const random = createRandom(9);
  const roughen = ([x, y, z]: Point): Point => [x * random(0.9, 1.08), y + random(-0.1, 0.1), z * random(0.9, 1.08)];
  const rings = PROFILE.map(([radius, y]) => circle([0.1 * y, y, 0], radius, 8).map(roughen));
  addSolid(solid, rings, PAINT.slate);
  return { solid };
}
