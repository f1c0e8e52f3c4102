export interface Mesh {
  positions: number[];
  indices: number[];
}

type Place = (u: number, v: number) => number[];

/** A grid of quads over u and v from 0 to 1. Its seams and poles are left for welding to close. */
export function sheet(rows: number, columns: number, place: Place): Mesh {
  const mesh: Mesh = { positions: [], indices: [] };
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      mesh.positions.push(...place(row / rows, column / columns));
      const a = row * (columns + 1) + column;
      if (row < rows && column < columns)
        mesh.indices.push(a, a + columns + 1, a + 1, a + 1, a + columns + 1, a + columns + 2);
    }
  }
  return mesh;
}

const circle = (turns: number): number[] => [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];

export const sphere = (rows: number): Mesh =>
  sheet(rows, 2 * rows, (u, v) => {
    const [y, radius] = circle(u / 2);
    return [radius * circle(v)[0], y, radius * circle(v)[1]];
  });

export function box(size: number[], corner = [0, 0, 0]): Mesh {
  return {
    positions: Array.from({ length: 24 }, (_, i) => corner[i % 3] + size[i % 3] * ((Math.floor(i / 3) >> (i % 3)) & 1)),
    indices: [...'046062137175015054267273023031457476'].map(Number),
  };
}

/** One closed tube through points that lie in a plane of constant z, with `steps` rings from each to the next. */
export function pipe(path: number[][], radius: number, steps = 8, sides = 8): Mesh {
  const rings = steps * (path.length - 1);
  function centre(ring: number): number[] {
    const along = Math.min(Math.max(ring, 0), rings) / steps;
    const leg = Math.min(Math.floor(along), path.length - 2);
    return path[leg].map((from, k) => from + (along - leg) * (path[leg + 1][k] - from));
  }
  return sheet(rings + 2, sides, (u, v) => {
    const ring = Math.round(u * (rings + 2)) - 1;
    const [x, y] = centre(ring);
    const [dx, dy] = centre(ring + 1).map((ahead, k) => ahead - centre(ring - 1)[k]);
    const [out, up] = circle(v).map((value) => (ring < 0 || ring > rings ? 0 : radius * value));
    const length = Math.hypot(dx, dy) || 1;
    return [x - (out * dy) / length, y + (out * dx) / length, up];
  });
}

/** A ribbed trefoil knot: one closed surface of about so many triangles. */
export function knot(triangles: number): Mesh {
  const sides = Math.round(Math.sqrt(triangles / 24));
  return sheet(Math.round(triangles / sides / 2), sides, (u, v) => {
    const radius = 0.25 + 0.03 * circle(40 * u)[0] * circle(3 * v)[0];
    const out = 2 + circle(3 * u)[0] + radius * circle(v)[0];
    return [out * circle(2 * u)[0], out * circle(2 * u)[1], circle(3 * u)[1] + radius * circle(v)[1]];
  });
}

export function join(meshes: Mesh[]): Mesh {
  const all: Mesh = { positions: [], indices: [] };
  for (const { positions, indices } of meshes) {
    all.indices.push(...indices.map((v) => v + all.positions.length / 3));
    all.positions.push(...positions);
  }
  return all;
}
