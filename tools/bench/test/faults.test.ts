import { describe, expect, test } from 'vitest';
import { TEST_DRIVERS } from '../src/browser/index.ts';
import { expectExact, ROUTES, usePage } from './in-browser.ts';

/** Compiling on the main thread makes it a matter of counts, not of timing, when code stops boxing its fractions. */
const V8_FLAGS = '--js-flags=--expose-gc --no-concurrent-recompilation --no-concurrent-osr';
const WARM_UP_FRAMES = 30_000;

describe('faults', () => {
  const page = usePage(TEST_DRIVERS.at(-1), [V8_FLAGS, '--enable-precise-memory-info']);

  describe.each(ROUTES)('$mode mode by $algorithm', (settings) => {
    test('the same picture returns after a lost context', async () => {
      const result = await page.call.loseContext(settings);
      expectExact(result, settings);
      expect(result.changed).toBe(0);
    });

    test("the game's scope changes nothing, and its state comes back", async () => {
      const result = await page.call.drawUnderLeftState(settings, false);
      expectExact(result, settings);
      expect(result.states[0]).toContain('BLEND true');
      expect(result.states[1]).toEqual(result.states[0]);
    });

    test('state left by raw GL calls changes nothing', async () => {
      expectExact(await page.call.drawUnderLeftState(settings, true), settings);
    });
  });

  test("errors in the game's callbacks reach it, and spoil no later frame", async () => {
    const result = await page.call.throwFromCallbacks();
    expect(result.messages).toEqual(['from drawLit', 'from drawDepth']);
    expectExact(result);
  });

  test.each(['auto', 'z-fail'])(
    'a NaN transform, a zero scale and an empty mesh spoil nothing: %s',
    async (algorithm) => {
      const result = await page.call.addBrokenCasters(algorithm);
      expectExact(result);
      expect(result.warnings).toHaveLength(1);
    },
  );

  test('100,000 spawns and removals leave memory and GL objects flat', async () => {
    await page.reopen();
    const [, , settled, ...later] = await page.call.spawnAndRemove();
    expect(later).toHaveLength(7);
    for (const { objects, bytes } of later) {
      expect(objects).toBe(settled.objects);
      // Eight bytes kept per caster would come to more than this.
      expect(bytes - settled.bytes).toBeLessThan(500_000);
    }
  });

  test('dispose frees every GL object', async () => {
    const { inUse, left } = await page.call.disposeAfterUse();
    expect(inUse).toBeGreaterThan(10);
    expect(left).toBe(0);
    expect(await page.call.disposeAfterRegl()).toBe('nothing was thrown');
  });

  test('a buffer is sent only when its version changes, and only its used part', async () => {
    const [, ...later] = await page.call.countUploads([0, 0, 0, 1, 1]);
    expect(later).toEqual([0, 0, 512, 0]);
  });

  test('fractional polygon offsets reach GL, though regl would truncate them', async () => {
    expect(await page.call.readPolygonOffset(-0.125, 8.5)).toEqual([true, -0.125, 8.5]);
  });

  /** The bytes a frame that the renderer allocates, by Chromium's sampling heap profiler. */
  async function measureGarbage(frames) {
    const session = await page.page.context().newCDPSession(page.page);
    const collected = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
    await session.send('HeapProfiler.startSampling', { samplingInterval: 64, ...collected });
    await page.call.runSteadyFrames(frames);
    const { profile } = await session.send('HeapProfiler.stopSampling');
    await session.detach();
    function total({ callFrame, selfSize, children }, inRenderer) {
      const inside =
        inRenderer || /^(begin|drawStencil|beginMask|addToMask|endMask|trace)$/.test(callFrame.functionName);
      return children.reduce((sum, child) => sum + total(child, inside), inside ? selfSize : 0);
    }
    return total(profile.head, false) / frames;
  }

  test.each([
    { algorithm: 'auto', mode: 'stencil' },
    { algorithm: 'split-plane', mode: 'mask' },
    { algorithm: 'z-fail', counter: 'wide' },
    { algorithm: 'hybrid' },
    { algorithm: 'traced', mode: 'mask' },
  ])('steady frames of $algorithm allocate nothing', async (settings) => {
    // A game has one regl. Code that has met several can be compiled to box fractions, so this starts afresh.
    await page.reopen();
    await page.call.prepareSteadyFrames(settings);
    await page.call.runSteadyFrames(WARM_UP_FRAMES);
    // The smallest object takes 12 bytes.
    expect(await measureGarbage(200)).toBeLessThan(6);
  });

  test('bad set-ups name the cause and the cure', async () => {
    expect(await page.call.provokeErrors()).toEqual({
      noStencil: 'The canvas has no stencil bits. Create regl with attributes: { stencil: true }.',
      noDepth: 'The canvas has no depth bits. Create regl with attributes: { depth: true }.',
      framebufferWithoutStencil: expect.stringMatching(/framebuffer has no stencil bits.*depthStencil: true/),
      webgl2: expect.stringMatching(/WebGL 2.*getContext\('webgl'/),
      notRegl: expect.stringMatching(/regl instance.*createREGL/),
      reservedBits: expect.stringMatching(/reservedStencilBits is 8.*0 to 6/),
      notDepthStencil: expect.stringMatching(/depthStencil is not.*Pass/),
      smallDepthStencil: expect.stringMatching(/8x8, too small.*Resize/),
      wideWithoutDepth: expect.stringMatching(/wide counter.*drawDepth/),
      maskWithoutDepth: expect.stringMatching(/drawDepth/),
      disposed: expect.stringMatching(/disposed.*new one/),
    });
  });
});
