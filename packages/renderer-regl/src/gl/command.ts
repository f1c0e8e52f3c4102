import type { Buffer, DrawCommand, Elements, Framebuffer2D, Regl } from 'regl';
import type { Box } from './box.ts';
import type { FragmentTest } from './fragment-test.ts';
import type { Geometry } from './geometry.ts';
import { type Program, REPLACE } from './program.ts';
import { VERTEX_SHADER } from './vertex-glsl.ts';

/** One of the renderer's own framebuffers, and the part of it to draw in. */
export interface Target {
  readonly framebuffer: Framebuffer2D;
  readonly viewport: Box;
}

/** What a command reads each time it runs. */
export interface DrawState {
  geometry: Geometry;
  test: FragmentTest;
  target: Target | null;
  scissored: boolean;
  readonly scissor: Box;
  buffer: Buffer | null;
  streamBuffer: Buffer | null;
  firstVertex: number;
  elements: Elements | null;
  count: number;
}

/** What regl is told the polygon offset is. No game uses it, so regl sets the game's own again afterwards. */
const UNKNOWN_OFFSET = { factor: -(2 ** 24), units: -(2 ** 24) };
const VERTEX_BYTES = 16;

/** regl allocates whenever it checks a typed array, so uniforms are plain arrays throughout. */
function copyMatrix(out: number[], matrix: Float32Array): number[] {
  for (let i = 0; i < 16; i++) out[i] = matrix[i];
  return out;
}

/**
 * Sets every piece of state that could change the result, so nothing leaks in from the game's scopes or its raw GL
 * calls. Only the depth range is inherited and, unless `offscreen`, the framebuffer and viewport.
 */
export function compileCommand(regl: Regl, program: Program, state: DrawState, offscreen: boolean): DrawCommand {
  const writesColor = program.color !== false;
  const { stream } = program;
  const matrix: number[] = [];
  const attribute = (buffer: () => Buffer | null, source = { shift: 0 }) => ({
    buffer,
    offset: () => VERTEX_BYTES * (state.firstVertex + source.shift),
    type: 'float',
    divisor: 0,
  });
  const config = {
    vert: stream ? `#define STREAM${VERTEX_SHADER}` : VERTEX_SHADER,
    frag: `precision highp float; precision highp sampler2D;\n${program.frag}`,
    attributes: {
      position: attribute(() => state.buffer),
      ...(stream && { stream: attribute(() => state.streamBuffer, stream) }),
    },
    uniforms: { matrix: () => copyMatrix(matrix, state.geometry.matrix), ...program.uniforms },
    primitive: () => (state.geometry.topology === 'lines' ? 'lines' : 'triangles'),
    elements: () => state.elements,
    count: () => {
      // regl truncates polygon offsets to whole numbers. It reads the count last, so the true one is set here.
      regl._gl.polygonOffset(state.geometry.offsetFactor, state.geometry.offsetUnits);
      return state.count;
    },
    offset: 0,
    instances: -1,
    colorMask: [writesColor, writesColor, writesColor, writesColor],
    blend: program.color || REPLACE,
    dither: false,
    sample: { enable: false, alpha: false },
    cull: { enable: () => state.test.cull !== null, face: () => state.test.cull ?? 'back' },
    frontFace: () => (state.geometry.clockwise ? 'cw' : 'ccw'),
    depth: {
      enable: () => state.test.depth !== 'always',
      func: () => state.test.depth,
      mask: () => state.test.depthWrite,
    },
    stencil: {
      enable: () => (state.test.stencil.mask | state.test.writeMask) !== 0,
      func: () => state.test.stencil,
      mask: () => state.test.writeMask,
      opFront: () => state.test.front,
      opBack: () => state.test.back,
    },
    polygonOffset: {
      enable: () => state.geometry.offsetFactor !== 0 || state.geometry.offsetUnits !== 0,
      offset: UNKNOWN_OFFSET,
    },
    scissor: { enable: () => state.scissored, box: () => state.scissor },
    ...(offscreen && { framebuffer: () => state.target?.framebuffer, viewport: () => state.target?.viewport }),
  };
  // regl's types lack dynamic values inside nested options, which regl itself supports.
  return regl(config as object);
}
