// Things that go wrong in a running game.
import * as THREE from 'three';
import { box, countDiffering, createRig, shining } from './rig.ts';

/** The canvas has no height, or no width, for a frame. Counts the pixels that differ once it has its size back. */
export function collapseCanvas(rig, width, height) {
  rig.add(box());
  const before = rig.picture();
  for (const value of [width / height, 1]) {
    rig.camera.aspect = value;
    rig.camera.updateProjectionMatrix();
    rig.picture();
  }
  return countDiffering(before, rig.picture());
}

/** A hook of the game's throws once, and a large wall is then removed. Counts the pixels that it leaves wrong. */
export function removeAfterException() {
  // A rig of its own, since a renderer that has thrown is never the same again.
  const rig = createRig();
  const slab = (width, y) =>
    rig.add(new THREE.Mesh(new THREE.BoxGeometry(width, 0.1, width), rig.ground.material).translateY(y));
  const [wall, crate] = [slab(6, 1), slab(1, 3)];
  crate.receiveShadow = true;
  crate.onAfterRender = () => {
    throw new Error('a bug in the game');
  };
  let hasThrown = false;
  try {
    rig.picture();
  } catch {
    hasThrown = true;
  }
  delete crate.onAfterRender;
  wall.removeFromParent();
  return { hasThrown, wrong: countDiffering(rig.picture(), rig.expected()) };
}

/** The ground is wholly in a red sun's shadow, and a green lamp's range ends in view. Counts the pixels of each colour. */
export function lampUnderRoof(rig) {
  rig.sun.color.set(0xff0000);
  rig.add(box(0, 12, 0)).scale.set(40, 1, 40);
  rig.add(shining(new THREE.PointLight(0x00ff00, 20, 3), 0.3, 1, 0.2));
  const pixels = rig.picture();
  const [red, green] = [0, 1].map((channel) => pixels.filter((value, i) => i % 4 === channel && value > 0).length);
  return { red, green };
}
