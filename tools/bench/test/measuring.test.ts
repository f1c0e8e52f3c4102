import { builtInScene } from '@splitplane/assets';
import { describe, expect, test } from 'vitest';
import { formatReport, ratiosToShadowMap } from '../src/bench-report.ts';
import { openScene } from '../src/page/open-scene.ts';
import { createPosedScene } from '../src/page/posed-scene.ts';
import { planFrames } from '../src/schedule.ts';

describe('the frames that a contender meets', () => {
  const drawn = ({ warmUp, runUp, turns }) => [
    ...warmUp,
    ...runUp,
    ...turns.flatMap(({ leadIn, timed }) => [leadIn ?? [], timed].flat()),
  ];

  test('cover one lap in order, with a lead-in to each turn', () => {
    const schedule = planFrames(3, 6);
    expect(schedule.turns).toEqual([
      { leadIn: 2.5, timed: [3, 3.5, 4, 4.5] },
      { leadIn: 4.5, timed: [5, 5.5] },
    ]);
    expect(drawn(schedule)).toEqual(drawn(schedule).toSorted((a, b) => a - b));
  });

  test('are consecutive with a step, and all timed once timing starts', () => {
    const schedule = planFrames(4, 30, 1 / 64);
    const times = drawn(schedule);
    expect(new Set(times.slice(1).map((time, i) => time - times[i]))).toEqual(new Set([1 / 64]));
    expect(schedule.turns.flatMap(({ timed }) => timed)).toEqual(times.slice(-30));
  });
});

test('the summary gives the geometric mean of the ratios to the shadow map, and the worst scene', () => {
  const rest = {
    worstMs: 0,
    firstMs: 0,
    differingShare: null,
    cpuMs: 0,
    drawCalls: 0,
    bytesUploaded: 0,
    unshadowedMs: 0,
  };
  const results = [
    ['near', 'auto', 5, 80],
    ['near', 'three-2048', 40, 10],
    ['far', 'auto', 20, 5],
    ['far', 'three-2048', 10, 10],
  ].map(([scene, method, shadowMs, meanMs]) => ({ scene, method, shadowMs, meanMs, ...rest }));
  const ratios = ratiosToShadowMap(results);
  expect(ratios.auto).toEqual({
    shadowMs: { geometricMean: expect.closeTo(0.5), worst: 2, worstScene: 'far' },
    meanMs: { geometricMean: expect.closeTo(2), worst: 8, worstScene: 'near' },
  });
  expect(formatReport({ results, ratios, means: {} })).toMatch(/auto +0\.50 +2\.00 \(far\) +2\.00 +8\.00 \(near\)/);
  expect(ratiosToShadowMap(results.filter(({ method }) => method === 'auto'))).toEqual({});
});

test('copies stand in a row behind the camera, follow the originals, and are culled out of view', async () => {
  const scene = await openScene({ level: 'hamlet' });
  const posed = createPosedScene(scene, 4 / 3, 1, 3);
  const count = scene.objects.length;
  expect(posed.scene.objects).toHaveLength(3 * count);
  posed.pose(0.7);
  posed.objects.forEach(({ object, positions, deforms, culled }, i) => {
    const original = posed.objects[i % count];
    const row = Math.floor(i / count);
    expect(object.matrix[12] - original.object.matrix[12]).toBeCloseTo(row * 121.2);
    expect(object.matrix.with(12, 0)).toEqual(original.object.matrix.with(12, 0));
    if (deforms) expect(positions.join()).toBe(original.positions.join());
    expect(culled).toBe(row > 0);
  });
});

test('a copy that comes into view is drawn', () => {
  const posed = createPosedScene(builtInScene('tree'), 4 / 3, 1, 2);
  const culledAt = (time) => {
    posed.pose(time);
    return posed.objects[2].culled;
  };
  expect([0, 2].map(culledAt)).toEqual([true, false]);
});

test('a light that the scene lacks is refused', async () => {
  await expect(openScene({ builtIn: 'tree' }, 1)).rejects.toThrow('no light 1. Give --light a number from 0 to 0.');
});
