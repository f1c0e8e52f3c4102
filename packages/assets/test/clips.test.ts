import { posePositions } from '@splitplane/geometry/internal';
import { vec3 } from 'gl-matrix';
import { describe, expect, it, vi } from 'vitest';
import { addAccessor, addNode } from '../src/gltf/build-gltf.ts';
import { BUILT_IN_SCENES, builtInScene, cloneScene, listClips, poseScene, stageScene } from '../src/index.ts';
import { listNames } from '../src/list-names.ts';
import { measureNodeBounds } from '../src/scene-bounds.ts';
import { animate, floats, gltfOf, sceneOf } from './fixtures.ts';

const originOf = (scene, object = 0) => [...scene.objects[object].matrix.subarray(12, 15)];

/** Idle and Walk move node 0, and Wave moves node 1, which rests at x = 9. */
function character() {
  const gltf = gltfOf();
  addNode(gltf, { mesh: 0, translation: [9, 0, 0] });
  animate(gltf, 0, 'translation', [0, 2], [0, 0, 0, 0, 2, 0]);
  animate(gltf, 0, 'translation', [0, 4], [0, 0, 0, 8, 0, 0]);
  animate(gltf, 1, 'translation', [0, 2], [0, 0, 0, 0, 0, 2]);
  for (const [i, name] of ['Idle', 'Walk', 'Wave'].entries()) gltf.json.animations[i].name = name;
  return gltf;
}

/** Node 0 shows a mesh whose every vertex follows node 1. */
function skinned(node) {
  const gltf = gltfOf();
  Object.assign(gltf.json.meshes[0].primitives[0].attributes, {
    JOINTS_0: addAccessor(gltf, new Uint16Array(16), 'VEC4', 'vertices'),
    WEIGHTS_0: floats(gltf, Array(4).fill([1, 0, 0, 0]).flat(), 'VEC4', 'vertices'),
  });
  gltf.json.skins = [{ joints: [addNode(gltf, { translation: [5, 0, 0] })] }];
  Object.assign(gltf.json.nodes[0], { skin: 0, ...node });
  return gltf;
}

/** Where the last vertex, (0, 0, 3.5) at rest, is drawn when posed in single precision. */
function tipOf({ objects: [object] }) {
  const posed = new Float32Array(12);
  posePositions(object.mesh, object, posed);
  return vec3.transformMat4([], posed.subarray(9), object.matrix).map((value) => Math.round(value * 1e3) / 1e3 + 0);
}

describe('clips', () => {
  it('are listed, and a chosen one plays alone with all else at rest', async () => {
    const scene = await sceneOf(character());
    expect(listClips(scene).map(Object.values)).toEqual([
      ['Idle', 2],
      ['Walk', 4],
      ['Wave', 2],
    ]);
    const poses = ['Wave', 'Idle', 1, ['Walk', 'Wave'], [], undefined].map((clip) => {
      poseScene(scene, 1, clip);
      return [originOf(scene), originOf(scene, 1)].join(' ');
    });
    expect(poses).toEqual(['0,0,0 0,0,1', '0,1,0 9,0,0', '2,0,0 9,0,0', '2,0,0 0,0,1', '0,0,0 9,0,0', '1,0.5,0 0,0,1']);
    expect(() => poseScene(scene, 0, 'Run')).toThrow('no clip "Run". Choose among "Idle", "Walk" and "Wave".');
  });

  it('loop, but show their end at exactly their duration', async () => {
    const scene = await sceneOf(character());
    const places = [4, 5].map((time) => {
      poseScene(scene, time, 'Walk');
      return originOf(scene)[0];
    });
    expect(places).toEqual([8, 2]);
  });

  it('that share a node are named at loading, and once when chosen together', async () => {
    const scene = await sceneOf(character());
    expect(scene.warnings).toEqual([expect.stringMatching(/clips "Idle" and "Walk" drive the same nodes/)]);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (const clips of [
      ['Idle', 'Wave'],
      ['Idle', 'Walk'],
      ['Walk', 'Idle'],
    ])
      poseScene(scene, 0, clips);
    expect(warn.mock.calls).toEqual([scene.warnings]);
    warn.mockRestore();
    expect(BUILT_IN_SCENES.flatMap((name) => builtInScene(name).warnings)).toEqual([]);
  });

  it('decide where a staged floor lies, when one is chosen', async () => {
    const gltf = gltfOf();
    animate(gltf, 0, 'translation', [0, 2], [0, 0, 0, 0, 0, 0]);
    animate(gltf, 0, 'translation', [0, 2], [0, -40, 0, 0, 0, 0]);
    const scene = await sceneOf(gltf);
    const floors = [0, 1, undefined].map((clip) => originOf(stageScene(scene, { clip }), 1)[1]);
    expect(floors).toEqual([0, -40, -20].map((height) => expect.closeTo(height, 1)));
  });

  it("do not stop a staged scene's camera", async () => {
    const scene = stageScene(await sceneOf(character()));
    const start = scene.camera.matrix.slice();
    poseScene(scene, 1, 'Walk');
    expect([originOf(scene), scene.camera.matrix[12] === start[12]]).toEqual([[2, 0, 0], false]);
  });
});

it('a clone shares meshes, and has a pose of its own', async () => {
  const gltf = skinned({});
  gltf.json.meshes[0].primitives[0].targets = [{ POSITION: floats(gltf, Array(4).fill([0, 0, 1]).flat(), 'VEC3') }];
  animate(gltf, 1, 'translation', [0, 2], [0, 0, 0, 0, 2, 0]);
  animate(gltf, 0, 'weights', [0, 2], [0, 1]);
  const scene = await sceneOf(gltf);
  const clones = [cloneScene(scene), cloneScene(scene)];
  for (const [clip, clone] of clones.entries()) poseScene(clone, 1, clip);
  expect([scene, ...clones].map(tipOf)).toEqual([
    [0, 0, 3.5],
    [0, 1, 3.5],
    [5, 0, 4],
  ]);
  expect(clones[0].objects[0].mesh).toBe(scene.objects[0].mesh);
});

it.each([[[0, 0, 0]], [[1, 0, 1]], [[1, 1e-9, 1]], [[1e-40, 1e-40, 1e-40]], [[-2, 3, 4]]])(
  "a skinned mesh ignores its own node's scale of %j",
  async (scale) => {
    const scene = await sceneOf(skinned({ scale, translation: [1, 2, 3], rotation: [0.6, 0, 0, 0.8] }));
    expect(tipOf(scene)).toEqual([5, 0, 3.5]);
  },
);

it('a skin far from its node keeps its shape in single precision, and its node keeps the bounds', async () => {
  const gltf = skinned({ scale: [2, 2, -2], translation: [1, 2, 3], rotation: [0.6, 0, 0, 0.8] });
  animate(gltf, 1, 'translation', [0, 3], [5, 0, 0, 5, 20_000, -10_000]);
  const scene = await sceneOf(gltf);
  const [origin, bounds] = [originOf(scene), measureNodeBounds(scene)];
  expect(origin).toEqual([1, 2, 3]);

  poseScene(scene, 1);
  const [object] = scene.objects;
  const posed = new Float32Array(12);
  posePositions(object.mesh, object, posed);
  const tip = vec3.transformMat4([], posed.subarray(9), object.matrix);
  expect(vec3.distance(tip, [5, 20_000 / 3, 3.5 - 10_000 / 3])).toBeLessThan(1e-6);
  expect(measureNodeBounds(scene)).toEqual(bounds);

  poseScene(scene, 0);
  expect(originOf(scene)).toEqual(origin);
});

it('KHR_animation_pointer moves a node, and what it cannot move is named', async () => {
  const gltf = gltfOf();
  gltf.json.meshes[0].primitives[0].targets = [{ POSITION: 0 }];
  animate(gltf, 0, 'translation', [0, 2], [0, 0, 0, 4, 0, 0]);
  animate(gltf, 0, 'weights', [0, 2], [0, 1]);
  gltf.json.nodes[0].matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const pointers = ['/nodes/0/translation', '/nodes/0/weights', '/nodes/0/extensions/KHR_node_visibility/visible'];
  gltf.json.extensionsUsed = ['KHR_animation_pointer'];
  gltf.json.animations = [
    {
      samplers: gltf.json.animations.flatMap(({ samplers }) => samplers),
      channels: pointers.map((pointer, i) => ({
        sampler: Math.min(i, 1),
        target: { path: 'pointer', extensions: { KHR_animation_pointer: { pointer } } },
      })),
    },
  ];
  const scene = await sceneOf(gltf);
  poseScene(scene, 1);
  expect([originOf(scene), [...scene.objects[0].morphWeights]]).toEqual([[2, 0, 0], [0.5]]);
  expect(scene.warnings).toEqual([
    expect.stringMatching(/KHR_animation_pointer animates ".*visible", which will stay still/),
  ]);
});

it('lists names as plain text, and counts those that it leaves out', () => {
  expect(listNames(['run\x1b[2J', 'walk', 'idle', 'jump'], 2)).toBe('"run\\u001b[2J", "walk" and 2 more');
});
