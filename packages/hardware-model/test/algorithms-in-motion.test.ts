import { createStage, fitBox } from '@splitplane/geometry/internal';
import { createPassBuilder } from '@splitplane/volumes/internal';
import { expect, test } from 'vitest';
import { CUBE, floor, forSeeds, pick, randomSoup, vector } from '../../geometry/test/soups.ts';
import { cameraAt, lightAt, randomPlacement, translation } from '../../volumes/test/scenes.ts';
import { createSceneScratch, drawScene } from '../src/draw-scene.ts';
import { summarizeDepth } from '../src/framebuffer.ts';
import { createGpu, executePass } from '../src/gpu.ts';
import { resolveMask } from '../src/resolve-mask.ts';
import { createViewpoint, setViewpoint } from '../src/viewpoint.ts';

const [WIDTH, HEIGHT] = [160, 120];

test('nothing that auto keeps, hides or clamps changes the picture as things move, come and go', () => {
  const used = { castersKept: 0, piecesHidden: 0, piecesClamped: 0 };
  let differing = 0;
  let frames = 0;
  forSeeds(10, (random) => {
    const gpu = createGpu({ width: WIDTH, height: HEIGHT, depthClamp: random() < 0.7 });
    const stage = createStage({ fitBox });
    const builder = createPassBuilder(stage);
    const declared = random() < 0.7;
    const sources = [CUBE, randomSoup(random), randomSoup(random)];
    const meshes = new Map();
    const objects = [];
    const spawn = (mesh, matrix, casts = true) => {
      if (!meshes.has(mesh)) meshes.set(mesh, stage.addMesh(mesh));
      const body = stage.addBody(meshes.get(mesh), {
        casts,
        receives: declared && (!casts || random() < 0.8),
        doubleSided: false,
      });
      objects.push({ mesh, matrix, body });
    };
    const anywhere = () => randomPlacement(random, [random(-9, 9), random(0.5, pick(random, [2, 9])), random(-9, 9)]);
    spawn(floor(14), translation([0, 0, 0]), false);
    spawn(floor(4), translation([3, 4.5, 0]));
    for (let i = pick(random, [12, 70]); i > 0; i--) spawn(pick(random, sources), anywhere());
    const light = lightAt([4, 12, 2], pick(random, ['point', 'directional']));
    const viewpoint = createViewpoint();
    const orthographic = random() < 0.2;

    for (let frame = 0; frame < 14; frame++, frames++) {
      if (random() < 0.5) objects[2 + Math.floor(random(0, objects.length - 2))].matrix = anywhere();
      if (random() < 0.2) stage.removeBody(objects.pop().body);
      if (random() < 0.2) spawn(pick(random, sources), anywhere());
      if (random() < 0.1) Object.assign(light, lightAt([random(-6, 6), 12, random(-6, 6)], light.type));
      for (const { body, matrix } of objects) stage.place(body, matrix);
      for (let step = 0; step < 3; step++) stage.step();
      const camera = cameraAt([random(-12, 12), pick(random, [0.4, 2, 9]), random(-12, 12)], vector(random, 2), {
        orthographic,
      });
      setViewpoint(viewpoint, camera, light);
      drawScene(gpu.frame.depth, { objects }, viewpoint, createSceneScratch({ objects }));
      summarizeDepth(gpu.frame);
      const [plain, auto] = ['z-fail', 'auto'].map((algorithm) => {
        const pass = builder.build(light, camera, gpu.frame.settings, { algorithm });
        for (const name in used) used[name] += pass.stats[name];
        executePass(gpu, pass);
        const mask = new Uint8ClampedArray(4 * WIDTH * HEIGHT);
        resolveMask(gpu, mask);
        return mask;
      });
      // Two sets of triangles snap differently, which moves the odd pixel on a shadow's edge.
      const count = plain.filter((value, i) => i % 4 === 0 && value !== auto[i]).length;
      expect(count).toBeLessThanOrEqual(30);
      differing += count;
    }
  });
  expect(differing / frames).toBeLessThan(5);
  for (const name in used) expect(used[name], name).toBeGreaterThan(100);
});
