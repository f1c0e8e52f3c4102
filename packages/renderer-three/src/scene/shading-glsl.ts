// The GLSL of buried-faces.ts and terminator.ts, for both renderers.
import * as at from '@splitplane/traced/layout';
import { MOST_BURIED_PIXELS } from './buried-faces.ts';

/** `doubt` is `depthDoubtOf` times the point's distance. */
export const BURIED_GLSL: string = `
float tracedBuried(float doubt, vec3 dx, vec3 dy) {
  return min(doubt * doubt, ${MOST_BURIED_PIXELS} * sqrt(min(dot(dx, dx), dot(dy, dy))));
}

vec3 tracedToLight(vec3 point, mat4 light) {
  vec4 anchor = light[${at.LIGHT_ANCHOR}];
  return anchor.w == ${at.SUN_RANGE}.0 ? -light[${at.LIGHT_BEAM}].xyz : normalize(anchor.xyz - point);
}
`;

/** `(0, 0, 0, 1)` is no terminator. */
export const TERMINATOR_GLSL = `
float tracedFacing(vec4 terminator, vec3 toLight) { return clamp(dot(terminator, vec4(toLight, 1)), 0.0, 1.0); }
`;
