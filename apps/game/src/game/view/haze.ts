import type { Regl } from 'regl';
import { GLOW } from '../art/palette.ts';
import { circleAbout } from '../art/shapes.ts';
import type { Halo, Lamp } from '../logic/components.ts';
import type { Camera } from './camera.ts';
import { LIGHT_BLEND } from './materials.ts';

/** Light in the air. Each is drawn at `matrix`, after everything solid. */
export interface Haze {
  halo(halo: Halo): void;
  beam(lamp: Lamp): void;
  /** A mark at the edge of the picture that leads to something outside it. */
  pointer(): void;
}

const IN_THE_AIR = { blend: LIGHT_BLEND, depth: { mask: false } };
const BEAM_SIDES = 20;

export function createHaze(regl: Regl, camera: Camera, matrix: Float64Array): Haze {
  const common = { view: () => camera.view, projection: () => camera.projection, model: () => matrix };
  const rim = circleAbout([0, 0, -1], [0, 0, 1], 1, BEAM_SIDES);
  const corners = [[-1, -1, 1, -1, 1, 1, -1, 1], [[0, 0, 0], ...rim, rim[0]].flat()];
  const [square, cone] = corners.map((data) => {
    const buffer = regl.buffer(data);
    regl.on('restore', () => buffer(data));
    return buffer;
  });
  return {
    halo: regl({
      ...IN_THE_AIR,
      vert: `
        attribute vec2 corner;
        uniform mat4 view, projection, model;
        uniform float radius;
        varying vec2 offset;
        void main() {
          offset = corner;
          gl_Position = projection * (view * model[3] + vec4(corner, 1, 0) * radius);
        }`,
      frag: `
        precision mediump float;
        uniform vec3 color;
        varying vec2 offset;
        void main() {
          float near = max(1.0 - length(offset), 0.0);
          gl_FragColor = vec4(color * near * near, 0);
        }`,
      attributes: { corner: square },
      uniforms: { ...common, color: regl.prop<Halo, 'color'>('color'), radius: regl.prop<Halo, 'radius'>('radius') },
      primitive: 'triangle fan',
      count: 4,
    }),
    pointer: regl({
      vert: `
        attribute vec2 corner;
        uniform mat4 view, projection, model;
        void main() {
          vec4 goal = projection * view * model[3];
          float beyond = max(abs(goal.x), abs(goal.y));
          vec2 aspect = vec2(projection[0][0], projection[1][1]);
          vec2 way = normalize(goal.xy / aspect);
          // Two of the square's corners meet, which makes an arrowhead.
          vec2 offset = way * corner.x + vec2(-way.y, way.x) * corner.y * step(corner.x, 0.0);
          gl_Position = vec4(goal.xy / beyond * 0.95 + offset * aspect * 0.006 * step(goal.w, beyond), 0, 1);
        }`,
      frag: `void main() { gl_FragColor = vec4(${GLOW.gem}, 1); }`,
      attributes: { corner: square },
      uniforms: common,
      depth: { enable: false },
      primitive: 'triangle fan',
      count: 4,
    }),
    beam: regl({
      ...IN_THE_AIR,
      vert: `
        attribute vec3 corner;
        uniform mat4 view, projection, model;
        uniform float range, coneAngle;
        varying float left;
        void main() {
          left = 1.0 + corner.z;
          gl_Position = projection * view * model * vec4(vec3(corner.xy * tan(coneAngle), corner.z) * range * 0.75, 1);
        }`,
      frag: `
        precision mediump float;
        uniform vec3 color;
        varying float left;
        void main() { gl_FragColor = vec4(color * (0.4 * left * left), 0); }`,
      attributes: { corner: cone },
      uniforms: {
        ...common,
        color: regl.prop<Lamp, 'color'>('color'),
        range: regl.prop<Lamp, 'range'>('range'),
        coneAngle: regl.prop<Required<Lamp>, 'coneAngle'>('coneAngle'),
      },
      cull: { enable: true },
      primitive: 'triangle fan',
      count: BEAM_SIDES + 2,
    }),
  };
}
