import type { Surface } from '@splitplane/assets';
import type { Buffer, DefaultContext, Regl } from 'regl';
import { GLOW } from '../../game/art/palette.ts';
import { CORNER_BYTES } from './geometry.ts';

/** One surface of one object, ready to draw. */
export interface Item {
  readonly buffer: Buffer;
  readonly surface: Surface;
  readonly casts: boolean;
  readonly placement: { readonly modelView: Float32Array; readonly normalMatrix: Float32Array; mirrored: boolean };
}

/** What all items share. Vectors are in view space, which keeps far-off scenes precise. */
export interface Look {
  readonly projection: Float32Array;
  readonly up: Float32Array;
  /** The middle of the scene, and the distance over which what only receives fades into the night. */
  readonly focus: Float32Array;
  /** w is 0 for a directional light. */
  readonly lightPosition: Float32Array;
  readonly lightDirection: Float32Array;
  /** 1 over the range, and the cosine of the cone's half angle. */
  readonly lightReach: Float32Array;
  showParts: boolean;
  /** Less than 1 under an overlay, so that it stands out. */
  brightness: number;
}

export interface Shading {
  readonly look: Look;
  ambient(items: Item[]): void;
  lit(items: Item[]): void;
}

const VERTEX = `
precision highp float;
attribute vec3 position, normal;
attribute float part;
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;
uniform vec4 color;
uniform bool showParts, casts;
varying vec3 vPosition, vNormal, vPaint;
invariant gl_Position;

void main() {
  vec4 inView = modelView * vec4(position, 1.0);
  vPosition = inView.xyz;
  vNormal = normalize(normalMatrix * normal);
  // Steps of the golden ratio keep the hues of nearby numbers apart.
  vec3 hue = 0.58 + 0.42 * cos(6.2832 * (fract(0.618034 * part) + vec3(0.0, 0.67, 0.33)));
  vPaint = showParts && casts ? hue : mix(sqrt(color.rgb), vec3(1.0), 0.2) * (casts ? 1.0 : 0.86);
  gl_Position = projection * inView;
}`;

const fragment = (body: string) => `
precision highp float;
uniform vec3 up, lightDirection;
uniform vec4 focus, lightPosition;
uniform vec2 lightReach;
uniform float brightness;
uniform bool showParts, casts;
varying vec3 vPosition, vNormal, vPaint;

void main() {
  vec3 normal = normalize(faceforward(vNormal, vPosition, vNormal));
  float near = casts ? 1.0 : 1.0 - smoothstep(0.0, 1.0, distance(vPosition, focus.xyz) / focus.w);
  bool painted = showParts && casts;
  ${body}
}`;

const AMBIENT = `
  vec3 sky = painted ? vec3(0.62) : vec3(0.25, 0.29, 0.54);
  float open = 0.66 + 0.2 * dot(normal, up) + 0.3 * max(normal.z, 0.0);
  gl_FragColor = vec4(mix(vec3(${GLOW.night}), vPaint * sky * open, near), 1.0);`;

const LIT = `
  vec3 toLight = mix(-lightDirection, lightPosition.xyz - vPosition, lightPosition.w);
  float inRange = 1.0 - smoothstep(0.8, 1.0, length(toLight) * lightReach.x * lightPosition.w);
  toLight = normalize(toLight);
  float inCone = smoothstep(lightReach.y, mix(lightReach.y, 1.0, 0.15), -dot(toLight, lightDirection));
  vec3 glow = painted ? vec3(0.5) : brightness * vec3(0.98, 0.62, 0.17);
  gl_FragColor = vec4(vPaint * glow * pow(max(dot(normal, toLight), 0.0), 0.7) * inRange * inCone * near, 1.0);`;

const read =
  <Value>(get: (item: Item) => Value) =>
  (_: DefaultContext, item: Item) =>
    get(item);

export function createShading(regl: Regl): Shading {
  const look: Look = {
    projection: new Float32Array(16),
    up: new Float32Array(3),
    focus: new Float32Array(4),
    lightPosition: new Float32Array(4),
    lightDirection: new Float32Array(3),
    lightReach: new Float32Array(2),
    showParts: false,
    brightness: 1,
  };
  const attribute = (offset: number) => ({ buffer: regl.prop<Item, 'buffer'>('buffer'), offset, stride: CORNER_BYTES });
  const command = (body: string) =>
    regl<object, object, Item>({
      vert: VERTEX,
      frag: fragment(body),
      attributes: { position: attribute(0), normal: attribute(12), part: attribute(24) },
      uniforms: {
        ...Object.fromEntries(Object.keys(look).map((name) => [name, () => look[name as keyof Look]])),
        modelView: read((item) => item.placement.modelView),
        normalMatrix: read((item) => item.placement.normalMatrix),
        color: read((item) => item.surface.color),
        casts: read((item) => item.casts),
      },
      offset: read((item) => item.surface.firstIndex),
      count: read((item) => item.surface.indexCount),
      // regl takes a function here, though its types do not say so.
      cull: { enable: read((item) => !item.surface.doubleSided) as never },
      frontFace: read((item) => (item.placement.mirrored ? 'cw' : 'ccw')),
    });
  return { look, ambient: command(AMBIENT), lit: command(LIT) };
}
