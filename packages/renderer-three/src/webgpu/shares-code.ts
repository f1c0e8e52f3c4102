// The shader code between three.js's nodes and the lookup. `tracedLookUp` takes the eye and a position from there, the
// steps to the next pixels, how many of each to slide by, the size at which the position was rounded, and its
// terminator. It fills `tracedShares` with the share of each light that arrives. All lights go through one loop, so that
// a driver compiles the lookup once.
import { float, lookupGlsl, POSITION_ROUNDING } from '@splitplane/traced';
import * as at from '@splitplane/traced/layout';
import { MOST_BURIED_PIXELS } from '../scene/buried-faces.ts';
import { BURIED_GLSL, TERMINATOR_GLSL } from '../scene/shading-glsl.ts';
import { FIRST_LIGHT_ROW, FROM_VIEW_ROW, NUMBERS_ROW, ROWS_PER_LIGHT } from './light-table.ts';
import { lookupWgsl } from './lookup-wgsl.ts';

export interface SharesOptions {
  readonly smoothEdges: boolean;
  readonly cutOuts: boolean;
  readonly lightCount: number;
  /** The step in pixels of the grid to which vertices are moved, where that is coarse; else 0. */
  readonly snapping: number;
  /** As in three.js's own mask, a light then casts no shadow where it does not shine. */
  readonly isMask: boolean;
}

/** three.js declares the textures, and the other uniforms become variables that are read from the table. */
const withoutUniforms = (glsl: string): string =>
  glsl.replace(/^uniform ([^;]*sampler2D[^;]*;)?/gm, '').replaceAll('texture2D(', 'texture(');

export const sharesGlsl = (options: SharesOptions): string => `
${withoutUniforms(lookupGlsl(options, { isMultisampled: true, snapping: options.snapping }))}${BURIED_GLSL}${TERMINATOR_GLSL}
float tracedShares[${options.lightCount}];

vec4 tracedEntry(int row, int column) { return texelFetch(tracedTable, ivec2(column, row), 0); }
mat4 tracedRow(int row) { return mat4(tracedEntry(row, 0), tracedEntry(row, 1), tracedEntry(row, 2), tracedEntry(row, 3)); }

void tracedLookUp(vec3 eye, vec3 position, vec3 dx, vec3 dy, vec2 slide, float size, vec4 terminator) {
  tracedFromView = tracedRow(${FROM_VIEW_ROW});
  tracedFromView[3].xyz += eye;
  tracedSizes = tracedEntry(${NUMBERS_ROW}, 0);
  vec4 numbers = tracedEntry(${NUMBERS_ROW}, 1);
  tracedOverhang = numbers.z;
  mat3 turn = mat3(tracedFromView);
  vec3 turned = turn * (position + slide.x * dx + slide.y * dy), point = turned + tracedFromView[3].xyz;
  float rounding = ${float(POSITION_ROUNDING)} * max(size, tracedMost(abs(turned))) * (1.0 + abs(slide.x) + abs(slide.y));
  float buried = tracedBuried(numbers.y * position.z, dx, dy);
  for (int i = 0; i < min(int(numbers.x), ${options.lightCount}); i++) {
    int row = ${FIRST_LIGHT_ROW} + ${ROWS_PER_LIGHT} * i;
    tracedShares[i] = 1.0;
    float intensity = tracedEntry(row + 1, 0).x;
    if (intensity == 0.0) continue;
    mat4 light = tracedRow(row);
    ${options.isMask ? 'if (!tracedRay(point, light).reaches) continue;' : ''}
    vec3 toLight = tracedToLight(point, light);
    float visibility = tracedVisibility(point + buried * toLight, turn * dx, turn * dy, rounding, light);
    tracedShares[i] = mix(1.0, visibility * tracedFacing(terminator, toLight * turn), intensity);
  }
}`;

export const sharesWgsl = (options: SharesOptions): string => `
${lookupWgsl(options, options.snapping)}
var<private> tracedShares: array<f32, ${options.lightCount}>;

fn tracedEntry(row: i32, column: i32) -> vec4f { return textureLoad(tracedTable, vec2(column, row), 0); }
fn tracedRow(row: i32) -> mat4x4f { return mat4x4f(tracedEntry(row, 0), tracedEntry(row, 1), tracedEntry(row, 2), tracedEntry(row, 3)); }

fn tracedLookUp(eye: vec3f, position: vec3f, dx: vec3f, dy: vec3f, slide: vec2f, size: f32, terminator: vec4f) {
  var fromView = tracedRow(${FROM_VIEW_ROW});
  fromView[3] += vec4(eye, 0);
  let numbers = tracedEntry(${NUMBERS_ROW}, 1);
  tracedEye = fromView[3].xyz + fromView[2].xyz * fromView[2].w;
  tracedOverhang = numbers.z;
  let turn = mat3x3f(fromView[0].xyz, fromView[1].xyz, fromView[2].xyz);
  let turned = turn * (position + slide.x * dx + slide.y * dy);
  let point = turned + fromView[3].xyz;
  let rounding = ${float(POSITION_ROUNDING)} * max(size, tracedMost(abs(turned))) * (1.0 + abs(slide.x) + abs(slide.y));
  let doubt = numbers.y * position.z;
  let buried = min(doubt * doubt, ${MOST_BURIED_PIXELS} * min(length(dx), length(dy)));
  for (var i = 0; i < min(i32(numbers.x), ${options.lightCount}); i++) {
    let row = ${FIRST_LIGHT_ROW} + ${ROWS_PER_LIGHT} * i;
    tracedShares[i] = 1.0;
    let intensity = tracedEntry(row + 1, 0).x;
    if (intensity == 0.0) { continue; }
    let light = tracedRow(row);
    ${options.isMask ? 'if (!tracedRay(point, light).reaches) { continue; }' : ''}
    let anchor = light[${at.LIGHT_ANCHOR}];
    let toLight = select(normalize(anchor.xyz - point), -light[${at.LIGHT_BEAM}].xyz, anchor.w == ${at.SUN_RANGE});
    let visibility = tracedVisibility(point + buried * toLight, turn * dx, turn * dy, rounding, light);
    tracedShares[i] = mix(1.0, visibility * saturate(dot(terminator, vec4(toLight * turn, 1))), intensity);
  }
}`;
