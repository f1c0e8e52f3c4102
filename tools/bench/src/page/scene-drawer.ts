import type { SceneLight } from '@splitplane/assets';
import { type ReglMask, SHADOW_GLSL } from '@splitplane/renderer-regl';
import { mat4, vec3, vec4 } from 'gl-matrix';
import type { Buffer, DrawCommand, Elements, Regl } from 'regl';
import type { PosedScene } from './posed-scene.ts';

/** A light, the colour it adds where it reaches, and its slot in the mask. */
export interface Lamp {
  readonly light: SceneLight;
  color: number[];
  slot: number;
}

/** Plays the game's part: draws a scene in black, plus the colour of each lamp that a pixel faces and is in reach of. */
export interface SceneDrawer {
  /** How often the scene has been drawn since `update`. */
  readonly passes: number;
  /** Follows the scene's present pose. */
  update(): void;
  /** With a mask, the lamps' slots must lie in one of its textures. */
  draw(lamps: readonly Lamp[], mask?: ReglMask): void;
}

// The model and view matrices are multiplied in double precision, so the scene may be far from the origin.
const VERT = `
attribute vec3 position;
uniform mat4 modelView, projection;
varying vec3 surface;
invariant gl_Position;
void main() {
  surface = (modelView * vec4(position, 1.0)).xyz;
  gl_Position = projection * vec4(surface, 1.0);
}`;

function fragmentShader(lampCount: number, masked: boolean): string {
  const each = (line: (i: number) => string) => Array.from({ length: lampCount }, (_, i) => line(i)).join('\n');
  const visibility = (i: number) => (masked ? `shadowVisibility(mask, maskSize, int(lamp${i}[2].y))` : '1.0');
  return `#extension GL_OES_standard_derivatives : enable
precision highp float;
varying vec3 surface;
uniform sampler2D mask;
uniform vec2 maskSize;
${each((i) => `uniform mat4 lamp${i};`)}
${SHADOW_GLSL}
// The columns: position; the axis towards the light and the cone's cosine; range and slot; colour.
vec4 shine(mat4 lamp, vec3 normal) {
  vec3 toLight = lamp[0].xyz - surface * lamp[0].w;
  float far = length(toLight);
  bool reaches = dot(normal, toLight) > 0.0 && dot(toLight, lamp[1].xyz) >= lamp[1].w * far && far <= lamp[2].x;
  return reaches ? lamp[3] : vec4(0.0);
}
void main() {
  vec3 normal = normalize(cross(dFdx(surface), dFdy(surface)));
  gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
  ${each((i) => `gl_FragColor += shine(lamp${i}, normal) * ${visibility(i)};`)}
}`;
}

export function createSceneDrawer(regl: Regl, { objects, camera }: PosedScene): SceneDrawer {
  const buffers = new Map<Float32Array, Buffer>();
  const indexBuffers = new Map<Uint32Array, Elements>();
  const placed = objects.map(({ object, positions, deforms, ranges }) => {
    const { indices } = object.mesh;
    const position = buffers.get(positions) ?? regl.buffer(positions);
    const elements = indexBuffers.get(indices) ?? regl.elements({ data: indices, primitive: 'triangles' });
    buffers.set(positions, position);
    indexBuffers.set(indices, elements);
    const modelView = new Float32Array(16);
    const calls = ranges.map((range) => ({ ...range, position, elements, modelView, frontFace: 'ccw' }));
    return { matrix: object.matrix, deformed: deforms && positions, position, modelView, calls };
  });
  const allCalls = placed.flatMap(({ calls }) => calls);
  const projection = new Float32Array(16);
  const commands: DrawCommand[] = [];
  const inView = new Float64Array(16);
  const packed = new Float32Array(16);
  const [position, axis, reach, color] = [0, 4, 8, 12].map((at) => packed.subarray(at, at + 4));
  let lamps: readonly Lamp[] = [];
  let mask: ReglMask | undefined;
  let passes = 0;

  regl.on('restore', () => {
    for (const [data, buffer] of buffers) buffer(data);
    for (const [data, elements] of indexBuffers) elements({ data, primitive: 'triangles' });
  });

  function pack(index: number): Float32Array {
    const { light, slot } = lamps[index];
    mat4.multiply(inView, camera.view, light.matrix);
    vec3.normalize(axis, vec3.set(axis, inView[8], inView[9], inView[10]));
    axis[3] = light.type === 'spot' ? Math.cos(light.coneAngle) : -2;
    if (light.type === 'directional') vec4.set(position, axis[0], axis[1], axis[2], 0);
    else vec4.set(position, inView[12], inView[13], inView[14], 1);
    vec4.set(reach, light.type === 'directional' ? 2 : Math.min(light.range, 1e30), slot, 0, 0);
    color.set(lamps[index].color);
    return packed;
  }

  function compile(): DrawCommand {
    type Call = (typeof allCalls)[number];
    const prop = (name: keyof Call) => regl.prop<Call, keyof Call>(name);
    return regl({
      vert: VERT,
      frag: fragmentShader(lamps.length, mask !== undefined),
      attributes: { position: prop('position') },
      uniforms: {
        ...Object.fromEntries(lamps.map((_, i) => [`lamp${i}`, () => pack(i)])),
        modelView: prop('modelView'),
        projection: () => projection,
        mask: () => mask?.textures[lamps[0].slot >> 5],
        maskSize: () => mask?.size,
      },
      elements: prop('elements'),
      offset: prop('first'),
      count: prop('count'),
      frontFace: prop('frontFace'),
      cull: { enable: (_: unknown, call: Call) => !call.doubleSided, face: 'back' },
    } as object);
  }

  return {
    get passes() {
      return passes;
    },
    update() {
      passes = 0;
      projection.set(camera.projection);
      for (const { matrix, deformed, position, modelView, calls } of placed) {
        mat4.multiply(modelView, camera.view, matrix);
        if (deformed) position(deformed);
        for (const call of calls) call.frontFace = mat4.determinant(matrix) < 0 ? 'cw' : 'ccw';
      }
    },
    draw(nextLamps, nextMask) {
      passes++;
      lamps = nextLamps;
      mask = nextMask;
      const key = 2 * lamps.length + (mask ? 1 : 0);
      commands[key] ??= compile();
      commands[key](allCalls);
    },
  };
}
