// How the volumes' own data is packed in the heap, in bytes; geometry's layout.ts does the same for meshes. The SIMD
// kernels import this file as their twins and callers do, so it holds nothing but whole numbers.

/** Which of a shell's triangles cast, as bits: bit 0 for those turned from the light, bit 1 for those that face it. */
export const FAR_HALF = 1;
export const NEAR_HALF = 2;
export const BOTH_HALVES = 3;

/** Four indices. Of an edge's two triangles, the first runs from its lower vertex to its higher, and the twin back. */
export const EDGE_BYTES = 16;
export const EDGE_TRIANGLE = 0;
export const EDGE_TWIN = 4;
export const EDGE_LOWER = 8;
export const EDGE_HIGHER = 12;
/** A border has one triangle. In place of a twin it holds 1 if that runs from higher to lower. */
export const BORDER_REVERSED = 4;

/** A cluster's planes, and its facing flags: a byte for each triangle, 1 where it faces the light. */
export const CLUSTER_PLANE_BYTES = 256;
export const CLUSTER_FACING_BYTES = 16;
/** The flag of a triangle that a lamp lies on. It is in neither half, so it never casts. */
export const AT_LAMP = 2;
/** An entry in a list of clusters, or in the table of where their edges start. */
export const INDEX_BYTES = 4;

/** Normal cones are rows of floats, with a column for each cluster. These count rows; axis and centre take three. */
export const CONE_ROWS = 8;
export const CONE_AXIS = 0;
export const CONE_SPREAD = 3;
export const CONE_CENTRE = 4;
export const CONE_SLACK = 7;
/** Spare columns, so that four cones can be read from any cluster. */
export const CONE_PADDING = 3;

/**
 * An entry of a silhouette is an edge's address, plus `REVERSED` if the edge runs from its higher vertex to its lower
 * once its casting triangle is turned from the light.
 */
export const ENTRY_BYTES = 4;
export const REVERSED = 1;

/** Two matrices that take a shape's vertices to a volume's two ends. */
export const ENDS_BYTES = 128;
export const NEAR_END = 0;
export const FAR_END = 64;

/** In a draw, each polygon has vertices of its own. */
export const DRAWN_QUAD_BYTES = 64;
export const DRAWN_TRIANGLE_BYTES = 48;

/** A rectangle in device space, as -left, -bottom, right and top, then room for two polygons of 16 corners. */
export const WINDOW_BYTES = 528;
export const WINDOW_EDGES = 0;
export const WINDOW_POLYGON = 16;
export const WINDOW_SPARE_POLYGON = 272;
/** A quad gains at most one corner at each of a window's edges. */
export const MOST_CROPPED_CORNERS = 8;
