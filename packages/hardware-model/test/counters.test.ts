// 16x16 pixels make four tiles of 64. Every expected value is worked out in the comment or title above it.
import { describe, expect, it } from 'vitest';
import { resolveMask } from '../src/resolve-mask.ts';
import { bufferOf, drawOf, execute, IDENTITY, partOf, wall } from './hand-made-pass.ts';

const flat = () => 0;
/** Columns 0 to 11 are near and 12 to 15 far: the left tiles are all near, and the right ones half and half. */
const step = (x) => (x < 12 ? -0.5 : 0.5);
const lowerLeftHalf = [
  [-1, -1, -0.5],
  [1, -1, -0.5],
  [-1, 1, -0.5],
];

describe('the four counters', () => {
  it('count a triangle over half the viewport', () => {
    // Centres with x + y < 15 are inside: 15 * 16 / 2. Those with x + y = 15 lie on a right edge, which owns none.
    expect(execute([drawOf(lowerLeftHalf)], flat).work).toEqual([3, 3, 120, 120]);
  });

  it('count a draw of weight 2 once, though it adds 2', () => {
    const { work, countAt } = execute([drawOf(lowerLeftHalf, { weight: 2 })], flat);
    expect([work, countAt(0, 0)]).toEqual([[3, 3, 120, 120], 2]);
  });

  it('count the tiles on the diagonal of a quad twice, and its pixels once', () => {
    const quad = [
      [-1, -1, -0.5],
      [1, -1, -0.5],
      [1, 1, -0.5],
      [-1, 1, -0.5],
    ];
    expect(execute([drawOf(quad, { topology: 'quads' })], flat).work).toEqual([6, 6, 256, 256]);
  });

  it('follow the tile size, with part tiles at the edges', () => {
    // 4x4 tiles: 4 + 3 + 2 + 1. 5x5 tiles start at 0, 5, 10, 15, and x + y < 15 leaves 3 + 2 + 1.
    expect(execute([drawOf(lowerLeftHalf)], flat, {}, { tileSize: 4 }).work).toEqual([10, 10, 120, 120]);
    expect(execute([drawOf(lowerLeftHalf)], flat, {}, { tileSize: 5 }).work).toEqual([6, 6, 120, 120]);
  });

  it('Z-pass culls the near tiles, and updates the far half of the others', () => {
    const { work, countAt } = execute([drawOf(wall(0))], step);
    expect(work).toEqual([4, 2, 128, 64]);
    expect([countAt(11, 0), countAt(12, 0)]).toEqual([0, 1]);
  });

  it('Z-fail culls nothing there, and takes one from each near pixel', () => {
    const { work, countAt } = execute([drawOf(wall(0), { rule: 'z-fail' })], step);
    expect(work).toEqual([4, 4, 256, 192]);
    expect([countAt(11, 0), countAt(12, 0)]).toEqual([-1, 0]);
  });

  it('without tile culling every covered pixel is processed, and the same ones updated', () => {
    expect(execute([drawOf(wall(0))], step, {}, { tileCulling: false }).work).toEqual([4, 4, 256, 64]);
  });

  it('a sloping triangle is culled tile by tile', () => {
    // Depth is x / 8 in device space, so it is in front of 0 in the left half only.
    const slope = wall(0).map(([x, y]) => [x, y, x / 8]);
    expect(execute([drawOf(slope)], flat).work).toEqual([4, 2, 128, 128]);
  });

  it('depth bounds cull the near tiles, and spare the near pixels of the others', () => {
    const pass = { parts: partOf({ bounds: [0, 0.75] }), depthBounds: true };
    expect(execute([drawOf(wall(0.75), { rule: 'z-fail' })], step, pass).work).toEqual([4, 2, 128, 64]);
  });

  it('the split test culls a volume that lies wholly in front of the surface, or wholly behind it', () => {
    for (const middle of [-0.5, 0.5]) {
      const slab = [...wall(middle - 0.25), ...wall(middle + 0.25).reverse()];
      const pass = { parts: partOf({ plane: [0, 0, 1, -middle] }) };
      expect(execute([drawOf(slab, { rule: 'split' })], flat, pass).work).toEqual([8, 0, 0, 0]);
    }
  });

  it('a tile that the plane cuts takes Z-fail against zmax and Z-pass against zmin', () => {
    // The left tiles take Z-pass either way, and all their 128 pixels are behind the wall.
    const draws = [drawOf(wall(-0.75), { rule: 'split' })];
    expect(execute(draws, step, {}, { splitAgainst: 'zmax' }).work).toEqual([4, 2, 128, 128]);
    expect(execute(draws, step, {}, { splitAgainst: 'zmin' }).work).toEqual([4, 4, 256, 256]);
  });

  it('add up per pixel and per tile to their totals', () => {
    const { gpu, work } = execute([drawOf(wall(0)), drawOf(lowerLeftHalf, { rule: 'z-fail' })], step);
    expect(Object.values(gpu.frame.work).map((counts) => counts.reduce((a, b) => a + b))).toEqual(work);
  });
});

describe('the fields of a pass', () => {
  const countOf = (draw, fields = {}, depthAt = flat) => execute([draw], depthAt, fields).countAt(3, 3);

  it.each([
    ['z-pass', -0.5, 1],
    ['z-pass', 0, 0],
    ['z-fail', -0.5, 0],
    ['z-fail', 0, -1],
    ['always', -0.5, 1],
    ['always', 0.5, 1],
  ])('%s at depth %d over depth 0 counts %d, and the opposite from behind', (rule, z, count) => {
    expect(countOf(drawOf(wall(z), { rule }))).toBe(count);
    expect(countOf(drawOf(wall(z).reverse(), { rule }))).toBe(0 - count);
    expect(countOf(drawOf(wall(z), { rule, clockwise: true }))).toBe(0 - count);
  });

  it('a region limits a draw to the tiles that chose its rule', () => {
    for (const [region, counts] of [
      ['z-pass', [1, 0]],
      ['z-fail', [0, 1]],
    ]) {
      const { countAt, work } = execute([drawOf(wall(0), { rule: 'always', region })], step);
      expect([countAt(7, 0), countAt(8, 0)]).toEqual(counts);
      expect(work).toEqual([4, 2, 128, 128]);
    }
  });

  it('each run has its own part', () => {
    const parts = Float32Array.of(...partOf({ plane: [0, 0, 1, 0.9] }), ...partOf({ plane: [0, 0, 1, -0.9] }));
    const runs = Int32Array.of(0, 0, 3, 1, 3, 6);
    const draw = drawOf([...wall(-0.5), ...wall(-0.5), ...wall(-0.5)], { rule: 'split', runs, runCount: 2 });
    expect(countOf(draw, { parts, partCount: 2 })).toBe(2);
  });

  it('a draw without runs covers first to first + count, and may not ask for a split plane', () => {
    const vertices = [...wall(-0.5), ...wall(-0.5).reverse(), ...wall(-0.5)];
    expect(countOf(drawOf(vertices, { first: 3, count: 3, runCount: 0 }))).toBe(-1);
    expect(() => countOf(drawOf(vertices, { rule: 'split', runCount: 0 }))).toThrow(/split plane/);
  });

  it('the scissor and the part rectangle both cut a draw', () => {
    expect(execute([drawOf(wall(-0.5))], flat, { scissor: Int32Array.of(6, 1, 4, 3) }).work).toEqual([2, 2, 12, 12]);
    const parts = partOf({ rectangle: [1, 1, 3, 4] });
    expect(execute([drawOf(wall(-0.5))], flat, { parts }).work).toEqual([1, 1, 6, 6]);
  });

  it('depth clamp keeps what the near and far planes would clip', () => {
    expect(countOf(drawOf(wall(-3)))).toBe(0);
    expect(countOf(drawOf(wall(-3), { depthClamp: true }))).toBe(1);
    expect(countOf(drawOf(wall(3), { rule: 'z-fail' }))).toBe(0);
    expect(countOf(drawOf(wall(3), { rule: 'z-fail', depthClamp: true }))).toBe(-1);
  });

  it('polygon offset moves a fragment by units of 2^-24 of the range, and by its slope', () => {
    const justBehind = () => 1.5 * 2 ** -23;
    expect(countOf(drawOf(wall(0), { offsetUnits: 1 }), {}, justBehind)).toBe(1);
    expect(countOf(drawOf(wall(0), { offsetUnits: 2 }), {}, justBehind)).toBe(0);
    // One pixel is 1/64 deeper than the last, so a factor of 2 moves the crossing two columns to the left.
    const slope = wall(0).map(([x, y]) => [x, y, x / 8]);
    expect(execute([drawOf(slope, { offsetFactor: 2 })], flat).work[3]).toBe(6 * 16);
  });

  it('the probe adds what it counts in its one pixel, at any depth, to the base count', () => {
    const aside = wall(0).map(([x, y, z]) => [x + 1.5, y, z]);
    const probe = drawOf([...wall(1), ...wall(-0.5), ...aside], { runCount: 0 });
    expect(new Set(execute([], flat, { probe, baseCount: 5 }).counts)).toEqual(new Set([7]));
  });

  it('256 layers wrap the stencil to lit, and not the wide counter', () => {
    const shadeOf = (baseCount, counter) => {
      const mask = new Uint8ClampedArray(4 * 256);
      resolveMask(execute([drawOf(wall(-0.5))], flat, { baseCount }, { counter }).gpu, mask);
      return mask[0];
    };
    expect([shadeOf(254, 'stencil'), shadeOf(255, 'stencil'), shadeOf(255, 'wide')]).toEqual([0, 255, 0]);
  });

  it('a shadow map leaves to the draws only the pixels where its texels disagree or run out', () => {
    // 8 texels across 32 pixels, their centres at pixels 2, 6, … 30. A blocker covers texels 0 to 2, so columns
    // 10 to 13 lie between texels that disagree; and two pixels all round the border lack a neighbour.
    const blocker = wall(-0.5).map(([x, y, z]) => [-x - 1.25, 3 * y, z]);
    const face = { faceCount: 1, toFace: [IDENTITY], deviceToFace: [IDENTITY], offsetFactor: 0, offsetUnits: 0 };
    const shadowMap = { size: 8, triangles: bufferOf(blocker), ...face };
    const { countAt, work } = execute([drawOf(wall(-0.5).reverse())], flat, { shadowMap }, { width: 32, height: 32 });
    expect([1, 2, 9, 10, 13, 14, 29, 30].map((x) => countAt(x, 16))).toEqual([-1, 1, 1, -1, -1, 0, 0, -1]);
    // Of the four inner tiles, the two over columns 16 to 23 hold no silhouette pixel.
    expect(work).toEqual([16, 14, 14 * 64, 32 * 32 - 28 * 28 + 4 * 28]);
  });

  it('a surface that no face of the shadow map contains is lit, whatever the base count', () => {
    // The face sees only the right half of the view.
    const deviceToFace = [IDENTITY.with(12, -1)];
    const shadowMap = { size: 64, faceCount: 1, triangles: bufferOf(wall(-0.5)), toFace: [IDENTITY], deviceToFace };
    const { countAt } = execute([], flat, {
      shadowMap: { ...shadowMap, offsetFactor: 0, offsetUnits: 0 },
      baseCount: 3,
    });
    expect([countAt(7, 8), countAt(8, 8)]).toEqual([0, 1]);
  });
});
