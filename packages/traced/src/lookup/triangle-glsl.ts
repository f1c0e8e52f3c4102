// Which of a pixel's samples one triangle covers. look-up.ts explains the test for a single ray.
//
// The corners are measured from the ray: `x` and `y` across it, and `t` along it towards the light. `turn` is the sign of
// the triangle's area as the ray sees it. Distances are kept multiplied by that area, which saves a division. `overlap`
// widens the triangle by the rounding of its weights, so that no ray slips between neighbours, and `doubt` bounds the
// rounding of `along`.
//
// All of a pixel's rays end at the lamp, so a triangle comes before it for all or for none. One whose plane passes within
// rounding of the lamp does not: a ray that skims a wall on its way to a lamp there could meet it anywhere.
//
// A facet that is turned a little from the light may still be lit by its smooth normals. Its neighbours would then shade
// it facet by facet, so triangles nearby that face much the same way (`alike`) count as its own surface.
import * as at from '../layout.ts';
import { ROUNDING } from '../limits.ts';
import { float } from './float.ts';
import { SMOOTH_COSINE } from './tolerances.ts';

// With MSAA, a surface that shows in one sample is shaded at the pixel's middle. In a crease, or where one mesh enters
// another, that may be under the next triangle:
//
//        eye ╲   ☼           The next triangle is then between the point and the eye as well as the light.
//     ────────╲─╱            It reaches down to the point, and its plane runs through the pixel.
//              ╳·
const IS_OVERHANG = `
  vec3 lightward = -turn * normal;
  isOwnSurface = isOwnSurface || dot(lightward, receiver.toEye) > 0.0 && nearest < receiver.contact
    && along < abs(dot(lightward, receiver.overX)) + abs(dot(lightward, receiver.overY));`;

const IS_TILTED = `
  isOwnSurface = isOwnSurface || along < tracedTilt * size * length(normal);`;

const FOUR_SAMPLES = `
  // A lamp's rays close in, so a sample is nearer to the pixel's ray at each corner than it is at the receiver.
  vec3 spread = turn - turn * ray.closing * t, perX = cross(y, spread), perY = cross(spread, x);
  vec4 weightA = weights.x + perX.x * receiver.x + perY.x * receiver.y;
  vec4 weightB = weights.y + perX.y * receiver.x + perY.y * receiver.y;
  vec4 weightC = weights.z + perX.z * receiver.x + perY.z * receiver.y;
  vec4 areas = weightA + weightB + weightC, alongs = weightA * t.x + weightB * t.y + weightC * t.z;
  vec4 blocked = step(-overlap, min(weightA, min(weightB, weightC)));
  // Samples lie in the receiver's plane, so in a crease they pass under the next triangle. The pixel's own ray answers
  // for those that do. It answers for all four where the triangle touches the receiver: none is blocked by a hit within
  // \`contact\`, unless the ray itself is, and then all are.
  blocked = mix(blocked, vec4(hits), step(alongs, receiver.contact * areas + doubt));
  if (max(along, nearest * area) <= receiver.contact * area) blocked = vec4(0);
  if (hits && along <= 2.0 * (receiver.contact * area + doubt)) blocked = vec4(1);`;

const ONE_SAMPLE = `
  vec4 blocked = vec4(hits), weightA = weights.xxxx, weightB = weights.yyyy, weightC = weights.zzzz;`;

export const triangleGlsl = (smoothEdges: boolean, hasOverhang: boolean, mayTilt: boolean): string => `
// The surface that receives. Hits nearer than \`margin\` are the surface itself, and those within \`contact\` touch it.
struct TracedReceiver {
  vec3 normal, toEye;
  bool isTurnedAway;
  float margin, contact;
  // Where the pixel's four samples lie from the ray.
  vec4 x, y;
  // How far the point may lie from where its surface shows, along each of the screen's axes.
  vec3 overX, overY;
};

struct TracedHit {
  // 1 for each sample that the triangle blocks, were it solid.
  vec4 samples;
  // Each corner's weight at each sample, to some scale.
  vec4 weightA, weightB, weightC;
  // Of a cut-out: its corners' u, and its first texel.
  vec3 u;
  float address;
};

TracedHit tracedTest(vec4 entry, TracedRay ray, TracedReceiver receiver) {
  vec4 a = tracedTexel(abs(entry[${at.ENTRY_A}])), b = tracedTexel(entry[${at.ENTRY_B}]), c = tracedTexel(entry[${at.ENTRY_C}]);
  mat3 corners = mat3(a.xyz - ray.point, b.xyz - ray.point, c.xyz - ray.point);
  vec3 x = ray.across * corners, y = ray.up * corners, t = -ray.ahead * corners;
  vec3 weights = cross(x, y);
  float area = weights.x + weights.y + weights.z, turn = area < 0.0 ? -1.0 : 1.0;
  weights *= turn;
  area *= turn;
  float nearest = -tracedMost(-t), farthest = tracedMost(t);
  float wide = tracedMost(max(abs(x), abs(y))), size = wide + max(-nearest, farthest);
  float overlap = ${float(ROUNDING / 4)} * wide * wide;
  // The distance to the triangle's plane, times the area.
  float along = dot(weights, t), doubt = ${float(ROUNDING)} * wide * size * size;
  bool hits = tracedMost(-weights) <= overlap && along > receiver.margin * area + doubt;

  vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
  bool isBeforeLamp = (along + ${float(ROUNDING / 4)} * size * length(normal)) * ray.closing < area;
  float alike = turn * -dot(normal, receiver.normal);
  bool isOwnSurface = receiver.isTurnedAway && nearest < farthest - nearest
    && alike * abs(alike) > ${float(SMOOTH_COSINE ** 2)} * dot(normal, normal);
${hasOverhang ? IS_OVERHANG : ''}${mayTilt ? IS_TILTED : ''}
${smoothEdges ? FOUR_SAMPLES : ONE_SAMPLE}
  return TracedHit(isOwnSurface || !isBeforeLamp ? vec4(0) : blocked, weightA, weightB, weightC,
    vec3(a[${at.CORNER_U}], b[${at.CORNER_U}], c[${at.CORNER_U}]), -entry[${at.ENTRY_A}]);
}
`;
