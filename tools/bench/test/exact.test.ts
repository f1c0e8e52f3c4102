import { describe, expect, test } from 'vitest';
import { ROOM_KINDS } from '../../../packages/volumes/test/lamp-on-a-surface.ts';
import { ORDINARY_KINDS } from '../../../packages/volumes/test/ordinary-scenes.ts';
import { TEST_DRIVERS } from '../src/browser/index.ts';
import { EXACT_ALGORITHMS, expectExact, usePage } from './in-browser.ts';

const EVERY_ALGORITHM = [...EXACT_ALGORITHMS, 'hybrid'].map((algorithm) => ({ algorithm }));
const WIDE = EXACT_ALGORITHMS.map((algorithm) => ({ algorithm, counter: 'wide' }));
const ORDINARY_CASES = ORDINARY_KINDS.flatMap((kind) => [
  [kind, ['auto', 'z-fail'], [1, 2, 3]],
  [kind, ['traced'], [1, 2, 3, 4, 5, 6]],
]);
const ROOM_CASES = ROOM_KINDS.map((kind) => [kind, ['auto', 'z-fail', 'split-plane', 'traced'], [1, 4, 6]]);
const inMaskMode = (settings) => ({ ...settings, mode: 'mask' });

describe.each(TEST_DRIVERS)('masks on %s match a ray caster', (driver) => {
  const page = usePage(driver);

  async function expectAllExact(scene, allSettings, canvas = {}) {
    const results = await page.call.judgeScene(scene, allSettings, canvas);
    for (const result of results) expectExact(result, result.settings);
    return results;
  }

  test.each([
    'assortment',
    'camera in shadow',
    'near plane cuts a volume',
    'sun and orthographic camera',
    'spot with a range',
    '60 km from the origin',
    'millimetres',
    'skinned and morphed',
    'decomposed tree',
  ])('%s, by every algorithm', async (scene) => {
    for (const { fallbacks } of await expectAllExact(scene, EVERY_ALGORITHM)) expect(fallbacks).toEqual([]);
  });

  test.each([0, 1])('with the eye exactly on the side of a volume, in view %i', async (view) => {
    const settings = ['auto', 'atomic-zp'].map((algorithm) => ({ algorithm }));
    for (const { wrong } of await page.call.judgeScene(`eye on a side ${view}`, settings))
      expect(wrong).toBeLessThan(10);
  });

  test('hybrid leaves no stripes on a floor under a lamp, far beyond the near plane', async () => {
    const [{ wrong }] = await page.call.judgeScene('lamp over a casting floor', [{ algorithm: 'hybrid' }]);
    expect(wrong).toBeLessThan(10);
  });

  test('hybrid reads no matrix beyond the faces of its plan', async () => {
    expect(await page.call.drawShortPlan()).toEqual({ faces: 1, differing: 0 });
  });

  async function expectViewsExact(kind, algorithms, seeds) {
    const results = await page.call.judgeOrdinaryScenes(kind, seeds, algorithms);
    // A view from the light's side may show next to no shadow, so the views are judged together.
    const [covered, lit, wrong] = ['covered', 'lit', 'wrong'].map((key) =>
      results.reduce((sum, { [key]: count }) => sum + count, 0),
    );
    expectExact({ covered, lit, wrong });
  }

  test.each(ORDINARY_CASES)('%s, by %j', expectViewsExact);

  test.each(ROOM_CASES)('a lamp exactly on a side of a room of %s, by %j', expectViewsExact);

  test('a lamp that rounding leaves behind its wall draws no dark line at the foot of it', async () => {
    const size = { width: 320, height: 240 };
    const results = await page.call.judgeOrdinaryScenes('slabs', [22, 50, 78], ['traced'], size);
    expect(results.map(({ wrong }) => wrong)).toEqual([0, 0, 0]);
  });

  test('split planes of many overlapping parts, in the shader and in batches', async () => {
    const algorithm = 'split-plane';
    const settings = [{ algorithm }, { algorithm, mode: 'mask' }, { algorithm, counter: 'wide' }];
    for (const { drawCalls, fallbacks } of await expectAllExact('crowded', settings)) {
      expect(drawCalls).toBeLessThan(12);
      expect(fallbacks).toEqual([]);
    }
    for (const extension of ['WEBGL_depth_texture', 'OES_texture_float']) {
      const [{ fallbacks }] = await expectAllExact('crowded', [{ algorithm }], { hide: [extension] });
      expect(fallbacks).toEqual([expect.stringContaining(extension)]);
    }
  });

  test('with the sun at a right angle to the view', () =>
    expectAllExact('sun across a level view', [{ algorithm: 'z-fail' }, { algorithm: 'atomic-zp' }]));

  test('a decomposed mesh is drawn as one part', async () => {
    const [{ drawCalls }] = await expectAllExact('decomposed tree', [{ algorithm: 'split-plane' }]);
    expect(drawCalls).toBeLessThan(12);
  });

  test('as the camera and light move', async () => {
    const results = await page.call.judgePath('figure', ['auto', 'z-fail'], 24);
    expect(results).toHaveLength(48);
    for (const result of results) expectExact(result, result.settings);
  });

  test('a still crowd before an orthographic camera', async () => expectExact(await page.call.judgeStillCrowd()));

  test('the snapping of vertices is measured', async () => {
    expect(await page.call.measureSubpixelBits()).toBe(driver === 'swiftshader' ? 4 : 8);
  });

  test.each([
    ['stencil', 0],
    ['stencil', 4],
    ['wide', 0],
  ])('draws of weight 2 count twice in the %s counter with %i bits reserved', async (counter, reserved) => {
    const cases = [2, 300].flatMap((backs) =>
      [-1, 0, 1].flatMap((more) =>
        [-2, -1, 0, 1, 2, 3].map((baseCount) => ({ backs, fronts: backs + more, baseCount })),
      ),
    );
    expect(await page.call.countDoubleWeight(cases, counter, reserved)).toEqual(
      cases.map(({ fronts, backs, baseCount }) => baseCount + 2 * (fronts - backs) === 0),
    );
  });

  test('in mask mode', () => expectAllExact('near plane cuts a volume', EVERY_ALGORITHM.map(inMaskMode)));

  test('with more sides than 16-bit indices reach', () => expectAllExact('confetti', [{ algorithm: 'z-fail' }]));

  test.each(['camera in shadow', 'near plane cuts a volume'])('but not by plain Z-pass: %s', async (scene) => {
    const [{ wrong, covered }] = await page.call.judgeScene(scene, [{ algorithm: 'z-pass' }]);
    expect(wrong).toBeGreaterThan(covered / 20);
  });

  test('512 layers wrap the stencil and not the wide counter', async () => {
    const [{ wrong }] = await page.call.judgeScene('512 layers', [{ algorithm: 'z-fail' }]);
    expect(wrong).toBeGreaterThan(200);
    await expectAllExact('512 layers', [...WIDE, inMaskMode(WIDE[0])]);
    await expectAllExact('512 layers over the camera', WIDE);
  });

  test.each([
    [['EXT_float_blend'], /half floats/],
    [['WEBGL_color_buffer_float'], /half floats/],
    [['OES_texture_float'], /half floats/],
    [['OES_texture_float', 'OES_texture_half_float'], /bytes/],
    [['EXT_float_blend', 'EXT_color_buffer_half_float'], /bytes/],
  ])('the wide counter without %s', async (hide, route) => {
    const settings = [
      { algorithm: 'z-fail', counter: 'wide' },
      inMaskMode({ algorithm: 'atomic-zp', counter: 'wide' }),
    ];
    const results = [
      ...(await expectAllExact('512 layers over the camera', settings, { hide })),
      ...(await expectAllExact('assortment', [{ algorithm: 'split-plane', counter: 'wide' }], { hide })),
    ];
    for (const { fallbacks } of results) expect(fallbacks).toEqual([expect.stringMatching(route)]);
  });

  test.each(['camera in shadow', 'near plane cuts a volume', 'sun and orthographic camera'])(
    'without EXT_depth_clamp: %s',
    async (scene) => {
      const results = await expectAllExact(scene, EVERY_ALGORITHM, { hide: ['EXT_depth_clamp'] });
      for (const { fallbacks } of results) expect(fallbacks).toEqual([expect.stringContaining('EXT_depth_clamp')]);
    },
  );

  test('without WEBGL_depth_texture', async () => {
    const settings = [{ algorithm: 'hybrid' }, { mode: 'mask' }, { counter: 'wide' }];
    const [hybrid, ...rest] = await expectAllExact('assortment', settings, { hide: ['WEBGL_depth_texture'] });
    expectExact(hybrid);
    expect(hybrid.fallbacks).toEqual([expect.stringContaining('WEBGL_depth_texture')]);
    expect(rest.flatMap(({ fallbacks }) => fallbacks)).toEqual([]);
  });

  test('mask mode needs no stencil on the canvas', () =>
    expectAllExact('assortment', [{ mode: 'mask' }], { attributes: { stencil: false } }));
});
