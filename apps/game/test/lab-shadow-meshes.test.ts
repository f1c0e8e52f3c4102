import { readScene } from '@splitplane/assets';
import { createShadowMesh } from '@splitplane/split-planes';
import { expect, test, vi } from 'vitest';
import { makeShadowMeshes } from '../src/lab/worker/make-shadow-meshes.ts';
import { slidesGltf } from './lab-models.ts';

vi.mock('@splitplane/split-planes', { spy: true });

test('a skin’s shadow mesh is fitted to poses from the whole of each clip', async () => {
  const scene = await readScene(Buffer.from(slidesGltf([0, 0])), { name: 'slides.gltf' });
  // The node's own matrix stands in for a joint. One clip takes its x from -1 to -2, and the other from 1 to 2.
  scene.objects[0].jointMatrices = scene.objects[0].matrix;
  makeShadowMeshes(scene, 0.01);
  const [, { poses }] = vi.mocked(createShadowMesh).mock.lastCall;
  const halves = new Set(poses.map(({ jointMatrices }) => Math.trunc(2 * jointMatrices[12]) / 2));
  expect(halves).toEqual(new Set([-1, -1.5, 1, 1.5]));
});
