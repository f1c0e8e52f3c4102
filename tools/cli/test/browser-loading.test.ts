import { builtInGltf, writeGlb } from '@splitplane/assets/internal';
import { launchChromium, openModule, serveModule } from '@splitplane/bench/browser';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { compressedFigure } from '../../../packages/assets/test/compressed.ts';
import { leafGltf } from '../../../packages/assets/test/leaf.ts';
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

it('a page and a worker read the alpha of PNG and WebP, and warn of a WebP that is damaged', async () => {
  const { call, errors } = await openModule(browser, site);
  const alphas = [0, 1, 127, 254, 255];
  const modelWith = (image) => [...writeGlb(leafGltf(Uint8Array.from(image)))];
  const [png, webp] = [await call.encodeImage('image/png', alphas), await call.encodeImage('image/webp', alphas)];
  expect(String.fromCharCode(...webp.slice(8, 12))).toBe('WEBP');
  for (const read of [call.readAlphas, call.readAlphasInWorker]) {
    for (const image of [png, webp]) expect(await read(modelWith(image))).toEqual({ alphas, warnings: [] });
    const warnings = [expect.stringContaining('cast solid shadows')];
    expect(await read(modelWith(webp.slice(0, 30)))).toEqual({ alphas: [], warnings });
  }
  expect(errors).toEqual([]);
});
