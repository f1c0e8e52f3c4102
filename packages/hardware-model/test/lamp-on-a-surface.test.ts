import { describe, expect, test } from 'vitest';
import { forSeeds } from '../../geometry/test/soups.ts';
import { ROOM_KINDS, roomWithLamp } from '../../volumes/test/lamp-on-a-surface.ts';
import { cameraAt, EXACT_ALGORITHMS, lightAt } from '../../volumes/test/scenes.ts';
import { createSimulator } from '../src/index.ts';
import { createJudge } from './ray-traced-mask.ts';

const SIZE = { width: 48, height: 36 };

describe.each(ROOM_KINDS)('in a room of %s, every exact algorithm matches a ray tracer', (kind) => {
  test.each([
    ['on a side of it', 0, 40],
    ['a centimetre outside', 0.01, 4],
  ])('with the lamp %s', (_, gap, views) => {
    forSeeds(views, (random) => {
      const { objects, eye, target, lens, light: lamp } = roomWithLamp(kind, random, gap);
      const [camera, light] = [cameraAt(eye, target, lens), lightAt(lamp.position)];
      const simulator = createSimulator({ objects }, { ...SIZE, depthClamp: random() < 0.6 });
      const judge = createJudge({ objects }, camera, light, SIZE.width, SIZE.height);
      const options = { depthBounds: random() < 0.4, cull: random() < 0.5 };
      simulator.setView(camera, light);
      for (const algorithm of EXACT_ALGORITHMS) {
        expect(judge(simulator.run({ algorithm, ...options }).mask), algorithm).toBeLessThanOrEqual(2);
      }
    });
  });
});
