import { describe, expect, test } from 'vitest';
import { WEBGPU_FLAGS } from '../../../src/browser/index.ts';
import { useBrowser } from '../releases.ts';

const usePage = useBrowser(new URL('./page.ts', import.meta.url), 'swiftshader', WEBGPU_FLAGS);
const BACK_ENDS = ['WebGPU', 'WebGL'];

function addBackEndTests(page, backEnd) {
  test('lights come, go and fade, and a scene at rest uploads nothing', async () => {
    expect(await page.call.changeLights(backEnd)).toEqual({
      seen: {
        one: [0, 100],
        faint: [75, 100],
        none: [100, 100],
        two: [100, 100],
        firstCastsNot: [200, 100],
        secondAlone: [100, 0],
        moved: [0, 100],
      },
      atRest: 0,
    });
  });

  test('a light that comes before any shadow has shown gives its light', async () => {
    expect(await page.call.addFadedLight(backEnd)).toEqual([200, 200]);
  });

  test.each(['ProjectorLight', 'IESSpotLight'])('%s shines and casts outside the cone of its angle', async (kind) => {
    expect(await page.call.beyondCone(backEnd, kind)).toEqual({ seen: [false, true], isLit: [false, true] });
  });

  test('dispose within a render spoils no frame', async () => {
    expect((await page.call.disposeWithinRender(backEnd)).flat()).toEqual([0, 100, 100, 100]);
  });

  test('sixteen lights cast at once', async () => {
    expect(await page.call.sixteenLights(backEnd)).toEqual([40, 120]);
  });

  test('shadow maps need not be enabled, and dispose puts everything back', async () => {
    const { before, attached, after, ...rest } = await page.call.attachAndDispose(backEnd);
    expect(before.seen).toEqual([100, 100]);
    expect(attached).toEqual({ seen: [0, 100], textures: before.textures + 3 });
    expect(after).toEqual(before);
    expect(rest).toEqual({ hooksAreBack: true, calls: 3, enabled: false, casts: true });
  });

  test('only a light that is left to its shadow map draws one', async () => {
    const expected = { seen: [100, 100], maps: [false, true], after: [100, 100], mapAfter: true };
    expect(await page.call.besideShadowMaps(backEnd)).toEqual(expected);
  });

  test('classic materials, those with their own lights and ShadowMaterial receive, with MSAA', async () => {
    const expected = { classic: [0, 100], ownLights: [0, 100], notReceiving: [100, 100], shadowAlpha: [255, 0] };
    expect(await page.call.receivers(backEnd)).toEqual(expected);
  });

  test("a picture's alpha cuts from the first frame on", async () => {
    const topLeft = [0, 100, 100, 100];
    expect(await page.call.cutOut(backEnd, 'canvasMap')).toEqual({ first: topLeft, settled: topLeft });
  });

  test('other textures cut once the GPU has been read', async () => {
    expect((await page.call.cutOut(backEnd, 'canvasAlphaMap')).settled).toEqual([0, 100, 100, 100]);
    expect((await page.call.cutOut(backEnd, 'dataMap')).settled).toEqual([100, 100, 0, 100]);
  });

  test('a cut-out that compileAsync meets first is read too', async () => {
    expect((await page.call.cutOut(backEnd, 'canvasAlphaMap', true)).settled).toEqual([0, 100, 100, 100]);
  });

  test('a render within a render spoils neither what was drawn before it nor what comes after', async () => {
    const right = [0, 100, 0, 100];
    for (const isBlurred of [false, true]) {
      expect(await page.call.renderWithinRender(backEnd, isBlurred)).toEqual([right, right]);
    }
  });

  test('a hook that is read and assigned back gains no wrapper', async () => {
    expect(await page.call.reassignHook(backEnd)).toEqual({ hooks: 1, seen: [0, 100] });
  });

  test('a texture that cannot be read is named', async () => {
    expect(await page.call.failToRead(backEnd)).toEqual([expect.stringMatching(/"ivy" could not be read.*busy/)]);
  });

  test('a reading that fails after dispose gives no warning', async () => {
    expect(await page.call.failToRead(backEnd, true)).toEqual([]);
  });

  test("an ArrayCamera's views get cells as fine as one camera's", async () => {
    const [alone, inArray] = await page.call.detailOfViews(backEnd);
    expect(inArray).toBeGreaterThan(0.8 * alone);
  });

  test("each of an ArrayCamera's views has its shadows", async () => {
    expect(await page.call.twoViews(backEnd)).toEqual([0, 100, 0, 100]);
  });

  test('a face buried too thinly for the depth buffer does not show through as dark specks', async () => {
    expect(await page.call.buriedFace(backEnd)).toBe(0);
  });

  test("an ArrayCamera shows no dark speck at the world's origin", async () => {
    expect(await page.call.originInViews(backEnd)).toBe(100);
  });

  test.each(['a camera', 'an ArrayCamera'])(
    'with MSAA, %s shows no dark line where a caster enters the floor',
    async (kind) => {
      expect(await page.call.sunkPyramid(backEnd, kind === 'an ArrayCamera')).toBe(0);
    },
  );

  test('a toon ball turns dark where its smooth normals turn away, and not by facets', async () => {
    const { black, differing } = await page.call.toonBall(backEnd);
    expect(black).toBeGreaterThan(200);
    expect(differing).toBeLessThanOrEqual(1);
  });

  test('a floor of two triangles, kilometres wide, has its shadow where a small one does', async () => {
    for (const { dark, moved } of await page.call.wideFloor(backEnd)) {
      expect(dark).toBeGreaterThan(50);
      expect(moved).toBeLessThanOrEqual(2);
    }
  });

  test.each([false, true])(
    'casters far from the origin do not shadow themselves, with highPrecision %s',
    async (on) => {
      expect(await page.call.farAway(backEnd, on)).toEqual({ skinned: 0, instanced: 0, baked: 0 });
    },
  );

  test('casters far from the origin do not shadow themselves for an ArrayCamera', async () => {
    expect(await page.call.farAway(backEnd, false, true)).toEqual({ skinned: 0, instanced: 0, baked: 0 });
  });

  test('a pass whose overrideMaterial takes no light leaves the casters as they were', async () => {
    const expected = { MeshNormalMaterial: 1, MeshBasicNodeMaterial: 1, MeshLambertNodeMaterial: 0 };
    expect(await page.call.overridePasses(backEnd)).toEqual(expected);
  });

  test('a receiver that comes after the textures have grown may share an older material', async () => {
    expect(await page.call.addAfterOutgrowing(backEnd)).toEqual([0, 100]);
  });

  test('a receiver that has not changed, even in a bundle, follows the textures as they grow', async () => {
    expect(await page.call.outgrowTextures(backEnd)).toEqual({ seen: [0, 0], moreTextures: 0, grew: true });
  });
}

describe('in the newest three.js', () => {
  const page = usePage('three');

  describe.each(BACK_ENDS)('on the %s back end', (backEnd) => addBackEndTests(page, backEnd));

  test('the WGSL lookup agrees with the GLSL one, and both with isLit', async () => {
    const [wgsl, glsl] = [await page.call.thicket('WebGPU'), await page.call.thicket('WebGL')];
    const differing = (a, b) => a.filter((value, i) => Math.abs(value - b[i]) > 1).length;
    expect(wgsl.hard.map((value) => value > 0)).toEqual(wgsl.isLit);
    expect(differing(wgsl.hard, glsl.hard)).toBe(0);
    expect(differing(wgsl.smooth, glsl.smooth)).toBe(0);
    expect(differing(wgsl.smooth, wgsl.hard)).toBeGreaterThan(200);
  });

  test("a pass's own shadow for a light is multiplied in", async () => {
    expect(await page.call.shadowOfPass('WebGPU')).toEqual([0, 25]);
  });

  test('a caster that a group clips and nodes cut out gets one warning of each', async () => {
    expect(await page.call.unseen('WebGPU')).toEqual([
      expect.stringMatching(/Mesh "roof" has clipShadows.*proxy/),
      expect.stringMatching(/Mesh "roof" is cut out.*proxy/),
    ]);
  });

  test('wrong arguments are refused, with the cure', async () => {
    const cures = [/from 'splitplane\/three'/, /not a WebGPURenderer/, /not a Scene/, /Call dispose\(\)/];
    expect(await page.call.refusals()).toEqual(cures.map((cure) => expect.stringMatching(cure)));
  });
});

describe('in the oldest three.js', () => {
  const page = usePage('three-oldest-webgpu');

  test('which is r180', async () => expect(await page.call.revision()).toBe('180'));

  test.each(BACK_ENDS)('renderAsync is followed as render is, on the %s back end', async (backEnd) => {
    const right = [0, 100, 0, 100];
    expect(await page.call.renderWithinRender(backEnd, false, 'renderAsync')).toEqual([right, right]);
  });

  describe.each(BACK_ENDS)('on the %s back end', (backEnd) => addBackEndTests(page, backEnd));
});
