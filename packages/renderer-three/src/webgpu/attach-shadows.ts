// How shadows get into a frame of WebGPURenderer's:
//
//   render
//   ├ scene.onBeforeRender   reads the scene, traces and uploads
//   └ renderObject           builds the material, through receivers.ts, if the shadowed lights have changed
//
// A mirror renders the scene in the midst of this, so the outer view is read and traced again before it goes on.
import { cached } from '@splitplane/geometry/internal';
import { MSAA_OVERHANG, type TracedTarget } from '@splitplane/traced';
import {
  type Camera,
  type Node,
  type Object3D,
  REVISION,
  type Renderer,
  type RenderTarget,
  type Scene,
  type Texture,
  Vector2,
} from 'three/webgpu';
import { interceptMethod, wrapMethod } from '../hooks.ts';
import { checkRevision, checkUnattached, createHandle } from '../scene/attachment.ts';
import { depthDoubtOf } from '../scene/buried-faces.ts';
import type { AttachedShadows, AttachOptions } from '../scene/handle.ts';
import { takesLight } from '../scene/lit-materials.ts';
import { createSceneShadows } from '../scene/scene-shadows.ts';
import { createEncloser, hasViews } from './array-camera.ts';
import { largestTextureOf } from './back-ends.ts';
import { coneOf } from './cones.ts';
import { createLightTable } from './light-table.ts';
import { readChannel } from './read-channel.ts';
import { checkHooks, keyOf, shadowReceivers, type Wanted } from './receivers.ts';
import { createTextures } from './textures.ts';
import { warnOfNodes } from './unseen-nodes.ts';

const OLDEST_REVISION = 180;
const UNREAD = 'so its shadow is missing. Set needsUpdate on the texture to try again.';

function checkRenderer(renderer: Renderer, scene: Scene): void {
  if (renderer && 'isWebGLRenderer' in renderer) {
    throw new Error("This is a WebGLRenderer. Import attachShadows from 'splitplane/three' for it.");
  }
  if (typeof renderer?.renderObject !== 'function') {
    throw new Error(
      'The first argument of attachShadows is not a WebGPURenderer. Call attachShadows(renderer, scene).',
    );
  }
  checkRevision(REVISION, OLDEST_REVISION, 'WebGPURenderer');
  checkUnattached(renderer, scene);
  checkHooks();
}

/** Several views are shaded along the world's axes, which do not tell a point's depth in each. */
const doubtOf = ({ logarithmicDepthBuffer }: Renderer, camera: Camera): number =>
  logarithmicDepthBuffer || camera.reversedDepth || hasViews(camera) ? 0 : depthDoubtOf(camera);

const overhangOf = ({ samples }: Renderer | RenderTarget): number => (samples > 1 ? MSAA_OVERHANG : 0);

/** A bundle replays its draws with the shaders and textures that they were recorded with. */
function recordAgain(object: Object3D): void {
  if ('isBundleGroup' in object) Object.assign(object, { needsUpdate: true });
}

/** Gives the scene exact shadows whenever this renderer draws it, from the lights and meshes that have `castShadow`. */
export function attachShadows(renderer: Renderer, scene: Scene, options: AttachOptions = {}): AttachedShadows {
  checkRenderer(renderer, scene);
  const table = createLightTable();
  const textures = createTextures(renderer, table, () => scene.traverse(recordAgain));
  const enclose = createEncloser();
  const size = new Vector2();
  const viewport = { width: 0, height: 0, largestTexture: 0, lens: undefined as readonly number[] | undefined };
  const shadows = createSceneShadows(scene, options, {
    begin,
    upload(data) {
      table.writeView(data, hasViews(camera as Camera));
      return textures.sendGrids(data);
    },
    canReceive: takesLight,
    coneOf,
    readChannel: (texture, channel) => readChannel(renderer, texture, channel, depth > 0, warnUnread),
  });
  const wanted: Wanted = {
    serves: (builder) => builder.renderer === renderer && Reflect.get(builder, 'scene') === scene,
    textures,
    lights: shadows.shadowed,
    smoothEdges: true,
    cutOuts: false,
  };
  const keyed = new WeakSet<Node>();
  let key = 0;
  let isAttached = true;
  /** How many renders are open. */
  let depth = 0;
  let traces = 0;
  /** The view that is being drawn. */
  let camera: Camera | undefined;
  let target: RenderTarget | null = null;

  function warnUnread({ name, id }: Texture, error: unknown): undefined {
    if (!isAttached) return;
    shadows.warn(
      scene,
      `has a cut-out whose texture ${JSON.stringify(name || id)} could not be read (${error}), ${UNREAD}`,
    );
  }

  function begin(): TracedTarget {
    const first = camera && hasViews(camera) ? camera.cameras[0] : undefined;
    const box = first?.viewport ?? target?.viewport;
    if (box) size.set(box.z, box.w);
    else renderer.getDrawingBufferSize(size);
    viewport.lens = first?.projectionMatrix.elements;
    viewport.width = Math.max(1, size.x);
    viewport.height = Math.max(1, size.y);
    viewport.largestTexture ||= largestTextureOf(renderer);
    return viewport;
  }

  function trace(view: Camera): void {
    traces++;
    shadows.read(view);
    if (shadows.traced.length > 0) shadows.trace(hasViews(view) ? enclose(view) : view);
    table.writeLights(shadows, doubtOf(renderer, view), overhangOf(target ?? renderer));
    textures.sendTable();
    wanted.smoothEdges = handle.smoothEdges;
    wanted.cutOuts = shadows.hasCutOuts();
    if (key !== keyOf(wanted)) scene.traverse(recordAgain);
    key = keyOf(wanted);
  }

  /** three.js builds the scene's materials again when the key of its lights changes. */
  function addKey(lights: Node): void {
    if (keyed.has(lights)) return;
    keyed.add(lights);
    unwraps.push(wrapMethod(lights, 'getCacheKey', (getKey) => (force) => getKey.call(lights, force) + key));
  }

  function beforeRender(drawer: unknown, view: Camera, drawnTo: unknown): void {
    if (drawer !== renderer || (scene.overrideMaterial && 'isShadowPassMaterial' in scene.overrideMaterial)) return;
    // Older releases keep a node for each camera.
    addKey((renderer.lighting.getNode as (scene: Scene, camera: Camera) => Node)(scene, view));
    camera = view;
    target = drawnTo as RenderTarget | null;
    trace(view);
  }

  /** Some code reads the hook and assigns it back in every frame, so a wrapper is not wrapped again. */
  const wrappers = new WeakSet<Scene['onBeforeRender']>();
  const wrapBeforeRender = cached((games: Scene['onBeforeRender']) => {
    if (wrappers.has(games)) return games;
    function wrapper(this: Scene, ...args: Parameters<Scene['onBeforeRender']>): void {
      games.apply(this, args);
      if (isAttached) beforeRender(args[0], args[2], args[3]);
    }
    wrappers.add(wrapper);
    return wrapper;
  });

  const wrapRender =
    (render: Renderer['render']): Renderer['render'] =>
    (drawn, view) => {
      const outerCamera = depth > 0 ? camera : undefined;
      const outerTarget = depth > 0 ? target : null;
      const tracesBefore = traces;
      camera = undefined;
      depth++;
      try {
        return render.call(renderer, drawn, view);
      } finally {
        camera = outerCamera;
        target = outerTarget;
        if (--depth === 0) textures.freeOutgrown();
        // At once, for a reflector renders just before its own surface is drawn.
        if (traces > tracesBefore && camera && isAttached) trace(camera);
      }
    };

  const wrapDraw =
    (draw: Renderer['renderObject']): Renderer['renderObject'] =>
    (object, drawn, view, geometry, material, group, lights, clipping, pass) => {
      if (drawn === scene && object.castShadow) warnOfNodes(object, material, shadows.warn);
      draw.call(renderer, object, drawn, view, geometry, material, group, lights, clipping, pass);
    };

  const unwraps: (() => void)[] = [];
  const restoreScene = interceptMethod(scene, 'onBeforeRender', wrapBeforeRender as never);
  unwraps.push(
    () => restoreScene(scene),
    wrapMethod(renderer, 'render', wrapRender),
    wrapMethod(renderer, 'renderObject', wrapDraw),
    shadowReceivers(wanted),
  );
  // Only in this release does `renderAsync` not go through `render`.
  if (REVISION === '180') unwraps.push(wrapMethod(renderer, 'renderAsync', wrapRender as never));

  const handle = createHandle(renderer, scene, options, shadows, () => {
    isAttached = false;
    key = 0;
    for (const unwrap of unwraps) unwrap();
    scene.traverse(recordAgain);
    textures.retire();
    if (depth === 0) textures.freeOutgrown();
  });
  return handle;
}
