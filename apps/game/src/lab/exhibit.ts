import type { Scene } from '@splitplane/assets';
import { createLamp } from './scene/lamp.ts';
import { createOrbit } from './scene/orbit.ts';
import { cutMeshes, storedParts, withParts } from './scene/parts.ts';
import { findSetting } from './scene/setting.ts';
import type { Notices } from './ui/notices.ts';
import type { Moment, View } from './view/view.ts';
import { type JobWorker, startWorker } from './worker/start-worker.ts';

/** An open scene, and all that must be freed when another replaces it. */
export interface Exhibit {
  readonly moment: Moment;
  /** Replaced whenever the parts change. */
  readonly view: View;
  /** Meshes that have no parts yet are cut in a worker, and the view follows when all are done. */
  setCut(cut: boolean): void;
  dispose(): void;
}

export interface ExhibitHost {
  readonly notices: Notices;
  createView(scene: Scene, moment: Moment): View;
  onNewView(): void;
}

export function createExhibit(scene: Scene, cutAtFirst: boolean, host: ExhibitHost): Exhibit {
  const { notices } = host;
  const setting = findSetting(scene);
  const moment: Moment = { setting, orbit: createOrbit(setting), lamp: createLamp(scene, setting), time: 0 };
  const parts = storedParts(scene);
  const createView = (cut: boolean) => host.createView(withParts(scene, cut ? parts : undefined), moment);
  let view = createView(cutAtFirst);
  let viewIsCut = cutAtFirst;
  let cutter: JobWorker | undefined;

  function replaceView(cut: boolean): void {
    const old = view;
    view = createView(cut);
    viewIsCut = cut;
    old.dispose();
    host.onNewView();
  }

  function stopCutting(): void {
    cutter?.stop();
    cutter = undefined;
    notices.status('cutting');
  }

  async function setCut(cut: boolean): Promise<void> {
    stopCutting();
    try {
      let newlyCut = 0;
      if (cut) {
        cutter = startWorker();
        newlyCut = await cutMeshes(scene, parts, cutter, (done, total) =>
          notices.status('cutting', total > 1 ? `Cutting mesh ${done + 1} of ${total}…` : 'Cutting into parts…'),
        );
      }
      if (newlyCut > 0 || cut !== viewIsCut) replaceView(cut);
    } catch (error) {
      notices.problem(error);
    }
    stopCutting();
  }

  return {
    moment,
    get view() {
      return view;
    },
    setCut,
    dispose() {
      stopCutting();
      view.dispose();
    },
  };
}
