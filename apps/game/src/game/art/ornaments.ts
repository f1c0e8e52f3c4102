// Things that stand, or hang, at the origin.
import { addSolid, createDraft, type Model, paintAbove } from './model.ts';
import { GLOW, PAINT, shade } from './palette.ts';
import { addBox, addLathe, circleAbout } from './shapes.ts';

/** From a lantern's handle down to its flame. */
export const LANTERN_DROP = 0.36;
/** From the ground up to a searchlight. */
export const TOWER_HEIGHT = 6.4;

const ORIGIN = [0, 0, 0] as const;

export function obelisk(): Model {
  const draft = createDraft();
  addLathe(draft, ORIGIN, 4, [0.85, 0, 0.8, 1.25, 0.6, 1.4], PAINT.brick);
  addLathe(draft, [0, 1.3, 0], 4, [0.5, 0, 0.28, 2.2, 0, 2.6], PAINT.stone);
  return draft;
}

export function topiary(): Model {
  const draft = createDraft();
  addLathe(draft, ORIGIN, 6, [0.42, 0, 0.6, 0.5, 0.6, 0.9, 0.38, 1.8, 0, 2.7], PAINT.brick);
  paintAbove(draft, 0.5, PAINT.hedge, 0);
  return draft;
}

export function fountain(): Model {
  const draft = createDraft();
  addLathe(draft, ORIGIN, 8, [1.6, 0, 1.6, 0.45, 1.3, 0.5], PAINT.stone);
  paintAbove(draft, 0.5, PAINT.water, 0);
  addLathe(draft, [0, 0.4, 0], 6, [0.45, 0, 0, 2.6], PAINT.stone);
  addLathe(draft, [0, 1.2, 0], 6, [0, 0, 0.8, 0.5], PAINT.stone);
  return draft;
}

export function hut(): Model {
  const draft = createDraft();
  addLathe(draft, ORIGIN, 8, [1.6, -0.4, 1.5, 2.1], PAINT.stone);
  addLathe(draft, [0, 2, 0], 8, [2.1, 0, 1, 1.1, 0, 2.5], PAINT.straw);
  addBox(draft, [-0.4, -0.4, 1.3], [0.4, 1.5, 1.5], PAINT.leather);
  return draft;
}

export function tower(): Model {
  const draft = createDraft();
  const eaves = TOWER_HEIGHT - 2.1;
  addLathe(draft, ORIGIN, 6, [1.13, -0.4, 0.75, eaves], PAINT.stone);
  addLathe(draft, [0, eaves - 0.1, 0], 6, [1, 0, 0, 1.8], PAINT.slate);
  return draft;
}

/** Points along -z, as lights do. */
export function searchlight(): Model {
  const draft = createDraft();
  const ring = (z: number, radius: number) => circleAbout([0, 0, z], [0, 0, 1], radius, 8);
  addSolid(draft, [ring(0.7, 0.2), ring(0.4, 0.42), ring(-0.1, 0.5)], shade(PAINT.iron, 0.6));
  addSolid(draft, [ring(-0.1, 0.42), ring(-0.2, 0.25)], GLOW.flame);
  return draft;
}

/** Hangs by its handle. */
export function lantern(): Model {
  const draft = createDraft();
  const flame = [0, -LANTERN_DROP, 0] as const;
  addLathe(draft, flame, 6, [0.09, -0.14, 0.14, 0.1], GLOW.flame);
  addLathe(draft, flame, 6, [0.16, 0.1, 0.02, 0.2, 0.02, LANTERN_DROP], shade(GLOW.lantern, 0.45));
  return draft;
}

export function gem(): Model {
  const draft = createDraft();
  addLathe(draft, ORIGIN, 6, [0, -0.36, 0.32, 0.08, 0.19, 0.27], GLOW.gem);
  draft.colors.forEach((color, i) => {
    draft.colors[i] = shade(color, 0.6 + 0.2 * (i % 4));
  });
  return draft;
}
