import { loadScene } from '@splitplane/assets';
import { element } from '../page/element.ts';
import { drawsInSoftware, openCanvas } from '../page/open-canvas.ts';
import { runPage } from '../page/run-page.ts';
import { importModels } from './art/imported.ts';
import { startClock } from './clock.ts';
import { type Command, combineDevices } from './input/controls.ts';
import { listenToGamepads } from './input/gamepad.ts';
import { listenToKeyboard } from './input/keyboard.ts';
import { listenToTouch } from './input/touch.ts';
import { LEVELS } from './levels/levels.ts';
import { buildScenery } from './levels/scenery.ts';
import { createSession } from './session.ts';
import { watchClearBand } from './ui/clear-band.ts';
import { createHud } from './ui/hud.ts';
import { type Action, createMenus, type Screen } from './ui/menus.ts';
import { createCamera } from './view/camera.ts';
import { createView } from './view/view.ts';

runPage(async () => {
  const canvas = element<HTMLCanvasElement>('canvas');
  // `traced` smooths the edges of shadows. Multisampling smooths outlines too, but is slow without a GPU.
  const regl = openCanvas(canvas, !drawsInSoftware());
  const imported = importModels(await loadScene(new URL('../../generated/models.shadows.glb', import.meta.url).href));
  const levels = LEVELS.map((level) => buildScenery(level, imported));
  const camera = createCamera();
  const view = createView(regl, camera, watchClearBand(canvas));
  const session = createSession(levels, view.createRenderer, camera);
  const updateHud = createHud();
  const menus = createMenus(LEVELS, act);
  let shown: Screen | undefined;

  function updatePage(): void {
    updateHud(session.game);
    if (session.screen !== shown) menus.show(session.screen, session.game);
    shown = session.screen;
  }

  function act(action: Action, level?: number): void {
    session.act(action, level);
    // A menu that stayed until the next frame would take both clicks of a double click.
    updatePage();
  }

  function obey(command: Command): void {
    if (command === 'confirm') menus.press();
    else if (command === 'previous') menus.moveFocus(-1);
    else if (command === 'next') menus.moveFocus(1);
    else act(command);
  }
  const readStick = combineDevices([
    listenToKeyboard(obey),
    listenToGamepads(obey),
    listenToTouch(canvas, element('#stick')),
  ]);
  const pauseIfPlaying = () => session.screen === 'playing' && act('pause');
  addEventListener('blur', pauseIfPlaying);
  regl.on('lost', pauseIfPlaying);

  function draw(): void {
    if (regl._gl.isContextLost()) return;
    regl.poll();
    view.draw(session.game, session.screen === 'playing');
  }
  // A new size wipes the canvas after the frame is drawn and before it is shown.
  new ResizeObserver(draw).observe(canvas);

  startClock((steps) => {
    const stick = readStick();
    for (let step = 0; step < steps; step++) session.step(stick);
    draw();
    updatePage();
  });
});
