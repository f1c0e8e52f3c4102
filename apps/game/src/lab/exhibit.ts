import { poseScene, type Scene } from '@splitplane/assets';
import { cutMeshes, type Parts, replaceMeshes, withParts } from './scene/casters.ts';
import { firstClip } from './scene/clips.ts';
import { findHomeView } from './scene/home-view.ts';
import { createLamp } from './scene/lamp.ts';
import { createOrbit } from './scene/orbit.ts';
import type { Notices } from './ui/notices.ts';
import type { Moment, View } from './view/view.ts';
import type { Images } from './worker/decode-images.ts';
import type { OpenedScene } from './worker/open-scene.ts';
import { type JobWorker, startWorker } from './worker/start-worker.ts';

/** An open scene, and all that must be freed when another replaces it. */
export interface Exhibit {
  readonly moment: Moment;
  /** Replaced whenever the casters change. */
  readonly view: View;
  /** Shadow meshes and parts that are still missing are made in a worker, and the view follows when all are done. */
  setCasters(shadowMeshes: string, cut: boolean): void;
  dispose(): void;
}

export interface ExhibitHost {
  readonly notices: Notices;
  createView(scene: Scene, images: Images, moment: Moment): View;
  onNewView(): void;
}

export function createExhibit({ scene, images }: OpenedScene, cutAtFirst: boolean, host: ExhibitHost): Exhibit {
  const { notices } = host;
  const clip = firstClip(scene);
  poseScene(scene, 0, clip);
  const home = findHomeView(scene);
  const moment: Moment = { home, orbit: createOrbit(home), lamp: createLamp(scene, home), time: 0, clip };
  const parts: Parts = new Map();
  /** The scene under each choice of shadow meshes. */
  const variants = new Map([
    ['stored', scene],
    ['none', replaceMeshes(scene, (mesh) => ({ ...mesh, shadowMesh: undefined }))],
  ]);
  let shown = { variant: scene, cut: cutAtFirst };
  const createView = ({ variant, cut }: typeof shown) =>
    host.createView(withParts(variant, cut ? parts : undefined), images, moment);
  let view = createView(shown);
  let preparer: JobWorker | undefined;

  function replaceView(next: typeof shown): void {
    const old = view;
    view = createView(next);
    shown = next;
    old.dispose();
    host.onNewView();
  }

  function stopPreparing(): void {
    preparer?.stop();
    preparer = undefined;
    notices.status('preparing');
  }

  async function makeVariant(tolerance: string, worker: JobWorker): Promise<Scene> {
    notices.status('preparing', 'Making shadow meshes…');
    const made = await worker.run('makeShadowMeshes', scene, Number(tolerance));
    const variant = replaceMeshes(scene, (mesh, index) => ({ ...mesh, shadowMesh: made[index] }));
    variants.set(tolerance, variant);
    return variant;
  }

  const showProgress = (done: number, total: number) =>
    notices.status('preparing', total > 1 ? `Cutting mesh ${done + 1} of ${total}…` : 'Cutting into parts…');

  async function setCasters(shadowMeshes: string, cut: boolean): Promise<void> {
    stopPreparing();
    try {
      preparer = startWorker();
      const variant = variants.get(shadowMeshes) ?? (await makeVariant(shadowMeshes, preparer));
      const newlyCut = cut ? await cutMeshes(variant, parts, preparer, showProgress) : 0;
      if (newlyCut > 0 || cut !== shown.cut || variant !== shown.variant) replaceView({ variant, cut });
    } catch (error) {
      notices.problem(error);
    }
    stopPreparing();
  }

  return {
    moment,
    get view() {
      return view;
    },
    setCasters,
    dispose() {
      stopPreparing();
      view.dispose();
      for (const image of images.values()) image.close();
    },
  };
}
