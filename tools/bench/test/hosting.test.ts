import { describe, expect, test } from 'vitest';
import { TEST_DRIVERS } from '../src/browser/index.ts';
import { EXACT_ALGORITHMS, expectExact, ROUTES, usePage } from './in-browser.ts';

describe("inside a game's own drawing", () => {
  const page = usePage(TEST_DRIVERS.at(-1));

  describe.each(ROUTES)('$mode mode by $algorithm', (settings) => {
    test.each(['drawIntoFramebuffer', 'drawThroughResizes', 'drawSplitScreen'])('%s', async (scenario) => {
      const results = await page.call[scenario](settings);
      expect(results.length).toBeGreaterThan(1);
      for (const result of results) expectExact(result, settings);
    });

    test("the game's scissor crops the picture and changes nothing inside", async () => {
      expect(await page.call.drawUnderScissor(settings)).toEqual({ differing: 0, touched: 0 });
    });
  });

  test.each(ROUTES.filter(({ mode }) => mode === 'stencil'))(
    '$algorithm keeps reserved stencil bits',
    async (settings) => {
      const result = await page.call.drawWithReservedBits(settings);
      expectExact(result, settings);
      expect(result.lost).toBe(0);
    },
  );

  test.each(['auto', 'atomic-zp', 'split-plane'])(
    '%s draws the same on a stencil that the game cleared',
    async (algorithm) => {
      for (const scene of ['assortment', 'camera in shadow']) {
        const { differing, lit } = await page.call.drawOnClearedStencil({ algorithm }, scene);
        expect(differing).toBe(0);
        expect(lit).toBeGreaterThan(1000);
      }
    },
  );

  test.each(['auto', 'z-fail', 'split-plane', 'hybrid'])('MSAA smooths the edges of %s', async (algorithm) => {
    const { grey, greyWithout, opposite } = await page.call.drawMultisampled(algorithm);
    expect(grey).toBeGreaterThan(50);
    expect(greyWithout).toBe(0);
    expect(opposite).toBeLessThan(5);
  });

  test.each([
    [32, 'stencil', 0],
    [32, 'mask', 1],
    [40, 'mask', 2],
  ])('%i lights in %s mode', async (count, mode, textureCount) => {
    const { results, textures } = await page.call.drawManyLights(count, mode);
    expect(results).toHaveLength(count);
    for (const result of results) expectExact(result);
    expect(textures).toBe(textureCount);
  });

  test.each([
    ['auto', false, 0],
    ['hybrid', true, 0],
    ['hybrid', false, 1],
  ])("%s on a G-buffer's depth (a texture: %s)", async (algorithm, texture, fallbackCount) => {
    const result = await page.call.drawDeferred(algorithm, texture);
    expectExact(result, { algorithm });
    expect(result.depthCalls).toBe(0);
    expect(result.fallbacks).toHaveLength(fallbackCount);
  });

  test('drawDepth may use a shader that reads the mask', async () => {
    expectExact(await page.call.drawDepthWithMaskShader());
  });

  test('lights add up, unless litBlend says otherwise', async () => {
    expect(await page.call.blendTwoLights()).toBe(200);
    expect(await page.call.blendTwoLights({ enable: false })).toBe(100);
  });

  test('shadowLambert hides the facets of a coarse sphere', async () => {
    expect((await page.call.shadeCoarseSphere(false)).step).toBeGreaterThan(30);
    const { step, brightest } = await page.call.shadeCoarseSphere(true);
    expect(step).toBeLessThan(12);
    expect(brightest).toBeGreaterThan(245);
  });

  test.each(['auto', 'split-plane'])('debug views of %s show something and leave nothing behind', async (algorithm) => {
    const views = ['volumes', 'silhouettes', 'split-planes', 'overdraw'];
    for (const { view, changed, left } of await page.call.drawDebugViews(views, algorithm)) {
      expect(changed, view).toBeGreaterThan(200);
      expect(left, view).toBe(0);
    }
  });

  test.each(EXACT_ALGORITHMS)('%s gives a GPU 900 casters in a few calls', async (algorithm) => {
    const result = await page.call.countDrawCalls(900, algorithm, true);
    expectExact(result);
    expect(result.drawCalls).toBeLessThan(12);
  });

  test.each(EXACT_ALGORITHMS)('%s gives a software driver the same picture in batches', async (algorithm) => {
    const gpu = await page.call.countDrawCalls(900, algorithm, true);
    const software = await page.call.countDrawCalls(900, algorithm, false);
    expect({ ...software, drawCalls: 0 }).toEqual({ ...gpu, drawCalls: 0 });
    expect(software.drawCalls).toBeGreaterThan(gpu.drawCalls);
    // A batch holds at least 2,048 triangles, and a split test draws each twice.
    expect(software.drawCalls).toBeLessThanOrEqual(gpu.drawCalls + (2 * software.triangles) / 2048);
  });
});
