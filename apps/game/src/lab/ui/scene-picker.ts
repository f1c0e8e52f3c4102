import { BUILT_IN_SCENES, type BuiltInSceneName } from '@splitplane/assets';
import { type GivenFile, listenToFiles } from '@splitplane/drop';
import { element } from '../../page/element.ts';
import { isAboutClash } from '../scene/clips.ts';
import type { OpenedScene, SceneSource } from '../worker/open-scene.ts';
import { type JobWorker, startWorker } from '../worker/start-worker.ts';
import type { Notices } from './notices.ts';

const MOST_WARNINGS = 8;

/**
 * Opens the first built-in scene, then whatever the visitor picks or drops, and gives each to `show`. The choice
 * counts only once `show` has returned, so a bad file changes nothing. A newer choice cancels an older.
 */
export function startScenePicker(notices: Notices, show: (opened: OpenedScene) => void): void {
  const select = element<HTMLSelectElement>('#scene');
  const input = element<HTMLInputElement>('#files');
  const builtIns = BUILT_IN_SCENES.map((name) => new Option(name));
  const fileOption = new Option('', 'file');
  let files: readonly GivenFile[] = [];
  let shown = select.value;
  let reader: JobWorker | undefined;

  async function open(choice: SceneSource | Promise<SceneSource>): Promise<void> {
    reader?.stop();
    const worker = startWorker();
    reader = worker;
    notices.problem();
    notices.status('opening', 'Opening…');
    try {
      const source = await choice;
      const opened = await worker.run('openScene', source);
      show(opened);
      if (typeof source !== 'string') {
        files = source;
        select.append(Object.assign(fileOption, { text: opened.name }));
      }
      shown = typeof source === 'string' ? source : fileOption.value;
      // The menu of clips settles a clash.
      const warnings = opened.scene.warnings.filter((warning) => !isAboutClash(warning)).slice(0, MOST_WARNINGS);
      element('#warnings').replaceChildren(
        ...warnings.map((textContent) => Object.assign(document.createElement('li'), { textContent })),
      );
    } catch (error) {
      if (reader !== worker) return;
      notices.problem(error);
    }
    worker.stop();
    select.value = shown;
    notices.status('opening');
  }

  select.append(...builtIns);
  select.addEventListener('change', () => open(fileOption.selected ? files : (select.value as BuiltInSceneName)));
  listenToFiles(element('#open'), input, open);
  open(BUILT_IN_SCENES[0]);
}
