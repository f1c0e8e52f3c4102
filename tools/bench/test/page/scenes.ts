import { builtInScene, poseScene } from '@splitplane/assets';
import { decompose } from '@splitplane/split-planes';
import { mat4 } from 'gl-matrix';
import { BoxGeometry, BufferAttribute, BufferGeometry, MathUtils, PlaneGeometry, TorusKnotGeometry } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { createRandom } from '../../../../packages/geometry/test/soups.ts';
import { ROOM_KINDS, roomWithLamp } from '../../../../packages/volumes/test/lamp-on-a-surface.ts';
import { ordinaryScene } from '../../../../packages/volumes/test/ordinary-scenes.ts';
import { meshOf, objectOf } from '../../src/page/open-scene.ts';

export function aimed(from, at = [0, 0, 0]) {
  return mat4.targetTo(new Float64Array(16), from, at, [0, 1, 0]);
}

function floor() {
  return objectOf(meshOf(new PlaneGeometry(16, 16).rotateX(-Math.PI / 2)), [0, 0, 0], false);
}

/** Objects on a floor, under a point light. */
export function sceneOf(casters, { camera = {}, light = {} } = {}) {
  const objects = [floor(), ...casters];
  return {
    objects,
    meshes: [...new Set(objects.map(({ mesh }) => mesh))],
    camera: { type: 'perspective', yfov: 0.9, near: 0.5, far: 30, matrix: aimed([1, 5, 8]), ...camera },
    light: { type: 'point', range: Infinity, coneAngle: Math.PI, matrix: aimed([4, 8, 2]), ...light },
    duration: 0,
    warnings: [],
  };
}

function soup(seed) {
  MathUtils.seededRandom(seed);
  const points = Array.from({ length: 9 }, () => [0, 0, 0].map(() => 2.4 * MathUtils.seededRandom() - 1.2));
  // Few points and many triangles make shared, doubled, flipped and degenerate faces.
  const corners = Array.from({ length: 48 }, () => points[Math.floor(9 * MathUtils.seededRandom())]);
  return meshOf(
    new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(corners.flat()), 3)),
    true,
  );
}

/** A closed knot, a mirrored and stretched box, a one-sided sheet and a soup. */
function assortment() {
  const box = objectOf(meshOf(new BoxGeometry()), [2.5, 1, 1]);
  mat4.scale(box.matrix, box.matrix, [-1, 1.8, 0.4]);
  return [
    objectOf(meshOf(new TorusKnotGeometry(0.8, 0.2, 48, 6)), [0, 1.6, 0]),
    box,
    objectOf(meshOf(new PlaneGeometry(1.5, 1).rotateX(-1)), [-1, 1, 3]),
    objectOf(soup(7), [-3, 1.6, 0]),
  ];
}

function transformed(scene, matrix, scale = 1) {
  for (const thing of [...scene.objects, scene.camera, scene.light]) mat4.multiply(thing.matrix, matrix, thing.matrix);
  return { ...scene, camera: { ...scene.camera, near: scale * scene.camera.near, far: scale * scene.camera.far } };
}

/** A column whose upper half follows a second joint, and whose every vertex is morphed sideways. */
function posedColumn() {
  const mesh = meshOf(new BoxGeometry(0.6, 3, 0.6, 1, 6, 1));
  const heights = mesh.positions.filter((_, i) => i % 3 === 1);
  const bend = mat4.fromZRotation(mat4.create(), 0.9);
  return {
    ...objectOf(
      {
        ...mesh,
        joints: [...heights].flatMap(() => [0, 1, 0, 0]),
        weights: [...heights].flatMap((y) => [0.5 - y / 3, 0.5 + y / 3, 0, 0]),
        morphTargets: [mesh.positions.map((value, i) => (i % 3 === 2 ? value : 0))],
      },
      [0, 1.6, 1],
    ),
    jointMatrices: Float32Array.of(...mat4.create(), ...bend),
    morphWeights: [2],
  };
}

/** 512 sheets over one spot of the floor, which an 8-bit counter takes for none. */
function stack(at, size) {
  const sheet = (_, i) => new PlaneGeometry(size, size).rotateX(-Math.PI / 2).translate(0, i / 2000, 0);
  return [objectOf(meshOf(mergeGeometries(Array.from({ length: 512 }, sheet)), true), at)];
}

/** One of the seeded scenes that the hardware model is tested on. */
export function ordinarySceneOf(kind, seed) {
  const generate = ROOM_KINDS.includes(kind) ? roomWithLamp : ordinaryScene;
  const { objects: given, eye, target, lens, light } = generate(kind, createRandom(seed));
  const objects = given.map(({ mesh, castShadow = true, ...object }) => {
    const geometry = new BufferGeometry().setAttribute(
      'position',
      new BufferAttribute(Float32Array.from(mesh.positions), 3),
    );
    return { ...object, castShadow, mesh: { ...mesh, ...meshOf(geometry.setIndex(mesh.indices), mesh.doubleSided) } };
  });
  const scene = sceneOf([], {
    camera: { ...lens, matrix: aimed(eye, target) },
    light: { type: light.type, matrix: aimed(light.position) },
  });
  return { ...scene, objects, meshes: objects.map(({ mesh }) => mesh) };
}

/** The sun's ray to the eye touches the edge of a roof. */
function eyeOnSide(toSun, looksAt) {
  const roof = meshOf(new PlaneGeometry(4, 4).rotateX(-Math.PI / 2), true);
  return sceneOf([objectOf(roof, [2 * toSun[0] + 1, 4, 2 * toSun[2] + 2])], {
    camera: { near: 0.1, far: 100, matrix: aimed([0, 2, 0], looksAt) },
    light: { type: 'directional', matrix: aimed(toSun) },
  });
}

const OVER_THE_CAMERA = [2.5, 6.5, 5];

export const SCENES = {
  assortment: () => sceneOf(assortment()),
  'camera in shadow': () =>
    sceneOf([...assortment(), objectOf(meshOf(new BoxGeometry(0.6, 0.6, 0.6)), OVER_THE_CAMERA)]),
  'near plane cuts a volume': () =>
    sceneOf([...assortment(), objectOf(meshOf(new BoxGeometry(0.3, 0.3, 0.3)), [2.5, 6, 4])], {
      camera: { near: 2 },
    }),
  'sun and orthographic camera': () =>
    sceneOf(assortment(), {
      camera: { type: 'orthographic', xmag: 6, ymag: 4.5, near: 7 },
      light: { type: 'directional', matrix: aimed([4, 4, -3]) },
    }),
  'eye on a side 0': () => eyeOnSide([0, 1, 1], [-1, 2, 0]),
  'eye on a side 1': () => eyeOnSide([-1, 1, 0], [1, 1, 0]),
  'lamp over a casting floor': () =>
    sceneOf([objectOf(meshOf(new BoxGeometry(15, 0.2, 15))), objectOf(meshOf(new BoxGeometry()), [2, 1, 1])], {
      camera: { near: 0.01, far: 100 },
      light: { matrix: aimed([0.5, 4, 0.5]) },
    }),
  'spot with a range': () => sceneOf(assortment(), { light: { type: 'spot', coneAngle: 0.4, range: 10 } }),
  '60 km from the origin': () =>
    transformed(sceneOf(assortment()), mat4.fromTranslation(new Float64Array(16), [60000, 0, -20000])),
  'vertices far from their own origin': () => {
    const knot = meshOf(new TorusKnotGeometry(1.5, 0.5, 48, 6).translate(2000, 2000, 2000));
    return sceneOf([objectOf(knot, [-2000, -1998, -2000])], { camera: { matrix: aimed([1, 3, 3], [0, 2, 0]) } });
  },
  millimetres: () =>
    transformed(sceneOf(assortment()), mat4.fromScaling(new Float64Array(16), [1e-3, 1e-3, 1e-3]), 1e-3),
  'sun across a level view': () =>
    sceneOf(assortment(), {
      camera: { matrix: aimed([0, 2, 9], [0, 2, 0]) },
      light: { type: 'directional', matrix: aimed([-1, 2, 0]) },
    }),
  'skinned and morphed': () => sceneOf([posedColumn()]),
  'decomposed tree': () => {
    const scene = builtInScene('tree');
    poseScene(scene, 0);
    for (const mesh of scene.meshes) mesh.decomposition = decompose(mesh);
    return scene;
  },
  crowded: () => {
    const box = meshOf(new BoxGeometry(0.12, 0.12, 0.12));
    const spiral = (i) => [Math.cos(i / 5) + 2, 6 - i / 70, 4 + Math.sin(i / 5) - i / 80];
    return sceneOf(
      Array.from({ length: 400 }, (_, i) => objectOf(box, spiral(i))),
      { camera: { near: 2 } },
    );
  },
  // More sides than one call of 16-bit indices can draw.
  confetti: () => {
    const chip = (_, i) => new PlaneGeometry(0.05, 0.05).rotateX(-1).translate((i % 70) / 14, 0, i / 980);
    return sceneOf([objectOf(meshOf(mergeGeometries(Array.from({ length: 4900 }, chip)), true), [-2, 0.4, -2])]);
  },
  '512 layers': () => sceneOf(stack([1, 2, 0], 2)),
  '512 layers over the camera': () =>
    sceneOf([...assortment(), ...stack(OVER_THE_CAMERA, 0.8)], {
      camera: { near: 0.1 },
      light: { matrix: aimed([4, 8.2, 2]) },
    }),
};

/** Cut-outs for the first three strips of a sheet, which between them wrap every way along each axis. */
export function wrappedStrips(image, cutoffStep, transform) {
  const wraps = ['repeat', 'clamp', 'mirror'];
  return wraps.map((wrapS, i) => ({
    firstIndex: 6 * i,
    indexCount: 6,
    image,
    cutoff: 0.4 + cutoffStep * i,
    wrapS,
    wrapT: wraps[(i + 1) % 3],
    transform,
  }));
}
