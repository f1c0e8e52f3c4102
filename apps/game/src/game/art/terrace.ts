import type { Point } from '@splitplane/geometry';
import type { Level, Rectangle } from '../levels/level.ts';
import { GATE_HALF_WIDTH, PIER_SPACING } from './barriers.ts';
import { addFace, createDraft, type Draft, type Model } from './model.ts';
import { type Color, PAINT, shade } from './palette.ts';
import { createRandom } from './random.ts';
import { addBox, addLathe, circle, stops } from './shapes.ts';

/** How far below the terrace the mist hides everything. */
export const MIST_DEPTH = 5;
const ON_THE_GROUND = 0.01;
const LEDGE = 0.5;
const BRIDGE_LENGTH = 12;
const FLAGSTONES = [
  [0, 0],
  [1, 0],
  [0.5, 0.65],
];

function addSlab(draft: Draft, [x0, z0, x1, z1]: Rectangle, y: number, color: Color): void {
  const corners: Point[] = [
    [x0, y, z0],
    [x0, y, z1],
    [x1, y, z1],
    [x1, y, z0],
  ];
  addFace(draft, corners, color);
}

/** The courtyard and the bridge beyond the gate. Large flat receivers make the cheapest shadows. */
export function ground({ width, depth, gate }: Level): Model {
  const draft = createDraft();
  addSlab(draft, [0, 0, width, depth], 0, PAINT.paving);
  addSlab(draft, [width, gate - GATE_HALF_WIDTH, width + BRIDGE_LENGTH, gate + GATE_HALF_WIDTH], 0, PAINT.paving);
  return draft;
}

/** Lawns, and a few clusters of flagstones that suggest the rest. These tint the ground once it is lit. */
export function groundPattern({ width, depth, lawns }: Level): Model {
  const draft = createDraft();
  const random = createRandom(width);
  const onLawn = ([left, top, right, bottom]: Rectangle) =>
    lawns.some(([x0, z0, x1, z1]) => right > x0 && left < x1 && bottom > z0 && top < z1);

  for (const lawn of lawns) addSlab(draft, lawn, ON_THE_GROUND, PAINT.lawn);
  for (let z = 0.7; z < depth - 2; z += 2.6) {
    for (let x = 0.7; x < width - 3; x += 3.2) {
      const [left, top] = [x + random(0, 1.2), z + random(0, 1.3)];
      for (const [dx, dz] of FLAGSTONES) {
        const stone: Rectangle = [left + dx, top + dz, left + dx + 0.9, top + dz + 0.55];
        if (random(0, 1) < 0.8 && !onLawn(stone))
          addSlab(draft, stone, ON_THE_GROUND, shade([1, 1, 1], random(0.84, 0.93)));
      }
    }
  }
  return draft;
}

/** Only the three faces of each tier that the camera can see. */
function addPine(draft: Draft, [x, top, z]: Point, color: Color): void {
  for (const [peak, hem, radius] of [
    [0, 1.9, 0.9],
    [0.8, 3.8, 1.45],
    [2, 6.5, 2.1],
  ]) {
    const corners = circle([x, top - hem, z], radius, 5);
    for (const i of [2, 3, 4]) addFace(draft, [[x, top - peak, z], corners[i], corners[(i + 1) % 5]], color);
  }
}

/** The terrace's buttressed sides. */
export function ramparts({ width, depth, gate }: Level): Model {
  const draft = createDraft();
  const below = -0.02;
  addBox(draft, [-LEDGE, -MIST_DEPTH, -LEDGE], [0, below, depth + LEDGE], PAINT.brick);
  addBox(draft, [0, -MIST_DEPTH, depth], [width + LEDGE, below, depth + LEDGE], PAINT.brick);
  const kerb = gate + GATE_HALF_WIDTH;
  addBox(draft, [width, -MIST_DEPTH, kerb], [width + BRIDGE_LENGTH, 0.3, kerb + 0.3], PAINT.brick);
  const buttress = [1.5, -MIST_DEPTH, 0.9, -0.9, 0.4, below];
  for (const x of stops(width, PIER_SPACING)) addLathe(draft, [x, 0, depth + LEDGE], 4, buttress, PAINT.stone);
  for (const z of stops(depth, PIER_SPACING).slice(0, -1)) addLathe(draft, [-LEDGE, 0, z], 4, buttress, PAINT.stone);
  return draft;
}

/** Out of play, rising from the mist. */
export function pineWood({ width, depth, gate }: Level): Model {
  const draft = createDraft();
  const random = createRandom(depth);
  for (let row = -8; row < depth + 8; row += 3.8) {
    for (let column = -8; column < width + 10; column += 3.8) {
      const [x, z] = [column + random(-1.2, 1.2), row + random(-1.2, 1.2)];
      const clearance = Math.max(-x, x - width, -z, z - depth);
      if (clearance < 2.5 || (x > width && Math.abs(z - gate) < 3.5)) continue;
      // Those on the camera's side stay low, so that they hide nothing.
      const top = x < 0 || z > depth ? random(-2, 0.3) : random(-1, 3.5);
      addPine(draft, [x, top, z], shade(PAINT.pine, random(0.75, 1.1)));
    }
  }
  return draft;
}
