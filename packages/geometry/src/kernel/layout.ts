// How a mesh is packed in the heap, in bytes. The SIMD kernels import this file as their twins and callers do, so it
// holds nothing but whole numbers, which both languages read alike.

/** Four floats: one SIMD vector. */
export const VECTOR_BYTES = 16;
/** x, y, z, w. */
export const VERTEX_BYTES = 16;
export const VERTEX_Y = 4;
export const VERTEX_Z = 8;
export const VERTEX_W = 12;
/** Four columns. */
export const MATRIX_BYTES = 64;

/** Three vertex indices. */
export const TRIANGLE_BYTES = 12;
export const CORNER_A = 0;
export const CORNER_B = 4;
export const CORNER_C = 8;

/** The planes of four triangles: their four x, then their y, z and w. */
export const PLANE_GROUP_BYTES = 64;
export const PLANE_X = 0;
export const PLANE_Y = 16;
export const PLANE_Z = 32;
export const PLANE_W = 48;

/** One influence on a skinned vertex: a joint's index and its weight. */
export const BINDING_BYTES = 8;
export const BINDING_JOINT = 0;
export const BINDING_WEIGHT = 4;

/** What `measure` finds: the least x, y, z, the greatest, and six times the signed volume. */
export const MEASURED_LEAST = 0;
export const MEASURED_GREATEST = 12;
export const MEASURED_VOLUME = 24;
