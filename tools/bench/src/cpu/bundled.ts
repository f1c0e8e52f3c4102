import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { build, type Rolldown } from 'vite';
import type { Crowd } from './crowds.ts';
import type { Meadow } from './instances.ts';
import type { Figure } from './timing.ts';

/**
 * Measures a scene as a game ships: bundled, in an engine of its own. The TypeScript loader detaches an
 * ArrayBuffer, after which V8 slows every typed array down.
 */
export async function measureBundled(scene: Crowd | Meadow): Promise<Figure[]> {
  const entry = fileURLToPath(new URL('./worker.ts', import.meta.url));
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: entry, write: false, rolldownOptions: { output: { format: 'cjs' } } },
  })) as Rolldown.RolldownOutput;
  const [figures] = await once(new Worker(output[0].code, { eval: true, execArgv: [], workerData: scene }), 'message');
  return figures;
}
