import type { ShadowAlgorithm } from '@splitplane/ecs';
import { ALGORITHMS, type Light } from '@splitplane/volumes';
import { element } from '../../page/element.ts';
import type { Show } from '../view/view.ts';

/** The settings form, live. Writing to it fires no event. */
export interface Settings {
  readonly algorithm: { value: ShadowAlgorithm };
  readonly show: { value: Show };
  readonly lightType: { value: Light['type'] };
  /** `stored`, `none`, or the tolerance to make them with. */
  readonly shadowMeshes: HTMLSelectElement;
  readonly cut: HTMLInputElement;
  readonly onPath: HTMLInputElement;
}

const ABOUT: Record<ShadowAlgorithm, string> = {
  traced: 'Exact, cut-outs too. Each pixel tests the triangles in its cell of the light’s grid.',
  auto: 'Exact. Culls volumes, and draws the rest only where there is something to shade.',
  'z-pass': 'Counts in front of each surface. Wrong once the camera enters a shadow.',
  'z-fail': 'Exact. Counts behind each surface, so volumes need caps.',
  'zp-plus': 'Exact. Z-pass, after drawing the casters from the light onto the near plane.',
  'plus-plus-zp': 'Exact. Z-pass, with the count at the camera drawn into one pixel.',
  'atomic-zp': 'Exact. Z-pass, with the count at the camera made along with the silhouette.',
  'split-plane': 'Exact. Each part’s plane picks Z-pass or Z-fail, place by place.',
  hybrid: 'A shadow map, with volumes only at its edges. Can miss thin casters.',
};

const HINTS: Record<Show, string> = {
  shadows: 'Drag to orbit, scroll or pinch to zoom, and drag the light.',
  grid: 'The light’s grid: pages in white, cells in fine lines. Only pink pixels test triangles.',
  tests: 'Triangles that each pixel tests. Where it is black, the cell alone decides.',
  'shadow-mesh': 'The model on the left, and what casts its shadow on the right.',
  volumes: 'What this algorithm draws: sides in amber, caps and footprints in blue.',
  silhouettes: 'The edges that are stretched into sides. Hidden ones are faint.',
  overdraw: 'Layers of volume over each pixel: red at 16, yellow at 51.',
  parts: 'Each colour has a volume and a split plane of its own.',
  'split-planes': 'One card in each part’s plane, which runs through the light.',
};

/** An algorithm that has something to show, for each view that not all have. */
const NEEDS: Partial<Record<Show, 'traced' | 'z-fail'>> = {
  grid: 'traced',
  tests: 'traced',
  volumes: 'z-fail',
  silhouettes: 'z-fail',
  overdraw: 'z-fail',
  'split-planes': 'z-fail',
};

/** If the view and the algorithm do not go together, the one that was not just chosen gives way. */
function reconcile({ algorithm, show }: Settings, chosen: unknown): void {
  const needed = NEEDS[show.value];
  if (!needed || (needed === 'traced') === (algorithm.value === 'traced')) return;
  if (chosen === algorithm) show.value = 'shadows';
  else algorithm.value = needed;
}

export function createSettings(onChange: () => void): Settings {
  const form = element<HTMLFormElement>('#settings');
  element('#algorithm').append(...['traced', ...ALGORITHMS].map((name) => new Option(name)));
  const settings = form.elements as unknown as Settings;
  function describe(): void {
    element('#about').textContent = ABOUT[settings.algorithm.value];
    element('#hint').textContent = HINTS[settings.show.value];
  }
  describe();
  form.addEventListener('change', ({ target }) => reconcile(settings, target));
  form.addEventListener('change', describe);
  form.addEventListener('change', onChange);
  return settings;
}
