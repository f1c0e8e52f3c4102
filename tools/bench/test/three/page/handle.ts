import { createShadowSystem } from '@splitplane/ecs';
import { attachShadows } from '@splitplane/renderer-three';
import { addEntity, createWorld } from 'bitecs';
import * as THREE from 'three';
import { OutlineEffect } from 'three/addons/effects/OutlineEffect.js';
import { box, casting, countDiffering, readPicture, SIZE, sheet, unseen } from './rig.ts';

export function messageOf(run) {
  try {
    run();
    return 'no error';
  } catch (error) {
    return error.message;
  }
}

/** A scene of its own on the rig's renderer, which the rig's shadows know nothing of. */
function otherScene({ sun, ground }, ...objects) {
  return new THREE.Scene().add(sun, Object.assign(ground, { material: new THREE.MeshLambertMaterial() }), ...objects);
}

function swaying() {
  const material = unseen();
  material.onBeforeCompile = (shaders) => {
    shaders.vertexShader = shaders.vertexShader.replace(
      '#include <begin_vertex>',
      '$&\ntransformed.x += sin(position.z);',
    );
  };
  return material;
}

export const HANDLE = {
  stats(rig) {
    const mesh = rig.add(box());
    const settled = () => {
      for (let i = 0; i < 40; i++) rig.draw(rig.renderer);
      return { ...rig.shadows.stats, calls: rig.renderer.info.render.calls };
    };
    const still = settled();
    mesh.position.x += 1;
    const withMapsEnabled = rig.picture();
    const moved = { ...rig.shadows.stats };
    rig.renderer.shadowMap.enabled = false;
    rig.ground.material.needsUpdate = true;
    const differing = countDiffering(rig.picture(), withMapsEnabled, 0);
    rig.renderer.shadowMap.enabled = true;
    return { still, moved, differing, hasMap: rig.sun.shadow.map !== null, castShadow: rig.sun.castShadow };
  },

  isLit(rig) {
    rig.add(box());
    const picture = rig.picture();
    const counts = { dark: 0, wrong: 0 };
    for (let i = 0; i < SIZE * SIZE; i++) {
      const onScreen = new THREE.Vector3((2 * (i % SIZE) + 1) / SIZE - 1, (2 * Math.floor(i / SIZE) + 1) / SIZE - 1, 0);
      const way = onScreen.unproject(rig.camera).sub(rig.camera.position);
      const point = way.multiplyScalar(-rig.camera.position.y / way.y).add(rig.camera.position);
      const isLit = rig.shadows.isLit(i % 2 ? point : point.toArray(), rig.sun);
      if (!isLit) counts.dark++;
      if (isLit !== picture[4 * i] > 0) counts.wrong++;
    }
    return counts;
  },

  smoothEdges(rig) {
    rig.add(box());
    const shadesOf = (picture) => new Set(picture.filter((_, i) => i % 4 === 0)).size;
    const hard = shadesOf(rig.picture());
    rig.shadows.smoothEdges = true;
    const smooth = shadesOf(rig.picture());
    rig.shadows.smoothEdges = false;
    return { hard, smooth };
  },

  dispose(rig) {
    const { renderer, camera } = rig;
    const map = Object.assign(new THREE.DataTexture(Uint8Array.of(9, 9, 9, 0, 9, 9, 9, 255), 2, 1), {
      needsUpdate: true,
    });
    const scene = otherScene(rig, casting(new THREE.Mesh(sheet(4), unseen({ map, alphaTest: 0.5 }))));
    rig.sun.shadow.mapSize.setScalar(16);
    const { material } = rig.ground;
    material.onBeforeCompile = () => {};
    rig.draw = () => renderer.render(scene, camera);
    const hooksOf = () => [
      renderer.render,
      renderer.renderBufferDirect,
      renderer.compile,
      scene.onBeforeRender,
      material.onBeforeCompile,
      material.customProgramCacheKey,
    ];
    const stateOf = () => ({
      ...renderer.info.memory,
      castShadow: rig.sun.castShadow,
      keys: [scene, material].map((owner) => Object.getOwnPropertyNames(owner).sort().join()),
      isPlain: 'value' in Object.getOwnPropertyDescriptor(material, 'onBeforeCompile'),
    });
    const [picture, hooks, before] = [rig.picture(), hooksOf(), stateOf()];
    const countPatched = () => renderer.info.programs.filter(({ cacheKey }) => cacheKey.includes('splitplane')).length;
    const programs = countPatched();
    const rounds = [0, 1].map(() => {
      const shadows = attachShadows(renderer, scene, { smoothEdges: false });
      renderer.compile(scene, camera);
      const compiled = renderer.info.programs.length;
      const attached = countDiffering(rig.picture(), picture);
      const compiledLate = renderer.info.programs.length - compiled;
      shadows.dispose();
      shadows.dispose();
      const disposed = countDiffering(rig.picture(), picture, 0);
      return {
        attached,
        compiledLate,
        disposed,
        state: stateOf(),
        hooksAreBack: hooksOf().every((hook, i) => hook === hooks[i]),
      };
    });
    return { before, rounds, programsLeft: countPatched() - programs };
  },

  async loseContext(rig) {
    rig.add(box());
    const before = rig.picture();
    const once = (name) =>
      new Promise((resolve) =>
        rig.renderer.domElement.addEventListener(name, () => setTimeout(resolve), { once: true }),
      );
    rig.renderer.forceContextLoss();
    await once('webglcontextlost');
    rig.draw(rig.renderer);
    rig.renderer.forceContextRestore();
    await once('webglcontextrestored');
    return countDiffering(rig.picture(), before, 0);
  },

  warnings(rig) {
    const materials = {
      grass: swaying(),
      terrain: new THREE.MeshNormalMaterial({ displacementMap: new THREE.Texture() }),
      plain: new THREE.ShaderMaterial(),
      hiddenForAPass: new THREE.ShaderMaterial({ vertexShader: 'void main() {}' }),
    };
    for (const [name, material] of Object.entries(materials))
      rig.add(casting(new THREE.Mesh(sheet(), material))).name = name;
    for (let i = 0; i < 3; i++) rig.draw(rig.renderer);
    return rig.warnings;
  },

  outlines(rig) {
    rig.add(casting(new THREE.Mesh(sheet(), new THREE.MeshToonMaterial()))).receiveShadow = true;
    new OutlineEffect(rig.renderer).render(rig.scene, rig.camera);
    return rig.warnings;
  },

  depthMaterials(rig) {
    const dissolving = (material) => Object.assign(material, { onBeforeCompile() {} });
    const extras = {
      stock: { customDepthMaterial: new THREE.MeshDepthMaterial({ alphaTest: 0.5 }) },
      ghost: { customDepthMaterial: dissolving(new THREE.MeshDepthMaterial()) },
      net: { customDistanceMaterial: new THREE.ShaderMaterial() },
      grass: { customDepthMaterial: new THREE.ShaderMaterial(), material: swaying() },
      idle: { customDepthMaterial: new THREE.ShaderMaterial(), castShadow: false },
    };
    for (const [name, extra] of Object.entries(extras)) rig.add(Object.assign(box(), { name }, extra));
    for (let i = 0; i < 3; i++) rig.draw(rig.renderer);
    return rig.warnings.toSorted();
  },

  cascades(rig) {
    rig.sun.name = 'cascade';
    rig.ground.material = Object.assign(new THREE.MeshLambertMaterial(), { defines: { USE_CSM: 1 } });
    rig.sun.userData.useShadowMap = true;
    rig.draw(rig.renderer);
    const whenLeftAlone = [...rig.warnings];
    rig.sun.userData.useShadowMap = false;
    for (let i = 0; i < 2; i++) rig.draw(rig.renderer);
    return [whenLeftAlone, rig.warnings];
  },

  async lateWarnings(rig) {
    const map = Object.assign(new THREE.Texture(await createImageBitmap(new ImageData(2, 2))), { needsUpdate: true });
    const grass = Object.assign(casting(new THREE.Mesh(sheet(), swaying())), { name: 'grass' });
    const leaf = Object.assign(casting(new THREE.Mesh(sheet(), unseen({ map, alphaTest: 0.5 }))), { name: 'leaf' });
    const scene = new THREE.Scene().add(grass, leaf);
    rig.renderer.render(scene, rig.camera);
    map.image.close();
    const warnings = [];
    const shadows = attachShadows(rig.renderer, scene, { onWarning: (text) => warnings.push(text) });
    rig.renderer.render(scene, rig.camera);
    shadows.dispose();
    return warnings;
  },

  overridePass(rig) {
    const mesh = rig.add(box());
    for (let i = 0; i < 40; i++) rig.draw(rig.renderer);
    const before = rig.picture();
    [rig.scene.overrideMaterial, mesh.visible] = [new THREE.ShaderMaterial(), false];
    rig.draw(rig.renderer);
    [rig.scene.overrideMaterial, mesh.visible] = [null, true];
    const differing = countDiffering(rig.picture(), before, 0);
    const hasMap = rig.sun.shadow.map !== null;
    return { built: rig.shadows.stats.trianglesBuilt, differing, hasMap, warnings: rig.warnings };
  },

  errors(rig) {
    const { renderer, scene, shadows } = rig;
    rig.ground.name = 'lawn';
    rig.ground.material = new THREE.MeshLambertMaterial();
    rig.ground.material.onBeforeCompile = (shaders) => {
      shaders.fragmentShader = 'void main() { gl_FragColor = vec4(1); }';
    };
    return [
      () => rig.draw(renderer),
      () => rig.draw(renderer),
      () => attachShadows(renderer, scene),
      () => attachShadows(scene, renderer),
      () => attachShadows({ isWebGPURenderer: true }, scene),
      () => attachShadows(renderer, new THREE.Group()),
      () => attachShadows(renderer, new THREE.Scene(), { smooth: true }),
      () => attachShadows(renderer, new THREE.Scene(), { memoryBudget: 64 }),
      () => shadows.isLit([0, NaN, 0], rig.sun),
      () => shadows.isLit([0, 0, 0], new THREE.AmbientLight()),
    ]
      .map(messageOf)
      .concat(`castShadow is ${rig.sun.castShadow}`);
  },

  /** The system has the only caster, and three.js's scene has none. */
  system(rig) {
    const mesh = rig.add(box());
    const [empty, expected] = [false, true].map(
      (visible) => Object.assign(mesh, { visible }) && rig.picture(rig.reference),
    );
    const world = createWorld();
    const [caster, light] = [addEntity(world), addEntity(world)];
    const aim = new THREE.Matrix4().lookAt(rig.sun.position, new THREE.Vector3(), THREE.Object3D.DEFAULT_UP);
    const transform = (entity, out) => (entity === light ? aim : mesh.matrixWorld).toArray(out);
    const system = createShadowSystem(world, { transform, algorithm: 'traced' });
    const handle = system.addMesh({
      positions: mesh.geometry.attributes.position.array,
      indices: mesh.geometry.index.array,
    });
    system.addCaster(caster, handle);
    system.addLight(light, { type: 'directional', layers: 1 });
    rig.sun.userData.shadowEntity = light;
    const scene = otherScene(rig);
    const shadows = attachShadows(rig.renderer, scene, { system, smoothEdges: false });
    const draw = () => {
      system.update();
      rig.renderer.render(scene, rig.camera);
      return readPicture(rig.renderer);
    };
    const casting = { wrong: countDiffering(draw(), expected), isLit: shadows.isLit([-0.2, 0, 0], rig.sun) };
    system.addCaster(caster, handle, { layers: 2 });
    const offItsLayers = { wrong: countDiffering(draw(), empty), isLit: shadows.isLit([-0.2, 0, 0], rig.sun) };
    shadows.dispose();
    system.dispose();
    return { casting, offItsLayers, shadowed: countDiffering(empty, expected) };
  },
};
