import type { Simulation } from './simulator.ts';

type Colour = readonly [number, number, number];

/** From no work to the most. Lightness rises all the way, so the order survives colour blindness and grey print. */
export const HEAT_COLOURS: readonly Colour[] = [
  [12, 10, 30],
  [70, 30, 130],
  [170, 45, 125],
  [240, 105, 60],
  [250, 190, 60],
  [255, 250, 205],
];

/** Chan and Durand's four colours. */
export const HYBRID_COLOURS: Readonly<Record<'mapDark' | 'mapLit' | 'volumesDark' | 'volumesLit', Colour>> = {
  mapDark: [205, 50, 45],
  mapLit: [60, 105, 215],
  volumesDark: [0, 0, 0],
  volumesLit: [70, 225, 90],
};

/** The share of worked pixels that the heat scale spans, so that a few extreme ones do not darken the rest. */
const COVERAGE = 0.995;

/** The top of one scale that suits all these per-pixel counts. */
export function heatScaleOf(maps: readonly Uint32Array[]): number {
  const tops = maps.map((counts) => {
    const worked = counts.filter((count) => count > 0).sort();
    return worked[Math.floor(COVERAGE * worked.length)] ?? 1;
  });
  return Math.max(1, ...tops);
}

/**
 * Paints per-pixel counts as RGBA, as in Laine's Figure 1. `most` and above take the last of `HEAT_COLOURS`: give
 * pictures that stand side by side the same.
 */
export function paintHeatMap(counts: Uint32Array, most: number): Uint8ClampedArray<ArrayBuffer> {
  const picture = new Uint8ClampedArray(4 * counts.length).fill(255);
  const steps = HEAT_COLOURS.length - 1;
  for (let at = 0; at < counts.length; at++) {
    const position = Math.min(1, counts[at] / Math.max(1, most)) * steps;
    const step = Math.min(steps - 1, Math.floor(position));
    const from = HEAT_COLOURS[step];
    const to = HEAT_COLOURS[step + 1];
    for (let k = 0; k < 3; k++) picture[4 * at + k] = from[k] + (position - step) * (to[k] - from[k]);
  }
  return picture;
}

/** Paints, in `HYBRID_COLOURS`, what decided each pixel and how. Null when the algorithm has no shadow map. */
export function paintHybrid({ mask, silhouettePixels }: Simulation): Uint8ClampedArray<ArrayBuffer> | null {
  if (!silhouettePixels) return null;
  const { mapDark, mapLit, volumesDark, volumesLit } = HYBRID_COLOURS;
  const picture = mask.slice();
  for (let at = 0; at < silhouettePixels.length; at++) {
    if (mask[4 * at + 3] === 0) continue;
    const lit = mask[4 * at] > 0;
    const colour = silhouettePixels[at] ? (lit ? volumesLit : volumesDark) : lit ? mapLit : mapDark;
    for (let k = 0; k < 3; k++) picture[4 * at + k] = colour[k];
  }
  return picture;
}
