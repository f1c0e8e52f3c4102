/** A depth beyond every point. Shaders may not have infinities. */
export const NEVER = 1e30;

/** A bound on the error of a few operations in 32 bits, as a share of the largest number in them. */
export const ROUNDING = 9.5367431640625e-7; // 2 ** -20

/** The first value of a field or an array that will hold fractions. It tells the engine to store them unboxed. */
export const FRACTION = 0.5;
