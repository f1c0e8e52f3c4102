import { builtInScene, poseScene, viewScene } from '@splitplane/assets';
import { simulate } from '@splitplane/hardware-model';
import { decompose } from '@splitplane/split-planes';
import { expect, test } from 'vitest';

test('auto processes fewer pixels than Z-fail with depth bounds, and no more once a scene is decomposed', () => {
  const gains = ['tree', 'figure', 'crowd', 'forest', 'colonnade'].map((name) => {
    const scene = builtInScene(name);
    poseScene(scene, 1);
    const { camera, light } = viewScene(scene, 4 / 3);
    const pixelsBy = (options) =>
      simulate(scene, camera, light, { width: 1024, height: 768, ...options }).counters.pixelsProcessed;
    const whole = pixelsBy({ algorithm: 'auto' });
    for (const mesh of scene.meshes) mesh.decomposition = decompose(mesh);
    const decomposed = pixelsBy({ algorithm: 'auto' });
    expect(decomposed, name).toBeLessThanOrEqual(1.01 * whole);
    return pixelsBy({ algorithm: 'z-fail', depthBounds: true }) / decomposed;
  });
  expect(gains.reduce((product, gain) => product * gain) ** (1 / gains.length)).toBeGreaterThan(1);
});
