// How shadows get into a frame of WebGLRenderer's:
//
//   render                 once world matrices are up to date, reads the scene, and hides `castShadow` on the lights
//   │                      that are shadowed here, so that three.js makes no map and no sampler for them
//   └ renderBufferDirect   before the first receiver of each view, traces, uploads and lays down depth; patches
//                          each receiver's material
//
// A mirror renders the scene in the midst of this, so the outer view is read and traced again before it goes on.
import { MSAA_OVERHANG } from '@splitplane/traced';
import { type Camera, type Material, type Mesh, type Object3D, REVISION, type Scene, type WebGLRenderer } from 'three';
import { wrapMethod } from '../hooks.ts';
import { checkRevision, checkUnattached, createHandle } from '../scene/attachment.ts';
import { depthDoubtOf } from '../scene/buried-faces.ts';
import type { AttachedShadows, AttachOptions } from '../scene/handle.ts';
import type { ShadowLight } from '../scene/lights.ts';
import { createSceneShadows } from '../scene/scene-shadows.ts';
import { createDepthPrepass } from './depth-prepass.ts';
import { readChannel } from './read-channel.ts';
import { bind, bindForOtherScene, canReceive, createReceivers } from './receivers.ts';
import { createBackEnd, createUniformValues, hasStandardDepth, writeLights, writeSlots } from './uniforms.ts';
import { createVariantChooser } from './variants.ts';

const OLDEST_REVISION = 170;
const CASCADES =
  'is used with the CSM add-on, whose lights add up without their maps. Use one DirectionalLight instead.';
const isDirectional = (light: ShadowLight): boolean => 'isDirectionalLight' in light;

function checkRenderer(renderer: WebGLRenderer, scene: Scene): void {
  if (renderer && 'isWebGPURenderer' in renderer) {
    throw new Error("This is a WebGPURenderer. Import attachShadows from 'splitplane/three-webgpu' for it.");
  }
  if (typeof renderer?.renderBufferDirect !== 'function') {
    throw new Error('The first argument of attachShadows is not a WebGLRenderer. Call attachShadows(renderer, scene).');
  }
  checkRevision(REVISION, OLDEST_REVISION, 'WebGLRenderer');
  checkUnattached(renderer, scene);
}

/** Gives the scene exact shadows whenever this renderer draws it, from the lights and meshes that have `castShadow`. */
export function attachShadows(renderer: WebGLRenderer, scene: Scene, options: AttachOptions = {}): AttachedShadows {
  checkRenderer(renderer, scene);
  const values = createUniformValues();
  const backEnd = createBackEnd(renderer, values);
  const shadows = createSceneShadows(scene, options, {
    ...backEnd,
    canReceive,
    readChannel: (texture, channel) => readChannel(renderer, texture, channel),
  });
  const receivers = createReceivers(shadows.warn);
  const hidden: (ShadowLight | undefined)[] = [];
  const isAntialiased = renderer.getContextAttributes()?.antialias === true;
  const chooseVariant = createVariantChooser(renderer, shadows, isAntialiased);
  const prepass =
    options.depthPrepass === false ? undefined : createDepthPrepass(renderer, scene, renderer.renderBufferDirect);
  /** Renders of any scene that have begun and not ended. */
  let openRenders = 0;
  /** The camera of the innermost render of the scene, and those that it was last read and traced for. */
  let rendering: Camera | undefined;
  let readFor: Camera | undefined;
  let tracedFor: Camera | undefined;
  let gamesBeforeRender = scene.onBeforeRender;

  function showLights(): void {
    for (let i = 0; i < hidden.length; i++) {
      const light = hidden[i];
      if (light) light.castShadow = true;
      hidden[i] = undefined;
    }
  }

  function read(camera: Camera): void {
    showLights();
    shadows.read(camera);
    for (let i = 0; i < shadows.shadowed.length; i++) {
      hidden[i] = shadows.shadowed[i];
      shadows.shadowed[i].castShadow = false;
    }
    writeSlots(values, shadows);
    readFor = camera;
    tracedFor = undefined;
  }

  function prepareDraw(camera: Camera, material: Material, object: Object3D): void {
    if (!rendering || !receivers.admit(material, object)) return;
    if (readFor !== rendering) read(rendering);
    renderer.getCurrentViewport(values.tracedViewport);
    values.tracedOverhang = (renderer.getRenderTarget()?.samples ?? isAntialiased) ? MSAA_OVERHANG : 0;
    if (tracedFor !== camera) {
      if (shadows.traced.length > 0) shadows.trace(camera);
      writeLights(values, shadows);
      values.tracedDepthDoubt = hasStandardDepth(renderer) ? depthDoubtOf(camera) : 0;
      tracedFor = camera;
      if (openRenders === 1 && shadows.traced.length > 0) prepass?.draw(camera, object, material);
    }
    const cascade = material.defines?.USE_CSM ? shadows.traced.find(isDirectional) : undefined;
    if (cascade) shadows.warn(cascade, CASCADES);
    receivers.compileFor(material, chooseVariant(handle.smoothEdges));
  }

  function beforeRender(this: Scene, ...args: Parameters<Scene['onBeforeRender']>): void {
    scene.onBeforeRender = gamesBeforeRender;
    scene.onBeforeRender(...args);
    if (openRenders === 1) prepass?.begin();
    rendering = args[2];
    read(rendering);
  }

  function renderScene(render: WebGLRenderer['render'], camera: Camera): void {
    const outer = rendering;
    gamesBeforeRender = scene.onBeforeRender;
    scene.onBeforeRender = beforeRender;
    try {
      render.call(renderer, scene, camera);
    } finally {
      if (scene.onBeforeRender === beforeRender) scene.onBeforeRender = gamesBeforeRender;
      showLights();
      prepass?.end();
      rendering = outer;
      readFor = undefined;
    }
  }

  const wrapRender =
    (render: WebGLRenderer['render']): WebGLRenderer['render'] =>
    (drawn, camera) => {
      openRenders++;
      try {
        if (drawn === scene) renderScene(render, camera);
        else render.call(renderer, drawn, camera);
      } finally {
        openRenders--;
      }
    };

  const wrapDraw =
    (draw: WebGLRenderer['renderBufferDirect']): WebGLRenderer['renderBufferDirect'] =>
    (camera, drawn, geometry, material, object, group) => {
      const isOurs = drawn === scene && (material !== scene.overrideMaterial || canReceive(material));
      // Another scene's attachment may have bound values, which would hide the game's own hooks from the prepass.
      const before = isOurs ? bind(undefined) : bindForOtherScene();
      const { depthFunc } = material;
      try {
        if (isOurs) {
          prepareDraw(camera, material, object);
          bind(values);
          if (prepass) material.depthFunc = prepass.testFor(object, material, group);
        }
        draw.call(renderer, camera, drawn, geometry, material, object, group);
      } finally {
        material.depthFunc = depthFunc;
        bind(before);
      }
      if (isOurs) receivers.check(material, object);
    };

  const wrapCompile =
    (compile: WebGLRenderer['compile']): WebGLRenderer['compile'] =>
    (compiled, camera, target) => {
      const before = bindForOtherScene();
      try {
        if ((target ?? compiled) === scene) {
          scene.updateMatrixWorld();
          read(camera);
          compiled.traverse((object) => {
            for (const material of [(object as Mesh).material ?? []].flat()) {
              if (receivers.admit(material, object)) receivers.compileFor(material, chooseVariant(handle.smoothEdges));
            }
          });
        }
        return compile.call(renderer, compiled, camera, target);
      } finally {
        showLights();
        readFor = undefined;
        bind(before);
      }
    };

  const hadOwnHook = Object.hasOwn(scene, 'onBeforeRender');
  const unwraps = [
    wrapMethod(renderer, 'render', wrapRender),
    wrapMethod(renderer, 'renderBufferDirect', wrapDraw),
    wrapMethod(renderer, 'compile', wrapCompile),
  ];

  const handle = createHandle(renderer, scene, options, shadows, () => {
    for (const unwrap of unwraps) unwrap();
    const inherited = Object.getPrototypeOf(scene).onBeforeRender;
    if (!hadOwnHook && scene.onBeforeRender === inherited) Reflect.deleteProperty(scene, 'onBeforeRender');
    prepass?.dispose();
    receivers.dispose();
    backEnd.dispose();
  });
  return handle;
}
