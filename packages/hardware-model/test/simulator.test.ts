import { builtInScene, poseScene, viewScene } from '@splitplane/assets';
import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { createSimulator, HEAT_COLOURS, HYBRID_COLOURS, paintHeatMap, paintHybrid, simulate } from '../src/index.ts';

// The camera looks down -z at a floor in z = 0. It sees x and y from -8 to 8 on 16x16 pixels: one pixel a unit.
const SIZE = { width: 16, height: 16 };
const OPTIONS = { ...SIZE, algorithm: 'z-fail' };
const moved = (x, y, z) => mat4.fromTranslation(new Float64Array(16), [x, y, z]);
const cameraAt = (x) => ({
  view: moved(-x, 0, -10),
  projection: mat4.ortho(new Float64Array(16), -8, 8, -8, 8, 1, 40),
});
const camera = cameraAt(0);
const lamp = { type: 'point', position: [0, 0, 4], direction: [0, 0, -1], range: Infinity, coneAngle: 1, layers: 1 };
const square = (half, fields = {}) => ({
  positions: [-half, -half, 0, half, -half, 0, half, half, 0, -half, half, 0],
  indices: [0, 1, 2, 0, 2, 3],
  ...fields,
});
const TURNED_OVER = { indices: [0, 2, 1, 0, 3, 2] };
const receiver = (mesh, fields = {}) => ({ mesh, matrix: moved(0, 0, 0), castShadow: false, ...fields });

function census({ mask }) {
  const pixels = Array.from({ length: mask.length / 4 }, (_, at) => mask.subarray(4 * at, 4 * at + 4).join());
  const count = (colour) => pixels.filter((pixel) => pixel === colour).length;
  return { lit: count('255,255,255,255'), dark: count('0,0,0,255') };
}
const censusOf = (objects, light = lamp) => census(simulate({ objects }, camera, light, OPTIONS));

describe('the mask', () => {
  it('shows a shadow of the size that similar triangles give, wherever in the world it is', () => {
    // Half way to the lamp, a 2x2 square throws a 4x4 shadow, and hides the middle 2x2 of it.
    for (const x of [0, 6e7]) {
      const objects = [receiver(square(6), { matrix: moved(x, 0, 0) }), { mesh: square(1), matrix: moved(x, 0, 2) }];
      const result = simulate({ objects }, cameraAt(x), { ...lamp, position: [x, 0, 4] }, OPTIONS);
      expect(census(result)).toEqual({ lit: 144 - 12, dark: 12 });
    }
  });

  it('has its top row first', () => {
    const { mask } = simulate({ objects: [receiver(square(1), { matrix: moved(-7, 7, 0) })] }, camera, lamp, OPTIONS);
    expect([mask[3], mask[4 * 15 * 16 + 3]]).toEqual([255, 0]);
  });

  it('shows back faces only where a surface is double-sided', () => {
    expect(censusOf([receiver(square(4, TURNED_OVER))])).toEqual({ lit: 0, dark: 0 });
    expect(censusOf([receiver(square(4, { ...TURNED_OVER, doubleSided: true }))])).toEqual({ lit: 64, dark: 0 });
    const surfaces = [true, false].map((doubleSided, i) => ({ firstIndex: 3 * i, indexCount: 3, doubleSided }));
    expect(censusOf([receiver(square(4, { ...TURNED_OVER, surfaces }))])).toEqual({ lit: 36, dark: 0 });
  });

  it('keeps the front of a mirrored object in front', () => {
    const matrix = mat4.fromScaling(new Float64Array(16), [-1, 0.5, 1]);
    expect(censusOf([receiver(square(4), { matrix })])).toEqual({ lit: 32, dark: 0 });
  });

  it('is dark on the side turned from the light', () => {
    const floor = [receiver(square(4, { doubleSided: true }))];
    expect(censusOf(floor, { ...lamp, position: [0, 0, -4] })).toEqual({ lit: 0, dark: 64 });
    expect(censusOf(floor, { ...lamp, type: 'directional', direction: [1, 0, 1] })).toEqual({ lit: 0, dark: 64 });
    expect(censusOf(floor, { ...lamp, type: 'directional', direction: [1, 0, -1] })).toEqual({ lit: 64, dark: 0 });
  });

  it('is dark outside the range and the cone', () => {
    // Both reach 3 units from the middle of the floor, which takes in 8 pixel centres a quadrant.
    const floor = [receiver(square(4))];
    expect(censusOf(floor, { ...lamp, range: 5 })).toEqual({ lit: 32, dark: 32 });
    expect(censusOf(floor, { ...lamp, type: 'spot', coneAngle: Math.atan(3 / 4) })).toEqual({ lit: 32, dark: 32 });
  });

  it('follows morphs and skins from view to view', () => {
    const rig = { morphTargets: [square(1).positions], joints: [0, 0, 0, 0], weights: [1, 1, 1, 1] };
    const pose = { morphWeights: [0], jointMatrices: moved(0, 0, 0) };
    const simulator = createSimulator({ objects: [receiver(square(1, rig), pose)] }, SIZE);
    const litPixels = () => {
      simulator.setView(camera, lamp);
      return census(simulator.run(OPTIONS)).lit;
    };
    expect(litPixels()).toBe(4);
    pose.morphWeights[0] = 1;
    expect(litPixels()).toBe(16);
    pose.jointMatrices[0] = 3;
    expect(litPixels()).toBe(48);
    simulator.dispose();
  });

  it('is all background for an empty scene', () => {
    expect(censusOf([])).toEqual({ lit: 0, dark: 0 });
  });
});

describe('on a tree', () => {
  const tree = builtInScene('tree');
  const size = { width: 128, height: 96 };
  function run(options, time = 0, objects = tree.objects) {
    poseScene(tree, time);
    const view = viewScene(tree, size.width / size.height);
    return simulate({ objects }, view.camera, view.light, { ...size, ...options });
  }
  const differing = (a, b) => a.mask.filter((value, at) => value !== b.mask[at]).length / 3;

  it('split-plane draws the same picture for any planes and any tiles', () => {
    const coordinate = fc.integer({ min: -50, max: 50 }).map((n) => n / 10);
    const point = fc.tuple(coordinate, coordinate, coordinate);
    const plane = fc.oneof(
      point.map((p) => ({ method: 'point-camera-light', points: [p] })),
      point.map((p) => ({ method: 'point-point-light', points: [p, p] })),
      fc.tuple(point, point).map((points) => ({ method: 'point-point-light', points })),
    );
    const hardware = fc.record({
      tileSize: fc.constantFrom(1, 5, 8, 32),
      tileCulling: fc.boolean(),
      splitAgainst: fc.constantFrom('zmin', 'zmax'),
    });
    const time = fc.integer({ min: 0, max: 39 }).map((n) => n / 10);
    const property = fc.property(plane, hardware, time, (plane, hardware, time) => {
      const objects = tree.objects.map((object) => {
        const partOfTriangle = new Uint32Array(object.mesh.indices.length / 3);
        return { ...object, mesh: { ...object.mesh, decomposition: { planes: [plane], partOfTriangle } } };
      });
      const usual = run({ algorithm: 'split-plane' }, time);
      expect(census(usual).dark).toBeGreaterThan(100);
      expect(differing(run({ algorithm: 'split-plane', ...hardware }, time, objects), usual)).toBe(0);
    });
    fc.assert(property, { seed: 2005, numRuns: 20 });
  });

  it.each(['z-fail', 'zp-plus', 'hybrid'])('tile culling saves %s work and changes no pixel', (algorithm) => {
    const [culled, whole] = [true, false].map((tileCulling) => run({ algorithm, depthBounds: true, tileCulling }));
    expect(differing(culled, whole)).toBe(0);
    expect(culled.counters.pixelsUpdated).toBe(whole.counters.pixelsUpdated);
    expect(culled.counters.pixelsProcessed).toBeLessThan(whole.counters.pixelsProcessed);
    expect(whole.counters.tilesNotCulled).toBe(whole.counters.tilesProcessed);
  });

  it('the per-pixel counts add up to the counters', () => {
    const { counters, perPixel } = run({ algorithm: 'split-plane' });
    const sums = Object.values(perPixel).map((counts) => counts.reduce((a, b) => a + b));
    const { tilesProcessed, tilesNotCulled, pixelsProcessed, pixelsUpdated } = counters;
    expect(sums).toEqual([64 * tilesProcessed, 64 * tilesNotCulled, pixelsProcessed, pixelsUpdated]);
    expect(pixelsUpdated).toBeGreaterThan(0);
  });

  it("the hybrid's picture has its four colours, and other algorithms have none", () => {
    const colours = new Set(new Uint32Array(paintHybrid(run({ algorithm: 'hybrid' })).buffer));
    for (const colour of Object.values(HYBRID_COLOURS)) {
      expect(colours).toContain(new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0]);
    }
    expect(paintHybrid(run({ algorithm: 'z-fail' }))).toBeNull();
  });
});

it('a heat map runs from the first colour to the last', () => {
  const expected = [0, 2, 5, 5].flatMap((step) => [...HEAT_COLOURS[step], 255]);
  expect([...paintHeatMap(Uint32Array.of(0, 4, 10, 99), 10)]).toEqual(expected);
});

it('bad input is named', () => {
  const scene = { objects: [] };
  const attempt = (options) => () => simulate(scene, camera, lamp, { ...OPTIONS, ...options });
  expect(attempt({ width: 0 })).toThrow(/width is 0.*1 to 8192/);
  expect(attempt({ tileSize: 2.5 })).toThrow(/tileSize is 2.5/);
  expect(attempt({ algorithm: 'zfail' })).toThrow(/algorithm is 'zfail'.*z-fail/);
  expect(attempt({ splitAgainst: 'middle' })).toThrow(/zmin, zmax/);
  expect(() => simulate(scene, { ...camera, view: new Float64Array(16) }, lamp, OPTIONS)).toThrow(/camera/);
  expect(() => simulate(Promise.resolve(scene), camera, lamp, OPTIONS)).toThrow(/no `objects`.*await/);
  expect(() => simulate(scene, { matrix: camera.view }, lamp, OPTIONS)).toThrow(/viewScene/);
  expect(() => simulate(scene, camera, { matrix: camera.view }, OPTIONS)).toThrow(/viewScene/);
  expect(() => simulate(scene, camera, lamp)).toThrow(/algorithm is 'undefined'.*z-fail/);
  expect(() => createSimulator(scene, SIZE).run(OPTIONS)).toThrow(/setView/);
  const mesh = { positions: [0, 0, 0], indices: [0, 0, 1] };
  expect(() => createSimulator({ objects: [{ mesh, matrix: camera.view }] }, SIZE)).toThrow(/Index 2 is 1/);
});
