import type { Draw, ShadowPass, StencilRule, VertexBuffer } from '@splitplane/volumes';
import type { Box } from '../gl/box.ts';
import type { Device } from '../gl/device.ts';
import { createTest, type FragmentTest, stencilAction } from '../gl/fragment-test.ts';
import { copyGeometry, createGeometry, type Geometry } from '../gl/geometry.ts';
import { NO_COLOR, type Program } from '../gl/program.ts';
import { endOfBatch, findRun, needsSplitTest } from './split-batches.ts';
import type { SplitShader } from './split-shader.ts';
import { appendSplitSurface, MOST_SURFACE_VERTICES } from './split-surface.ts';

/** Adds one for each front-facing fragment that passes the test, and takes one off for each back-facing one. */
export interface Tally {
  readonly program: Program;
  /** `program` is the one above, perhaps limited to some pixels. */
  draw(program: Program, geometry: Geometry, test: FragmentTest): void;
}

/** How one pass is run. The numbers are masks of stencil bits, 0 when unused. */
export interface CountSetup {
  countBits: number;
  /** Only pixels with this bit are counted. */
  gateBit: number;
  /** A split test is made either into this bit, which is set where it chooses Z-pass, or by the shader. */
  splitBit: number;
  splitShader: SplitShader | null;
  /** Whether the draws of weight 2 have been counted already. */
  carried: boolean;
}

export type RunDraws = (pass: ShadowPass, setup: CountSetup, tally: Tally) => void;

const DEPTH_TESTS = { 'z-pass': 'less', 'z-fail': 'gequal', always: 'always' } as const;
const REGIONS = ['z-pass', 'z-fail'] as const;

/** Runs a pass's draws in whatever the device has bound. */
export function createRunDraws(device: Device, viewport: Box): RunDraws {
  const surfaces: VertexBuffer = { positions: new Float32Array(0), vertexCount: 0, version: 0 };
  const surface = createGeometry(surfaces);
  const range = createGeometry(surfaces);
  const splitting = createTest({ depth: 'greater', front: stencilAction('replace', 'zero') });
  const counting = createTest({ front: stencilAction('increment wrap'), back: stencilAction('decrement wrap') });
  let surfaceStarts = new Int32Array(1);

  function count(draw: Draw, rule: Exclude<StencilRule, 'split'>, tally: Tally, program: Program): void {
    // Z-fail is Z-pass with the depth test and the faces reversed, which keeps early depth rejection on.
    range.clockwise = draw.clockwise !== (rule === 'z-fail');
    counting.depth = DEPTH_TESTS[rule];
    for (let i = 0; i < draw.weight; i++) tally.draw(program, range, counting);
  }

  /** Counts `range`, which is part of the draw at `index`, in each region where that draw counts. */
  function countRegions(draw: Draw, index: number, { gateBit, splitBit, splitShader }: CountSetup, tally: Tally): void {
    for (let i = 0; i < REGIONS.length; i++) {
      const region = REGIONS[i];
      if (draw.region !== 'everywhere' && draw.region !== region) continue;
      counting.stencil.ref = region === 'z-pass' ? gateBit | splitBit : gateBit;
      splitShader?.choose(index, region);
      count(
        draw,
        draw.rule === 'split' ? region : draw.rule,
        tally,
        splitShader?.limit(tally.program) ?? tally.program,
      );
    }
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

  /** Sets `range` to a draw's runs for some parts, and returns whether it has any. */
  function selectParts(draw: Draw, firstPart: number, endPart: number): boolean {
    const first = 3 * findRun(draw, firstPart);
    const last = 3 * findRun(draw, endPart) - 3;
    if (last < first) return false;
    copyGeometry(range, draw).first = draw.runs[first + 1];
    range.count = draw.runs[last + 1] + draw.runs[last + 2] - range.first;
    return true;
  }

  function countInBatches(pass: ShadowPass, setup: CountSetup, tally: Tally): void {
    buildSurfaces(pass);
    splitting.stencil.ref = splitting.writeMask = setup.splitBit;
    counting.stencil.mask = setup.gateBit | setup.splitBit;
    for (let first = 0, end = 0; first < pass.partCount; first = end) {
      end = endOfBatch(pass, first);
      surface.first = surfaceStarts[first];
      surface.count = surfaceStarts[end] - surface.first;
      device.draw(NO_COLOR, surface, splitting);
      for (let i = 0; i < pass.drawCount; i++) {
        const draw = pass.draws[i];
        if (needsSplitTest(draw) && selectParts(draw, first, end)) countRegions(draw, i, setup, tally);
      }
    }
  }

  return (pass, setup, tally) => {
    counting.writeMask = setup.countBits;
    counting.stencil.ref = counting.stencil.mask = setup.gateBit;
    for (let i = 0; i < pass.drawCount; i++) {
      const draw = pass.draws[i];
      if (setup.carried && draw.weight === 2) continue;
      copyGeometry(range, draw);
      if (draw.rule !== 'split' && draw.region === 'everywhere') count(draw, draw.rule, tally, tally.program);
      else if (setup.splitShader) countRegions(draw, i, setup, tally);
    }
    if (setup.splitBit) countInBatches(pass, setup, tally);
  };
}
