// Uneven ground: a grid of heights with two triangles to a cell.
import type { Point } from '@splitplane/geometry';
import { clamp } from '../clamp.ts';
import type { Level } from '../levels/level.ts';
import { addFace, createDraft, type Draft, type Model, type Ring } from './model.ts';
import { blend, PAINT } from './palette.ts';
import { createRandom } from './random.ts';

const CELL = 2;
const TILE = 2 * CELL;
/** How far the ground goes on beyond the fence, sinking into the mist. */
const SKIRT = 2 * CELL;

function cornerHeight({ hills, width, depth, gate }: Level, x: number, z: number): number {
  let height = 0;
  for (const { at, radius, rise } of hills) {
    height += rise * Math.max(0, 1 - ((x - at[0]) ** 2 + (z - at[1]) ** 2) / radius ** 2) ** 2;
  }
  const onTheRoad = x > width && Math.abs(z - gate) <= CELL;
  const outside = Math.max(0, -x, onTheRoad ? 0 : x - width, -z, z - depth);
  return height - 0.32 * outside ** 2;
}

/** The height of the ground exactly as it is drawn. */
export function heightAt(level: Level, x: number, z: number): number {
  if (level.hills.length === 0) return 0;
  const west = CELL * Math.floor(x / CELL);
  const north = CELL * Math.floor(z / CELL);
  // The cell's diagonal runs from north-west to south-east. This blends the corners of the triangle on the point's side
  // of it: the diagonal's two ends, and the corner `between` them.
  const more = Math.max(x - west, z - north) / CELL;
  const less = Math.min(x - west, z - north) / CELL;
  const between =
    x - west > z - north ? cornerHeight(level, west + CELL, north) : cornerHeight(level, west, north + CELL);
  return (
    (1 - more) * cornerHeight(level, west, north) +
    (more - less) * between +
    less * cornerHeight(level, west + CELL, north + CELL)
  );
}

/** In square tiles, so that those far from every lamp can be drawn with the cheaper shader, for the moon alone. */
export function hillside(level: Level): Model[] {
  const random = createRandom(level.width);
  const corner = (x: number, z: number): Point => [x, cornerHeight(level, x, z), z];
  // The tops are dry and the hollows green, which shows the lie of the land.
  function addTurf(draft: Draft, ring: Ring): void {
    const dryness = (ring[0][1] + ring[1][1] + ring[2][1]) / 7 + random(0, 0.12);
    addFace(draft, ring, blend(PAINT.grass, PAINT.straw, clamp(dryness, 0, 1)));
  }
  const tiles: Record<string, Draft> = {};
  for (let z = -SKIRT; z < level.depth + SKIRT; z += CELL) {
    for (let x = -SKIRT; x < level.width + SKIRT; x += CELL) {
      const tile = `${Math.floor(x / TILE)} ${Math.floor(z / TILE)}`;
      tiles[tile] ??= createDraft();
      const [first, last] = [corner(x, z), corner(x + CELL, z + CELL)];
      addTurf(tiles[tile], [first, corner(x, z + CELL), last]);
      addTurf(tiles[tile], [first, last, corner(x + CELL, z)]);
    }
  }
  return Object.values(tiles);
}
