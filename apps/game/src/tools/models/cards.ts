import type { AlphaImage, Point } from '@splitplane/geometry';
import { addFace, createDraft, type Draft, type Model } from '../../game/art/model.ts';
import type { Color } from '../../game/art/palette.ts';

/** Flat quads, all cut out by one image. */
export interface Cards extends Draft {
  readonly uvs: number[];
  readonly image: AlphaImage;
}

/** One thing for the file. */
export interface Piece {
  readonly solid: Model;
  readonly cards?: Cards;
}

export const createCards = (image: AlphaImage): Cards => ({ ...createDraft(), uvs: [], image });

/** The corners go round from the image's top left. `repeats` is how often the image fits across and down. */
export function addCard(cards: Cards, corners: readonly Point[], color: Color, [u, v]: number[] = [1, 1]): void {
  addFace(cards, corners, color);
  cards.uvs.push(0, 0, u, 0, u, v, 0, v);
}
