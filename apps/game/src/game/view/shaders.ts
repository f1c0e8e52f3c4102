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
    vec3 sky = vec3(${GLOW.sky}) * (1.0 + 0.75 * max(facing.z, 0.0) - 0.2 * facing.x) + ${skinned ? 0.42 : '0.0'};
    ${vertex}
  }`;

export const fragmentShader = ({ pixel = 'gl_FragColor = vec4(tint, 0);' }: Shading): string => `
  ${DECLARATIONS}
  void main() {
    ${pixel}
  }`;

/** What is left in shadow. */
export const AMBIENT: Shading = { vertex: 'tint = color * sky;' };

export const PLAIN: Shading = { vertex: 'tint = color;' };

/** The thief or a gem, where something is in the way. */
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

/**
 * A lamp's light ends at a visible rim, because that is where the danger ends. Its alpha drowns most of the
 * moonlight, so that nobody takes the moon's shadows for cover.
 */
const lamp = (strength: string, inside = '1.0'): Shading => ({
  vertex: `
    tint = color * lightColor;
    toLamp = vec4(lightPosition - place, dot(facing, lightPosition - place));`,
  pixel: `
    float span = length(toLamp.xyz);
    vec4 way = toLamp / span;
    float left = 1.0 - span / range;
    float centred = 1.0 - (1.0 + dot(way.xyz, lightDirection)) / (1.0 - coneCosine);
    float reach = ${lambert('way.w')} * clamp(left * range * 8.0, 0.0, 1.0) * ${inside};
    vec3 lit = tint * ${strength};
    // Rolls off toward white, and never clips.
    gl_FragColor = vec4(lit * inversesqrt(1.0 + lit * lit), 0.72) * reach;`,
});

/** Flame light reddens toward its rim. */
export const POINT: Shading = lamp(
  '(vec3(1.05, 0.55, 0.4) + left * (vec3(2.6, 1.1, 0.4) + left * vec3(4.0, 2.6, 4.5)))',
);
export const SPOT: Shading = lamp('(0.4 + left) * (2.6 + 1.2 * centred)', 'clamp(centred * 14.0, 0.0, 1.0)');
