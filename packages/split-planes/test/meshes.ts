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

/** A closed solid turned around the y axis. `profile` is a loop of radii and heights. */
export const lathe = (sides: number, profile: number[][]): Mesh =>
  sheet(sides, profile.length, (u, v) => {
    const [radius, y] = profile[Math.round(v * profile.length) % profile.length];
    return [radius * circle(u)[0], y, radius * circle(u)[1]];
  });

/**
 * A slab of 5 by 5 squares, four of which are windows. Its faces' edges are flipped at random, which leaves triangles
 * of no area as an exporter's cutting of polygons does.
 */
export function door(random: () => number): Mesh {
  const { positions, indices } = sheet(5, 5, (u, v) => [Math.round(5 * v), 0, Math.round(5 * u)]);
  const face = Array.from({ length: 50 }, (_, t) => indices.slice(3 * t, 3 * t + 3)).filter(
    (_, t) => ![6, 8, 16, 18].includes(t >> 1),
  );
  const along = (from: number, to: number, k: number) => positions[3 * to + k] - positions[3 * from + k];
  const area = ([a, b, c]: number[]) => along(a, b, 2) * along(a, c, 0) - along(a, b, 0) * along(a, c, 2);
  const turns = ([a, b, c]: number[]) => [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ];
  const withEdge = (a: number, b: number) => face.findIndex((t) => turns(t).some(([p, q]) => p === a && q === b));

  for (let flip = 0; flip < 200; flip++) {
    const t = Math.floor(random() * face.length);
    const [a, b, c] = turns(face[t])[flip % 3];
    const other = withEdge(b, a);
    const d = face[other]?.find((v) => v !== a && v !== b);
    if (d === undefined || d === c || withEdge(c, d) >= 0 || withEdge(d, c) >= 0) continue;
    if (area([a, d, c]) >= 0 && area([d, b, c]) >= 0)
      [face[t], face[other]] = [
        [a, d, c],
        [d, b, c],
      ];
  }
  const below = (v: number) => v + positions.length / 3;
  const border = face.flatMap(turns).filter(([a, b]) => withEdge(b, a) < 0);
  return {
    positions: [...positions, ...positions.map((each, i) => (i % 3 === 1 ? -0.5 : each))],
    indices: [
      ...face.flatMap((t) => [...t, ...t.map(below).reverse()]),
      ...border.flatMap(([a, b]) => [b, a, below(a), b, below(a), below(b)]),
    ],
  };
}

export function join(meshes: Mesh[]): Mesh {
  const all: Mesh = { positions: [], indices: [] };
  for (const { positions, indices } of meshes) {
    all.indices.push(...indices.map((v) => v + all.positions.length / 3));
    all.positions.push(...positions);
  }
  return all;
}
