import { expect, test } from 'vitest';
import { forSeeds } from '../../geometry/test/soups.ts';
import { ORDINARY_KINDS, ordinaryScene } from '../../volumes/test/ordinary-scenes.ts';
import { cameraAt, lightAt } from '../../volumes/test/scenes.ts';
import { createSimulator } from '../src/index.ts';
import { createJudge } from './ray-traced-mask.ts';

const SIZE = { width: 160, height: 120 };
const VIEWS = 4;

test.each(ORDINARY_KINDS)('auto and z-fail match a ray tracer on %s', (kind) => {
  const wrong = { auto: 0, 'z-fail': 0 };
  forSeeds(VIEWS, (random) => {
    const { objects, eye, lens, light: lamp } = ordinaryScene(kind, random);
    const [camera, light] = [cameraAt(eye, [0, 0, 0], lens), lightAt(lamp.position, lamp.type)];
    const simulator = createSimulator({ objects }, SIZE);
    const judge = createJudge({ objects }, camera, light, SIZE.width, SIZE.height);
    simulator.setView(camera, light);
    for (const algorithm in wrong) wrong[algorithm] += judge(simulator.run({ algorithm, extrusion: Infinity }).mask);
  });
  for (const algorithm in wrong)
    expect(wrong[algorithm], algorithm).toBeLessThan(5e-5 * VIEWS * SIZE.width * SIZE.height);
});
