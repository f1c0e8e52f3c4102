// A ray test against every triangle, in double precision. It shares no code with the grids.
import { posePositions } from '@splitplane/geometry/internal';
import { mat4, vec3 } from 'gl-matrix';

export const [LIT, DARK, EITHER] = ['lit', 'dark', 'either'];

/** In the world's unit. A ray that passes an edge, or starts from a surface, this closely may have either answer. */
const EDGE = 1e-4;
const CONTACT = 1e-3;
const ALPHA = 0.02;

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** A thing's triangles in the world, and a sphere around them. Null if it casts nothing. */
export function placeTriangles({ model: { source }, matrix, pose }) {
  if (!(Math.abs(mat4.determinant(matrix)) > 0)) return null;
  const posed = new Float64Array(source.positions.length);
  posePositions(source, pose ?? {}, posed);
  const vertices = Array.from({ length: posed.length / 3 }, (_, v) =>
    vec3.transformMat4([], [posed[3 * v], posed[3 * v + 1], posed[3 * v + 2]], matrix),
  );
  if (!vertices.every((vertex) => vertex.every(Number.isFinite))) return null;
  const triangles = Array.from({ length: source.indices.length / 3 }, (_, t) => {
    const numbers = source.indices.slice(3 * t, 3 * t + 3);
    const corners = numbers.map((v) => vertices[v]);
    const cutOut = source.cutOuts?.find(
      ({ firstIndex, indexCount }) => 3 * t >= firstIndex && 3 * t < firstIndex + indexCount,
    );
    const uvs = cutOut && numbers.map((v) => source.uvs.slice(2 * v, 2 * v + 2));
    const area = vec3.length(vec3.cross([], minus(corners[1], corners[0]), minus(corners[2], corners[0])));
    return { corners, area, cutOut, uvs, ...sphereAround(corners) };
  });
  const sphere = sphereAround(vertices);
  return { triangles: triangles.filter(({ area }) => area > 1e-9 * sphere.radius ** 2), ...sphere };
}

function sphereAround(points) {
  const centre = [0, 1, 2].map((k) => points.reduce((sum, point) => sum + point[k], 0) / points.length);
  return { centre, radius: points.reduce((most, point) => Math.max(most, vec3.distance(point, centre)), 0) };
}

function passesBy({ centre, radius }, { from, along, unit }) {
  const x = centre[0] - from[0];
  const y = centre[1] - from[1];
  const z = centre[2] - from[2];
  const ahead = Math.max(0, x * along[0] + y * along[1] + z * along[2]);
  return x * x + y * y + z * z - ahead * ahead > (radius + CONTACT * unit) ** 2;
}

function wrap(texel, size, mode = 'repeat') {
  if (mode === 'clamp') return Math.max(0, Math.min(size - 1, texel));
  const lap = Math.floor(texel / size);
  return mode === 'mirror' && lap % 2 ? (lap + 1) * size - 1 - texel : texel - lap * size;
}

function alphaAt({ image: { width, height, data }, wrapS, wrapT, transform: m }, [s, t]) {
  const [u, v] = m ? [m[0] * s + m[3] * t + m[6], m[1] * s + m[4] * t + m[7]] : [s, t];
  const [x, y] = [u * width - 0.5, v * height - 0.5];
  let alpha = 0;
  for (const column of [Math.floor(x), Math.floor(x) + 1]) {
    for (const row of [Math.floor(y), Math.floor(y) + 1]) {
      const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
      alpha += (weight * data[wrap(row, height, wrapT) * width + wrap(column, width, wrapS)]) / 255;
    }
  }
  return alpha;
}

function testTriangle({ corners, area: trueArea, cutOut, uvs }, { from, along, length, unit }) {
  const offsets = corners.map((corner) => minus(corner, from));
  // Seen along the ray, each edge spans an area with it. Over the edge's length, that is how far inside the ray is.
  const aside = offsets.map((offset) => vec3.cross([], offset, along));
  const areas = [0, 1, 2].map((i) => vec3.dot(aside[(i + 2) % 3], offsets[(i + 1) % 3]));
  const area = areas[0] + areas[1] + areas[2];
  const inside = Math.min(
    ...areas.map(
      (part, i) => ((area < 0 ? -1 : 1) * part) / vec3.distance(aside[(i + 1) % 3], aside[(i + 2) % 3]) || 0,
    ),
  );
  if (inside < -EDGE * unit) return LIT;
  if (inside < EDGE * unit) return EITHER;

  const blend = (values) => values.reduce((sum, value, i) => sum + (value * areas[i]) / area, 0);
  const distance = blend(offsets.map((offset) => vec3.dot(offset, along)));
  const cosine = Math.abs(area) / trueArea;
  const clear = Math.min(distance, length - distance) * cosine;
  if (clear < -CONTACT * unit) return LIT;
  const spare = cutOut
    ? alphaAt(
        cutOut,
        [0, 1].map((k) => blend(uvs.map((uv) => uv[k]))),
      ) - (cutOut.cutoff ?? 0.5)
    : 1;
  if (Math.abs(spare) < ALPHA / cosine && cutOut) return EITHER;
  if (spare < 0) return LIT;
  return clear < CONTACT * unit ? EITHER : DARK;
}

export function rayToLight(from, light) {
  if (light.type === 'directional') return { from, along: vec3.negate([], light.direction), length: Infinity };
  const way = minus(light.position, from);
  return { from, along: vec3.normalize([], way), length: vec3.length(way) };
}

/** `LIT`, `DARK` or `EITHER`. */
export function castRay({ things, unit }, from, light) {
  const ray = { ...rayToLight(from, light), unit };
  const beyondRange = light.type === 'directional' ? -1 : (ray.length - light.range) / unit;
  const beyondCone = light.type === 'spot' ? Math.cos(light.coneAngle) + vec3.dot(ray.along, light.direction) : -1;
  if (Math.max(beyondRange, beyondCone) > EDGE) return DARK;
  if (ray.length < CONTACT * unit) return EITHER;
  let answer = Math.max(beyondRange, beyondCone) > -EDGE ? EITHER : LIT;
  for (const { placed, layers } of things) {
    if (!placed || !(layers & light.layers) || passesBy(placed, ray)) continue;
    for (const triangle of placed.triangles) {
      const found = passesBy(triangle, ray) ? LIT : testTriangle(triangle, ray);
      if (found === DARK) return DARK;
      if (found === EITHER) answer = EITHER;
    }
  }
  return answer;
}
