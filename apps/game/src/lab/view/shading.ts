import type { Surface } from '@splitplane/assets';
import type { ReglRenderer } from '@splitplane/renderer-regl';
import type { Buffer, DefaultContext, Regl, Texture2D } from 'regl';
import { GLOW } from '../../game/art/palette.ts';
import { CORNER_FLOATS, CORNER_LAYOUT } from './geometry.ts';

/** One surface of one object, ready to draw. */
export interface Item {
  readonly buffer: Buffer;
  readonly surface: Surface;
  readonly texture: Texture2D;
  /** The texture's alpha below which it has holes. */
  readonly cutoff: number;
  readonly casts: boolean;
  readonly placement: { readonly modelView: Float32Array; readonly normalMatrix: Float32Array; mirrored: boolean };
}

/** What all items share. Vectors are in view space, which keeps far-off scenes precise. */
export interface SharedUniforms {
  readonly projection: Float32Array;
  /** From the view's axes to the world's. */
  readonly toWorld: Float32Array;
  readonly up: Float32Array;
  /** The middle of the scene, and the distance over which what only receives fades into the night. */
  readonly focus: Float32Array;
  /** w is 0 for a directional light. */
  readonly lightPosition: Float32Array;
  readonly lightDirection: Float32Array;
  /** 1 over the range, and the cosine of the cone's half angle. */
  readonly lightReach: Float32Array;
  showParts: boolean;
  showEdges: boolean;
  /** Less than 1 under an overlay, so that it stands out. */
  brightness: number;
}

export interface Shading {
  readonly shared: SharedUniforms;
  ambient(items: Item[]): void;
  lit(items: Item[]): void;
  /** Both at once, with shadows. Call it in a scope that has the renderer's traced uniforms and `tracedLight`. */
  traced(items: Item[], renderer: ReglRenderer): void;
}

const VERTEX = `
precision highp float;
attribute vec3 position, normal;
attribute vec2 uv;
attribute float part, corner;
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;
varying vec3 vPosition, vNormal, vHue, vWeights;
varying vec2 vUv;
invariant gl_Position;

void main() {
  vec4 inView = modelView * vec4(position, 1.0);
  vPosition = inView.xyz;
  vNormal = normalize(normalMatrix * normal);
  vUv = uv;
  vWeights = vec3(equal(vec3(corner), vec3(0.0, 1.0, 2.0)));
  // Steps of the golden ratio keep the hues of nearby numbers apart.
  vHue = 0.58 + 0.42 * cos(6.2832 * (fract(0.618034 * part) + vec3(0.0, 0.67, 0.33)));
  gl_Position = projection * inView;
}`;

const PLAIN = `#extension GL_OES_standard_derivatives : enable
precision highp float;`;

const TRACED = `
uniform mat4 tracedLight;
uniform mat3 toWorld;

vec3 shadowed(vec3 light, vec3 position) {
  return light * tracedShadowFromEye(toWorld * position, tracedLight);
}`;

const fragment = (head: string, shade: string) => `${head}
uniform vec3 up, lightDirection;
uniform vec4 color, focus, lightPosition;
uniform vec2 lightReach;
uniform sampler2D image;
uniform float brightness, cutoff;
uniform bool showParts, showEdges, casts;
varying vec3 vPosition, vNormal, vHue, vWeights;
varying vec2 vUv;
vec3 normal, paint;
float visibility;
bool isHued;

vec3 ambient() {
  vec3 sky = isHued ? vec3(0.62) : vec3(0.25, 0.29, 0.54);
  float open = 0.66 + 0.2 * dot(normal, up) + 0.3 * max(normal.z, 0.0);
  return mix(vec3(${GLOW.night}), paint * sky * open, visibility);
}

vec3 lit() {
  vec3 toLight = mix(-lightDirection, lightPosition.xyz - vPosition, lightPosition.w);
  float inRange = 1.0 - smoothstep(0.8, 1.0, length(toLight) * lightReach.x * lightPosition.w);
  toLight = normalize(toLight);
  float inCone = smoothstep(lightReach.y, mix(lightReach.y, 1.0, 0.15), -dot(toLight, lightDirection));
  vec3 glow = isHued ? vec3(0.5) : brightness * vec3(0.98, 0.62, 0.17);
  return paint * glow * pow(max(dot(normal, toLight), 0.0), 0.7) * inRange * inCone * visibility;
}

/** 1 on a triangle's edge, and 0 a pixel from it. */
float edge() {
#ifdef GL_OES_standard_derivatives
  vec3 pixels = vWeights / fwidth(vWeights);
  return 1.0 - min(min(pixels.x, pixels.y), min(pixels.z, 1.0));
#else
  return 0.0;
#endif
}

void main() {
  normal = normalize(faceforward(vNormal, vPosition, vNormal));
  visibility = casts ? 1.0 : 1.0 - smoothstep(0.0, 1.0, distance(vPosition, focus.xyz) / focus.w);
  isHued = showParts && casts;
  paint = isHued ? vHue : mix(sqrt(color.rgb) * texture2D(image, vUv).rgb, vec3(1.0), 0.2) * (casts ? 1.0 : 0.86);
  if (showEdges && casts) paint = mix(paint, vec3(0.2, 1.9, 1.5), 0.6 * edge());
  gl_FragColor = vec4(${shade}, 1.0);
  // Shadows are cut by the image at full size, and so the holes are too.
  if (cutoff > 0.0 && texture2D(image, vUv, -16.0).a < cutoff) discard;
}`;

const read =
  <Value>(get: (item: Item) => Value) =>
  (_: DefaultContext, item: Item) =>
    get(item);

export function createShading(regl: Regl): Shading {
  const shared: SharedUniforms = {
    projection: new Float32Array(16),
    toWorld: new Float32Array(9),
    up: new Float32Array(3),
    focus: new Float32Array(4),
    lightPosition: new Float32Array(4),
    lightDirection: new Float32Array(3),
    lightReach: new Float32Array(2),
    showParts: false,
    showEdges: false,
    brightness: 1,
  };
  const buffer = regl.prop<Item, 'buffer'>('buffer');
  const attributes = Object.fromEntries(
    Object.entries(CORNER_LAYOUT).map(([name, start]) => [
      name,
      { buffer, offset: 4 * start, stride: 4 * CORNER_FLOATS },
    ]),
  );
  const command = (frag: string) =>
    regl<object, object, Item>({
      vert: VERTEX,
      frag,
      attributes,
      uniforms: {
        ...Object.fromEntries(Object.keys(shared).map((name) => [name, () => shared[name as keyof SharedUniforms]])),
        modelView: read((item) => item.placement.modelView),
        normalMatrix: read((item) => item.placement.normalMatrix),
        color: read((item) => item.surface.color),
        image: read((item) => item.texture),
        cutoff: read((item) => item.cutoff),
        casts: read((item) => item.casts),
      },
      offset: read((item) => item.surface.firstIndex),
      count: read((item) => item.surface.indexCount),
      // regl takes a function here, though its types do not say so.
      cull: { enable: read((item) => !item.surface.doubleSided) as never },
      frontFace: read((item) => (item.placement.mirrored ? 'cw' : 'ccw')),
    });
  // Compiled when first used, so that volumes work where the extensions that it needs are missing.
  let traced: Shading['lit'] | undefined;
  return {
    shared,
    ambient: command(fragment(PLAIN, 'ambient()')),
    lit: command(fragment(PLAIN, 'lit()')),
    traced(items, renderer) {
      traced ??= command(fragment(`${renderer.traced.glsl()}${TRACED}`, 'ambient() + shadowed(lit(), vPosition)'));
      traced(items);
    },
  };
}
