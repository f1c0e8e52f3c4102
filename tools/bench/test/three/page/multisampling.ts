import * as THREE from 'three';
import { casting, countDiffering, createRig, SIZE } from './rig.ts';

/** A pyramid is sunk into the ground, too flat to throw a shadow. Counts the pixels that its casting changes. */
export function sunkPyramid(isOnCanvas) {
  const rig = createRig({ antialias: isOnCanvas }, { smoothEdges: true });
  const target = isOnCanvas ? null : new THREE.WebGLRenderTarget(SIZE, SIZE, { samples: 4 });
  const pyramid = rig.add(casting(new THREE.Mesh(new THREE.ConeGeometry(5, 3, 5), rig.ground.material), 0, 0, 0));
  pyramid.receiveShadow = true;
  rig.renderer.setRenderTarget(target);
  const pictures = [true, false].map((castShadow) => {
    pyramid.castShadow = castShadow;
    if (!target) return rig.picture();
    const pixels = new Uint8Array(4 * SIZE * SIZE);
    rig.draw(rig.renderer);
    rig.renderer.readRenderTargetPixels(target, 0, 0, SIZE, SIZE, pixels);
    return pixels;
  });
  return countDiffering(...pictures);
}
