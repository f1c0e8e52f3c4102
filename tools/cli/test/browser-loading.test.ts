import { builtInGltf, writeGlb } from '@splitplane/assets/internal';
import { launchChromium, openModule, serveModule } from '@splitplane/bench/browser';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { compressedFigure } from '../../../packages/assets/test/compressed.ts';
import { folderOf, runCli } from './run-cli.ts';

let site: Awaited<ReturnType<typeof serveModule>>;
let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  site = await serveModule(new URL('./loading-page.ts', import.meta.url));
  browser = await launchChromium('swiftshader');
});
afterAll(() => Promise.all([browser?.close(), site?.close()]));

it.each([
  ['plain', []],
  ['meshopt', ['meshopt_decoder']],
  ['draco', ['draco_decoder', 'draco_decoder']],
])('a game loads a decomposed %s model, and downloads only the decoder it needs', async (kind, decoders) => {
  const path = folderOf({
    'in.glb': kind === 'plain' ? writeGlb(builtInGltf('figure')) : await compressedFigure(kind),
  });
  const { stdout } = await runCli('decompose', path('in.glb'), '-o', path('out.glb'), '--no-measure', '--json');
  const { page, call, errors } = await openModule(browser, site);
  await page.route('**/figure.glb', (route) => route.fulfill({ path: path('out.glb') }));

  const loaded = await call.loadIntoWorld('figure.glb', [
    [0, 0.5, 0],
    [3, 0.5, 0],
  ]);
  expect(loaded).toEqual({ parts: JSON.parse(stdout).results[0].parts, warnings: [], lit: [false, true] });
  const requests = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(requests.flatMap((url) => url.match(/[a-z]+_decoder/) ?? [])).toEqual(decoders);
  expect(errors).toEqual([]);
});
