import { builtInScene, poseScene, viewScene } from '@splitplane/assets';
import { simulate } from '@splitplane/hardware-model';
import { decompose } from '@splitplane/split-planes';
import { expect, test } from 'vitest';

test('on decomposed scenes, auto processes a fifth of the pixels of Z-fail with depth bounds at most', () => {
  const gains = ['tree', 'figure', 'crowd', 'forest', 'colonnade'].map((name) => {
    const scene = builtInScene(name);
    for (const mesh of scene.meshes) mesh.decomposition = decompose(mesh);
    poseScene(scene, 1);
    const { camera, light } = viewScene(scene, 4 / 3);
    const [plain, auto] = [{ algorithm: 'z-fail', depthBounds: true }, { algorithm: 'auto' }].map(
      (options) => simulate(scene, camera, light, { width: 1024, height: 768, ...options }).counters.pixelsProcessed,
    );
    return plain / auto;
  });
  expect(gains.reduce((product, gain) => product * gain) ** (1 / gains.length)).toBeGreaterThan(5);
});
