import type { SceneLight } from '@splitplane/assets';
import type { AlphaImage } from '@splitplane/geometry';
import { boundsOfCorners, cached } from '@splitplane/geometry/internal';
import { type ReglMask, SHADOW_GLSL } from '@splitplane/renderer-regl';
import { mat3, mat4, vec3, vec4 } from 'gl-matrix';
import type { Buffer, DrawCommand, Elements, Regl, Texture2D } from 'regl';
import { borderedTexture, CUT_OUT_UNIFORMS, cutOutUniforms } from './drawn-cut-outs.ts';
import type { PosedScene } from './posed-scene.ts';
import { fragmentShader, NO_SHADOWING, SHADER_TOP, type Shadowing, vertexShader } from './scene-shaders.ts';

/** A light, the colour it adds where it reaches, and its slot in the mask. */
export interface Lamp {
  readonly light: SceneLight;
  color: number[];
  slot: number;
}

/** Plays the game's part: draws a scene in black, plus the colour of each lamp that a pixel faces and is in reach of. */
export interface SceneDrawer {
  /** Since `update`. */
  readonly drawCalls: number;
  /** Follows the scene's present pose. */
  update(): void;
  /** With a mask, the lamps' slots must lie in one of its textures. Each new `Shadowing` compiles new shaders. */
  draw(lamps: readonly Lamp[], shadows?: ReglMask | Shadowing): void;
}

/** Uploads each array or image once, and again when the context is restored. */
function uploadOnce<Data, Resource>(regl: Regl, upload: (data: Data, into?: Resource) => Resource) {
  const resources = new Map<Data, Resource>();
  regl.on('restore', () => {
    for (const [data, resource] of resources) upload(data, resource);
  });
  return (data: Data): Resource => {
    if (!resources.has(data)) resources.set(data, upload(data));
    return resources.get(data) as Resource;
  };
}

/** A mesh whose middle is more than this many of its own radii from its origin is drawn from that middle. */
const MOST_OFF_CENTRE = 16;

/** Vertices as they are drawn. They and their `middle` are measured from `origin`, a point in the mesh's own space. */
interface Vertices {
  readonly positions: Float32Array;
  readonly origin: number[];
  readonly middle: number[];
  readonly radius: number;
}

function asGiven(positions: Float32Array): Vertices {
  const bounds = boundsOfCorners(
    positions,
    new Uint32Array(positions.length / 3).map((_, vertex) => vertex),
  );
  const middle = [0, 1, 2].map((k) => Math.fround((bounds[k] + bounds[3 + k]) / 2));
  return { positions, origin: [0, 0, 0], middle, radius: Math.max(...middle.map((at, k) => at - bounds[k])) };
}

/** Moves vertices that lie far from their origin close to it, since a shader's 32 bits would place them too coarsely. */
function nearOrigin(positions: Float32Array): Vertices {
  const given = asGiven(positions);
  const { middle, radius } = given;
  if (Math.hypot(...middle) <= MOST_OFF_CENTRE * radius) return given;
  return { positions: positions.map((value, i) => value - middle[i % 3]), origin: middle, middle: [0, 0, 0], radius };
}

const nearestFirst = (a: { distance: number }, b: { distance: number }): number => a.distance - b.distance;

export function createSceneDrawer(regl: Regl, { objects, camera }: PosedScene): SceneDrawer {
  const bufferOf = uploadOnce<Float32Array, Buffer>(regl, (data, into) => (into ?? regl.buffer)(data));
  const elementsOf = uploadOnce<Uint32Array, Elements>(regl, (data, into) =>
    (into ?? regl.elements)({ data, primitive: 'triangles' }),
  );
  const textureOf = uploadOnce<AlphaImage, Texture2D>(regl, (image, into) =>
    (into ?? regl.texture)(borderedTexture(image)),
  );
  const rigidVertices = cached(nearOrigin);
  const placed = objects.map((source) => {
    const { indices, uvs } = source.object.mesh;
    const { positions, origin, middle } = (source.deforms ? asGiven : rigidVertices)(source.positions);
    const shared = {
      position: bufferOf(positions),
      elements: elementsOf(indices),
      modelView: new Float32Array(16),
    };
    const calls = source.ranges.map((range) => ({
      ...range,
      ...shared,
      frontFace: 'ccw',
      ...(range.cutOut && uvs && { uv: bufferOf(uvs), ...cutOutUniforms(range.cutOut, textureOf(range.cutOut.image)) }),
    }));
    return { source, ...shared, calls, origin, middle, distance: 0 };
  });
  type Call = (typeof placed)[number]['calls'][number];
  const solidCalls: Call[] = [];
  const cutOutCalls: Call[] = [];
  const projection = new Float32Array(16);
  const viewToWorld = new Float32Array(9);
  const commands = new Map<Shadowing, DrawCommand[]>();
  const inView = new Float64Array(16);
  const packed = new Float32Array(16);
  const [position, axis, reach, color] = [0, 4, 8, 12].map((at) => packed.subarray(at, at + 4));
  let lamps: readonly Lamp[] = [];
  let mask: ReglMask | undefined;
  let drawCalls = 0;
  const fromMask: Shadowing = {
    glsl: `${SHADER_TOP}uniform sampler2D mask;\nuniform vec2 maskSize;\n${SHADOW_GLSL}`,
    uniforms: { mask: () => mask?.textures[lamps[0].slot >> 5], maskSize: () => mask?.size },
    visibility: (lamp) => `shadowVisibility(mask, maskSize, int(lamp${lamp}[2].y))`,
  };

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

  function compile(shadowing: Shadowing, cutOut: boolean): DrawCommand {
    const prop = (name: keyof Call) => regl.prop<Call, keyof Call>(name);
    return regl({
      vert: vertexShader(cutOut),
      frag: fragmentShader(lamps.length, shadowing, cutOut),
      attributes: { position: prop('position'), ...(cutOut && { uv: prop('uv') }) },
      uniforms: {
        ...Object.fromEntries(lamps.map((_, i) => [`lamp${i}`, () => pack(i)])),
        ...(cutOut && Object.fromEntries(CUT_OUT_UNIFORMS.map((name) => [name, prop(name)]))),
        ...shadowing.uniforms,
        modelView: prop('modelView'),
        projection: () => projection,
        viewToWorld: () => viewToWorld,
      },
      elements: prop('elements'),
      offset: prop('first'),
      count: prop('count'),
      frontFace: prop('frontFace'),
      cull: { enable: (_: unknown, call: Call) => !call.doubleSided, face: 'back' },
    } as object);
  }

  function submit(calls: Call[], shadowing: Shadowing, cutOut: boolean): void {
    if (calls.length === 0) return;
    const compiled = commands.get(shadowing) ?? [];
    commands.set(shadowing, compiled);
    const key = 2 * lamps.length + Number(cutOut);
    compiled[key] ??= compile(shadowing, cutOut);
    compiled[key](calls);
    drawCalls += calls.length;
  }

  return {
    get drawCalls() {
      return drawCalls;
    },
    update() {
      drawCalls = solidCalls.length = cutOutCalls.length = 0;
      projection.set(camera.projection);
      mat3.invert(viewToWorld, mat3.fromMat4(viewToWorld, camera.view));
      for (const item of placed) {
        const { modelView: m, origin, middle } = item;
        mat4.multiply(inView, camera.view, item.source.object.matrix);
        m.set(mat4.translate(inView, inView, origin));
        item.distance = -(m[2] * middle[0] + m[6] * middle[1] + m[10] * middle[2] + m[14]);
      }
      // Nearest first, as three.js draws, so that both shade as few hidden pixels.
      for (const { source, position, modelView, calls } of placed.sort(nearestFirst)) {
        if (source.culled) continue;
        if (source.deforms) position(source.positions);
        for (const call of calls) {
          call.frontFace = mat4.determinant(modelView) < 0 ? 'cw' : 'ccw';
          (call.cutOut ? cutOutCalls : solidCalls).push(call);
        }
      }
    },
    draw(nextLamps, shadows = NO_SHADOWING) {
      lamps = nextLamps;
      mask = 'textures' in shadows ? shadows : undefined;
      const shadowing = 'textures' in shadows ? fromMask : shadows;
      submit(solidCalls, shadowing, false);
      submit(cutOutCalls, shadowing, true);
    },
  };
}
