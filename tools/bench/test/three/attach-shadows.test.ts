import { describe, expect, test } from 'vitest';
import { ALL_BROWSERS } from '../../src/browser/index.ts';
import { STORIES } from './page/stories.ts';
import { useBrowser } from './releases.ts';

/** Of 4096 pixels: what the texels of three.js's maps get wrong along a shadow's edge, and the least that a step changes. */
const MOST_WRONG = 16;
const LEAST_CHANGED = 48;
/** The stories that lean on what differs between releases. The oldest is told the others too when there is time. */
const BY_RELEASE = [
  'a BatchedMesh',
  'an InstancedMesh',
  'ShadowMaterial',
  'kinds of texture',
  'traced, mapped and unshadowed lights together',
];

const PAGE = new URL('./page/index.ts', import.meta.url);
const usePage = useBrowser(PAGE, 'swiftshader');

function expectAsShadowMaps({ steps, warnings }) {
  expect(steps.length).toBeGreaterThan(0);
  expect(steps.filter(({ wrong, changed }) => wrong > MOST_WRONG || changed < LEAST_CHANGED)).toEqual([]);
  expect(warnings).toEqual([]);
}

async function expectDisposed(page) {
  const { before, rounds, programsLeft } = await page.call.use('dispose');
  for (const { attached, ...round } of rounds) {
    expect(attached).toBeGreaterThan(LEAST_CHANGED);
    expect(round).toEqual({ compiledLate: 0, disposed: 0, state: before, hooksAreBack: true });
  }
  expect(programsLeft).toBe(0);
}

describe('in the newest three.js', () => {
  const page = usePage('three');

  test('a still scene builds and uploads nothing, and no map is drawn whether or not maps are enabled', async () => {
    const { still, moved, ...rest } = await page.call.use('stats');
    expect(still).toMatchObject({ lights: 1, casters: 1, trianglesBuilt: 0, bytesUploaded: 0, calls: 2 });
    expect(Math.min(moved.trianglesBuilt, moved.bytesUploaded, moved.bytesUsed)).toBeGreaterThan(0);
    expect(rest).toEqual({ differing: 0, hasMap: false, castShadow: true });
  });

  test('isLit agrees with the picture', async () => {
    const { dark, wrong } = await page.call.use('isLit');
    expect(dark).toBeGreaterThan(100);
    expect(wrong).toBeLessThanOrEqual(1);
  });

  test('smooth edges add shades between lit and dark', async () => {
    expect(await page.call.use('smoothEdges')).toEqual({ hard: 2, smooth: 5 });
  });

  test.each(['the canvas', 'a target'])(
    'with MSAA on %s, no dark line runs where a caster enters the ground',
    async (on) => {
      expect(await page.call.sunkPyramid(on === 'the canvas')).toBe(0);
    },
  );

  test("where a lamp's range ends, no other light leaks through its shadow", async () => {
    const { red, green } = await page.call.lampUnderRoof();
    expect(red).toBe(0);
    expect(green).toBeGreaterThan(500);
  });

  test.each([
    [200, 0],
    [0, 200],
    [0, 0],
  ])('a canvas of %i by %i for one frame does no harm', async (width, height) => {
    expect(await page.call.collapseCanvas(width, height)).toBe(0);
  });

  test('after a render has thrown, what is removed leaves no hole', async () => {
    expect(await page.call.removeAfterException()).toEqual({ hasThrown: true, wrong: 0 });
  });

  test('dispose puts back the picture, the memory and the hooks', () => expectDisposed(page));

  test('an ECS system can supply casters, layers and queries', async () => {
    const { casting, offItsLayers, shadowed } = await page.call.use('system');
    expect(shadowed).toBeGreaterThan(100);
    expect(casting.wrong).toBeLessThanOrEqual(MOST_WRONG);
    expect([casting.isLit, offItsLayers]).toEqual([false, { wrong: 0, isLit: true }]);
  });

  test('vertices that move on the GPU get one warning, with the object and the ways out', async () => {
    expect(await page.call.use('warnings')).toEqual([
      expect.stringMatching(/Mesh "terrain" has a displacement map.*proxy.*useShadowMap/),
      expect.stringMatching(/Mesh "grass" has its vertices moved.*proxy.*useShadowMap/),
    ]);
  });

  test('shader code for shadow maps alone gets one warning, and a stock depth material none', async () => {
    expect(await page.call.use('depthMaterials')).toEqual([
      expect.stringMatching(/Mesh "ghost" has a customDepthMaterial.*proxy.*useShadowMap/),
      expect.stringMatching(/Mesh "grass" has its vertices moved/),
      expect.stringMatching(/Mesh "net" has a .*customDistanceMaterial/),
    ]);
  });

  test("the CSM add-on's lights get one warning, unless they are left to their maps", async () => {
    expect(await page.call.use('cascades')).toEqual([
      [],
      [expect.stringMatching(/"cascade" .*CSM.*one DirectionalLight/)],
    ]);
  });

  test("OutlineEffect's shaders get no warning", async () => {
    expect(await page.call.use('outlines')).toEqual([]);
  });

  test('casters that were drawn before attaching are warned of too', async () => {
    expect(await page.call.use('lateWarnings')).toEqual([
      expect.stringMatching(/Mesh "leaf" has a cut-out whose ImageBitmap was closed/),
      expect.stringMatching(/Mesh "grass" has its vertices moved/),
    ]);
  });

  test('a pass with an overrideMaterial, which hides a caster, rebuilds nothing and warns of nothing', async () => {
    expect(await page.call.use('overridePass')).toEqual({ built: 0, differing: 0, hasMap: false, warnings: [] });
  });

  test('the depth prepass draws only what is safe to, and alters no pixel', async () => {
    expect(await page.call.prepass()).toEqual([
      ['plain', 3, 0, 0],
      ['cut out', 3, 0, 0],
      ['cut by alphaMap', 3, 0, 0],
      ['a cut-out that receives', 3, 1, 0],
      ['two that share it, of which one receives', 3, 1, 0],
      ['one that lies on the other', 3, 1, 0],
      ['one of whose groups is too dense', 3, 1, 0],
      ['turned away', 3, 0, 0],
      ['of no colour', 0, 0, 0],
      ['under a mask of no colour, as water in a boat', 0, 0, 0],
      ['additive', 2, 0, 0],
      ['discarded in its shader', 2, 0, 0],
      ['moved by an earlier draw', 0, 0, 0],
      ['over one that shows only when hidden', 0, 0, 0],
    ]);
  });

  test('the depth prepass goes on when another scene is attached', async () => {
    expect(await page.call.prepassBesideOtherScene()).toEqual({ alone: 6, beside: 6 });
  });

  test.each(Object.keys(STORIES))('%s', async (name) => expectAsShadowMaps(await page.call.tell(name)));

  test('a KTX2 cut-out', async () => expectAsShadowMaps(await page.call.tellKtx2()));

  test.each(['logarithmicDepthBuffer', 'reversedDepthBuffer'])('%s', async (option) => {
    const result = await page.call.tellWith({ [option]: true }, 'an LOD');
    expect(result.capabilities).toEqual([true]);
    expectAsShadowMaps(result);
  });

  test('the shadows outlive a lost context', async () => {
    expect(await page.call.use('loseContext')).toBe(0);
  });

  test('mistakes get errors that name the cure', async () => {
    const noHook = /MeshLambertMaterial of Mesh "lawn".*lights_fragment_begin.*splitplaneShadow/;
    const expected = [
      noHook,
      noHook,
      /already has shadows.*dispose/,
      /not a WebGLRenderer/,
      /splitplane\/three-webgpu/,
      /not a Scene/,
      /no option "smooth".*smoothEdges/,
      /memoryBudget is 64.*bytes/,
      /not finite/,
      /directional, spot or point/,
      /castShadow is true/,
    ];
    expect(await page.call.use('errors')).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
});

describe('in the oldest three.js', () => {
  const page = usePage('three-oldest');

  test('which is r170, dispose puts everything back', async () => {
    expect(await page.call.revision()).toBe('170');
    await expectDisposed(page);
  });

  test.each(ALL_BROWSERS ? Object.keys(STORIES) : BY_RELEASE)('%s', async (name) =>
    expectAsShadowMaps(await page.call.tell(name)),
  );
});

describe('on llvmpipe', () => {
  const page = useBrowser(PAGE, 'llvmpipe')('three');

  test("with MSAA, a floor that casts is not dark along its triangles' edges", async () => {
    const result = await page.call.tellWith({ antialias: true }, 'a floor of many triangles that casts');
    expectAsShadowMaps(result);
  });

  // SwiftShader's own margin would hide it.
  test('casters far from the origin', async () =>
    expectAsShadowMaps(await page.call.tell('casters far from the origin')));
});
