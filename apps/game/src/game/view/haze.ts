import { vec3, vec4 } from 'gl-matrix';
import type { DefaultContext, Regl } from 'regl';
import { GLOW } from '../art/palette.ts';
import { circleAbout } from '../art/shapes.ts';
import type { Halo, Lamp } from '../logic/components.ts';
import type { ClearBand } from '../ui/clear-band.ts';
import type { Camera } from './camera.ts';
import { placeHalo, placePointer } from './haze-places.ts';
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

export function createHaze(regl: Regl, camera: Camera, matrix: Float64Array, band: ClearBand): Haze {
  const common = { view: () => camera.view, projection: () => camera.projection, model: () => matrix };
  const rim = circleAbout([0, 0, -1], [0, 0, 1], 1, BEAM_SIDES);
  const corners = [[-1, -1, 1, -1, 1, 1, -1, 1], [[0, 0, 0], ...rim, rim[0]].flat()];
  const [square, cone] = corners.map((data) => {
    const buffer = regl.buffer(data);
    regl.on('restore', () => buffer(data));
    return buffer;
  });
  const [centre, place] = [vec3.create(), vec4.create()];
  const drawPointer = regl({
    vert: `
      attribute vec2 corner;
      uniform mat4 projection;
      uniform vec4 place;
      void main() {
        vec2 aspect = vec2(projection[0][0], projection[1][1]);
        vec2 way = normalize(place.xy / aspect);
        // Two of the square's corners meet, which makes an arrowhead.
        vec2 offset = way * corner.x + vec2(-way.y, way.x) * corner.y * step(corner.x, 0.0);
        gl_Position = vec4(place.xy + offset * aspect * 0.006, 0, 1);
      }`,
    frag: `void main() { gl_FragColor = vec4(${GLOW.gem}, 1); }`,
    attributes: { corner: square },
    uniforms: { projection: common.projection, place: () => place },
    depth: { enable: false },
    primitive: 'triangle fan',
    count: 4,
  });
  return {
    halo: regl({
      ...IN_THE_AIR,
      vert: `
        attribute vec2 corner;
        uniform mat4 projection;
        uniform vec3 centre;
        uniform float radius;
        varying vec2 offset;
        void main() {
          offset = corner;
          gl_Position = projection * vec4(centre + vec3(corner * radius, 0), 1);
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
      uniforms: {
        projection: common.projection,
        centre: (_: DefaultContext, { radius }: Halo) => placeHalo(centre, camera, matrix, radius),
        color: regl.prop<Halo, 'color'>('color'),
        radius: regl.prop<Halo, 'radius'>('radius'),
      },
      primitive: 'triangle fan',
      count: 4,
    }),
    pointer() {
      if (placePointer(place, camera, matrix, band)) drawPointer();
    },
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
