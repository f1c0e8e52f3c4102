import { loadScene } from '@splitplane/assets';
import { createReglRenderer } from '@splitplane/renderer-regl';
import { element } from '../page/element.ts';
import { openCanvas } from '../page/open-canvas.ts';
import { runPage } from '../page/run-page.ts';
import { treeModels } from './art/tree-models.ts';
import { startClock } from './clock.ts';
import { type Command, combineDevices } from './input/controls.ts';
import { listenToGamepads } from './input/gamepad.ts';
import { listenToKeyboard } from './input/keyboard.ts';
import { listenToTouch } from './input/touch.ts';
import { LEVELS } from './levels/levels.ts';
import { buildScenery } from './levels/scenery.ts';
import { createSession } from './session.ts';
import { createHud } from './ui/hud.ts';
import { createMenus, type Screen } from './ui/menus.ts';
import { createCamera } from './view/camera.ts';
import { drawsInSoftware, withSmoothEdges } from './view/smooth-edges.ts';
import { LIGHT_BLEND } from './view/surfaces.ts';
import { createView } from './view/view.ts';

runPage(async () => {
  const canvas = element<HTMLCanvasElement>('canvas');
  const multisampled = !drawsInSoftware();
  const regl = openCanvas(canvas, multisampled);
  const trees = treeModels(await loadScene(new URL('../../generated/trees.parts.glb', import.meta.url).href));
  const levels = LEVELS.map((level) => buildScenery(level, trees));
  const camera = createCamera();
  const session = createSession(
    levels,
    () => createReglRenderer(regl, { litBlend: LIGHT_BLEND, stencilCleared: true }),
    camera,
  );
  const draw = createView(regl, camera);
  const drawScene = () => draw(session.game, session.screen === 'playing');
  const drawFrame = multisampled ? drawScene : withSmoothEdges(regl, drawScene);
  const updateHud = createHud();
  const menus = createMenus(LEVELS, session.act);

  function obey(command: Command): void {
    if (command === 'confirm') menus.press();
    else if (command === 'previous') menus.moveFocus(-1);
    else if (command === 'next') menus.moveFocus(1);
    else session.act(command);
  }
  const readStick = combineDevices([
    listenToKeyboard(obey),
    listenToGamepads(obey),
    listenToTouch(canvas, element('#stick')),
  ]);
  const pauseIfPlaying = () => session.screen === 'playing' && session.act('pause');
  addEventListener('blur', pauseIfPlaying);
  regl.on('lost', pauseIfPlaying);

  let shown: Screen | undefined;
  startClock((steps) => {
    const stick = readStick();
    for (let step = 0; step < steps; step++) session.step(stick);
    if (!regl._gl.isContextLost()) {
      regl.poll();
      drawFrame();
    }
    updateHud(session.game);
    if (session.screen !== shown) menus.show(session.screen, session.game);
    shown = session.screen;
  });
});
