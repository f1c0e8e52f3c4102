// Laine's Equation 8 in the fragment shader, against the scene's depth, with each part named in a vertex stream
// (section 8.2). A draw is then run at most twice, once for each region, however many parts it has.
import { type Draw, PART_PLANE, PART_STRIDE, type ShadowPass } from '@splitplane/volumes';
import type { Box } from '../gl/box.ts';
import type { Device } from '../gl/device.ts';
import { PASS_ALL } from '../gl/fragment-test.ts';
import { WHOLE_VIEWPORT } from '../gl/geometry.ts';
import { type Program, REPLACE, type VertexStream } from '../gl/program.ts';
import type { ScreenLayers } from '../screen-layers.ts';
import { needsSplitTest } from './split-batches.ts';
import { COPY_DEPTH, SPLIT_TEST } from './split-glsl.ts';

export interface SplitShader {
  /** Sends the pass's planes and parts, and copies the scene's depth inside `scissor`. Binds a target of its own. */
  prepare(pass: ShadowPass, scissor: Box): void;
  /** Makes `limit` keep the pixels of one region, for the pass's draw at `index`. */
  choose(index: number, region: 'z-pass' | 'z-fail'): void;
  /** The same program, limited to the chosen region. */
  limit(program: Program): Program;
}

const PLANES_PER_ROW = 256;
/** A part's number has four hexadecimal digits. */
export const MOST_SHADER_PARTS = 65536;

export function createSplitShader(device: Device, layers: ScreenLayers): SplitShader {
  const planes = device.own(device.regl.texture({ width: PLANES_PER_ROW, height: 1, type: 'float' }));
  const image = { width: PLANES_PER_ROW, height: 1, data: new Float32Array(4 * PLANES_PER_ROW) };
  const planesSize = [image.width, image.height];
  const depthBytes = layers.add({ depth: false });
  const stream: VertexStream = { buffer: { positions: new Float32Array(0), vertexCount: 0, version: 0 }, shift: 0 };
  const shifts: number[] = [];
  const limited = new Map<Program, Program>();
  let keepZPass = true;

  const screenSize = () => layers.size;
  const copyDepth = { frag: COPY_DEPTH, uniforms: { depth: () => layers.depthTexture, screenSize }, color: REPLACE };
  const uniforms = {
    planes: () => planes,
    planesSize: () => planesSize,
    depthBytes: () => depthBytes.texture,
    screenSize,
    viewport: layers.viewport,
    keepZPass: () => keepZPass,
  };

  function sendPlanes({ parts, partCount }: ShadowPass): void {
    if (partCount > image.width * image.height) {
      planesSize[1] = image.height = Math.ceil(partCount / image.width) + 1;
      image.data = new Float32Array(4 * image.width * image.height);
      planes.resize(image.width, image.height);
    }
    for (let part = 0; part < partCount; part++) {
      const at = part * PART_STRIDE + PART_PLANE;
      // With z's coefficient positive, a surface is in front of the plane where the equation is negative.
      for (let k = 0; k < 4; k++) image.data[4 * part + k] = parts[at + 2] < 0 ? -parts[at + k] : parts[at + k];
    }
    planes.subimage(image);
    device.stats.bytesUploaded += image.data.byteLength;
  }

  /** Writes each vertex's part as `SPLIT_TEST` reads it: 2 to the power of each digit, lowest first. */
  function streamParts({ runs, runCount }: Draw, shift: number): void {
    const { positions } = stream.buffer;
    for (let run = 0; run < 3 * runCount; run += 3) {
      const start = 4 * (runs[run + 1] + shift);
      const end = start + 4 * runs[run + 2];
      for (let at = start; at < end; at++) positions[at] = 1 << ((runs[run] >> (4 * (at & 3))) & 15);
    }
  }

  return {
    prepare(pass, scissor) {
      const { draws, drawCount } = pass;
      const { buffer } = stream;
      buffer.vertexCount = 0;
      buffer.version++;
      for (let i = 0; i < drawCount; i++) {
        shifts[i] = buffer.vertexCount - draws[i].first;
        if (needsSplitTest(draws[i])) buffer.vertexCount += draws[i].count;
      }
      if (buffer.positions.length < 4 * buffer.vertexCount) buffer.positions = new Float32Array(6 * buffer.vertexCount);
      for (let i = 0; i < drawCount; i++) if (needsSplitTest(draws[i])) streamParts(draws[i], shifts[i]);
      sendPlanes(pass);
      device.bind(depthBytes, scissor);
      device.draw(copyDepth, WHOLE_VIEWPORT, PASS_ALL);
    },
    choose(index, region) {
      stream.shift = shifts[index];
      keepZPass = region === 'z-pass';
    },
    limit(program) {
      let result = limited.get(program);
      if (!result) {
        const frag = SPLIT_TEST + program.frag.replace('void main() {', 'void main() { if (!inRegion()) discard;');
        result = { frag, uniforms, stream, color: program.color };
        limited.set(program, result);
      }
      return result;
    },
  };
}
