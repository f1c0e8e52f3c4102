import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium, openModule, serveModule } from '../src/browser/index.ts';

const open = {};
beforeAll(async () => {
  open.site = await serveModule(new URL('./page/drawn-cut-outs.ts', import.meta.url));
  open.browser = await launchChromium('swiftshader');
  open.module = await openModule(open.browser, open.site);
});
afterAll(async () => {
  await open.browser?.close();
  await open.site?.close();
});

test.each([
  ['the regl scene drawer', 'judgeReglSheet', 0.001],
  ['the three.js shadow map', 'judgeThreeSheet', 0.002],
])('%s has its holes where the ray caster does', async (_, name, allowed) => {
  const { withHoles, withoutHoles } = await open.module.call[name]();
  expect(open.module.errors).toEqual([]);
  expect(withHoles.wrong).toBeLessThanOrEqual(allowed * withHoles.covered);
  expect(withoutHoles.wrong).toBeGreaterThan(0.02 * withoutHoles.covered);
});
