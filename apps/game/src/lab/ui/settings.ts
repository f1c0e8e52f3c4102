import { ALGORITHMS, type Algorithm, type Light } from '@splitplane/volumes';
import { element } from '../../page/element.ts';
import type { Show } from '../view/view.ts';

/** The settings form, live. Writing to it fires no event. */
export interface Settings {
  readonly algorithm: { value: Algorithm };
  readonly show: { value: Show };
  readonly lightType: { value: Light['type'] };
  readonly cut: HTMLInputElement;
  readonly onPath: HTMLInputElement;
}

const ABOUT: Record<Algorithm, string> = {
  auto: 'Exact. Culls volumes, and draws the rest only where there is something to shade.',
  'z-pass': 'Counts in front of each surface. Wrong once the camera enters a shadow.',
  'z-fail': 'Exact. Counts behind each surface, so volumes need caps.',
  'zp-plus': 'Exact. Z-pass, after drawing the casters from the light onto the near plane.',
  'plus-plus-zp': 'Exact. Z-pass, with the count at the camera drawn into one pixel.',
  'atomic-zp': 'Exact. Z-pass, with the count at the camera made along with the silhouette.',
  'split-plane': 'Exact. Each part’s plane picks Z-pass or Z-fail, place by place.',
  hybrid: 'A shadow map, with volumes only at its edges. Can miss thin casters.',
};

const KEYS: Record<Show, string> = {
  shadows: 'Drag to orbit, scroll or pinch to zoom, and drag the light.',
  volumes: 'What this algorithm draws: sides in amber, caps and footprints in blue.',
  silhouettes: 'The edges that are stretched into sides. Hidden ones are faint.',
  overdraw: 'Layers of volume over each pixel: red at 16, yellow at 51.',
  parts: 'Each colour has a volume and a split plane of its own.',
  'split-planes': 'One card in each part’s plane, which runs through the light.',
};

export function createSettings(onChange: () => void): Settings {
  const form = element<HTMLFormElement>('#settings');
  element('#algorithm').append(...ALGORITHMS.map((name) => new Option(name)));
  const settings = form.elements as unknown as Settings;
  function describe(): void {
    element('#about').textContent = ABOUT[settings.algorithm.value];
    element('#hint').textContent = KEYS[settings.show.value];
  }
  describe();
  form.addEventListener('change', describe);
  form.addEventListener('change', onChange);
  return settings;
}
