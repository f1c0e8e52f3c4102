// Things that run from the origin along the x axis. Few solids, and convex ones, keep their shadows cheap.
import { addSolid, createDraft, type Draft, type Model, paintAbove, type Ring } from './model.ts';
import { PAINT } from './palette.ts';
import { createRandom } from './random.ts';
import { addBox, addLathe, crossSection, stops } from './shapes.ts';

export const COLUMN_SPACING = 2.2;
export const GATE_HALF_WIDTH = 1.4;
export const PIER_SPACING = 6.6;

function addPier(draft: Draft, x: number, radius: number, height: number): void {
  const first = draft.colors.length;
  addLathe(draft, [x, 0, 0], 4, [radius, 0, radius, height, 0, height + radius], PAINT.stone);
  paintAbove(draft, height, PAINT.slate, first);
}

function addBars(draft: Draft, from: number, to: number, heightAt: (x: number) => number): void {
  for (const stop of stops(to - from, 0.48).slice(1, -1)) {
    const height = heightAt(from + stop);
    addLathe(draft, [from + stop, 0, 0], 3, [0.065, 0, 0.065, height - 0.25, 0, height], PAINT.iron);
  }
  addBox(draft, [from, 1.05, -0.025], [to, 1.12, 0.025], PAINT.iron);
}

/** A beam with an arch cut out between each two of `feet`. */
function addArcade(draft: Draft, feet: readonly number[], spring: number, top: number, halfWidth: number): void {
  const first = draft.colors.length;
  const rings = feet.slice(1).flatMap((to, i) => {
    const radius = (to - feet[i]) / 2;
    return stops(Math.PI, Math.PI / 4)
      .slice(i === 0 ? 0 : 1)
      .map((angle) =>
        crossSection(to - radius * (1 + Math.cos(angle)), spring + radius * 0.75 * Math.sin(angle), top, halfWidth),
      );
  });
  addSolid(draft, rings, PAINT.stone);
  paintAbove(draft, top, PAINT.slate, first);
}

/** An upright shape across the x axis, with sloping shoulders. */
function shouldered(x: number, halfWidth: number, shoulder: number, top: number): Ring {
  return [
    [x, 0, -halfWidth],
    [x, shoulder, -halfWidth],
    [x, top, -halfWidth / 2],
    [x, top, halfWidth / 2],
    [x, shoulder, halfWidth],
    [x, 0, halfWidth],
  ];
}

export function wall(length: number): Model {
  const draft = createDraft();
  addSolid(draft, [shouldered(0, 0.3, 2, 2.25), shouldered(length, 0.3, 2, 2.25)], PAINT.brick);
  paintAbove(draft, 2, PAINT.slate, 0);
  for (const x of stops(length, PIER_SPACING)) addPier(draft, x, 0.66, 2.6);
  return draft;
}

/** Low enough to see over, for the sides nearest the camera. */
export function parapet(length: number): Model {
  const draft = createDraft();
  addBox(draft, [0, 0, -0.2], [length, 0.4, 0.2], PAINT.brick);
  for (const x of stops(length, PIER_SPACING).slice(0, -1)) addPier(draft, x, 0.48, 0.75);
  return draft;
}

/** One length of wooden fence, as low as a parapet. */
export function paling(length: number): Model {
  const draft = createDraft();
  addBox(draft, [0, 0.45, -0.04], [length, 0.6, 0.04], PAINT.bark);
  addLathe(draft, [0, -0.2, 0], 4, [0.13, 0, 0.13, 1.05], PAINT.bark);
  return draft;
}

export function hedge(length: number): Model {
  const draft = createDraft();
  const random = createRandom(length * 10);
  const rings = stops(length + 0.7, 1.3).map((x) => shouldered(x - 0.35, random(0.38, 0.5), 1.1, random(1.36, 1.55)));
  addSolid(draft, rings, PAINT.hedge);
  return draft;
}

export function railing(length: number): Model {
  const draft = createDraft();
  addBars(draft, 0, length, () => 1.65);
  for (const x of [0, length]) addPier(draft, x, 0.32, 1.7);
  return draft;
}

export function colonnade(length: number): Model {
  const draft = createDraft();
  const columns = stops(length, COLUMN_SPACING);
  for (const x of columns) addLathe(draft, [x, 0, 0], 6, [0.38, 0, 0.29, 2.2], PAINT.stone);
  addArcade(draft, columns, 2.1, 3.25, 0.2);
  return draft;
}

/** The arch over the gate, centred on the origin. */
export function gateway(): Model {
  const draft = createDraft();
  for (const side of [-1, 1]) addPier(draft, side * (GATE_HALF_WIDTH + 0.5), 0.75, 4.1);
  addArcade(draft, [-GATE_HALF_WIDTH, GATE_HALF_WIDTH], 2.4, 3.8, 0.35);
  return draft;
}

/** Half of the gate, hinged at the origin. */
export function gateLeaf(): Model {
  const draft = createDraft();
  addBars(draft, -0.2, GATE_HALF_WIDTH + 0.25, (x) => 2.2 + 0.6 * x);
  return draft;
}
