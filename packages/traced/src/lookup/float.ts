/** A number as a shader's literal, which must not look whole. */
export const float = (value: number): string => value.toExponential();
