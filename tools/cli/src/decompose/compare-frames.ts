import { poseScene, type Scene, type SceneMesh, viewScene } from '@splitplane/assets';
import { createSimulator, type SimulatedMesh, type SimulatedScene, type Simulator } from '@splitplane/hardware-model';
import { SCREEN } from '../measure-shadows.ts';

export interface Change<Value = number> {
  readonly before: Value;
  readonly after: Value;
}

/** What a game would meet in a frame, as means over the views. */
export interface FrameChange {
  readonly views: number;
  /** Of the volumes that `auto` builds. */
  readonly silhouetteEdges: Change;
  /** The share of the pixels that show a surface which go from lit to dark or back. */
  readonly changedPixels: number;
}

/** Pixels that split-plane processes in the hardware model, per view. */
export interface Gain {
  readonly views: number;
  readonly pixelsBefore: number;
  readonly pixelsAfter: number;
  /** 0.75 when a quarter are left. */
  readonly saved: number;
}

/** One view of one version of a scene. */
export interface Frame {
  readonly silhouetteEdges: number;
  readonly pixelsProcessed: number;
  /** Times that split-plane processes each pixel. */
  readonly heat: Uint32Array;
  /** RGBA: white is lit, black is not, and alpha 0 is background. */
  readonly mask: Uint8ClampedArray;
}

/** The scene with nothing stored. */
function withoutStored({ meshes, objects }: Scene): SimulatedScene {
  const plain = new Map(meshes.map((mesh) => [mesh, { ...mesh, decomposition: undefined, shadowMesh: undefined }]));
  return { objects: objects.map((object) => ({ ...object, mesh: plain.get(object.mesh) ?? object.mesh })) };
}

/** The scene with each shadow mesh as an object that casts but has no surface to draw. */
function withStored({ meshes, objects }: Scene): SimulatedScene {
  const unseen = new Map<SceneMesh, SimulatedMesh | undefined>(
    meshes.map((mesh) => [mesh, mesh.shadowMesh && { ...mesh.shadowMesh, surfaces: [] }]),
  );
  return {
    objects: objects.flatMap((object): SimulatedScene['objects'] => {
      const mesh = object.castShadow && unseen.get(object.mesh);
      return mesh
        ? [
            { ...object, castShadow: false },
            { ...object, mesh },
          ]
        : [object];
    }),
  };
}

function drawFrame(simulator: Simulator, scene: Scene): Frame {
  const { camera, light } = viewScene(scene, SCREEN.width / SCREEN.height);
  simulator.setView(camera, light);
  const { counters, perPixel, stats, mask } = simulator.run({ algorithm: 'split-plane' });
  return {
    pixelsProcessed: counters.pixelsProcessed,
    heat: perPixel.pixelsProcessed.slice(),
    silhouetteEdges: stats.silhouetteEdges,
    mask: mask.slice(),
  };
}

function changedShare({ before, after }: Change<Frame>): number {
  let [covered, changed] = [0, 0];
  for (let at = 0; at < before.mask.length; at += 4) {
    if (before.mask[at + 3] > 0) covered++;
    if (before.mask[at] !== after.mask[at]) changed++;
  }
  return changed / Math.max(covered, 1);
}

/** Draws a staged scene in the hardware model, without and with what is stored, at `count` moments along its path. */
export function compareFrames(scene: Scene, count: number): { frame: FrameChange; gain: Gain; first: Change<Frame> } {
  const views = scene.duration > 0 ? count : 1;
  const simulators = [withoutStored(scene), withStored(scene)].map((version) => createSimulator(version, SCREEN));
  function drawView(view: number): Change<Frame> {
    poseScene(scene, (view * scene.duration) / views);
    const [before, after] = simulators.map((simulator) => drawFrame(simulator, scene));
    return { before, after };
  }
  try {
    const first = drawView(0);
    const sums = { silhouetteEdges: { before: 0, after: 0 }, pixelsProcessed: { before: 0, after: 0 } };
    let changedPixels = 0;
    for (let view = 0; view < views; view++) {
      const frames = view === 0 ? first : drawView(view);
      changedPixels += changedShare(frames) / views;
      for (const name of ['silhouetteEdges', 'pixelsProcessed'] as const) {
        for (const version of ['before', 'after'] as const) sums[name][version] += frames[version][name];
      }
    }
    const meanOf = ({ before, after }: Change): Change => ({
      before: Math.round(before / views),
      after: Math.round(after / views),
    });
    const { before: pixelsBefore, after: pixelsAfter } = meanOf(sums.pixelsProcessed);
    return {
      frame: { views, silhouetteEdges: meanOf(sums.silhouetteEdges), changedPixels },
      gain: { views, pixelsBefore, pixelsAfter, saved: pixelsBefore > 0 ? 1 - pixelsAfter / pixelsBefore : 0 },
      first,
    };
  } finally {
    for (const simulator of simulators) simulator.dispose();
  }
}
