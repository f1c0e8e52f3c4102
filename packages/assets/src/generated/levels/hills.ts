import { createShape, type Shape } from '../shapes.ts';

export const HILLS_HALF_WIDTH = 60;
const CELLS = 96;
/** The ground is level this far from the middle, and rises to its full height over the same distance again. */
const VALLEY_RADIUS = 16;

export function heightAt(x: number, z: number): number {
  const rise = Math.min(1, Math.max(0, Math.hypot(x, z) / VALLEY_RADIUS - 1));
  const waves = 4 + 3.5 * Math.sin(0.13 * x + 1) * Math.cos(0.11 * z) + 1.2 * Math.sin(0.29 * z + 0.17 * x);
  return rise * rise * (3 - 2 * rise) * waves;
}

/** Hills around a valley, as one open sheet. */
export function createHills(): Shape {
  const shape = createShape();
  for (let i = 0; i <= CELLS; i++) {
    for (let j = 0; j <= CELLS; j++) {
      const [x, z] = [i, j].map((line) => HILLS_HALF_WIDTH * ((2 * line) / CELLS - 1));
      const a = shape.positions.push(x, heightAt(x, z), z) / 3 - 1;
      if (i < CELLS && j < CELLS) shape.indices.push(a, a + 1, a + CELLS + 2, a, a + CELLS + 2, a + CELLS + 1);
    }
  }
  return shape;
}
