// The records that the kernels share with their callers, as byte offsets. The kernels' compiler reads this file too.

// A projection says how one caster falls on one face. See `Face` for the coordinates, and `Slack` for the slack.
/** From the caster's shape to the face: sixteen floats. */
export const PROJECTION_MATRIX = 0;
/** The part of the face being built: least x and y, then greatest. */
export const PROJECTION_WINDOW = 64;
/** A vertex is safe to divide by its w within these bounds on x and y, and from this w. */
export const PROJECTION_LEAST_SAFE = 80;
export const PROJECTION_MOST_SAFE = 84;
export const PROJECTION_LEAST_W = 88;
/** Added to a triangle's depths, once they have given its pad. */
export const PROJECTION_PIVOT = 92;
export const PROJECTION_PAD = 96;
export const PROJECTION_PAD_PER_DEPTH = 100;
export const PROJECTION_SLACK = 104;
export const PROJECTION_SLACK_PER_SQUARE = 108;
/** The address of the caster's first texel, as an integer. */
export const PROJECTION_FIRST_TEXEL = 112;
/** A rectangle like the window, in which triangles count whatever their winding. */
export const PROJECTION_HOLE = 128;
export const PROJECTION_BYTES = 144;

// A projected vertex is x, y, depth and an integer: a bit for each side of the window that it lies beyond, and `UNSAFE`.
export const VERTEX_CODE = 12;
export const VERTEX_BYTES = 16;
export const BEYOND_ANY_SIDE = 15;
export const UNSAFE = 16;

// A projected triangle starts with three vertices that have, in place of their code, what a list's entry holds.
/** How far it may lie from where it was projected: across the face, and in depth. */
export const TRIANGLE_PAD = 48;
export const TRIANGLE_SLACK = 52;
/** An integer: 1 if every point behind the triangle is dark, 0 if light may pass. */
export const TRIANGLE_IS_SOLID = 56;
/** An integer: 1 if it is a piece of a caster's triangle, and so does not have that one's corners. */
export const TRIANGLE_IS_CLIPPED = 60;
export const TRIANGLE_BYTES = 64;

// A bin gathers the triangles that touch a cell, as a chain of links.
export const BIN_FIRST_LINK = 0;
export const BIN_DARK = 4;
export const BIN_BYTES = 8;
/** 0 ends the chain. */
export const LINK_NEXT = 0;
export const LINK_TRIANGLE = 4;
/** The least depth that the triangle has within the cell. */
export const LINK_NEAR = 8;
/** 1 where the triangle's outline holds the whole cell. */
export const LINK_COVERS = 12;
export const LINK_BYTES = 16;

// A grid is a square of a face, cut into bins.
export const GRID_X = 0;
export const GRID_Y = 4;
export const GRID_SIZE = 8;
/** Integers: bins along each side, the address of the first, and the room for links. */
export const GRID_RESOLUTION = 12;
export const GRID_BINS = 16;
export const GRID_FIRST_LINK = 20;
export const GRID_END_LINK = 24;
export const GRID_BYTES = 32;

// A census of a bin. Lengths and areas are shares of its square.
export const CENSUS_COVERING = 0;
/** The others: how many, and the sums of their widths and heights, their areas and their pads. */
export const CENSUS_PARTIAL = 4;
export const CENSUS_SPAN = 8;
export const CENSUS_AREA = 12;
export const CENSUS_PAD = 16;
/** The least and the greatest depth at which a triangle begins. */
export const CENSUS_SHALLOWEST = 20;
export const CENSUS_DEEPEST = 24;
export const CENSUS_BYTES = 32;

/** A list is sorted by moving each entry at most this many places. Any order is right; a sorted one ends sooner. */
export const MOST_SORTED = 32;
