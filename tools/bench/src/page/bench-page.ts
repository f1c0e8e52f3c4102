import { decompose } from '@splitplane/split-planes';
import type { WebGLRenderer } from 'three';
import type { Measurement, Method } from '../methods.ts';
import { createCanvas, destroyCanvas, readPixels, type Size } from './canvas.ts';
import type { Contender } from './contender.ts';
import { openScene, type SceneSource } from './open-scene.ts';
import { createPosedScene, type PosedScene } from './posed-scene.ts';
import { createJudge, createRayCaster } from './ray-caster.ts';
import { createUnshadowed, createVolumes } from './regl-contenders.ts';
import type { Mode } from './shadowed-scene.ts';
import { createThreeContender, createThreeRenderer, mostShadowMaps } from './three-contender.ts';

export interface BenchOptions {
  methods: readonly Method[];
  size: Size;
  mode: Mode;
  frames: number;
  /** How many moments are compared with the ray caster. */
  checks: number;
  lights: number;
  decompose: boolean;
}

interface Entry {
  method: Method;
  contender: Contender;
  baseline: Contender;
}

type Sample = Record<'ms' | 'cpuMs' | 'drawCalls' | 'bytesUploaded', number>;

/** Each contender first draws this many frames for each timed one, or for this long, so that its code and shaders are compiled. */
const WARM_UP = { framesPerTimed: 4, ms: 1000 };
/** A turn is this many timed frames after one untimed, so that each follows a frame of its own kind, as in a game. */
const TURN_FRAMES = 4;
/** The ray caster checks every second pixel each way. */
const CHECK_STRIDE = 2;
const ONE_PIXEL = { width: 1, height: 1 };

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function timeFrame(contender: Contender): Sample {
  contender.prepare?.();
  const start = performance.now();
  contender.draw();
  const cpuMs = performance.now() - start;
  readPixels(contender.gl, ONE_PIXEL);
  return { ms: performance.now() - start, cpuMs, ...contender.counts() };
}

/** Lets the browser deliver events, such as the loss of a context. */
function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** In a seeded order, so that no contender always follows the same other. */
function shuffled<Item>(items: Item[], seed: number): Item[] {
  const rank = (item: Item) => (1e4 * Math.sin(7.31 * items.indexOf(item) + 3.77 * seed) + 1e4) % 1;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** Per contender, a sample for each frame. They take turns, in a new order each time. */
async function timePath(posed: PosedScene, contenders: Contender[], frames: number): Promise<Map<Contender, Sample[]>> {
  const samples = new Map(contenders.map((contender) => [contender, [] as Sample[]]));
  for (const contender of contenders) {
    for (let frame = 0, ms = 0; frame < WARM_UP.framesPerTimed * frames && ms < WARM_UP.ms; frame++) {
      posed.pose(posed.scene.duration * 0.382 * frame);
      ms += timeFrame(contender).ms;
    }
    await pause();
  }
  for (let first = 0; first < frames; first += TURN_FRAMES) {
    for (const contender of shuffled(contenders, first)) {
      for (let frame = first - 1; frame < Math.min(frames, first + TURN_FRAMES); frame++) {
        posed.pose((posed.scene.duration * (frames + frame)) / frames);
        const sample = timeFrame(contender);
        if (frame >= first) samples.get(contender)?.push(sample);
      }
    }
    await pause();
  }
  return samples;
}

/** Shadow maps are tuned on the first of the moments that they are judged on, which can only favour them. */
function checkPictures(posed: PosedScene, entries: Entry[], { size, checks }: BenchOptions) {
  const moments = Array.from({ length: checks }, (_, i) => {
    const time = (posed.scene.duration * (i + 0.5)) / checks;
    posed.pose(time);
    return { time, judge: createJudge(createRayCaster(posed, size), size, { stride: CHECK_STRIDE }) };
  });
  return entries.map(({ contender }) => {
    const shareAt = (some: typeof moments) => {
      let differing = 0;
      let covered = 0;
      for (const { time, judge } of some) {
        posed.pose(time);
        timeFrame(contender);
        const result = judge(readPixels(contender.gl, size));
        differing += result.differing;
        covered += result.covered;
      }
      return differing / Math.max(covered, 1);
    };
    if (checks === 0) return { differingShare: null };
    const settings = contender.tune?.(() => shareAt(moments.slice(0, 1)));
    return { differingShare: shareAt(moments), settings };
  });
}

/** Measures one scene. A shadow-map method that has more lights than three.js can shadow is left out. */
export async function measure(source: SceneSource, options: BenchOptions): Promise<Measurement[]> {
  const { methods, size, mode, frames, lights } = options;
  const scene = await openScene(source);
  for (const mesh of options.decompose ? scene.meshes : []) Object.assign(mesh, { decomposition: decompose(mesh) });
  const posed = createPosedScene(scene, size.width / size.height, lights);
  const regl = createCanvas(size);
  let three: WebGLRenderer | undefined;
  try {
    const unshadowed = createUnshadowed(regl, posed);
    let threeUnshadowed: Contender | undefined;
    const entries = methods.flatMap((method): Entry[] => {
      if (method === 'three-1024' || method === 'three-2048') {
        three ??= createThreeRenderer(size);
        if (lights > mostShadowMaps(three)) return [];
        threeUnshadowed ??= createThreeContender(three, posed, 0);
        const contender = createThreeContender(three, posed, method === 'three-1024' ? 1024 : 2048);
        return [{ method, contender, baseline: threeUnshadowed }];
      }
      const settings =
        method === 'plain-z-fail' ? ({ algorithm: 'z-fail', cull: false } as const) : { algorithm: method };
      return [{ method, contender: createVolumes(regl, posed, { ...settings, mode }), baseline: unshadowed }];
    });

    const checked = checkPictures(posed, entries, options);
    const contenders = [...new Set(entries.flatMap(({ contender, baseline }) => [baseline, contender]))];
    const samples = await timePath(posed, contenders, frames);
    if (contenders.some(({ gl }) => gl.isContextLost())) throw new Error('A WebGL context was lost while measuring.');

    return entries.map(({ method, contender, baseline }, i) => {
      const [shadowed = [], plain = []] = [samples.get(contender), samples.get(baseline)];
      const added = (key: keyof Sample) => median(shadowed.map((sample, frame) => sample[key] - plain[frame][key]));
      return {
        method,
        shadowMs: added('ms'),
        ...checked[i],
        cpuMs: added('cpuMs'),
        drawCalls: added('drawCalls'),
        bytesUploaded: added('bytesUploaded'),
        unshadowedMs: median(plain.map(({ ms }) => ms)),
      };
    });
  } finally {
    destroyCanvas(regl);
    three?.dispose();
    three?.forceContextLoss();
  }
}
