import { attachShadows } from '@splitplane/renderer-three';
import * as THREE from 'three';
import { countDiffering, readPicture, sheet } from './rig.ts';

const texture = (...texels) =>
  Object.assign(new THREE.DataTexture(Uint8Array.from(texels), 2, 1), { needsUpdate: true });
const HALF = () => texture(255, 0, 255, 0, 255, 255, 255, 255);

/** Each changes the sheet that is drawn last and lies on top, or the one under it. */
const CHANGES = {
  plain() {},
  'cut out': ({ material }) => Object.assign(material, { alphaTest: 0.5, map: HALF() }),
  'cut by alphaMap': ({ material }) => Object.assign(material, { alphaTest: 0.5, alphaMap: HALF() }),
  'turned away': ({ material }) => Object.assign(material, { side: THREE.BackSide }),
  'of no colour': ({ material }) => Object.assign(material, { colorWrite: false }),
  additive: ({ material }) => Object.assign(material, { blending: THREE.AdditiveBlending }),
  'discarded in its shader'({ material }) {
    material.onBeforeCompile = (shaders) => {
      shaders.fragmentShader = shaders.fragmentShader.replace(
        '#include <alphatest_fragment>',
        'if (gl_FragCoord.x < 32.0) discard;',
      );
    };
  },
  'moved by an earlier draw': (top, under) =>
    Object.assign(under, { onAfterRender: () => top.matrixWorld.setPosition(3, 1, 0) }),
  'over one that shows only when hidden': (_, { material }) =>
    Object.assign(material, { depthFunc: THREE.GreaterDepth }),
};

/** For each change, the draws that the depth prepass adds, and the pixels that it alters. */
export function comparePrepass({ renderer, camera, sun, ground }) {
  const scene = new THREE.Scene();
  const drawAll = (depthPrepass) => {
    const shadows = attachShadows(renderer, scene, { depthPrepass, smoothEdges: false });
    const results = Object.entries(CHANGES).map(([name, change]) => {
      const [under, top] = [0x00ff00, 0x800000].map((color, i) => {
        const mesh = new THREE.Mesh(sheet(5 + i), new THREE.MeshLambertMaterial({ color }));
        return Object.assign(mesh.translateY(0.5 + i / 2), { renderOrder: 1 + i });
      });
      change(top, under);
      renderer.render(scene.clear().add(sun, ground, under, top), camera);
      return { name, picture: readPicture(renderer), calls: renderer.info.render.calls };
    });
    shadows.dispose();
    return results;
  };
  const without = drawAll(false);
  return drawAll(true).map(({ name, picture, calls }, i) => [
    name,
    calls - without[i].calls,
    countDiffering(picture, without[i].picture, 0),
  ]);
}
