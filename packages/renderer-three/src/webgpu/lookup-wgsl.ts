// The lookup in WGSL. It follows the `traced` package's GLSL under the same names, and the reasons for each step are
// given there. But it reads a cut-out's four samples at once, and as soon as it is hit. So `tracedOpaque` is part of
// `tracedTest` here, and `tracedWalk` of `tracedVisibility`.
// The host declares the textures `tracedTexels` and `tracedAtlas`, and sets `tracedEye` and `tracedOverhang`.
import {
  ALPHA_ROUNDING,
  CONTACT_PIXELS,
  float,
  type GlslOptions,
  GRAZING,
  LAMP_HALF_FACE,
  MOST_TURNED_AWAY,
  NEVER,
  PIXEL_ROUNDING,
  ROUNDING,
  SAMPLES_X,
  SAMPLES_Y,
  SHORT_OF_LAMP,
  SMOOTH_COSINE,
  SNAPPED_GRAZING,
  STEEPEST_CREASE,
} from '@splitplane/traced';
import * as at from '@splitplane/traced/layout';

const TEXELS = `
// The width is a power of two.
fn tracedLoad(texels: texture_2d<f32>, address: u32) -> vec4f {
  let width = textureDimensions(texels).x;
  return textureLoad(texels, vec2(address & (width - 1), address >> firstTrailingBit(width)), 0);
}

fn tracedTexel(address: f32) -> vec4f { return tracedLoad(tracedTexels, u32(address)); }

fn tracedMost(v: vec3f) -> f32 { return max(v.x, max(v.y, v.z)); }
`;

const RAY = `
struct TracedRay {
  point: vec3f, across: vec3f, up: vec3f, ahead: vec3f,
  closing: f32,
  place: vec2f, scale: f32, firstPage: f32,
  far: f32,
  reaches: bool,
}

fn tracedRay(point: vec3f, light: mat4x4f) -> TracedRay {
  let anchor = light[${at.LIGHT_ANCHOR}];
  let beam = light[${at.LIGHT_BEAM}];
  let pages = light[${at.LIGHT_PAGES}].y;
  let isSun = anchor.w == ${at.SUN_RANGE};
  let away = point - anchor.xyz;
  let way = select(away, beam.xyz, isSun);
  let size = abs(way);
  var axis = select(select(vec3f(0, 0, 1), vec3f(0, 1, 0), size.y >= size.z), vec3f(1, 0, 0), size.x >= max(size.y, size.z));
  if (isSun) { axis = vec3f(vec3f(0, 1, 2) == light[${at.LIGHT_PAGES}].www); }
  let side = select(1.0, -1.0, dot(axis, way) < 0.0);
  let perLength = 1.0 / (dot(axis, size) + ${float(1 / NEVER)});

  var ray: TracedRay;
  ray.point = point;
  ray.ahead = side * axis;
  let slope = vec2(dot(ray.ahead.zxy, way), dot(axis.yzx, way)) * perLength;
  ray.across = ray.ahead.zxy - slope.x * ray.ahead;
  ray.up = axis.yzx - slope.y * ray.ahead;
  ray.far = dot(ray.ahead, away);
  ray.firstPage = light[${at.LIGHT_PAGES}].x;
  if (isSun) {
    ray.closing = 0.0;
    ray.scale = beam.w;
    ray.place = beam.w * vec2(dot(ray.across, away), dot(ray.up, away));
    ray.reaches = true;
  } else {
    let cutShort = ${float(SHORT_OF_LAMP)} * (1.0 + tracedMost(abs(anchor.xyz)) * perLength);
    ray.closing = (1.0 + cutShort) * perLength;
    ray.scale = 0.5 * pages * perLength;
    ray.place = pages * (0.5 + ${float(LAMP_HALF_FACE)} * slope);
    ray.firstPage += pages * pages * (dot(axis, vec3f(0, 2, 4)) + step(side, 0.0));
    ray.reaches = length(away) < anchor.w && dot(away, beam.xyz) >= beam.w * length(away);
  }
  return ray;
}

fn tracedDepth(ray: TracedRay, moved: f32) -> f32 {
  return select(-1.0 / max(ray.far - moved, ${float(1 / NEVER)}), ray.far - moved, ray.closing == 0.0);
}
`;

const CELLS = `
struct TracedCells { still: vec4f, moving: vec4f, reach: vec4f }

fn tracedCells(ray: TracedRay, pages: f32) -> TracedCells {
  let page = floor(ray.place);
  let isOnFace = min(page.x, page.y) >= 0.0 && max(page.x, page.y) < pages;
  let tiers = tracedTexel(ray.firstPage + page.y * pages + page.x);
  var address = vec2(tiers[${at.PAGE_TIER * at.STILL + at.PAGE_ADDRESS}], tiers[${at.PAGE_TIER * at.MOVING + at.PAGE_ADDRESS}]);
  var resolution = vec2(tiers[${at.PAGE_TIER * at.STILL + at.PAGE_RESOLUTION}], tiers[${at.PAGE_TIER * at.MOVING + at.PAGE_RESOLUTION}]);
  if (!isOnFace) { address = vec2f(${at.EMPTY_CELL}); resolution = vec2f(1); }
  var first = address;
  var cellsPerUnit = vec2(ray.scale);
  var within = (ray.place - page).xyxy;
  var cells: TracedCells;
  for (var level = 0; level < 1000; level++) {
    within *= resolution.xxyy;
    let corner = min(floor(within), resolution.xxyy - 1.0);
    within -= corner;
    cellsPerUnit *= resolution;
    first += corner.yw * resolution + corner.xz;
    cells.still = tracedTexel(first.x);
    cells.moving = tracedTexel(first.y);
    resolution = vec2(cells.still[${at.CELL_RESOLUTION}], cells.moving[${at.CELL_RESOLUTION}]);
    if (resolution.x + resolution.y == 0.0) { break; }
    if (resolution.x > 0.0) { first.x = address.x + cells.still[${at.CELL_START}]; }
    if (resolution.y > 0.0) { first.y = address.y + cells.moving[${at.CELL_START}]; }
    resolution = max(resolution, vec2f(1));
  }
  cells.still[${at.CELL_START}] += address.x;
  cells.moving[${at.CELL_START}] += address.y;
  let before = within / cellsPerUnit.xxyy;
  let after = (1.0 - within) / cellsPerUnit.xxyy;
  cells.reach = vec4(-min(before.xy, before.zw), min(after.xy, after.zw));
  return cells;
}
`;

const alpha = (smooth: boolean): string => `
fn tracedWrap(u: f32, size: f32, mode: f32) -> f32 {
  if (mode == ${at.WRAP_REPEAT}) { return size * fract(u) + 0.5; }
  return clamp(size * select(u, 1.0 - abs(2.0 * fract(0.5 * u) - 1.0), mode == ${at.WRAP_MIRROR}) + 0.5, 1.0, size);
}

fn tracedAlphaAt(image: vec4f, u: f32, v: f32) -> f32 {
  let wrapV = floor(image[${at.IMAGE_WRAP}] / ${at.WRAP_MODES});
  let x = tracedWrap(u, image[${at.IMAGE_WIDTH}], image[${at.IMAGE_WRAP}] - ${at.WRAP_MODES} * wrapV);
  let y = tracedWrap(v, image[${at.IMAGE_HEIGHT}], wrapV);
  const STEP = ${at.STRIP_STEP};
  let across = u32(image[${at.IMAGE_WIDTH}]) / STEP + 1;
  let column = u32(x) / STEP;
  let strip = u32(image[${at.IMAGE_FIRST_ROW}]) * textureDimensions(tracedAtlas).x + u32(y) * across + column;
  let alphas = mix(tracedLoad(tracedAtlas, strip), tracedLoad(tracedAtlas, strip + across), fract(y));
  return alphas.x + dot(alphas.yzw - alphas.xyz, saturate(x - f32(STEP * column) - vec3f(0, 1, 2)));
}

fn tracedAlpha(image: vec4f, u: vec4f, v: vec4f) -> vec4f {
  return vec4(${[...(smooth ? 'xyzw' : 'x')].map((k) => `tracedAlphaAt(image, u.${k}, v.${k})`)});
}
`;

const FOUR_SAMPLES = `
  let spread = turn - turn * ray.closing * t;
  let perX = cross(y, spread);
  let perY = cross(spread, x);
  let weightA = weights.x + perX.x * receiver.x + perY.x * receiver.y;
  let weightB = weights.y + perX.y * receiver.x + perY.y * receiver.y;
  let weightC = weights.z + perX.z * receiver.x + perY.z * receiver.y;
  let areas = weightA + weightB + weightC;
  let alongs = weightA * t.x + weightB * t.y + weightC * t.z;
  var blocked = step(vec4(-overlap), min(weightA, min(weightB, weightC)));
  blocked = select(blocked, vec4(f32(hits)), alongs <= receiver.contact * areas + doubt);
  if (max(along, nearest * area) <= receiver.contact * area) { blocked = vec4f(0); }
  if (hits && along <= 2.0 * (receiver.contact * area + doubt)) { blocked = vec4f(1); }`;

const ONE_SAMPLE = `
  var blocked = vec4(f32(hits));
  let weightA = weights.xxxx;
  let weightB = weights.yyyy;
  let weightC = weights.zzzz;
  let areas = vec4(area);`;

const CUT_OUT = `
  if (entry[${at.ENTRY_A}] < 0.0 && any(blocked != vec4f(0))) {
    let vs = tracedTexel(${at.CUT_OUT_V} - entry[${at.ENTRY_A}]);
    let image = tracedTexel(${at.CUT_OUT_IMAGE} - entry[${at.ENTRY_A}]);
    let u = (weightA * a[${at.CORNER_U}] + weightB * b[${at.CORNER_U}] + weightC * c[${at.CORNER_U}]) / areas;
    let v = (weightA * vs.x + weightB * vs.y + weightC * vs.z) / areas;
    blocked *= step(vec4(vs[${at.CUT_OUT_CUTOFF}] - ${float(ALPHA_ROUNDING)}), tracedAlpha(image, u, v));
  }`;

const triangleTest = (smooth: boolean, cutOuts: boolean): string => `
var<private> tracedEye: vec3f;
var<private> tracedOverhang: f32;

struct TracedReceiver {
  normal: vec3f, isTurnedAway: bool, margin: f32, contact: f32, x: vec4f, y: vec4f, overX: vec3f, overY: vec3f
}

fn tracedTest(entry: vec4f, ray: TracedRay, receiver: TracedReceiver) -> vec4f {
  let a = tracedTexel(abs(entry[${at.ENTRY_A}]));
  let b = tracedTexel(entry[${at.ENTRY_B}]);
  let c = tracedTexel(entry[${at.ENTRY_C}]);
  let corners = mat3x3f(a.xyz - ray.point, b.xyz - ray.point, c.xyz - ray.point);
  let x = ray.across * corners;
  let y = ray.up * corners;
  let t = -ray.ahead * corners;
  var weights = cross(x, y);
  var area = weights.x + weights.y + weights.z;
  let turn = select(1.0, -1.0, area < 0.0);
  weights *= turn;
  area *= turn;
  let nearest = -tracedMost(-t);
  let farthest = tracedMost(t);
  let wide = tracedMost(max(abs(x), abs(y)));
  let size = wide + max(-nearest, farthest);
  let overlap = ${float(ROUNDING / 4)} * wide * wide;
  let along = dot(weights, t);
  let doubt = ${float(ROUNDING)} * wide * size * size;
  let hits = tracedMost(-weights) <= overlap && along > receiver.margin * area + doubt;

  let normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
  if ((along + ${float(ROUNDING / 4)} * size * length(normal)) * ray.closing >= area) { return vec4f(0); }
  let alike = turn * -dot(normal, receiver.normal);
  let isOwnSurface = receiver.isTurnedAway && nearest < farthest - nearest
    && alike * abs(alike) > ${float(SMOOTH_COSINE ** 2)} * dot(normal, normal);
  let lightward = -turn * normal;
  let isOverhang = dot(lightward, tracedEye - ray.point) > 0.0 && nearest < receiver.contact
    && along < abs(dot(lightward, receiver.overX)) + abs(dot(lightward, receiver.overY));
${smooth ? FOUR_SAMPLES : ONE_SAMPLE}
${cutOuts ? CUT_OUT : ''}
  return select(blocked, vec4f(0), isOwnSurface || isOverhang);
}
`;

const visibility = (snapping: number): string => `
fn tracedVisibility(point: vec3f, dx: vec3f, dy: vec3f, given: f32, light: mat4x4f) -> f32 {
  let ray = tracedRay(point, light);
  if (!ray.reaches) { return 0.0; }
  let cells = tracedCells(ray, light[${at.LIGHT_PAGES}].y);

  var receiver: TracedReceiver;
  let pixel = tracedMost(abs(dx) + abs(dy));
  var normal = light[${at.LIGHT_PAGES}].z * cross(dx / pixel, dy / pixel);
  let toEye = tracedEye - point;
  if (pixel > tracedMost(abs(toEye))) { normal *= sign(dot(normal, toEye)); }
  let hasPlane = pixel > 0.0 && dot(normal, normal) > 0.0;
  receiver.normal = select(-ray.ahead, normalize(normal), hasPlane);
  let facing = dot(receiver.normal, normalize(cross(ray.up, ray.across)));
  if (facing < -${float(MOST_TURNED_AWAY)}) { return 0.0; }
  receiver.isTurnedAway = facing < 0.0;
  let rounding = given + ${float(ROUNDING / 4)} * tracedMost(abs(point)) + ${float(PIXEL_ROUNDING)} * pixel;
  receiver.margin = rounding / max(abs(facing), ${float(GRAZING)});
  receiver.margin += ${float(snapping / 2)} * min(length(dx), length(dy)) / max(abs(facing), ${float(SNAPPED_GRAZING)});
  receiver.contact = receiver.margin + ${float(CONTACT_PIXELS)} * pixel;
  receiver.overX = tracedOverhang * dx;
  receiver.overY = tracedOverhang * dy;
  let right = vec4f(${SAMPLES_X});
  let above = vec4f(${SAMPLES_Y});
  receiver.x = clamp(right * dot(dx, ray.across) + above * dot(dy, ray.across), cells.reach.xxxx, cells.reach.zzzz);
  receiver.y = clamp(right * dot(dx, ray.up) + above * dot(dy, ray.up), cells.reach.yyyy, cells.reach.wwww);

  let depth = tracedDepth(ray, receiver.margin);
  let dark = min(cells.still[${at.CELL_DARK}], cells.moving[${at.CELL_DARK}]);
  if (tracedDepth(ray, receiver.margin + ${float(STEEPEST_CREASE)} * tracedOverhang * pixel) > dark && !receiver.isTurnedAway) { return 0.0; }
  var next = select(0.0, cells.still[${at.CELL_START}], depth > cells.still[${at.CELL_LIT}]);
  var other = select(0.0, cells.moving[${at.CELL_START}], depth > cells.moving[${at.CELL_LIT}]);
  if (next == 0.0) { next = other; other = 0.0; }
  var blocked = vec4f(0);
  while (next != 0.0 && any(blocked != vec4f(1))) {
    let entry = tracedTexel(next);
    blocked = max(blocked, tracedTest(entry, ray, receiver));
    if (depth > entry[${at.ENTRY_NEXT}]) { next += 1.0; }
    else { next = other; other = 0.0; }
  }
  return 1.0 - dot(blocked, vec4(0.25));
}
`;

export function lookupWgsl({ smoothEdges = true, cutOuts = true }: GlslOptions, snapping: number): string {
  return [
    TEXELS,
    RAY,
    CELLS,
    cutOuts ? alpha(smoothEdges) : '',
    triangleTest(smoothEdges, cutOuts),
    visibility(snapping),
  ].join('');
}
