import { expect, test } from 'vitest';
import { heightAt } from '../src/art/ground.ts';
import { createViewer } from '../src/ui/viewer.ts';

test('the camera stays above the hills all the way round', () => {
  const { camera, goTo } = createViewer(null);
  for (let turn = 0; turn < 2 * Math.PI; turn += 0.1) {
    goTo({ eye: [20 * Math.cos(turn), 0, 20 * Math.sin(turn)], target: [0, 0, 0], hour: 12 });
    const { x, y, z } = camera.position;
    expect(y - heightAt(x, z)).toBeGreaterThan(2 * camera.near);
  }
});
