// What `decompose` costs and gains on real files, and the most that any decomposition could gain.
//   node scripts/run.mjs tools/cli/bench/decompose-files.ts [--frames N] FILE…

import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { poseScene, readScene, type Scene, stageScene, viewScene } from '@splitplane/assets';
import { decomposeModel } from '@splitplane/assets/internal';
import { createSimulator, HARDWARE_DEFAULTS, type HardwareOptions } from '@splitplane/hardware-model';
import { decompose } from '@splitplane/split-planes';
import type { Algorithm } from '@splitplane/volumes';
import { openModel } from '../src/files.ts';

const { values, positionals } = parseArgs({
  options: { frames: { type: 'string', default: '32' } },
  allowPositionals: true,
});
const frames = Number(values.frames);

function pixelsProcessed(scene: Scene, algorithm: Algorithm, hardware: HardwareOptions = {}): number {
  const simulator = createSimulator(scene, hardware);
  let sum = 0;
  for (let frame = 0; frame < frames; frame++) {
    poseScene(scene, (frame * scene.duration) / frames);
    const { camera, light } = viewScene(scene, HARDWARE_DEFAULTS.width / HARDWARE_DEFAULTS.height);
    simulator.setView(camera, light);
    sum += simulator.run({ algorithm }).counters.pixelsProcessed;
  }
  simulator.dispose();
  return sum;
}

/** Every fragment survives Z-pass or Z-fail. Those that survive both are processed whatever the split plane. */
const unavoidablePixels = (scene: Scene): number =>
  pixelsProcessed(scene, 'z-pass') +
  pixelsProcessed(scene, 'z-fail') -
  pixelsProcessed(scene, 'z-fail', { tileCulling: false });

/** Everything from the file's bytes to the output's, on one core. */
async function timeDecomposing(path: string): Promise<Uint8Array> {
  const [source, options] = await openModel(path);
  let parts = 0;
  const start = performance.now();
  const { bytes } = await decomposeModel(source, {
    ...options,
    format: 'glb',
    decomposeAll: (jobs) =>
      jobs.map(({ mesh, transform }) => {
        const decomposition = decompose(mesh, { transform });
        parts += decomposition.planes.length;
        return decomposition;
      }),
  });
  const seconds = (performance.now() - start) / 1000;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(`${basename(path)}: ${parts} parts in ${seconds.toFixed(2)} s; process peak ${megabytes.toFixed(0)} MB`);
  return bytes;
}

for (const path of positionals) {
  const bytes = await timeDecomposing(path);
  if (frames === 0) continue;
  const scene = stageScene(await readScene(bytes, { name: path }));
  const after = pixelsProcessed(scene, 'split-plane');
  for (const mesh of scene.meshes) Object.assign(mesh, { decomposition: undefined });
  const before = pixelsProcessed(scene, 'split-plane');
  const saving = (pixels: number): string => `${(100 * (1 - pixels / before)).toFixed(1)}%`;
  console.log(`  ${saving(after)} fewer pixels processed; the ceiling is ${saving(unavoidablePixels(scene))}`);
}
