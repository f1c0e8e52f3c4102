// Toon shading lights what is turned away from the light, so a mesh's own shadow would begin there facet by facet.
// It is begun sooner, at the terminator of the smooth normals, where every other material has faded to black.
//
// A shader holds a terminator as four numbers: the smooth normal divided by its change over a pixel, and a half. Their
// dot product with (the way to the light, 1) goes from 0 to 1 across the pixel where the surface turns to the light.

/** Stands for the normal's change on a flat face, and where edges are to be hard. */
export const LEAST_NORMAL_CHANGE = 1e-6;
