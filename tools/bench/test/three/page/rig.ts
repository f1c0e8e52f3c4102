// One scene, drawn by two renderers: one with attachShadows, and one with three.js's own fine, unfiltered shadow maps.
import { attachShadows } from '@splitplane/renderer-three';
import * as THREE from 'three';

export const SIZE = 64;
/** A channel may differ by this much before its pixel counts as different. */
const TOLERANCE = 6;

export function createRenderer(parameters = {}) {
  const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true, ...parameters });
  renderer.setSize(SIZE, SIZE, false);
  renderer.shadowMap.enabled = true;
  renderer.shadowMap.type = THREE.BasicShadowMap;
  return renderer;
}

export function readPicture(renderer) {
  const gl = renderer.getContext();
  const pixels = new Uint8Array(4 * SIZE * SIZE);
  gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

export function countDiffering(a, b, tolerance = TOLERANCE) {
  let count = 0;
  for (let i = 0; i < a.length; i += 4)
    if ([0, 1, 2, 3].some((k) => Math.abs(a[i + k] - b[i + k]) > tolerance)) count++;
  return count;
}

export function shining(light, x, y, z) {
  light.position.set(x, y, z);
  light.castShadow = true;
  light.shadow.mapSize.setScalar(light.isPointLight ? 512 : 1024);
  if (light.isDirectionalLight) Object.assign(light.shadow.camera, { left: -4.5, right: 4.5, bottom: -4.5, top: 4.5 });
  return light;
}

/** Casts from both sides, as every triangle does here, and leaves the ground in full view. */
export const unseen = (parameters = {}) =>
  new THREE.MeshBasicMaterial({ colorWrite: false, depthWrite: false, shadowSide: THREE.DoubleSide, ...parameters });

export function casting(object, x = 0.1, y = 1.5, z = 0.2) {
  object.position.set(x, y, z);
  object.traverse((part) => Object.assign(part, { castShadow: true, frustumCulled: false }));
  return object;
}

export const sheet = (size = 2, segments = 1) =>
  new THREE.PlaneGeometry(size, size, segments, segments).rotateX(-Math.PI / 2).rotateY(0.3);
export const box = (x, y, z) =>
  casting(new THREE.Mesh(new THREE.BoxGeometry(1.5, 0.5, 1.2).rotateY(0.4), unseen()), x, y, z);

export function createRig(parameters = {}, options = {}) {
  const scene = new THREE.Scene();
  const warnings = [];
  const renderer = createRenderer(parameters);
  const shadows = attachShadows(renderer, scene, {
    smoothEdges: false,
    onWarning: (text) => warnings.push(text),
    ...options,
  });
  const material = new THREE.MeshLambertMaterial();
  const geometry = new THREE.PlaneGeometry(8, 8).rotateX(-Math.PI / 2);
  const rig = {
    scene,
    warnings,
    renderer,
    shadows,
    reference: createRenderer({ antialias: parameters.antialias }),
    /** Leaves a ground under a sun, seen from above. Programs are kept, since compiling is most of a test's time. */
    reset() {
      rig.sun?.dispose();
      rig.sun = shining(new THREE.DirectionalLight(0xffffff, 2), 2, 9, 1);
      rig.ground = Object.assign(new THREE.Mesh(geometry, material), { receiveShadow: true });
      rig.camera = new THREE.PerspectiveCamera(40, 1, 1, 50);
      rig.camera.position.y = 10;
      rig.camera.rotation.x = -Math.PI / 2;
      rig.draw = (drawing) => drawing.render(scene, rig.camera);
      rig.expected = () => rig.picture(rig.reference);
      scene.clear().add(rig.sun, rig.ground).fog = null;
      // An ArrayCamera leaves its last viewport behind.
      for (const drawing of [renderer, rig.reference]) drawing.setSize(SIZE, SIZE, false);
      warnings.length = 0;
      return rig;
    },
    add(object) {
      scene.add(object);
      return object;
    },
    picture(drawing = renderer) {
      rig.draw(drawing);
      return readPicture(drawing);
    },
  };
  return rig.reset();
}

/** Runs a story, which yields a name after each change, and compares the two renderers' pictures each time. */
export async function follow(rig, story) {
  const steps = [];
  let before = rig.picture();
  for await (const step of story(rig)) {
    const picture = rig.picture();
    steps.push({ step, wrong: countDiffering(picture, rig.expected()), changed: countDiffering(picture, before) });
    before = picture;
  }
  return { steps, warnings: [...rig.warnings] };
}
