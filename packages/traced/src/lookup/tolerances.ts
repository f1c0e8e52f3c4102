// The numbers that every version of the lookup shares.
import { ROUNDING } from '../limits.ts';

export { SHORT_OF_LAMP } from '@splitplane/geometry/internal';

/** A hair under a half, so that a ray along an edge of a lamp's cube stays on its face. */
export const LAMP_HALF_FACE: number = 0.5 - ROUNDING / 4;

/** The error of a position that a host hands to the lookup, as a share of the largest number on its way. */
export const POSITION_ROUNDING: number = ROUNDING / 2;

/** The error of a position interpolated across a triangle, as a share of a pixel's width. */
export const PIXEL_ROUNDING: number = 2 ** -9;

/** A surface's own thickness along the ray grows as the light grazes it, down to this cosine. */
export const GRAZING = 0.01;

/** The allowance for a coarse rasterizer grows only down to this cosine, or it would light the inside of thin wedges. */
export const SNAPPED_GRAZING = 0.25;

/**
 * A point is slid to its pixel's ray only if it is this many pixels off. A triangle that is all on screen is off by far
 * less, and sliding could take its points over its edge.
 */
export const LEAST_MISS = 0.25;

/** An alpha this little under the cutoff still reaches it. */
export const ALPHA_ROUNDING: number = 0.5 / 255 / 256;

/** A blocker within this many pixels' widths touches the receiver. */
export const CONTACT_PIXELS = 1;

/** In pixels: with MSAA, a surface that shows in one sample is shaded at the pixel's middle. */
export const MSAA_OVERHANG = 0.5;

/** A point that overhangs a crease is at most this many times as far under the next triangle, towards the light. */
export const STEEPEST_CREASE = 4;

/** Facets whose normals have at least this cosine may be shaded as one smooth surface. */
export const SMOOTH_COSINE = 0.5;

/** A facet whose cosine with the light is below minus this is dark, whatever its smooth normal says. */
export const MOST_TURNED_AWAY = 0.5;

/** Four samples on a turned grid, in pixels from the middle, so that a level edge meets each at its own height. */
export const SAMPLES_X: readonly number[] = [0.1, 0.3, -0.1, -0.3];
export const SAMPLES_Y: readonly number[] = [0.3, -0.1, -0.3, 0.1];
