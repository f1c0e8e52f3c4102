// A brute-force ray tracer that shares no code with the volumes or the rasterizer.
import { posePositions } from '@splitplane/geometry/internal';
import { mat4, vec3 } from 'gl-matrix';

const [BACKGROUND, DARK, LIT, EITHER] = [0, 1, 2, 3];
const NUDGES = [-0.3, -0.1, 0, 0.1, 0.3];

function trianglesOf({ mesh, matrix, castShadow = true, ...pose }, origin) {
  const positions = new Float64Array(mesh.positions.length);
  posePositions(mesh, pose, positions);
  const place = (v) => vec3.subtract([], vec3.transformMat4([], positions.subarray(3 * v), matrix), origin);
  const sign = Math.sign(mat4.determinant(matrix));
  return Array.from({ length: mesh.indices.length / 3 }, (_, t) => {
    const [a, b, c] = mesh.indices.slice(3 * t, 3 * t + 3).map(place);
    const normal = vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a));
    const area = vec3.squaredLength(normal);
    const [u, v] = [vec3.cross([], vec3.subtract([], c, a), normal), vec3.cross([], normal, vec3.subtract([], b, a))];
    return {
      a,
      u,
      v,
      area,
      normal: vec3.scale([], normal, sign / Math.sqrt(area)),
      castShadow,
      doubleSided: mesh.doubleSided,
    };
  }).filter(({ area }) => area > 1e-40);
}

function distanceTo({ a, u, v, area, normal }, from, along) {
  const [x, y, z] = [from[0] - a[0], from[1] - a[1], from[2] - a[2]];
  const t = -(normal[0] * x + normal[1] * y + normal[2] * z) / vec3.dot(normal, along);
  const [px, py, pz] = [x + t * along[0], y + t * along[1], z + t * along[2]];
  const s = u[0] * px + u[1] * py + u[2] * pz;
  const r = v[0] * px + v[1] * py + v[2] * pz;
  return s >= 0 && r >= 0 && s + r <= area && t > 0 ? t : Infinity;
}

/**
 * Returns a function that counts the pixels of a mask that are wrong, excusing grazing light, contact and edges.
 * Given a second mask, it judges only the pixels where the two differ.
 */
export function createJudge({ objects }, { view, projection }, light, width, height) {
  const origin = mat4.getTranslation([], mat4.invert([], view));
  const turn = Array.from(view, (value, i) => (i >= 12 && i < 15 ? 0 : value));
  const fromClip = mat4.invert([], mat4.multiply([], projection, turn));
  const triangles = objects.flatMap((object) => trianglesOf(object, origin));
  const casters = triangles.filter((triangle) => triangle.castShadow);

  function classify(x, y) {
    const [near, far] = [-1, 1].map((z) =>
      vec3.transformMat4([], [(2 * x) / width - 1, 1 - (2 * y) / height, z], fromClip),
    );
    const along = vec3.subtract([], far, near);
    let nearest = 1;
    let hit = null;
    for (const triangle of triangles) {
      if (!triangle.doubleSided && vec3.dot(triangle.normal, along) > 0) continue;
      const t = distanceTo(triangle, near, along);
      if (t < nearest) [nearest, hit] = [t, triangle];
    }
    if (!hit) return BACKGROUND;
    const point = vec3.scaleAndAdd([], near, along, nearest);
    const directional = light.type === 'directional';
    const toLight = directional
      ? vec3.negate([], light.direction)
      : point.map((p, k) => light.position[k] - origin[k] - p);
    const distance = directional ? Infinity : vec3.length(toLight);
    vec3.normalize(toLight, toLight);
    const cos = -vec3.dot(toLight, hit.normal) * Math.sign(vec3.dot(hit.normal, along));
    if (Math.abs(cos) < 0.02) return EITHER;
    if (cos < 0 || distance > light.range) return DARK;
    if (light.type === 'spot' && -vec3.dot(toLight, light.direction) < Math.cos(light.coneAngle)) return DARK;
    // A surface that the lamp lies on blocks nothing.
    const end = distance * (1 - 2e-5);
    let result = LIT;
    for (const triangle of casters) {
      const t = distanceTo(triangle, point, toLight);
      if (t < end && t > 1e-3 * vec3.length(point)) return DARK;
      if (t < end && t > 1e-5 * vec3.length(point)) result = EITHER;
    }
    return result;
  }

  const truth = [];
  const agrees = (real, given) => real === given || (real === EITHER && given !== BACKGROUND);
  return (mask, trusted = []) => {
    let wrong = 0;
    for (let p = 0; p < width * height; p++) {
      if (mask[4 * p] === trusted[4 * p]) continue;
      const given = mask[4 * p + 3] === 0 ? BACKGROUND : mask[4 * p] === 0 ? DARK : LIT;
      const [x, y] = [(p % width) + 0.5, Math.floor(p / width) + 0.5];
      truth[p] ??= classify(x, y);
      if (agrees(truth[p], given)) continue;
      if (!NUDGES.some((dx) => NUDGES.some((dy) => agrees(classify(x + dx, y + dy), given)))) wrong++;
    }
    return wrong;
  };
}
