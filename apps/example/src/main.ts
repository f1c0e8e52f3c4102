import { type GivenFile, listenToFiles } from '@splitplane/drop';
import { createComparison } from './compare/comparison.ts';
import { createClockControls } from './ui/clock-controls.ts';
import { element } from './ui/element.ts';
import { createViewer, GARDEN_VIEWS, MODEL_VIEW, type View } from './ui/viewer.ts';
import { listenToWipe } from './ui/wipe.ts';
import { disposePlace } from './world/dispose.ts';
import { createGarden } from './world/garden.ts';
import { createModelStand } from './world/model-stand.ts';
import { step } from './world/step.ts';

const LABEL_MILLISECONDS = 500;
/** After a longer frame, the world does not try to catch up. */
const LONGEST_STEP = 0.1;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function tell(text: string): void {
  element('notice').textContent = text;
}

function start(): void {
  const pictures = element('pictures');
  const mapSize = element<HTMLSelectElement>('map-size');
  const comparison = createComparison(tell);
  const viewer = createViewer(pictures);
  const clock = { hour: 0, paused: matchMedia('(prefers-reduced-motion: reduce)').matches };
  const showClock = createClockControls(clock);
  const garden = createGarden();
  let world = garden;
  /** Counts choices, so that a slow file does not replace what was chosen after it. */
  let choice = 0;

  function show(next: typeof world, view: View): void {
    if (world !== next) disposePlace(world);
    world = next;
    choice++;
    clock.hour = view.hour;
    viewer.goTo(view);
    showClock();
    tell('');
  }

  async function open(files: GivenFile[], mine: number): Promise<void> {
    if (mine !== choice) return;
    const model = files.find(({ path }) => /\.(glb|gltf)$/i.test(path));
    if (files.length === 0) return tell('That folder is empty. Drop a .glb, or a .gltf together with its files.');
    const { name } = (model ?? files[0]).file;
    if (!model) return tell(`${name} is not a glTF file. Choose a .glb, or a .gltf together with its files.`);
    tell(`Opening ${name}…`);
    try {
      const { loadGltf } = await import('./files/load-gltf.ts');
      const stand = createModelStand(await loadGltf(model, files, comparison.renderer));
      if (mine === choice) show(stand, MODEL_VIEW);
    } catch (error) {
      if (mine === choice) tell(`Cannot open ${name}. ${messageOf(error)}`);
    }
  }

  function draw(): void {
    try {
      comparison.draw(world, viewer.camera, Number(mapSize.value));
    } catch (error) {
      if (world === garden) throw error;
      show(garden, GARDEN_VIEWS.Garden);
      tell(`That model cannot be drawn. Export it again. (${messageOf(error)})`);
    }
  }

  for (const [textContent, view] of Object.entries(GARDEN_VIEWS)) {
    const onclick = () => show(garden, view);
    element('views').append(Object.assign(document.createElement('button'), { textContent, onclick }));
  }
  listenToWipe(element('wipe'));
  listenToFiles(element('open'), element('files'), (listing) => {
    const mine = ++choice;
    listing.then(
      (files) => open(files, mine),
      (error) => mine === choice && tell(messageOf(error)),
    );
  });
  show(garden, GARDEN_VIEWS.Garden);

  let hasResized = true;
  new ResizeObserver(() => {
    hasResized = true;
  }).observe(pictures);

  let last = performance.now();
  let labelledAt = last;
  requestAnimationFrame(function frame(now) {
    if (hasResized && pictures.clientHeight > 0) {
      comparison.resize(pictures.clientWidth, pictures.clientHeight);
      viewer.setAspect(pictures.clientWidth / pictures.clientHeight);
      hasResized = false;
    }
    step(world, clock, Math.min(Math.max(now - last, 0) / 1000, LONGEST_STEP));
    last = now;
    draw();
    if (now - labelledAt > LABEL_MILLISECONDS) {
      comparison.showTimes();
      showClock();
      labelledAt = now;
    }
    requestAnimationFrame(frame);
  });
}

// The game and the lab are beside this page only when `npm start` serves it.
document.querySelector('nav')?.toggleAttribute('hidden', !location.pathname.endsWith('/example/'));
addEventListener('error', (event) => tell(messageOf(event.error ?? event.message)));
start();
