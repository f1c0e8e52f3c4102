import { measureHealth } from '@splitplane/geometry/internal';
import { mat4, vec3 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_SCENES, builtInScene, poseScene, stageScene, viewScene } from '../src/index.ts';
import { measureBounds } from '../src/internal.ts';
import { gltfOf, sceneOf, trianglesOf } from './fixtures.ts';

function volumeOf(mesh) {
  const cone = (t) => vec3.dot(t.slice(0, 3), vec3.cross([], t.slice(3, 6), t.slice(6))) / 6;
  return trianglesOf(mesh).reduce((sum, triangle) => sum + cone(triangle), 0);
}

describe.each(BUILT_IN_SCENES)('the built-in %s', (name) => {
  const scene = builtInScene(name);

  it('casts from closed, outward shells onto a floor', () => {
    const [floor, ...casters] = scene.meshes.toReversed();
    expect(scene.objects.filter(({ castShadow }) => !castShadow).map(({ mesh }) => mesh)).toEqual([floor]);
    for (const mesh of casters) {
      expect(measureHealth(mesh)).toMatchObject({ boundaryEdges: 0, nonManifoldEdges: 0, degenerateTriangles: 0 });
      expect(volumeOf(mesh)).toBeGreaterThan(0);
    }
  });

  it('has a camera and a light that loop in 4 s', () => {
    const [start, later, again] = [0.5, 1.5, 4.5].map((time) => {
      poseScene(scene, time);
      return viewScene(scene, 1);
    });
    expect(later.camera.view).not.toEqual(start.camera.view);
    expect(later.light.position).not.toEqual(start.light.position);
    expect(again).toEqual(start);
  });
});

it('the tree has 49 branches', () => {
  expect(measureHealth(builtInScene('tree').meshes[0]).closedShells).toBe(49);
});

describe('stageScene', () => {
  it.each([0.001, 1000])('keeps a model of scale %d in view, over a floor and under the light', async (scale) => {
    const gltf = gltfOf();
    Object.assign(gltf.json.nodes[0], { scale: [scale, scale, scale], translation: [500, -70, 0] });
    const bare = await sceneOf(gltf);
    const scene = stageScene(bare);
    const { min, max } = measureBounds(bare.objects);
    expect(scene.warnings).toEqual(['Added a camera, a light and a floor, which the file does not have.']);
    expect(measureBounds(scene.objects.slice(1)).max[1]).toBeLessThan(min[1]);
    for (const time of [0, 1, 2, 3]) {
      poseScene(scene, time);
      const { camera, light } = viewScene(scene, 4 / 3);
      const toClip = mat4.multiply([], camera.projection, camera.view);
      for (const corner of [min, max])
        expect(Math.max(...vec3.transformMat4([], corner, toClip).map(Math.abs))).toBeLessThan(1);
      expect(light.position[1]).toBeGreaterThan(max[1]);
    }
    expect(() => viewScene(bare, 1)).toThrow('stageScene');
  });

  it('leaves a whole scene alone', () => {
    const scene = builtInScene('figure');
    expect(stageScene(scene)).toBe(scene);
  });
});
