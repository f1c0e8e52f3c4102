import * as THREE from 'three';
import { expect, test } from 'vitest';
import { forSeeds, pick } from '../../geometry/test/soups.ts';
import { createSceneShadows } from '../src/scene/scene-shadows.ts';

const HOST = { begin: () => ({ width: 64, height: 64, largestTexture: 2048 }), upload: () => 0 };
const COUNT = 6;
const SPOTS = 12;
const tile = () => new THREE.BoxGeometry(0.5, 0.1, 0.5);

/** Each makes a mesh of `COUNT` tiles, with a way to leave some out and to tell which are in. */
const KINDS = {
  InstancedMesh() {
    const mesh = new THREE.InstancedMesh(tile(), undefined, COUNT);
    return { mesh, toggle: (i) => Object.assign(mesh, { count: i }), isShown: (i) => i < mesh.count };
  },
  BatchedMesh() {
    const mesh = new THREE.BatchedMesh(COUNT, 100, 100);
    const geometry = mesh.addGeometry(tile());
    for (let i = 0; i < COUNT; i++) mesh.addInstance(geometry);
    return { mesh, toggle: (i) => mesh.setVisibleAt(i, !mesh.getVisibleAt(i)), isShown: (i) => mesh.getVisibleAt(i) };
  },
};

test.each(Object.keys(KINDS))(
  'the shadows of a %s follow every change, though few instances are read again',
  (kind) => {
    forSeeds(10, (random) => {
      const { mesh, toggle, isShown } = KINDS[kind]();
      const sun = Object.assign(new THREE.DirectionalLight(), { castShadow: true });
      const camera = new THREE.PerspectiveCamera();
      const scene = new THREE.Scene().add(Object.assign(mesh, { castShadow: true }), sun);
      const shadows = createSceneShadows(scene, {}, HOST);
      const anyOf = (count) => Math.floor(random(0, count));
      const spots = [];
      function move(i) {
        spots[i] = anyOf(SPOTS);
        mesh.setMatrixAt(i, new THREE.Matrix4().makeTranslation(spots[i], 1, 0));
        if (mesh.instanceMatrix) mesh.instanceMatrix.needsUpdate = true;
      }
      const changes = [
        () => move(anyOf(COUNT)),
        () => move(anyOf(COUNT)),
        () => toggle(anyOf(COUNT)),
        () => mesh.position.setX(anyOf(3)),
        () => Object.assign(mesh, { visible: random() < 0.7 }),
        () => {},
      ];
      for (let i = 0; i < COUNT; i++) move(i);
      for (let step = 0; step < 60; step++) {
        pick(random, changes)();
        pick(random, changes)();
        scene.updateMatrixWorld();
        shadows.read(camera);
        const covered = spots.filter((_, i) => mesh.visible && isShown(i)).map((spot) => spot + mesh.position.x);
        const dark = [...Array(SPOTS + 2).keys()].filter((x) => !shadows.isLit([x, 0, 0], sun));
        expect(new Set(dark)).toEqual(new Set(covered));
      }
    });
  },
);
