import type { Draw, ShadowPass, StencilRule, VertexBuffer } from '@splitplane/volumes';
import type { Box } from '../gl/box.ts';
import type { Device } from '../gl/device.ts';
import { createTest, type FragmentTest, stencilAction } from '../gl/fragment-test.ts';
import { copyGeometry, createGeometry, type Geometry } from '../gl/geometry.ts';
import { NO_COLOR } from '../gl/program.ts';
import { endOfBatch, findRun, needsSplitTest } from './split-batches.ts';
import { appendSplitSurface, MOST_SURFACE_VERTICES } from './split-surface.ts';

/** Adds one for each front-facing fragment that passes the test, and takes one off for each back-facing one. */
export type Tally = (geometry: Geometry, test: FragmentTest) => void;

/** How the stencil bits are shared out for one pass. Each field is a mask, 0 when unused. */
export interface StencilBits {
  count: number;
  /** Set where the split test chooses Z-pass. */
  split: number;
  /** Only pixels with this bit are counted. */
  gate: number;
}

export type RunDraws = (pass: ShadowPass, bits: StencilBits, tally: Tally) => void;

const DEPTH_TESTS = { 'z-pass': 'less', 'z-fail': 'gequal', always: 'always' } as const;

/** Runs a pass's draws in whatever the device has bound. */
export function createRunDraws(device: Device, viewport: Box): RunDraws {
  const surfaces: VertexBuffer = { positions: new Float32Array(0), vertexCount: 0, version: 0 };
  const surface = createGeometry(surfaces);
  const range = createGeometry(surfaces);
  const splitting = createTest({ depth: 'greater', front: stencilAction('replace', 'zero') });
  const counting = createTest({ front: stencilAction('increment wrap'), back: stencilAction('decrement wrap') });
  let surfaceStarts = new Int32Array(1);

  function count(draw: Draw, rule: Exclude<StencilRule, 'split'>, tally: Tally): void {
    // Z-fail is Z-pass with the depth test and the faces reversed, which keeps early depth rejection on.
    range.clockwise = draw.clockwise !== (rule === 'z-fail');
    counting.depth = DEPTH_TESTS[rule];
    tally(range, counting);
  }

  function buildSurfaces({ parts, partCount }: ShadowPass): void {
    if (surfaceStarts.length <= partCount) {
      surfaceStarts = new Int32Array(2 * partCount + 1);
      surfaces.positions = new Float32Array(4 * MOST_SURFACE_VERTICES * 2 * partCount);
    }
    surfaces.vertexCount = 0;
    surfaces.version++;
    for (let part = 0; part < partCount; part++) {
      appendSplitSurface(surfaces, parts, part, viewport);
      surfaceStarts[part + 1] = surfaces.vertexCount;
    }
  }

  function countBatch(draw: Draw, firstPart: number, endPart: number, bits: StencilBits, tally: Tally): void {
    const first = 3 * findRun(draw, firstPart);
    const last = 3 * findRun(draw, endPart) - 3;
    if (last < first) return;
    copyGeometry(range, draw).first = draw.runs[first + 1];
    range.count = draw.runs[last + 1] + draw.runs[last + 2] - range.first;
    if (draw.region !== 'z-fail') {
      counting.stencil.ref = bits.gate | bits.split;
      count(draw, draw.rule === 'split' ? 'z-pass' : draw.rule, tally);
    }
    if (draw.region !== 'z-pass') {
      counting.stencil.ref = bits.gate;
      count(draw, draw.rule === 'split' ? 'z-fail' : draw.rule, tally);
    }
  }

  return (pass, bits, tally) => {
    const { draws, drawCount } = pass;
    counting.writeMask = bits.count;
    counting.stencil.ref = counting.stencil.mask = bits.gate;
    for (let i = 0; i < drawCount; i++) {
      const draw = draws[i];
      if (draw.rule === 'split' || needsSplitTest(draw)) continue;
      copyGeometry(range, draw);
      count(draw, draw.rule, tally);
    }
    if (bits.split === 0) return;

    buildSurfaces(pass);
    splitting.stencil.ref = splitting.writeMask = bits.split;
    counting.stencil.mask = bits.gate | bits.split;
    for (let first = 0, end = 0; first < pass.partCount; first = end) {
      end = endOfBatch(pass, first);
      surface.first = surfaceStarts[first];
      surface.count = surfaceStarts[end] - surface.first;
      device.draw(NO_COLOR, surface, splitting);
      for (let i = 0; i < drawCount; i++) if (needsSplitTest(draws[i])) countBatch(draws[i], first, end, bits, tally);
    }
  };
}
