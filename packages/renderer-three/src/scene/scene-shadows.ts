// The part of `attachShadows` that is the same for every renderer. Nothing in this folder imports three.js at run time.
import type { TracedBackEnd, TracedData } from '@splitplane/traced';
import type { Camera, Light, LOD, Material, Object3D, Scene, Vector3Like } from 'three';
import { createCameraCopy, readCamera } from './camera.ts';
import { type AttachOptions, type AttachStats, checkArguments } from './handle.ts';
import { kindOf, type ShadowLight } from './lights.ts';
import { createSceneSource, type Readers } from './scene-source.ts';
import { createSystemSource } from './system-source.ts';
import { createWarn, type Warn } from './warnings.ts';

/** What a renderer supplies. */
export interface Host extends TracedBackEnd, Readers {
  canReceive(material: Material): boolean;
}

export interface SceneShadows {
  readonly stats: Readonly<AttachStats>;
  readonly warn: Warn;
  /** As of the last `read`, in the scene's order: every visible light of `LIGHT_KINDS` on the camera's layers… */
  readonly lights: readonly ShadowLight[];
  /** …those of them that must draw no shadow map… */
  readonly shadowed: readonly ShadowLight[];
  /** …and those of these whose shadows would show. */
  readonly traced: readonly ShadowLight[];
  /** Whether the lookup needs its code for cut-outs. It never goes back to false. */
  hasCutOuts(): boolean;
  /** Reads lights and casters. World matrices must be up to date. */
  read(camera: Camera): void;
  /** Readies `traced` for a view, through the host's `begin` and `upload`. An ArrayCamera's views each need their own. */
  trace(camera: Camera): void;
  uniformOf(light: ShadowLight): readonly number[];
  isLit(point: Vector3Like | ArrayLike<number>, light: Light): boolean;
  dispose(): void;
}

/** A list that is written afresh in each render. Emptying an array would free its storage. */
function createRefilled<Item>(): { items: Item[]; add(item: Item): void; finish(): void } {
  const items: Item[] = [];
  let count = 0;
  return {
    items,
    add(item) {
      items[count++] = item;
    },
    finish() {
      items.length = count;
      count = 0;
    },
  };
}

export function createSceneShadows(scene: Scene, options: AttachOptions, host: Host): SceneShadows {
  checkArguments(scene, options);
  const warn = createWarn(options.onWarning ?? ((message) => console.warn(message)));
  const source = options.system
    ? createSystemSource(options.system, warn)
    : createSceneSource(scene, host, options.memoryBudget, warn);
  const [lights, shadowed, traced] = [0, 1, 2].map(() => createRefilled<ShadowLight>());
  const stats = { lights: 0, casters: 0, trianglesBuilt: 0, bytesUploaded: 0, bytesUsed: 0 };
  const matrices = createCameraCopy();
  const place = new Float64Array(3);
  let hasAlpha = false;
  let lastCamera: Camera | undefined;
  let state: 'new' | 'read' | 'disposed' = 'new';

  const backEnd: TracedBackEnd = {
    begin: (camera) => host.begin(camera),
    upload(data: TracedData) {
      hasAlpha = data.atlas.height > 1;
      stats.trianglesBuilt = data.stats.trianglesBuilt;
      stats.bytesUsed = data.stats.bytesUsed;
      stats.bytesUploaded = host.upload(data);
      return stats.bytesUploaded;
    },
  };

  function addLight(light: ShadowLight): void {
    lights.add(light);
    if (!light.castShadow || light.userData.useShadowMap || !source.shadows(light)) return;
    shadowed.add(light);
    // A ShadowMaterial shows the shadows of a sun that gives no light.
    const shines = light.intensity !== 0 || !('distance' in light);
    if (shines && light.shadow.intensity !== 0) traced.add(light);
  }

  function visit(object: Object3D, camera: Camera | undefined, keepsCasters: boolean): void {
    if (!object.visible) return;
    const isSeen = camera !== undefined && object.layers.test(camera.layers);
    if ((object as Light).isLight) {
      if (isSeen && kindOf(object) >= 0) addLight(object as ShadowLight);
    } else if ((object as LOD).isLOD) {
      // The renderer would choose the level only after this.
      if (isSeen && (object as LOD).autoUpdate) (object as LOD).update(camera);
    } else if (object.castShadow && !keepsCasters) source.addCaster(object);
    for (let i = 0; i < object.children.length; i++) visit(object.children[i], camera, keepsCasters);
  }

  function read(camera: Camera | undefined): void {
    // A pass for depth, normals or outlines often hides objects. Following that would rebuild their shadows every frame.
    const keepsCasters =
      camera !== undefined && scene.overrideMaterial !== null && !host.canReceive(scene.overrideMaterial);
    try {
      visit(scene, camera, keepsCasters);
    } finally {
      lights.finish();
      shadowed.finish();
      traced.finish();
    }
    if (keepsCasters) return;
    source.finishCasters();
    lastCamera = camera;
    state = 'read';
    stats.lights = traced.items.length;
    stats.casters = source.casterCount;
    stats.trianglesBuilt = stats.bytesUploaded = 0;
  }

  return {
    stats,
    warn,
    lights: lights.items,
    shadowed: shadowed.items,
    traced: traced.items,
    hasCutOuts: () => source.hasCutOuts || hasAlpha,
    read,
    trace(camera) {
      // A canvas with no width or height gives such a camera, and shows nothing.
      if (!camera.projectionMatrix.determinant()) return;
      readCamera(matrices, camera);
      source.trace(traced.items, lastCamera ?? camera, matrices, backEnd);
    },
    uniformOf: source.uniformOf,
    isLit(point, light) {
      if (state === 'disposed') throw new Error('These shadows have been disposed of. Call attachShadows again.');
      if (!light?.isLight || kindOf(light) < 0)
        throw new Error('isLit needs a directional, spot or point light as its second argument.');
      place[0] = 'x' in point ? point.x : point[0];
      place[1] = 'x' in point ? point.y : point[1];
      place[2] = 'x' in point ? point.z : point[2];
      if (!Number.isFinite(place[0] + place[1] + place[2])) {
        throw new Error(`The point ${place.join(', ')} is not finite. Pass a Vector3, or [x, y, z].`);
      }
      if (state === 'new') {
        scene.updateMatrixWorld();
        read(undefined);
        state = 'new';
      }
      return source.isLit(place, light as ShadowLight, lastCamera);
    },
    dispose() {
      state = 'disposed';
      source.dispose();
    },
  };
}
