/** Numbers in threes: one after another, or `[[a, b, c], …]` as regl and the stack.gl meshes hold them. */
export type Triples = ArrayLike<number> | readonly ArrayLike<number>[];

/** Returns flat numbers as they are, and copies nested ones. `name` is the caller's word for them, for the error. */
export function flattenTriples(triples: Triples, name: string): ArrayLike<number> {
  if (typeof triples?.[0] !== 'object') return triples as ArrayLike<number>;
  const rows = triples as readonly ArrayLike<number>[];
  const flat = new Float64Array(3 * rows.length);
  for (let i = 0; i < rows.length; i++) {
    if (rows[i]?.length !== 3) {
      const cure =
        name === 'cells' || name === 'indices' ? 'Split polygons into triangles.' : 'Give each as [x, y, z].';
      throw new Error(`Entry ${i} of \`${name}\` is not three numbers. ${cure}`);
    }
    flat.set(rows[i], 3 * i);
  }
  return flat;
}
