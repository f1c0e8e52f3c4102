// Lengths of fence that run from the origin along the x axis. They reach below the ground, for the sake of slopes.
import type { AlphaImage, Point } from '@splitplane/geometry';
import { PANEL_LENGTH } from '../../game/art/imported.ts';
import { createDraft } from '../../game/art/model.ts';
import { type Color, PAINT } from '../../game/art/palette.ts';
import { addBox, addLathe } from '../../game/art/shapes.ts';
import { addCard, createCards, type Piece } from './cards.ts';
import { ivyImage, wireImage } from './images.ts';

const BOTTOM = -0.3;

function panel(image: AlphaImage, color: Color, top: number, rail: number, repeats?: [number, number]): Piece {
  const [solid, cards] = [createDraft(), createCards(image)];
  addBox(solid, [0, rail - 0.08, -0.05], [PANEL_LENGTH, rail, -0.01], PAINT.bark);
  const corners: Point[] = [
    [0, top, 0],
    [PANEL_LENGTH, top, 0],
    [PANEL_LENGTH, BOTTOM, 0],
    [0, BOTTOM, 0],
  ];
  addCard(cards, corners, color, repeats);
  return { solid, cards };
}

export const ivy = (): Piece => panel(ivyImage(), PAINT.ivy, 2.1, 1.5);

export const wire = (): Piece => panel(wireImage(), PAINT.steel, 1.7, 1.74, [5, 4]);

export function post(): Piece {
  const solid = createDraft();
  addLathe(solid, [0, BOTTOM, 0], 4, [0.13, 0, 0.13, 2.25, 0, 2.4], PAINT.bark);
  return { solid };
}
