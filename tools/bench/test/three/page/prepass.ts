import { attachShadows } from '@splitplane/renderer-three';
import * as THREE from 'three';
import { countDiffering, readPicture, sheet } from './rig.ts';

const texture = (...texels) =>
  Object.assign(new THREE.DataTexture(Uint8Array.from(texels), 2, 1), { needsUpdate: true });
const HALF = () => texture(255, 0, 255, 0, 255, 255, 255, 255);

function makeLeaf(mesh) {
  Object.assign(mesh.material, { alphaTest: 0.5, map: HALF() });
  return Object.assign(mesh, { receiveShadow: true });
}

/** Each changes the sheet that is drawn last and lies on top, or the one under it. */
const CHANGES = {
  plain() {},
  'cut out': ({ material }) => Object.assign(material, { alphaTest: 0.5, map: HALF() }),
  'cut by alphaMap': ({ material }) => Object.assign(material, { alphaTest: 0.5, alphaMap: HALF() }),
  'a cut-out that receives': makeLeaf,
  'two that share it, of which one receives': (top, under) =>
    Object.assign(under, { material: makeLeaf(top).material }),
  'one that lies on the other': (top, under) => makeLeaf(top).position.copy(under.position),
  'one of whose groups is too dense'(top) {
    Object.assign(makeLeaf(top), { geometry: sheet(6, 16), material: [top.material] });
    top.geometry.addGroup(0, 1440);
    top.geometry.addGroup(1440, 96);
  },
  'turned away': ({ material }) => Object.assign(material, { side: THREE.BackSide }),
  'of no colour': ({ material }) => Object.assign(material, { colorWrite: false }),
  'under a mask of no colour, as water in a boat': (top, under) => {
    Object.assign(under.translateY(1).material, { colorWrite: false });
    top.material.color.set(0x0000ff);
  },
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

/** For each change, the draws that the depth prepass adds, those that it tests for equal depth, and the pixels it alters. */
export function comparePrepass({ renderer, camera, sun, ground }) {
  const scene = new THREE.Scene();
  const gl = renderer.getContext();
  let equal = 0;
  gl.drawElements = (...args) => {
    equal += Number(gl.getParameter(gl.DEPTH_FUNC) === gl.EQUAL);
    WebGL2RenderingContext.prototype.drawElements.apply(gl, args);
  };
  const drawAll = (depthPrepass) => {
    const shadows = attachShadows(renderer, scene, { depthPrepass, smoothEdges: false });
    const results = Object.entries(CHANGES).map(([name, change]) => {
      const [under, top] = [0x00ff00, 0x800000].map((color, i) => {
        const mesh = new THREE.Mesh(sheet(5 + i), new THREE.MeshLambertMaterial({ color }));
        return Object.assign(mesh.translateY(0.5 + i / 2), { renderOrder: 1 + i });
      });
      change(top, under);
      equal = 0;
      renderer.render(scene.clear().add(sun, ground, under, top), camera);
      return { name, picture: readPicture(renderer), calls: renderer.info.render.calls, equal };
    });
    shadows.dispose();
    return results;
  };
  const without = drawAll(false);
  return drawAll(true).map(({ name, picture, calls, equal }, i) => [
    name,
    calls - without[i].calls,
    equal,
    countDiffering(picture, without[i].picture, 0),
  ]);
}

/** The draws of a frame, before and after another scene is attached to the same renderer. */
export function drawsBesideOtherScene({ renderer, camera, sun, ground }) {
  const sheets = [1, 2].map((y) => new THREE.Mesh(sheet(6), new THREE.MeshLambertMaterial()).translateY(y));
  const scene = new THREE.Scene().add(sun, ground, ...sheets.map((mesh) => Object.assign(mesh, { castShadow: true })));
  const shadows = attachShadows(renderer, scene);
  const countDraws = () => {
    renderer.render(scene, camera);
    return renderer.info.render.calls;
  };
  const alone = countDraws();
  const other = attachShadows(renderer, new THREE.Scene());
  const beside = countDraws();
  other.dispose();
  shadows.dispose();
  return { alone, beside };
}
