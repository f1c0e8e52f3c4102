import type { Scene } from '@splitplane/assets';
import type { ShadowAlgorithm } from '@splitplane/ecs';
import type { AlgorithmOptions, Counters } from '@splitplane/hardware-model';
import { element } from '../../page/element.ts';
import type { Moment } from '../view/view.ts';
import { latestOnly } from '../worker/latest-only.ts';
import { type JobWorker, startWorker } from '../worker/start-worker.ts';
import { COUNTER_LABELS, createHeatMaps } from './heat-maps.ts';
import type { Notices } from './notices.ts';
import { createOverlayCanvas } from './overlay.ts';
import type { Settings } from './settings.ts';

export interface HardwarePanel {
  /** Abandons all work on the last scene. */
  setScene(scene: Scene, moment: Moment): void;
  /** Call it when the moment or the algorithm has changed. */
  refresh(): void;
}

/** The simulated picture has this many pixels, in the shape of the real one. */
const PIXELS = 640 * 480;

/** Laine's baseline, his method and our two, beside the visitor's choice. */
function methodsFor(chosen: ShadowAlgorithm): AlgorithmOptions[] {
  return [
    { algorithm: 'z-fail', depthBounds: true },
    { algorithm: ['auto', 'split-plane', 'traced'].includes(chosen) ? 'z-pass' : chosen },
    { algorithm: 'split-plane' },
    { algorithm: 'auto' },
    { algorithm: 'traced' },
  ];
}

export function createHardwarePanel(settings: Settings, notices: Notices): HardwarePanel {
  const panel = element<HTMLDetailsElement>('#model');
  const counter = element<HTMLSelectElement>('#counter');
  const [maps, state] = [element('#maps'), element('#model-state')];
  counter.append(...Object.entries(COUNTER_LABELS).map(([name, label]) => new Option(label, name)));
  const showMaps = createHeatMaps(methodsFor('auto'));
  const overlay = createOverlayCanvas(notices);
  let worker: JobWorker | undefined;
  let request: (() => Promise<void>) | undefined;

  function setState(busy: boolean, text: string): void {
    maps.setAttribute('aria-busy', `${busy}`);
    state.textContent = text;
  }

  function fail(error: Error): void {
    setState(false, 'Failed');
    overlay.hide(false);
    notices.problem(`The hardware model failed: ${error.message}`);
  }

  function overlayWanted(): 'grid' | 'tests' | undefined {
    const { value } = settings.show;
    return value === 'grid' || value === 'tests' ? value : undefined;
  }

  function refresh(): void {
    overlay.hide(overlayWanted() !== undefined);
    if (panel.open) setState(true, 'Counting…');
    if (panel.open || overlayWanted()) request?.().catch(fail);
  }
  panel.addEventListener('toggle', refresh);
  counter.addEventListener('change', refresh);

  return {
    refresh,
    setScene(scene, moment) {
      worker?.stop();
      setState(true, 'Counting…');
      const own = startWorker();
      worker = own;
      own.run('setSimulatedScene', scene).catch(fail);
      request = latestOnly(async (isStale) => {
        const { view, projection } = moment.orbit;
        const seen = { time: moment.time, clip: moment.clip, camera: { view, projection }, light: moment.lamp.light };
        const kind = overlayWanted();
        if (kind) {
          const question = { ...seen, ...overlay.size() };
          const painted = await own.run('paintOverlay', question, kind);
          if (!isStale()) overlay.show(question, painted);
        }
        if (!panel.open) return;

        const side = Math.sqrt(projection[5] / projection[0]);
        const [width, height] = [side, 1 / side].map((share) => Math.round(Math.sqrt(PIXELS) * share));
        const chosen = settings.algorithm.value;
        const question = {
          ...seen,
          width,
          height,
          methods: methodsFor(chosen),
          counter: counter.value as keyof Counters,
        };
        showMaps(question, await own.run('compare', question), chosen);
        if (!isStale()) setState(false, `Simulated at ${width}×${height}`);
      });
    },
  };
}
