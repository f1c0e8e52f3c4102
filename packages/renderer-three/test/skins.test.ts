import * as THREE from 'three';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { expect, test } from 'vitest';
import { createSceneShadows } from '../src/scene/scene-shadows.ts';

const HOST = {
  begin: () => ({ width: 64, height: 64, largestTexture: 2048 }),
  upload: () => 0,
  readChannel: () => ({ width: 2, height: 1, data: Uint8Array.of(0, 255) }),
};

/** One half of a ball over the origin, all of it on one bone. */
function half(turn, skeleton) {
  const geometry = new THREE.SphereGeometry(1, 4, 8, turn, Math.PI).translate(0, 2, 0);
  const { count, array } = geometry.attributes.position;
  array.set(array.map((value) => Math.round(value * 1024) / 1024 + 0));
  geometry.setAttribute('skinIndex', new THREE.Uint8BufferAttribute(4 * count, 4));
  const weights = Array.from({ length: 4 * count }, (_, i) => Number(i % 4 === 0));
  geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(weights, 4));
  const mesh = Object.assign(new THREE.SkinnedMesh(geometry, new THREE.MeshBasicMaterial()), { castShadow: true });
  mesh.bind(skeleton, new THREE.Matrix4());
  return mesh;
}

/** A character as GLTFLoader and SkeletonUtils.clone leave it, under a sun that is straight above. */
function setUp(Parent = THREE.Group) {
  const skeleton = new THREE.Skeleton([new THREE.Bone()]);
  const halves = new Parent().add(half(0, skeleton), half(Math.PI, skeleton));
  const character = clone(new THREE.Group().add(halves, ...skeleton.bones));
  const [bone, [front, back]] = [character.children[1], character.children[0].children];
  const sun = Object.assign(new THREE.DirectionalLight(), { castShadow: true });
  const camera = new THREE.PerspectiveCamera().translateZ(20);
  const scene = new THREE.Scene().add(character, sun, camera);
  const warnings = [];
  const shadows = createSceneShadows(scene, { onWarning: (text) => warnings.push(text) }, HOST);
  /** Whether the ground is dark under the front half and under the back. */
  function look(x = 0) {
    scene.updateMatrixWorld();
    shadows.read(camera);
    shadows.trace(camera);
    return [0.4, -0.4].map((z) => !shadows.isLit([x + 0.1, 0, z], sun));
  }
  return { bone, front, back, stats: shadows.stats, warnings, look };
}

test('the meshes of one skin are closed together, so only half their triangles are built', () => {
  const [joined, apart] = [setUp(), setUp(THREE.Object3D)];
  for (const { bone, look } of [joined, apart]) {
    expect(look()).toEqual([true, true]);
    bone.position.x = 3;
    expect(look(3)).toEqual([true, true]);
  }
  expect(joined.stats).toMatchObject({ casters: 2, trianglesBuilt: apart.stats.trianglesBuilt / 2 });
  expect(joined.look(0)).toEqual([false, false]);
});

const AWAY = new THREE.Matrix4().makeTranslation(5, 0, 0);
const CHANGES = {
  'is hidden': (mesh) => Object.assign(mesh, { visible: false }),
  'stops casting': (mesh) => Object.assign(mesh, { castShadow: false }),
  'is removed': (mesh) => mesh.removeFromParent(),
  'has its material hidden': (mesh) => Object.assign(mesh.material, { visible: false }),
  'has its range emptied': (mesh) => mesh.geometry.setDrawRange(0, 0),
  'changes layer': (mesh) => mesh.layers.set(3),
  'has its vertices rewritten': (mesh) => mesh.geometry.applyMatrix4(AWAY),
  'is bound elsewhere': (mesh) => mesh.bind(mesh.skeleton, AWAY),
  'is detached and moved': (mesh) => Object.assign(mesh.translateX(5), { bindMode: THREE.DetachedBindMode }),
  'gets other bones': (mesh) => Object.assign(mesh, { skeleton: new THREE.Skeleton([new THREE.Bone()], [AWAY]) }),
  'is cut away': (mesh) => {
    const map = Object.assign(new THREE.DataTexture(null, 2, 1), { needsUpdate: true });
    map.repeat.set(0.01, 1);
    Object.assign(mesh.material, { map, alphaTest: 0.5 });
  },
  morphs: (mesh) => {
    mesh.geometry.morphAttributes.position = [mesh.geometry.attributes.position.clone().applyMatrix4(AWAY)];
    mesh.morphTargetInfluences = [1];
  },
};

test.each(Object.keys(CHANGES))('when either mesh %s, the other casts as before', (name) => {
  for (const changed of ['front', 'back']) {
    const staged = setUp();
    staged.look();
    CHANGES[name](staged[changed]);
    expect(staged.look()).toEqual([changed !== 'front', changed !== 'back']);
    expect(staged.warnings).toEqual([]);
  }
});

test('a mesh that is shown again joins its skin again', () => {
  const { bone, back, stats, look } = setUp();
  const built = [true, false, true].map((visible, i) => {
    back.visible = visible;
    bone.position.y = i;
    expect(look()).toEqual([true, visible]);
    return stats.trianglesBuilt;
  });
  expect(built[2]).toBe(built[0]);
});

test('a mesh whose arrays are freed on upload goes on casting when its sibling is hidden', () => {
  const { front, back, warnings, look } = setUp();
  const position = back.geometry.attributes.position.onUpload(() => Object.assign(position, { array: null }));
  look();
  position.onUploadCallback();
  front.visible = false;
  expect([look(), warnings]).toEqual([[false, true], []]);
});

test('the warning of freed arrays names the mesh that had them', () => {
  const { back, warnings, look } = setUp();
  back.name = 'cape';
  back.geometry.attributes.position.array = null;
  look();
  expect(warnings).toEqual([expect.stringMatching(/"cape".*only on the GPU/)]);
});
