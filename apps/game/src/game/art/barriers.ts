// Things that run from the origin along the x axis.
import { addSolid, createDraft, type Draft, type Model } from './model.ts';
import { PAINT, shade } from './palette.ts';
import { createRandom } from './random.ts';
import { addBox, addLathe, crossSection, stops } from './shapes.ts';

export const COLUMN_SPACING = 2.2;
export const GATE_HALF_WIDTH = 1.4;

function addPier(draft: Draft, x: number, radius: number, height: number): void {
  const cap = radius * 1.25;
  addLathe(draft, [x, 0, 0], 4, [radius, 0, radius, height], PAINT.stone);
  addLathe(draft, [x, height, 0], 4, [cap, 0, cap, 0.12, 0, 0.12 + radius * 0.8], PAINT.slate);
}

function addBars(draft: Draft, from: number, to: number, heightAt: (x: number) => number): void {
  for (const stop of stops(to - from, 0.4).slice(1, -1)) {
    const height = heightAt(from + stop);
    addLathe(draft, [from + stop, 0, 0], 3, [0.05, 0, 0.05, height - 0.2, 0, height], PAINT.iron);
  }
  addBox(draft, [from, 1.05, -0.025], [to, 1.12, 0.025], PAINT.iron);
}

function addArch(draft: Draft, from: number, to: number, spring: number, top: number, halfWidth: number): void {
  const radius = (to - from) / 2;
  const rings = stops(Math.PI, 0.63).map((angle) =>
    crossSection(from + radius * (1 - Math.cos(angle)), spring + radius * 0.75 * Math.sin(angle), top, halfWidth),
  );
  addSolid(draft, rings, PAINT.stone);
}

export function wall(length: number): Model {
  const draft = createDraft();
  addBox(draft, [0, 0, -0.25], [length, 2.1, 0.25], PAINT.brick);
  addBox(draft, [0, 2.1, -0.34], [length, 2.26, 0.34], PAINT.slate);
  for (const x of stops(length, 4.4)) addPier(draft, x, 0.58, 2.5);
  return draft;
}

/** Low enough to see over, for the sides nearest the camera. */
export function parapet(length: number): Model {
  const draft = createDraft();
  addBox(draft, [0, 0, -0.2], [length, 0.4, 0.2], PAINT.brick);
  for (const x of stops(length, 4.4)) addPier(draft, x, 0.42, 0.6);
  return draft;
}

export function hedge(length: number): Model {
  const draft = createDraft();
  const random = createRandom(length * 10);
  const rings = stops(length + 0.7, 0.8).map((stop) => {
    const [x, top, bulge] = [stop - 0.35, random(1.36, 1.5), random(0.4, 0.5)];
    return [
      [x, 0, -0.38],
      [x, top - 0.3, -bulge],
      [x, top, -0.24],
      [x, top, 0.24],
      [x, top - 0.3, bulge],
      [x, 0, 0.38],
    ] as const;
  });
  addSolid(draft, rings, PAINT.hedge);
  return draft;
}

export function railing(length: number): Model {
  const draft = createDraft();
  addBars(draft, 0, length, () => 1.6);
  for (const x of [0, length]) addPier(draft, x, 0.3, 1.6);
  return draft;
}

export function colonnade(length: number): Model {
  const draft = createDraft();
  const columns = stops(length, COLUMN_SPACING);
  for (const [i, x] of columns.entries()) {
    addLathe(draft, [x, 0, 0], 4, [0.52, 0, 0.52, 0.2], shade(PAINT.stone, 0.85));
    addLathe(draft, [x, 0.2, 0], 6, [0.35, 0, 0.27, 2], PAINT.stone);
    if (i > 0) addArch(draft, columns[i - 1], x, 2.2, 3.2, 0.2);
  }
  addBox(draft, [-0.3, 3.2, -0.28], [length + 0.3, 3.34, 0.28], PAINT.slate);
  return draft;
}

/** The arch over the gate, centred on the origin. */
export function gateway(): Model {
  const draft = createDraft();
  for (const side of [-1, 1]) addPier(draft, side * (GATE_HALF_WIDTH + 0.5), 0.75, 4.1);
  addArch(draft, -GATE_HALF_WIDTH, GATE_HALF_WIDTH, 2.4, 3.8, 0.35);
  addBox(draft, [-GATE_HALF_WIDTH, 3.8, -0.45], [GATE_HALF_WIDTH, 3.96, 0.45], PAINT.slate);
  return draft;
}

/** Half of the gate, hinged at the origin. */
export function gateLeaf(): Model {
  const draft = createDraft();
  addBars(draft, -0.2, GATE_HALF_WIDTH + 0.2, (x) => 2.2 + 0.6 * x);
  addBox(draft, [0, 2, -0.025], [GATE_HALF_WIDTH, 2.07, 0.025], PAINT.iron);
  return draft;
}
