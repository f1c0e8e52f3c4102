import { GLOW } from '../art/palette.ts';
import { JOINT_COUNT } from '../art/skeleton.ts';
import { MIST_DEPTH } from '../art/terrace.ts';

/** GLSL that finds `tint` for a vertex, from `place`, `facing` and `color`, and then a pixel's colour from that. */
export interface Shading {
  readonly vertex: string;
  readonly pixel?: string;
}

const DECLARATIONS = `
  precision highp float;
  uniform vec3 lightColor, lightPosition, lightDirection;
  uniform float range, coneCosine;
  varying vec3 tint;
  // The way to a lamp, and how much of that is along the normal.
  varying vec4 toLamp;`;

/** Every pass over a surface places it with the same code, so that all of them arrive at the same depth. */
export const vertexShader = ({ vertex }: Shading, skinned: boolean): string => `
  ${DECLARATIONS}
  attribute vec3 position, normal, color;
  uniform mat4 viewProjection, model;
  invariant gl_Position;
  ${skinned ? `attribute vec2 joints, weights; uniform mat4 jointMatrices[${JOINT_COUNT}];` : ''}
  void main() {
    mat4 toWorld = model;
    ${skinned ? 'toWorld *= jointMatrices[int(joints.x)] * weights.x + jointMatrices[int(joints.y)] * weights.y;' : ''}
    vec3 place = (toWorld * vec4(position, 1)).xyz;
    vec3 facing = normalize((toWorld * vec4(normal, 0)).xyz);
    gl_Position = viewProjection * vec4(place, 1);
    // Figures are lifted out of the dark.
    vec3 sky = vec3(${GLOW.sky}) * (1.0 + 0.75 * max(facing.z, 0.0) - 0.2 * facing.x) + ${skinned ? 0.36 : '0.0'};
    ${vertex}
  }`;

export const fragmentShader = ({ pixel = 'vec3 shade = tint;' }: Shading): string => `
  ${DECLARATIONS}
  void main() {
    ${pixel}
    gl_FragColor = vec4(shade, 1);
  }`;

/** What is left in shadow. */
export const AMBIENT: Shading = { vertex: 'tint = color * sky;' };

export const GLOWING: Shading = { vertex: 'tint = color;' };

/** The thief, where something is in the way. */
export const OUTLINE: Shading = { vertex: `tint = vec3(${GLOW.gem}) * 0.45;` };

/** Out of play: moonlit with no shadows, and sinking into the mist. */
export const DISTANT: Shading = {
  vertex: `
    vec3 moon = vec3(${GLOW.moon}) * max(0.0, 0.3 * facing.y - 0.5 * facing.x);
    tint = mix(color * (0.8 * sky + moon), vec3(${GLOW.night}), clamp(place.y / -${MIST_DEPTH}.0, 0.0, 1.0));`,
};

// The lights know nothing of shadows: the stencil buffer keeps them out of those pixels.
// They stay bright at a grazing angle, so that long shadows are easy to read.
const lambert = (cosine: string) => `clamp(${cosine} * 16.0, 0.0, 1.0) * (0.6 + 0.5 * ${cosine})`;

export const DIRECTIONAL: Shading = {
  vertex: `tint = color * lightColor * ${lambert('dot(facing, -lightDirection)')};`,
};

/** A lamp's light ends at a visible rim, because that is where the danger ends. */
const lamp = (strength: string): Shading => ({
  vertex: `
    tint = color * lightColor;
    toLamp = vec4(lightPosition - place, dot(facing, lightPosition - place));`,
  pixel: `
    float span = length(toLamp.xyz);
    vec4 way = toLamp / span;
    float left = 1.0 - span / range;
    float centred = 1.0 - (1.0 + dot(way.xyz, lightDirection)) / (1.0 - coneCosine);
    vec3 shade = tint * (${lambert('way.w')} * clamp(left * range * 8.0, 0.0, 1.0) * ${strength});`,
});

/** Flame light reddens toward its rim. */
export const POINT: Shading = lamp('(vec3(0.72, 0.4, 0.0) + left * vec3(0.8, 1.3, 2.0))');
export const SPOT: Shading = lamp('clamp(centred * 14.0, 0.0, 1.0) * (0.3 + left) * (1.5 + 0.6 * centred)');
