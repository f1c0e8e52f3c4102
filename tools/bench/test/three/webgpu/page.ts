import { attachShadows } from '@splitplane/renderer-three/webgpu';
import { float, lights } from 'three/tsl';
import * as THREE from 'three/webgpu';
import { FAR, FAR_MESHES } from '../page/far-away.ts';
import { hidden, onStage, rendererOf, SIZE, sunAt } from './stage.ts';

export const revision = () => THREE.REVISION;

export const changeLights = (backEnd) =>
  onStage(backEnd, async ({ scene, sun, roof, attach, look }) => {
    const shadows = attach();
    const seen = { one: await look() };
    sun.shadow.intensity = 0.25;
    seen.faint = await look();
    sun.shadow.intensity = 0;
    seen.none = await look();
    sun.shadow.intensity = 1;
    const second = sunAt(-20);
    scene.add(second);
    seen.two = await look();
    sun.castShadow = false;
    seen.firstCastsNot = await look();
    scene.remove(sun);
    seen.secondAlone = await look();
    roof.position.x = -16;
    seen.moved = await look();
    for (let i = 0; i < 8; i++) await look();
    return { seen, atRest: shadows.stats.bytesUploaded };
  });

/** No shadow has shown yet, as in a game whose settings turn them off, and a second light comes. */
export const addFadedLight = (backEnd) =>
  onStage(backEnd, async ({ scene, sun, attach, look }) => {
    const second = sunAt(-20);
    sun.shadow.intensity = second.shadow.intensity = 0;
    attach();
    await look();
    scene.add(second);
    return look();
  });

/** From straight above, with a cone that would end 9 units from the middle. The roof is over one corner. */
export const beyondCone = (backEnd, kind) =>
  onStage(backEnd, async ({ scene, sun, roof, attach, look }) => {
    const Light = kind === 'IESSpotLight' ? THREE.IESSpotLight : THREE.ProjectorLight;
    const light = new Light(0xffffff, 1, 0, Math.atan(9 / 16), 0.1, 0);
    light.position.set(0, -0.01, 16);
    light.castShadow = true;
    light.iesMap = Object.assign(new THREE.DataTexture(new Uint8Array(4).fill(255), 1, 1), { needsUpdate: true });
    roof.position.set(-5, -5, 8);
    scene.remove(sun).add(light);
    const { isLit } = attach();
    const corners = [-8, 7].map((place) => [place, place]);
    const seen = (await look(corners)).map((value) => value > 0);
    return { seen, isLit: corners.map(([x, y]) => isLit([x, y, 0], light)) };
  });

/** The game leaves its level from a hook, after the floor has been drawn. */
export const disposeWithinRender = (backEnd) =>
  onStage(backEnd, async ({ floor, attach, look }) => {
    floor.onAfterRender = attach().dispose;
    return [await look(), await look()];
  });

export const sixteenLights = (backEnd) =>
  onStage(backEnd, ({ scene, sun, attach, look }) => {
    scene.remove(sun);
    for (let i = 0; i < 16; i++) {
      const light = sunAt(i % 4 ? 20 : -20);
      light.intensity /= 10;
      scene.add(light);
    }
    attach();
    return look();
  });

export const attachAndDispose = (backEnd) =>
  onStage(backEnd, async ({ renderer, scene, sun, attach, look }) => {
    const hooks = () => [
      renderer.render,
      renderer.renderObject,
      scene.onBeforeRender,
      THREE.LightsNode.prototype.setupLights,
    ];
    const state = async () => ({ seen: await look(), textures: renderer.info.memory.textures });
    let calls = 0;
    scene.onBeforeRender = () => calls++;
    const [hooksBefore, before] = [hooks(), await state()];
    const shadows = attach();
    const attached = await state();
    shadows.dispose();
    const after = await state();
    const hooksAreBack = hooks().every((hook, i) => hook === hooksBefore[i]);
    return { before, attached, after, hooksAreBack, calls, enabled: renderer.shadowMap.enabled, casts: sun.castShadow };
  });

export const besideShadowMaps = (backEnd) =>
  onStage(backEnd, async ({ renderer, scene, sun, roof, attach, look }) => {
    renderer.shadowMap.enabled = true;
    roof.material.side = THREE.DoubleSide;
    const mapped = sunAt(-20);
    mapped.userData.useShadowMap = true;
    scene.add(mapped);
    const shadows = attach();
    // In older releases a new map's shadow shows only from the second frame.
    const settled = () => look().then(() => look());
    const seen = await settled();
    const maps = [sun, mapped].map((light) => light.shadow.map !== null);
    shadows.dispose();
    return { seen, maps, after: await settled(), mapAfter: sun.shadow.map !== null };
  });

export const receivers = (backEnd) =>
  onStage(
    backEnd,
    async ({ floor, sun, attach, look }) => {
      attach();
      const seen = {};
      floor.material = new THREE.MeshPhysicalMaterial({ specularIntensity: 0, transparent: true });
      seen.classic = await look();
      floor.material = Object.assign(new THREE.MeshLambertNodeMaterial(), { lightsNode: lights([sun]) });
      seen.ownLights = await look();
      floor.receiveShadow = false;
      seen.notReceiving = await look();
      floor.receiveShadow = true;
      floor.material = new THREE.ShadowMaterial();
      seen.shadowAlpha = await look(undefined, 3);
      return seen;
    },
    { samples: 4 },
  );

/** Two by two texels, of which only the first is solid. */
const CORNER = () => new Uint8ClampedArray(16).fill(255, 0, 4);

export const cutOut = (backEnd, kind, compiles = false) =>
  onStage(backEnd, async ({ renderer, scene, camera, roof, attach, look }) => {
    const pixels = new ImageData(CORNER(), 2, 2);
    const canvas = new OffscreenCanvas(2, 2);
    canvas.getContext('2d').putImageData(pixels, 0, 0);
    const settings = {
      canvasMap: () => ({ map: new THREE.CanvasTexture(canvas) }),
      canvasAlphaMap: () => ({ alphaMap: new THREE.CanvasTexture(canvas) }),
      dataMap: () => ({
        map: Object.assign(new THREE.DataTexture(new Uint8Array(CORNER()), 2, 2), { needsUpdate: true }),
      }),
    };
    Object.assign(roof.material, settings[kind](), { alphaTest: 0.5 });
    attach();
    if (compiles) await renderer.compileAsync(scene, camera);
    const quarters = [
      [-11, 2],
      [-6, 2],
      [-11, -3],
      [-6, -3],
    ];
    const first = await look(quarters);
    // The GPU answers in order, so its reading came before that picture.
    await look();
    return { first, settled: await look(quarters) };
  });

/** Every part of the lookup: a lamp and a sun, crowded cells, both layers, and cut-outs that wrap in each way. */
export const thicket = (backEnd) =>
  onStage(backEnd, async ({ scene, sun, roof, attach, draw }) => {
    const canvas = new OffscreenCanvas(80, 80);
    canvas.getContext('2d').fillRect(10, 20, 45, 60);
    const wraps = [THREE.RepeatWrapping, THREE.MirroredRepeatWrapping, THREE.ClampToEdgeWrapping];
    for (const [i, wrap] of wraps.entries()) {
      const map = new THREE.CanvasTexture(canvas, THREE.UVMapping, wrap, wraps[(i + 1) % 3]);
      map.repeat.set(2.3, 1.7);
      const leaf = hidden(new THREE.PlaneGeometry(9, 9), { map, alphaTest: 0.5 });
      leaf.position.set(10.1 * i - 8, -10.2, 2);
      scene.add(leaf.rotateZ(0.3 * i + 0.1));
    }
    const knot = hidden(new THREE.TorusKnotGeometry(4, 0.7, 64, 8));
    knot.position.set(2, 8, 4);
    const lamp = Object.assign(new THREE.PointLight(0xffffff, 0, 0, 0), { castShadow: true });
    lamp.position.set(1.3, 0.4, 12);
    lamp.color.set(0x00ff00);
    lamp.intensity = 3;
    sun.color.set(0xff0000);
    scene.add(knot, lamp);
    const shadows = attach();
    for (let i = 0; i < 4; i++) {
      roof.rotateZ(0.1).updateMatrixWorld();
      await draw();
    }
    const pictures = async () => [...(await draw(0)), ...(await draw(1))];
    const smooth = await pictures();
    shadows.smoothEdges = false;
    const hard = await pictures();
    const middleOf = (i) => [(i % SIZE) - SIZE / 2 + 0.5, (i >> 5) - SIZE / 2 + 0.5, 0.001];
    const isLit = [sun, lamp].flatMap((light) =>
      Array.from({ length: SIZE * SIZE }, (_, i) => shadows.isLit(middleOf(i), light)),
    );
    return { smooth, hard, isLit };
  });

/** Just before the second half of the floor is drawn, as by a reflector, the scene is rendered from so far away that every grid is built anew. */
export const renderWithinRender = (backEnd, isBlurred, method = 'render') =>
  onStage(
    backEnd,
    async ({ renderer, scene, camera, floor, attach, look }) => {
      floor.geometry = new THREE.PlaneGeometry(SIZE, SIZE / 2).translate(0, SIZE / 4, 0);
      const otherHalf = floor.clone().translateY(-SIZE / 2);
      [floor.renderOrder, otherHalf.renderOrder] = [1, 2];
      const far = camera.clone().translateX(1e5);
      const farTarget = new THREE.RenderTarget(8, 8);
      const renderInto = (inner, drawn) => () => {
        const outer = renderer.getRenderTarget();
        renderer.setRenderTarget(inner);
        renderer.render(drawn, far);
        renderer.setRenderTarget(outer);
      };
      // A blurred reflection is rendered from within the blur's own pass.
      const blur = Object.assign(new THREE.Scene(), { onBeforeRender: renderInto(farTarget, scene) });
      otherHalf.onBeforeRender = isBlurred ? renderInto(new THREE.RenderTarget(8, 8), blur) : blur.onBeforeRender;
      scene.add(otherHalf);
      attach();
      const places = [
        [-8, 2],
        [8, 2],
        [-8, -2],
        [8, -2],
      ];
      return [await look(places), await look(places)];
    },
    { method },
  );

/** Each half of the picture has its own view, and the right one looks at a copy of the stage that lies far off. */
export const twoViews = (backEnd) =>
  onStage(backEnd, (stage) => {
    const { scene, floor, roof, attach, look } = stage;
    scene.add(floor.clone().translateX(100), roof.clone().translateX(116));
    const views = [-8, 108].map((x, i) => {
      const view = new THREE.PerspectiveCamera(90, 0.5, 1, 50);
      view
        .translateX(x)
        .translateZ(SIZE / 2)
        .updateMatrixWorld();
      return Object.assign(view, { viewport: new THREE.Vector4((i * SIZE) / 2, 0, SIZE / 2, SIZE) });
    });
    stage.camera = new THREE.ArrayCamera(views);
    attach();
    return look([
      [-8, 0],
      [-8, 8],
      [8, 0],
      [8, 8],
    ]);
  });

/** An ArrayCamera with this one view. */
function arrayOf({ coordinateSystem }, view) {
  Object.assign(view, { coordinateSystem, viewport: new THREE.Vector4(0, 0, SIZE, SIZE) }).updateProjectionMatrix();
  view.updateMatrixWorld();
  return new THREE.ArrayCamera([view]);
}

/** An ArrayCamera whose one view looks at the world's origin from a place. */
function viewsFrom(renderer, x, y, z) {
  const view = new THREE.PerspectiveCamera(40, 1, 1, 100);
  view.position.set(x, y, z);
  view.lookAt(0, 0, 0);
  return arrayOf(renderer, view);
}

/** The darkest pixel of the open floor around the world's origin, as an ArrayCamera sees it. */
export const originInViews = (backEnd) =>
  onStage(backEnd, async (stage) => {
    stage.floor.translateZ(0.01);
    stage.camera = viewsFrom(stage.renderer, 0, -2, 6);
    stage.attach();
    return Math.min(...(await stage.draw()));
  });

/** The bytes of the grid over a fine ball, for a camera and for an ArrayCamera of that one view. */
export const detailOfViews = (backEnd) =>
  onStage(backEnd, async (stage) => {
    stage.scene.add(hidden(new THREE.SphereGeometry(3, 64, 32)).translateZ(4));
    const view = new THREE.PerspectiveCamera(60, 1, 1, 2000).translateZ(10);
    const bytes = [];
    for (stage.camera of [view, arrayOf(stage.renderer, view)]) {
      const shadows = stage.attach();
      await stage.look();
      bytes.push(shadows.stats.bytesUsed);
      shadows.dispose();
    }
    return bytes;
  });

/** A game's hook that is read and assigned back in every frame, as the shadows of a WebGLRenderer do. */
export const reassignHook = (backEnd) =>
  onStage(backEnd, async ({ scene, attach, look }) => {
    attach();
    const hooks = new Set();
    for (let frame = 0; frame < 3; frame++) {
      const hook = scene.onBeforeRender;
      scene.onBeforeRender = hook;
      hooks.add(hook);
    }
    return { hooks: hooks.size, seen: await look() };
  });

export const failToRead = (backEnd, disposes = false) =>
  onStage(backEnd, async ({ renderer, roof, attach, look }) => {
    const warnings = [];
    const map = Object.assign(new THREE.DataTexture(new Uint8Array(4), 1, 1), { name: 'ivy', needsUpdate: true });
    Object.assign(roof.material, { map, alphaTest: 0.5 });
    renderer.readRenderTargetPixelsAsync = () => {
      Reflect.deleteProperty(renderer, 'readRenderTargetPixelsAsync');
      return Promise.reject(new Error('busy'));
    };
    const { dispose } = attach({ onWarning: (warning) => warnings.push(warning) });
    if (disposes) roof.onAfterRender = dispose;
    await look();
    return warnings;
  });

/** A new object starts from the bindings that its material was built with. */
export const addAfterOutgrowing = (backEnd) =>
  onStage(backEnd, async ({ scene, floor, attach, look }) => {
    attach();
    await look();
    scene.add(hidden(new THREE.SphereGeometry(3, 128, 64)).translateX(40));
    await look();
    scene.add(floor.clone().translateZ(0.5));
    return look();
  });

export const outgrowTextures = (backEnd) =>
  onStage(backEnd, async ({ renderer, scene, floor, attach, look }) => {
    scene.add(new THREE.BundleGroup().add(floor));
    const { stats } = attach();
    await look();
    const { textures } = renderer.info.memory;
    const wholeTextures = stats.bytesUploaded;
    const ball = hidden(new THREE.SphereGeometry(3, 128, 64));
    ball.position.set(12, 0, 4);
    scene.add(ball);
    const seen = await look();
    const { memory } = renderer.info;
    return { seen, moreTextures: memory.textures - textures, grew: stats.bytesUploaded > wholeTextures };
  });

/** Under a floor that casts lies another, too near for the depth buffer to tell them apart. Counts the dark pixels. */
export const buriedFace = (backEnd) =>
  onStage(backEnd, async (stage) => {
    const { scene, floor, roof, attach, draw } = stage;
    floor.castShadow = true;
    scene.remove(roof).add(Object.assign(floor.clone().translateZ(-0.01), { renderOrder: 1 }));
    stage.camera = new THREE.PerspectiveCamera(40, 1, 0.001, 50).translateZ(30);
    attach();
    return (await draw()).filter((value) => value < 99).length;
  });

/** A pyramid is sunk into the floor, too flat to throw a shadow. Counts the pixels that shadows darken under MSAA. */
export const sunkPyramid = (backEnd, isInViews) =>
  onStage(
    backEnd,
    async (stage) => {
      const { renderer, scene, floor, roof, attach, draw } = stage;
      if (isInViews) stage.camera = viewsFrom(renderer, 0, 0, 40);
      const pyramid = new THREE.Mesh(new THREE.ConeGeometry(20, 8, 5).rotateX(Math.PI / 2), floor.material);
      scene.remove(roof).add(Object.assign(pyramid, { castShadow: true, receiveShadow: true }));
      const unshadowed = await draw();
      attach();
      return (await draw()).filter((value, i) => value < unshadowed[i] - 2).length;
    },
    { samples: 4 },
  );

/** Counts the black pixels of a coarse Lambert ball without shadows, and those in which a toon ball with them differs. */
export const toonBall = (backEnd) =>
  onStage(backEnd, async ({ scene, floor, roof, sun, attach, draw }) => {
    const ball = new THREE.Mesh(new THREE.SphereGeometry(24, 12, 8), floor.material);
    scene.remove(floor, roof).add(Object.assign(ball, { castShadow: true, receiveShadow: true }));
    sun.position.set(20, 7, 3);
    sun.intensity = 1e9;
    const plain = await draw();
    ball.material = new THREE.MeshToonMaterial();
    attach({ smoothEdges: false });
    const differing = (await draw()).filter((value, i) => value !== plain[i]).length;
    return { black: plain.filter((value) => value === 0).length, differing };
  });

/** The casters that each pass leaves, when it hides the roof. */
export const overridePasses = (backEnd) =>
  onStage(backEnd, async ({ scene, roof, attach, look }) => {
    const { stats } = attach();
    await look();
    roof.visible = false;
    const casters = {};
    for (const Kind of [THREE.MeshNormalMaterial, THREE.MeshBasicNodeMaterial, THREE.MeshLambertNodeMaterial]) {
      scene.overrideMaterial = new Kind();
      await look();
      casters[scene.overrideMaterial.type] = stats.casters;
    }
    return casters;
  });

export const shadowOfPass = (backEnd) =>
  onStage(backEnd, ({ floor, sun, attach, look }) => {
    floor.material.contextNode = float(0).builtinShadowContext(float(0.25), sun);
    attach();
    return look();
  });

export const unseen = (backEnd) =>
  onStage(backEnd, async ({ scene, roof, warnings, attach, look }) => {
    const clipping = Object.assign(new THREE.ClippingGroup(), {
      clipShadows: true,
      clippingPlanes: [new THREE.Plane()],
    });
    scene.add(clipping.add(new THREE.Group().add(roof)));
    roof.name = 'roof';
    roof.material.maskNode = float(1).greaterThan(0);
    attach();
    await look();
    await look();
    return warnings;
  });

export async function refusals() {
  const renderer = await rendererOf('WebGL');
  const scene = new THREE.Scene();
  const shadows = attachShadows(renderer, scene);
  const calls = [
    [{ isWebGLRenderer: true }, scene],
    [scene, renderer],
    [renderer, {}],
    [renderer, scene],
  ];
  const messages = calls.map((args) => {
    try {
      return attachShadows(...args);
    } catch (error) {
      return error.message;
    }
  });
  shadows.dispose();
  return messages;
}

/** In the whole target, and then in a part of it. */
export const wideFloor = (backEnd) =>
  onStage(backEnd, async (stage) => {
    const { floor, target, attach, draw } = stage;
    stage.camera = new THREE.PerspectiveCamera(40, 1, 1, 1e6);
    stage.camera.position.set(-3, -11, 13);
    stage.camera.up.set(0, 0, 1);
    stage.camera.lookAt(-8, 0, 0);
    attach({ smoothEdges: false });
    const results = [];
    for (const inset of [0, 5]) {
      target.viewport.set(inset, 2 * inset, SIZE - inset, SIZE - 2 * inset);
      floor.scale.setScalar(2);
      const small = await draw();
      floor.scale.setScalar(2000);
      const wide = await draw();
      const dark = small.filter((value) => value === 0).length - (SIZE ** 2 - target.viewport.z * target.viewport.w);
      results.push({ dark, moved: wide.filter((value, i) => Math.abs(value - small[i]) > 1).length });
    }
    return results;
  });

/** How many pixels of each kind of mesh are not lit, when it fills the view and casts. */
export const farAway = (backEnd, highPrecision, isInViews) =>
  onStage(backEnd, async (stage) => {
    const { renderer, scene, floor, roof, attach, draw } = stage;
    stage.camera = new THREE.PerspectiveCamera(10, 1, 0.1, 50).translateZ(0.5).rotateX(0.1);
    stage.camera.position.add(new THREE.Vector3(...FAR));
    if (isInViews) stage.camera = arrayOf(renderer, stage.camera);
    scene.remove(floor, roof);
    attach();
    renderer.highPrecision = highPrecision;
    const unlit = {};
    for (const [kind, make] of Object.entries(FAR_MESHES)) {
      const mesh = make(THREE, new THREE.PlaneGeometry(0.3, 0.3, 16, 16).rotateY(0.2), floor.material.clone());
      scene.add(Object.assign(mesh, { castShadow: true, receiveShadow: true }));
      unlit[kind] = (await draw()).filter((value) => value < 99).length;
      scene.remove(mesh);
    }
    renderer.highPrecision = false;
    return unlit;
  });
