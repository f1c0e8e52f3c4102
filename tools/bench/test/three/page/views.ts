import * as THREE from 'three';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { FAR, FAR_MESHES } from './far-away.ts';
import { box, SIZE, sheet } from './rig.ts';

function lookingFrom(x, y, z, camera = new THREE.PerspectiveCamera(30, 1, 1, 50)) {
  camera.position.set(x, y, z);
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  return camera;
}

export const VIEWS = {
  *'an EffectComposer with MSAA, tone mapping and fog'(rig) {
    rig.add(box());
    rig.scene.fog = new THREE.Fog(0x204080, 5, 20);
    rig.draw = (renderer) => {
      const composer = new EffectComposer(renderer, new THREE.WebGLRenderTarget(SIZE, SIZE, { samples: 4 }));
      composer.addPass(new RenderPass(rig.scene, rig.camera));
      composer.addPass(new OutputPass());
      renderer.toneMapping = THREE.ACESFilmicToneMapping;
      composer.render();
      renderer.toneMapping = THREE.NoToneMapping;
    };
    yield 'draws';
  },

  *'a floor of many triangles that casts'(rig) {
    rig.ground.geometry = new THREE.PlaneGeometry(8, 8, 12, 12).rotateX(-Math.PI / 2);
    rig.ground.castShadow = true;
    rig.camera = lookingFrom(1, 1.5, 5);
    yield 'does not shadow itself';
  },

  *'a ground of two triangles, kilometres wide'(rig) {
    const near = rig.ground.geometry;
    rig.add(box(0, 0.8, 0));
    rig.camera = lookingFrom(1.3, 2.1, 2.9, new THREE.PerspectiveCamera(30, 1, 1, 1e5));
    rig.expected = () => {
      rig.ground.geometry = near;
      return rig.picture(rig.reference);
    };
    for (const scale of [500, 5000]) {
      rig.ground.geometry = near.clone().scale(scale, 1, scale);
      rig.sun.position.x *= -1;
      yield `has them where a small one does, at ${scale} times the size`;
    }
  },

  *'casters far from the origin'(rig) {
    rig.ground.visible = false;
    rig.camera = lookingFrom(1, 3, 2);
    rig.camera.position.add(new THREE.Vector3(...FAR));
    rig.sun.position.add(new THREE.Vector3(...FAR));
    rig.add(rig.sun.target).position.set(...FAR);
    let width = 0;
    for (const [kind, make] of Object.entries(FAR_MESHES)) {
      width += 0.5;
      const geometry = sheet(width, 8).rotateZ(0.2);
      const mesh = rig.add(make(THREE, geometry, rig.ground.material));
      mesh.castShadow = mesh.receiveShadow = true;
      yield `do not shadow themselves: ${kind}`;
      rig.scene.remove(mesh);
    }
  },

  *'a face buried too thinly for the depth buffer'(rig) {
    rig.add(box());
    rig.ground.castShadow = true;
    const buried = rig.add(rig.ground.clone());
    buried.position.y = -0.002;
    buried.renderOrder = 1;
    rig.camera = lookingFrom(1, 9, 4, new THREE.PerspectiveCamera(30, 1, 0.001, 50));
    yield 'does not show through as dark specks';
  },

  *'a mirror'(rig) {
    rig.add(box(0, 1, 0));
    // It is drawn before the ground, which must then be shadowed for the outer camera again.
    const mirror = rig.add(
      new Reflector(new THREE.PlaneGeometry(8, 4), { textureWidth: SIZE, textureHeight: SIZE, multisample: 0 }),
    );
    Object.assign(mirror, { renderOrder: -1 }).position.set(0, 2, -1.5);
    rig.camera = lookingFrom(1, 5, 9);
    yield 'shows them, and so does the ground before it';
  },

  *'a projection that mirrors'(rig) {
    rig.add(box());
    rig.camera.projectionMatrix.elements[0] *= -1;
    rig.ground.material = new THREE.ShadowMaterial({ side: THREE.DoubleSide });
    rig.scene.background = new THREE.Color('white');
    yield 'shows them';
    rig.scene.background = null;
  },

  *'several cameras'(rig) {
    rig.add(box());
    const views = [lookingFrom(3, 9, 4), lookingFrom(-5, 6, -1, new THREE.OrthographicCamera(-2, 2, 2, -2, 1, 50))];
    for (const [i, view] of views.entries()) view.viewport = new THREE.Vector4((i * SIZE) / 2, 0, SIZE / 2, SIZE);
    rig.camera = views[0];
    yield 'one';
    rig.camera = views[1];
    yield 'an orthographic one';
    rig.camera = new THREE.ArrayCamera(views);
    rig.ground.frustumCulled = false;
    yield 'both in an ArrayCamera';
  },

  *'a material that another scene shares'(rig) {
    const other = new THREE.Scene().add(rig.ground.clone(), new THREE.DirectionalLight(0xffffff, 1));
    const { draw } = rig;
    rig.add(box());
    yield 'has shadows here';
    rig.draw = (renderer) => renderer.render(other, rig.camera);
    yield 'has none there';
    rig.draw = draw;
    yield 'has them here again';
  },

  *"the game's own scene.onBeforeRender"({ add, scene }) {
    const mesh = add(box());
    mesh.visible = false;
    scene.onBeforeRender = () => Object.assign(mesh, { visible: true });
    yield 'runs first';
    delete scene.onBeforeRender;
  },
};
