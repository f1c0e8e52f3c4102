import * as THREE from 'three';
import { box, casting, sheet, unseen } from './rig.ts';

const at = (x, y, z) => new THREE.Matrix4().makeTranslation(x, y, z);
const slid = (attribute, by) =>
  new THREE.BufferAttribute(
    attribute.array.map((value, i) => (i % 3 === 0 ? value + by : value)),
    3,
  );

function morphing(relative) {
  const geometry = sheet(1.5);
  const { position } = geometry.attributes;
  geometry.morphTargetsRelative = relative;
  geometry.morphAttributes.position = [
    slid(relative ? new THREE.BufferAttribute(new Float32Array(12), 3) : position, 2),
  ];
  return geometry;
}

export const OBJECTS = {
  *'a mesh'({ add, scene }) {
    const mesh = box();
    const group = add(new THREE.Group().add(mesh));
    yield 'comes';
    group.position.x = 1;
    yield 'moves with its parent';
    mesh.scale.set(-2, 1, 0.7);
    yield 'is mirrored';
    mesh.scale.set(1.5, 0, 1.5);
    yield 'is squashed flat';
    group.visible = false;
    yield 'is hidden by its parent';
    group.visible = true;
    yield 'is shown';
    mesh.castShadow = false;
    yield 'stops casting';
    mesh.castShadow = true;
    mesh.geometry = sheet();
    yield 'gets another geometry';
    mesh.material = unseen({ visible: false });
    yield 'gets a hidden material';
    mesh.material.visible = true;
    yield 'has its material shown';
    scene.remove(group);
    yield 'goes';
  },

  *'layers and receiveShadow'({ add, camera, ground }) {
    const mesh = add(box());
    yield 'casts';
    mesh.layers.set(3);
    yield 'leaves the layers of the camera';
    camera.layers.enable(3);
    yield 'is on them again';
    ground.receiveShadow = false;
    yield 'is not received';
  },

  *'a material shared with an object that does not receive'({ add, ground, sun }) {
    Object.assign(add(ground.clone()), { receiveShadow: false, renderOrder: -1 }).position.y = -1;
    add(box());
    yield 'receives';
    sun.position.x = -2;
    yield 'is up to date';
  },

  *'an InstancedMesh'({ add }) {
    const mesh = add(casting(new THREE.InstancedMesh(morphing(true), unseen(), 3)));
    for (let i = 0; i < 3; i++) {
      mesh.setMatrixAt(i, at(-1, 0, 2 * i - 2));
      mesh.setMorphAt(i, { morphTargetInfluences: [0] });
    }
    mesh.morphTexture.needsUpdate = true;
    yield 'comes';
    mesh.setMatrixAt(1, at(1.5, 0, 0));
    mesh.instanceMatrix.needsUpdate = true;
    yield 'moves an instance';
    mesh.count = 2;
    yield 'draws fewer';
    mesh.setMorphAt(0, { morphTargetInfluences: [0.8] });
    mesh.morphTexture.needsUpdate = true;
    yield 'morphs an instance';
    mesh.visible = false;
    yield 'is hidden';
    mesh.visible = true;
    yield 'is shown';
    mesh.rotation.y = 1;
    yield 'turns';
  },

  *'a BatchedMesh'({ add }) {
    const mesh = add(casting(new THREE.BatchedMesh(4, 200, 400, unseen())));
    const [square, block] = [mesh.addGeometry(sheet(1.5), 30, 60), mesh.addGeometry(new THREE.BoxGeometry(1, 1, 2.5))];
    const ids = [square, block, square].map((geometry) => mesh.addInstance(geometry));
    for (const id of ids) mesh.setMatrixAt(id, at(2 * id - 2, 0, 0));
    yield 'comes';
    mesh.setMatrixAt(0, at(-2, 0, 2));
    yield 'moves an instance';
    mesh.setVisibleAt(1, false);
    yield 'hides one';
    mesh.setGeometryIdAt(2, block);
    yield 'gives one another geometry';
    mesh.setGeometryAt(square, sheet(2.2, 2));
    yield 'replaces a geometry';
    mesh.deleteInstance(0);
    yield 'deletes an instance';
    mesh.deleteGeometry(square);
    mesh.optimize();
    mesh.geometry.index.needsUpdate = mesh.geometry.attributes.position.needsUpdate = true;
    mesh.setVisibleAt(1, true);
    yield 'is packed';
  },

  *'a SkinnedMesh'({ add, scene }) {
    const geometry = morphing(true);
    geometry.setAttribute(
      'skinIndex',
      new THREE.Uint8BufferAttribute(
        [0, 1, 0, 1].flatMap((j) => [j, 0, 0, 0]),
        4,
      ),
    );
    geometry.setAttribute(
      'skinWeight',
      new THREE.Uint8BufferAttribute(
        [0, 1, 2, 3].flatMap(() => [204, 51, 0, 0]),
        4,
        true,
      ),
    );
    const [root, tip] = [new THREE.Bone(), new THREE.Bone()];
    const mesh = add(casting(new THREE.SkinnedMesh(geometry, unseen()).add(root.add(tip)), -1, 1.5, 0.5));
    tip.position.x = 0.5;
    scene.updateMatrixWorld();
    mesh.bind(new THREE.Skeleton([root, tip]));
    yield 'comes';
    tip.position.set(2, 0.3, -1);
    yield 'bends';
    mesh.morphTargetInfluences[0] = 0.4;
    yield 'morphs as well';
    mesh.position.z = -1;
    yield 'walks';
    mesh.bindMode = THREE.DetachedBindMode;
    mesh.position.z = 0;
    yield 'is detached';
    geometry.scale(1, 1, 1.8);
    yield 'has its vertices rewritten';
  },

  *'absolute morph targets'({ add }) {
    const mesh = add(casting(new THREE.Mesh(morphing(false), unseen()), -1));
    yield 'come';
    mesh.morphTargetInfluences[0] = 0.6;
    yield 'are weighted';
    mesh.geometry.translate(0, 0, 3);
    yield 'stay while the base moves';
  },

  *'an LOD'({ add, camera }) {
    const lod = new THREE.LOD().addLevel(box(-1, 0, 0), 0).addLevel(box(1.5, 0, 1), 9);
    add(casting(lod));
    yield 'is near';
    camera.position.y = 10.8;
    yield 'is far';
  },

  *'groups and draw ranges'({ add }) {
    const geometry = sheet(4, 2);
    const mesh = add(casting(new THREE.Mesh(geometry, unseen())));
    geometry.setDrawRange(6, 15);
    yield 'a range';
    geometry.addGroup(0, 12, 0);
    geometry.addGroup(12, Infinity, 1);
    mesh.material = [unseen(), unseen({ visible: false })];
    yield 'a hidden group';
    geometry.setDrawRange(0, Infinity);
    yield 'the whole range';
    geometry.groups[1].materialIndex = 0;
    yield "a group's other material";
  },

  *attributes({ add }) {
    const corners = [-1, 0, -1, 1, 0, -0.8, 0, 0, 1, 0.9, 0, 0.9];
    const geometry = new THREE.BufferGeometry().setIndex([0, 1, 2]);
    const mesh = add(casting(new THREE.Mesh(geometry, unseen())));
    mesh.scale.setScalar(2);
    geometry.setAttribute(
      'position',
      new THREE.Int16BufferAttribute(
        corners.map((value) => 32767 * value),
        3,
        true,
      ),
    );
    yield 'quantized';
    geometry.index.array.set([1, 3, 2]);
    geometry.index.needsUpdate = true;
    yield 'with its index rewritten';
    const buffer = new THREE.InterleavedBuffer(
      Float32Array.from([0, 1, 2, 3].flatMap((v) => [7, ...corners.slice(3 * v, 3 * v + 3).map((x) => -x)])),
      4,
    );
    geometry.setAttribute('position', new THREE.InterleavedBufferAttribute(buffer, 3, 1));
    yield 'interleaved';
    geometry.attributes.position.setX(2, 1.2).needsUpdate = true;
    yield 'rewritten';
    geometry.attributes.position.setX(2, NaN).needsUpdate = true;
    geometry.setIndex([0, 1, 3, 1, 2, 3]);
    yield 'with one vertex that is not a number';
    mesh.geometry = new THREE.BufferGeometry().setAttribute(
      'position',
      new THREE.Float16BufferAttribute(corners.map(THREE.DataUtils.toHalfFloat), 3),
    );
    yield 'in half floats, with no index and a vertex to spare';
  },
};
