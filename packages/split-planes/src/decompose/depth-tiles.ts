// The low-resolution depth buffer of Laine's section 5.1, for the mesh on its floor. Depths are stored as their
// inverses, which are linear across the screen: greater is nearer, and 0 is the sky.

import type { Surface } from './surface.ts';
import { dot } from './vector.ts';
import { seenFrom, type View } from './views.ts';

/** The screen is 1024 x 768 pixels in tiles of 8. Lengths on it are in tiles. */
export const COLUMNS = 128;
export const ROWS = 96;
export const FOCAL_LENGTH = 100;

/** Depth is drawn at the corners, the edges' middles and the centre of each tile. */
const WIDTH = 2 * COLUMNS + 1;
const HEIGHT = 2 * ROWS + 1;

export interface DepthTiles {
  /** Per tile, its nearest and then its farthest inverse depth. */
  readonly ranges: Float32Array;
  draw(view: View): void;
}

function drawTriangle(depths: Float32Array, screen: Float32Array, a: number, b: number, c: number): void {
  const ax = screen[a];
  const ay = screen[a + 1];
  const left = Math.max(0, Math.ceil(Math.min(ax, screen[b], screen[c])));
  const right = Math.min(WIDTH - 1, Math.max(ax, screen[b], screen[c]));
  if (left > right) return;
  const bottom = Math.max(0, Math.ceil(Math.min(ay, screen[b + 1], screen[c + 1])));
  const top = Math.min(HEIGHT - 1, Math.max(ay, screen[b + 1], screen[c + 1]));
  const bx = screen[b] - ax;
  const by = screen[b + 1] - ay;
  const cx = screen[c] - ax;
  const cy = screen[c + 1] - ay;
  const scale = 1 / (bx * cy - by * cx);
  for (let y = bottom; y <= top; y++) {
    for (let x = left; x <= right; x++) {
      const u = ((x - ax) * cy - (y - ay) * cx) * scale;
      const v = ((y - ay) * bx - (x - ax) * by) * scale;
      if (!(u >= 0 && v >= 0 && u + v <= 1)) continue;
      const depth = (1 - u - v) * screen[a + 2] + u * screen[b + 2] + v * screen[c + 2];
      if (depth > depths[y * WIDTH + x]) depths[y * WIDTH + x] = depth;
    }
  }
}

/** Projects the points, and returns the tiles they reach as left, bottom, right and top. */
function project(screen: Float32Array, points: Float32Array, { camera, axes }: View): number[] {
  const [[rx, ry, rz], [ux, uy, uz], [fx, fy, fz]] = axes;
  const reach = [COLUMNS - 1, ROWS - 1, 0, 0];
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i] - camera[0];
    const y = points[i + 1] - camera[1];
    const z = points[i + 2] - camera[2];
    screen[i + 2] = 1 / (fx * x + fy * y + fz * z);
    screen[i] = COLUMNS + 2 * FOCAL_LENGTH * screen[i + 2] * (rx * x + ry * y + rz * z);
    screen[i + 1] = ROWS + 2 * FOCAL_LENGTH * screen[i + 2] * (ux * x + uy * y + uz * z);
    for (let k = 0; k < 2; k++) {
      reach[k] = Math.min(reach[k], screen[i + k] >> 1);
      reach[k + 2] = Math.max(reach[k + 2], screen[i + k] >> 1);
    }
  }
  return [Math.max(0, reach[0]), Math.max(0, reach[1]), Math.min(COLUMNS - 1, reach[2]), Math.min(ROWS - 1, reach[3])];
}

export function createDepthTiles({ points, triangles }: Surface): DepthTiles {
  const depths = new Float32Array(WIDTH * HEIGHT);
  const screen = new Float32Array(points.length);
  const ranges = new Float32Array(2 * COLUMNS * ROWS);

  function draw(view: View): void {
    // The camera does not roll, so the floor has one depth along each row.
    const [, slope, ahead] = seenFrom(view, view.up);
    const drop = view.floor - dot(view.up, view.camera);
    const floorAt = (y: number): number => Math.max(0, (ahead + (slope * (y - ROWS)) / (2 * FOCAL_LENGTH)) / drop);
    for (let y = 0; y < HEIGHT; y++) depths.fill(floorAt(y), y * WIDTH, (y + 1) * WIDTH);
    for (let row = 0; row < ROWS; row++) {
      const nearest = floorAt(2 * row);
      const farthest = floorAt(2 * row + 2);
      for (let tile = row * COLUMNS; tile < (row + 1) * COLUMNS; tile++) {
        ranges[2 * tile] = nearest;
        ranges[2 * tile + 1] = farthest;
      }
    }

    const [left, bottom, right, top] = project(screen, points, view);
    for (let h = 0; h < triangles.length; h += 3) {
      drawTriangle(depths, screen, 3 * triangles[h], 3 * triangles[h + 1], 3 * triangles[h + 2]);
    }
    for (let row = bottom; row <= top; row++) {
      for (let column = left; column <= right; column++) {
        let nearest = 0;
        let farthest = Infinity;
        for (let y = 2 * row; y <= 2 * row + 2; y++) {
          for (let at = y * WIDTH + 2 * column; at <= y * WIDTH + 2 * column + 2; at++) {
            if (depths[at] > nearest) nearest = depths[at];
            if (depths[at] < farthest) farthest = depths[at];
          }
        }
        ranges[2 * (row * COLUMNS + column)] = nearest;
        ranges[2 * (row * COLUMNS + column) + 1] = farthest;
      }
    }
  }
  return { ranges, draw };
}
