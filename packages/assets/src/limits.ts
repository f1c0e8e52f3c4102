const LIMITS = {
  bytes: 2 ** 30,
  'bytes of text': 500 * 2 ** 20,
  'bytes of decoded data': 2 ** 31,
  triangles: 20_000_000,
  vertices: 60_000_000,
  objects: 1_000_000,
  texels: 2 ** 28,
  'texels along a side': 2 ** 16,
  'texels, counting every image': 2 ** 30,
  'triangles, counting every instance': 500_000_000,
};

export type Limited =
  | 'bytes'
  | 'bytes of text'
  | 'bytes of decoded data'
  | 'triangles'
  | 'vertices'
  | 'objects'
  | 'texels'
  | 'texels along a side'
  | 'texels, counting every image'
  | 'triangles, counting every instance';

/** Refuses a count past its limit. Call it before allocating anything of that size. */
export function checkLimit(count: number, unit: Limited): void {
  if (count <= LIMITS[unit]) return;
  const [claimed, limit] = [count, LIMITS[unit]].map((value) => value.toLocaleString('en-US'));
  throw new Error(`too large: ${claimed} ${unit}, and the limit is ${limit}. Simplify the model or split the file.`);
}
