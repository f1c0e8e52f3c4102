import { measureHealth, posePositions } from '@splitplane/geometry/internal';
import validator from 'gltf-validator';
import { describe, expect, it } from 'vitest';
import { LEVELS, levelGltf } from '../src/generated/levels/levels.ts';
import { poseScene, readScene, viewScene } from '../src/index.ts';
import { writeGlb } from '../src/internal.ts';

const EXPECTED = {
  hamlet: { sunMoves: false, moving: 7, leafy: 0 },
  sundial: { sunMoves: true, moving: 7, leafy: 0 },
  parade: { sunMoves: false, moving: 64, leafy: 0 },
  grove: { sunMoves: false, moving: 2, leafy: 88 },
};

function snapshot(scene, time) {
  poseScene(scene, time);
  const objects = scene.objects.map((object) => {
    const positions = object.jointMatrices ? object.mesh.positions.slice() : [];
    if (object.jointMatrices) posePositions(object.mesh, object, positions);
    return [...object.matrix, ...positions.slice(-30)].join();
  });
  return { sun: viewScene(scene, 1).light.direction.join(), objects };
}

describe.each(LEVELS)('the level %s', (name) => {
  const bytes = writeGlb(levelGltf(name));

  it('is valid glTF', async () => {
    const { messages } = (await validator.validateBytes(bytes)).issues;
    expect(messages.filter(({ severity }) => severity === 0)).toEqual([]);
  });

  it('has a sun, and moves and is cut out where it should be', async () => {
    const scene = await readScene(bytes, { name: `${name}.glb` });
    const [start, later] = [0, 1.1].map((time) => snapshot(scene, time));
    expect([scene.light.type, scene.duration, scene.warnings]).toEqual(['directional', 4, []]);
    expect({
      sunMoves: start.sun !== later.sun,
      moving: start.objects.filter((pose, i) => pose !== later.objects[i]).length,
      leafy: scene.objects.filter(({ mesh }) => mesh.cutOuts?.length).length,
    }).toEqual(EXPECTED[name]);
    for (const mesh of scene.meshes) expect(measureHealth(mesh).degenerateTriangles, mesh.name).toBe(0);
  });
});
