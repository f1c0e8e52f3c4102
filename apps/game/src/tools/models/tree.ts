import type { Point } from '@splitplane/geometry';
import { addSolid, createDraft } from '../../game/art/model.ts';
import { type Color, PAINT, shade } from '../../game/art/palette.ts';
import { createRandom, type Random } from '../../game/art/random.ts';
import { addLathe, circleAbout } from '../../game/art/shapes.ts';
import { addCard, type Cards, createCards, type Piece } from './cards.ts';
import { sprayImage } from './images.ts';

const SPRAY = sprayImage();
const BOUGHS = 4;

function unit(x: number, y: number, z: number): Point {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

const advance = (from: Point, way: Point, by: number): Point => [
  from[0] + way[0] * by,
  from[1] + way[1] * by,
  from[2] + way[2] * by,
];

const outward = (angle: number, rise: number): Point => unit(Math.cos(angle), rise, Math.sin(angle));

/** A few large cards cost a lookup less than many small ones, since fewer of them lie over any one spot. */
function addSpray(cards: Cards, random: Random, centre: Point, facing: Point, radius: number, color: Color): void {
  addCard(cards, circleAbout(centre, facing, radius, 4), shade(color, random(0.8, 1)));
}

/** About five metres tall. Each bough forks into three twigs, and sprays of leaves make a dome over them. */
export function tree(seed: number, leaf: Color): Piece {
  const [solid, cards] = [createDraft(), createCards(SPRAY)];
  const random = createRandom(seed);
  addLathe(solid, [0, -0.3, 0], 7, [0.62, 0, 0.36, 0.6, 0.28, 1.3, 0.25, 2.1, 0.28, 2.5], PAINT.bark);
  const crotch: Point = [0, 1.95, 0];
  for (let bough = 0; bough < BOUGHS; bough++) {
    const angle = ((bough + random(-0.15, 0.15)) * 2 * Math.PI) / BOUGHS;
    const way = outward(angle, random(1, 1.4));
    const fork = advance(crotch, way, random(1.2, 1.5));
    addSolid(solid, [circleAbout(crotch, way, 0.2, 4), circleAbout(fork, way, 0.12, 4)], PAINT.bark);
    for (const [turn, rise] of [
      [-0.75, 0.35],
      [0.75, 0.5],
      [0, 4],
    ]) {
      const twig = outward(angle + turn, rise * random(0.8, 1.3));
      const tip = advance(fork, twig, random(1.05, 1.3));
      addSolid(solid, [circleAbout(advance(fork, twig, -0.1), twig, 0.1, 3), [tip]], PAINT.bark);
      addSpray(cards, random, tip, outward(angle + turn / 2, 0.7 + rise / 2), random(1.62, 1.88), leaf);
    }
  }
  addSpray(cards, random, [0, 4.8, 0], [0, 1, 0], 1.6, leaf);
  return { solid, cards };
}

/** Tall enough to crouch behind. */
export function bush(): Piece {
  const [solid, cards] = [createDraft(), createCards(SPRAY)];
  const random = createRandom(4);
  for (let stem = 0; stem < 5; stem++) {
    const angle = (stem * 2 * Math.PI) / 5;
    const way = outward(angle, 1.5);
    const tip = advance([0, 0, 0], way, random(0.85, 1));
    addSolid(solid, [circleAbout([0, -0.1, 0], way, 0.08, 3), [tip]], PAINT.bark);
    addSpray(cards, random, tip, outward(angle, 0.45), 1.25, PAINT.ivy);
  }
  addSpray(cards, random, [0, 1.35, 0], [0, 1, 0], 1.1, PAINT.ivy);
  return { solid, cards };
}
