import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { TEST_DRIVERS } from '../src/browser/index.ts';
import { expectExact, usePage } from './in-browser.ts';

const TYPES = ['directional', 'spot', 'point'];
const MODES = [
  ["in the game's shader", { mode: 'stencil' }],
  ['in mask mode', { mode: 'mask' }],
];

describe.each(TEST_DRIVERS)('traced on %s', (driver) => {
  const page = usePage(driver, [], new URL('./page/traced.ts', import.meta.url));

  describe.each(MODES)('%s', (_, settings) => {
    test.each([...TYPES, 'sun and orthographic camera', '60 km from the origin', 'vertices far from their own origin'])(
      'is exact, with no grey and no stencil buffer: %s',
      async (name) => {
        const { stencilBits, frames } = await page.call.drawTraced(name, settings);
        expect(stencilBits).toBe(0);
        for (const frame of frames) expectExact(frame);
        for (const frame of frames) expect(frame.greys).toBe(0);
      },
    );

    test.each(['assortment', 'sun and orthographic camera'])('a mirror shows the same shadows: %s', async (name) => {
      expectExact(await page.call.drawMirrored(name, settings));
    });

    test('traced lights and volumes share a frame', async () => {
      for (const light of await page.call.mixLights(settings.mode)) expectExact(light);
    });

    test.each(['the canvas', 'a framebuffer'])('draws within a viewport of %s', async (target) => {
      const result = await page.call.drawInViewport(settings, target === 'a framebuffer');
      expectExact(result);
      expect(result.paintedOutside).toBe(0);
    });

    test('the game may draw within a part of the depth range', async () => {
      expectExact(await page.call.drawInDepthRange(settings, [0.1, 0.9]));
    });

    test.each([80, 4000])('a floor %i wide does not shadow itself', async (width) => {
      expect(await page.call.lookAcrossFloor(settings, width)).toEqual([0, 0, 0, 0]);
    });

    test('the picture is right after a lost context, with what moved meanwhile', async () => {
      expectExact(await page.call.loseTracedContext(settings));
    });

    test('a light may change type, be switched off, or have a NaN transform', async () => {
      const { types, ...rest } = await page.call.changeLight(settings);
      for (const type of types) expectExact(type);
      expect(rest).toEqual({ litWithNoRange: 0, litWithNaN: 0, changed: [0, 0] });
    });

    test('an empty world is lit, and a caster that is broken or gone casts nothing', async () => {
      const { dark, warnings } = await page.call.changeCasters(settings);
      expect(dark.box).toBeGreaterThan(100);
      expect(dark).toEqual({ empty: 0, box: dark.box, nan: 0, zero: 0, mended: dark.box, removed: 0 });
      expect(warnings).toHaveLength(1);
    });

    test('isLit agrees with the pixels through holes', async () => {
      expectExact(await page.call.compareWithIsLit('point', settings));
    });
  });

  test.each([
    ['directional', false],
    ['point', false],
    ['point', true],
  ])('smooth edges are grey only at edges, and nearer the truth: %s light, holes %s', async (type, holes) => {
    const { greys, wrongAwayFromEdges, smoothError, hardError } = await page.call.drawSmoothEdges(type, holes);
    expect(greys).toBeGreaterThan(60);
    expect(wrongAwayFromEdges).toBe(0);
    expect(smoothError).toBeLessThan(0.6 * hardError);
  });

  test.each(['directional', 'point'])(
    'by world positions, glass and the floor under it receive a %s light',
    async (type) => {
      for (const surface of Object.values(await page.call.drawGlassOverFloor(type))) {
        expectExact(surface);
        expect(surface.greys).toBeLessThan(surface.covered / 10);
      }
    },
  );

  test('alpha is blended more finely than in bytes', async () => {
    expectExact(await page.call.drawCutoffOfOne());
  });

  test.each(['directional', 'point'])('point sprites receive a %s light', async (type) => {
    expectExact(await page.call.drawParticles(type));
  });

  test.each([true, false])('with MSAA, creases draw no dark lines; smooth edges %s', async (smoothEdges) => {
    expect(await page.call.drawFoldsWithMsaa(smoothEdges)).toEqual({ isMultisampled: true, darkened: 0 });
  });

  test.each([0.25, -1])('an orthographic camera at height %f sees the ground behind it lit', async (height) => {
    const matrix = mat4.targetTo([], [0, height, 0], [-1, height - 2, -1], [0, 1, 0]);
    const camera = { type: 'orthographic', xmag: 6, ymag: 4.5, near: -50, far: 50, matrix };
    expect(await page.call.drawFoldsWithMsaa(true, camera)).toEqual({ isMultisampled: true, darkened: 0 });
  });

  test('with MSAA, a far triangle that is edge-on to the light still blocks it', async () => {
    expect(await page.call.drawUnderStairsWithMsaa()).toEqual({ covered: 160 * 120, lit: 0 });
  });

  test.each(['a lamp inside', 'a lamp outside', 'a sun'])(
    'smooth edges let no line of light under a wall: %s',
    async (place) => {
      const { greys, litWithoutWalls } = await page.call.drawSealedRooms(place);
      expect(litWithoutWalls).toBeGreaterThan(1000);
      expect(greys).toBeLessThanOrEqual(1);
    },
  );

  test('uploads are counted truly, and end when nothing moves', async () => {
    const frames = await page.call.countTracedUploads();
    expect(frames.map(([counted]) => counted)).toEqual(frames.map(([, sent]) => sent));
    expect(frames[0][0]).toBeGreaterThan(0);
    expect(frames.at(-1)).toEqual([0, 0]);
  });

  test('errors name the cause and the cure', async () => {
    const fine = 'nothing was thrown';
    const naming = (name) => expect.stringMatching(new RegExp(`${name}.*SHADOW_EXTENSIONS|SHADOW_EXTENSIONS.*${name}`));
    expect(await page.call.provokeTracedErrors()).toEqual({
      stencilMode: expect.stringMatching(/Stencil mode .* trace\(\) .* renderMask\(\)/),
      notTraced: expect.stringMatching(/is not traced.*algorithm: 'traced'/),
      noFloats: [naming('OES_texture_float'), naming('OES_texture_float')],
      noDerivatives: naming('OES_standard_derivatives'),
      noDepthTexture: [fine, naming('WEBGL_depth_texture')],
      volumesWithoutFloats: fine,
      tinyBudget: expect.stringMatching(/Raise `memoryBudget`/),
    });
  });

  test('dispose frees every GL object', async () => {
    const { inUse, left } = await page.call.disposeAfterTracing();
    expect(inUse).toBeGreaterThan(4);
    expect(left).toEqual([]);
  });
});
