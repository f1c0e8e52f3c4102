import type { TracedData } from '../tracer.ts';

/** Writes the value of the lookup's `tracedSizes`. */
export function writeSizes(out: number[], { texels, atlas }: TracedData): void {
  out[0] = 1 / texels.width;
  out[1] = 1 / (texels.width * texels.height);
  out[2] = 1 / atlas.width;
  out[3] = 1 / atlas.height;
}
