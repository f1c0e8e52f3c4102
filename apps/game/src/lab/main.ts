import { poseScene } from '@splitplane/assets';
import { element } from '../page/element.ts';
import { openCanvas } from '../page/open-canvas.ts';
import { runPage } from '../page/run-page.ts';
import { createExhibit, type Exhibit, type ExhibitHost } from './exhibit.ts';
import { createFrames } from './frames.ts';
import { createLightHandle } from './input/light-handle.ts';
import { listenToOrbit } from './input/orbit-gestures.ts';
import { clipsToChoose } from './scene/clips.ts';
import { createOrbit } from './scene/orbit.ts';
import { createClipMenu } from './ui/clip-menu.ts';
import { createFramePanel } from './ui/frame-panel.ts';
import { createHardwarePanel } from './ui/hardware-panel.ts';
import { createNotices } from './ui/notices.ts';
import { startScenePicker } from './ui/scene-picker.ts';
import { createSettings } from './ui/settings.ts';
import { createShading } from './view/shading.ts';
import { createView, type Moment } from './view/view.ts';

const USUAL_TOLERANCE = '0.005';

runPage(() => {
  const canvas = element<HTMLCanvasElement>('#picture');
  const play = element<HTMLButtonElement>('#play');
  const regl = openCanvas(canvas);
  const shading = createShading(regl);
  const frames = createFrames(draw);
  const notices = createNotices();
  const settings = createSettings(frames.request);
  const framePanel = createFramePanel();
  const hardwarePanel = createHardwarePanel(settings, notices);
  let exhibit: Exhibit | undefined;

  function draw(seconds: number): void {
    if (!exhibit || regl._gl.isContextLost()) return;
    const { moment, view } = exhibit;
    moment.time += seconds;
    poseScene(view.scene, moment.time, moment.clip);
    const isSplit = settings.show.value === 'shadow-mesh';
    moment.orbit.update(canvas.width / canvas.height / (isSplit ? 2 : 1));
    moment.lamp.update(settings.lightType.value, settings.onPath.checked);
    try {
      view.draw(settings.algorithm.value, settings.show.value);
    } catch (error) {
      if (frames.playing) setPlaying(false);
      notices.problem(error);
    }
    placeHandle(moment, settings.show.value === 'tests');
    element('#stage').classList.toggle('split', isSplit);
    framePanel.showFrame(view.stats, settings.algorithm.value === 'traced');
    hardwarePanel.refresh();
  }

  function setPlaying(playing: boolean): void {
    frames.setPlaying(playing);
    play.textContent = playing ? 'Pause' : 'Play';
  }

  function change(edit: (moment: Moment) => void): void {
    if (exhibit) edit(exhibit.moment);
    frames.request();
  }

  const placeHandle = createLightHandle(element('#light'), canvas, (move) => {
    settings.onPath.checked = false;
    change(move);
  });
  listenToOrbit(canvas, (steer) => change(({ orbit }) => steer(orbit)));
  const showClips = createClipMenu((clip) => change((moment) => Object.assign(moment, { clip })));
  play.addEventListener('click', () => setPlaying(!frames.playing));
  element('#reset').addEventListener('click', () => {
    settings.onPath.checked = true;
    change((moment) => Object.assign(moment, { orbit: createOrbit(moment.home) }));
  });
  const setCasters = () => exhibit?.setCasters(settings.shadowMeshes.value, settings.cut.checked);
  settings.cut.addEventListener('change', setCasters);
  settings.shadowMeshes.addEventListener('change', setCasters);
  element('[value="shadow-mesh"]').addEventListener('change', () => {
    // Otherwise there would be nothing to compare.
    if (exhibit?.view.scene.meshes.some((mesh) => mesh.shadowMesh)) return;
    settings.shadowMeshes.value = USUAL_TOLERANCE;
    setCasters();
  });
  // At once, not in the next frame: a new size has just wiped the picture.
  new ResizeObserver(() => draw(0)).observe(canvas);
  regl.on('lost', () => notices.status('context', 'The browser took WebGL away. Waiting for it to come back…'));
  regl.on('restore', () => {
    notices.status('context');
    frames.request();
  });

  const host: ExhibitHost = {
    notices,
    createView: (scene, images, moment) => createView(regl, shading, scene, images, moment),
    onNewView() {
      if (!exhibit) return;
      framePanel.showScene(exhibit.view.scene);
      hardwarePanel.setScene(exhibit.view.scene, exhibit.moment);
      frames.request();
    },
  };
  startScenePicker(notices, (opened) => {
    const next = createExhibit(opened, settings.cut.checked, host);
    exhibit?.dispose();
    exhibit = next;
    settings.lightType.value = next.moment.lamp.light.type;
    settings.onPath.checked = true;
    showClips(clipsToChoose(opened.scene));
    play.disabled = opened.scene.duration === 0;
    if (play.disabled) setPlaying(false);
    host.onNewView();
    setCasters();
  });
});
