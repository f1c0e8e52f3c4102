// What the game's shaders have in common. None of this knows of shadows.
import { GLOW } from '../art/palette.ts';
import { JOINT_COUNT } from '../art/skeleton.ts';
import { MIST_DEPTH } from '../art/terrace.ts';
import type { Build } from './drawable.ts';

/** The parts of a pair of shaders that differ from one pass to the next. */
export interface Shading {
  /** The very top of the fragment shader. */
  readonly header?: string;
  /** For both shaders. */
  readonly declarations?: string;
  /**
   * Sets the varyings. It may read the vertex's position and normal in the world (`place`, `facing`), its own colour
   * (`paint`), and that colour as lit by the sky (`ambient`) and by the moon (`moonlit`).
   */
  readonly vertex: string;
  /** Sets `gl_FragColor`, by default to the varying `tint`. A card's alpha then scales it, as the leaf's brightness. */
  readonly pixel?: string;
}

const SHARED = `
  precision highp float;
  varying vec3 tint;
  varying vec2 imagePlace;
  // Stays bright at a grazing angle, so that long shadows are easy to read.
  float lambert(float cosine) { return clamp(cosine * 16.0, 0.0, 1.0) * (0.6 + 0.5 * cosine); }`;

const VERTEX_PARTS: Record<Build, { inputs: string; bend?: string; turn?: string; selfLight: number }> = {
  rigid: { inputs: '', selfLight: 0 },
  skinned: {
    inputs: `attribute vec2 joints, weights; uniform mat4 jointMatrices[${JOINT_COUNT}];`,
    bend: 'toWorld *= jointMatrices[int(joints.x)] * weights.x + jointMatrices[int(joints.y)] * weights.y;',
    selfLight: 0.42,
  },
  cards: {
    inputs: 'attribute vec2 uv; uniform vec3 eye;',
    turn: 'imagePlace = uv; facing = faceforward(facing, place - eye, facing);',
    selfLight: 0.14,
  },
};

/** Every pass over a surface places it with the same code, so that all of them arrive at the same depth. */
export function vertexShader({ declarations = '', vertex }: Shading, build: Build): string {
  const { inputs, bend = '', turn = '', selfLight } = VERTEX_PARTS[build];
  return `
    ${SHARED}
    ${declarations}
    ${inputs}
    attribute vec3 position, normal, color;
    uniform mat4 viewProjection, model;
    uniform vec3 moonColor, toMoon;
    invariant gl_Position;
    void main() {
      mat4 toWorld = model;
      ${bend}
      vec3 place = (toWorld * vec4(position, 1)).xyz;
      vec3 facing = normalize((toWorld * vec4(normal, 0)).xyz);
      ${turn}
      gl_Position = viewProjection * vec4(place, 1);
      // Whatever is below the ground sinks into the mist. Figures and leaves get some light of their own.
      float mist = clamp(place.y / -${MIST_DEPTH}.0, 0.0, 1.0);
      vec3 paint = color * (1.0 - mist);
      vec3 sky = vec3(${GLOW.sky}) * (1.0 + 0.75 * max(facing.z, 0.0) - 0.2 * facing.x) + float(${selfLight});
      vec3 ambient = paint * sky + mist * vec3(${GLOW.night});
      vec3 moonlit = paint * moonColor * lambert(dot(facing, toMoon));
      ${vertex}
    }`;
}

export function fragmentShader(shading: Shading, build: Build): string {
  const { header = '', declarations = '', pixel = 'gl_FragColor = vec4(tint, 0);' } = shading;
  return `${header}
    ${SHARED}
    ${declarations}
    uniform sampler2D image;
    void main() {
      ${pixel}
      ${build === 'cards' ? 'gl_FragColor.rgb *= 1.5 * texture2D(image, imagePlace).a - 0.3;' : ''}
    }`;
}

/** A card's holes, at the cutoff that its shadow has. */
export const HOLES: Shading = { vertex: '', pixel: 'if (texture2D(image, imagePlace).a < 0.5) discard;' };

export const PLAIN: Shading = { vertex: 'tint = color;' };

/** A figure or a gem, where something is in the way. */
export const OUTLINE: Shading = { vertex: 'tint = color * 0.55;' };

/** Out of play, and dimly moonlit with no shadows. */
export const DISTANT: Shading = {
  vertex: 'tint = 0.85 * ambient + paint * moonColor * max(0.0, 0.3 * facing.y - 0.5 * facing.x);',
};

/**
 * A lamp's light ends at a visible rim, because that is where the danger ends. Its alpha drowns most of the
 * moonlight, so that nobody takes the moon's shadows for cover.
 */
export const LAMP_GLSL = `
  // xyz is the point in the lamp's own space, where the range is 1. w is its distance from the lamp, times the cosine
  // between its normal and the direction to the lamp.
  vec4 seenFrom(mat4 toLamp, vec3 place, vec3 facing) {
    vec3 point = (toLamp * vec4(place, 1)).xyz;
    return vec4(point, -dot(point, normalize((toLamp * vec4(facing, 0)).xyz)));
  }

  bool isReached(vec4 seen, float cone) {
    float span = length(seen.xyz);
    return span < 1.0 && seen.w > 0.0 && -seen.z >= cone * span;
  }

  vec4 lamplight(vec4 seen, vec4 beam, vec3 paint) {
    float span = length(seen.xyz), left = 1.0 - span;
    float axisCosine = -seen.z / span, normalCosine = seen.w / span;
    // 1 on the cone's axis, and 0 at its edge.
    float centred = 1.0 - (1.0 - axisCosine) / (1.0 - beam.w);
    bool isFlame = beam.w == -1.0;
    // Flame light reddens toward its rim.
    vec3 flame = vec3(1.05, 0.55, 0.4) + left * (vec3(2.6, 1.1, 0.4) + left * vec3(4.0, 2.6, 4.5));
    vec3 lit = paint * beam.rgb * (isFlame ? flame : vec3((0.4 + left) * (2.6 + 1.2 * centred)));
    float rim = clamp(left * 40.0, 0.0, 1.0) * (isFlame ? 1.0 : clamp(centred * 14.0, 0.0, 1.0));
    // Rolls off toward white, and never clips.
    return vec4(lit * inversesqrt(1.0 + lit * lit), 0.72) * lambert(normalCosine) * rim;
  }`;
