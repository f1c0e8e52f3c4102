import { builtInScene } from '@splitplane/assets';
import { query, removeComponent } from 'bitecs';
import { BoxGeometry } from 'three';
import { meshOf, objectOf } from '../../src/page/open-scene.ts';
import { createPosedScene } from '../../src/page/posed-scene.ts';
import { createShadowedScene } from '../../src/page/shadowed-scene.ts';
import { countDifferences, drawOnce, judgeOf, onCanvas, pose, read, SIZE } from './rig.ts';
import { aimed, ordinarySceneOf, sceneOf } from './scenes.ts';

const prepared = new Map();

/** Draws a scene once for each of the settings, and has the ray caster judge every mask. */
export function judgeScene(name, allSettings, canvas = {}) {
  if (!prepared.has(name)) {
    const posed = pose(name);
    prepared.set(name, { posed, judge: judgeOf(posed) });
  }
  const { posed, judge } = prepared.get(name);
  return onCanvas(canvas, (regl) =>
    allSettings.map((settings) => {
      const { pixels, ...stats } = drawOnce(regl, posed, settings);
      return { settings, ...judge(pixels), ...stats };
    }),
  );
}

/** Draws a seeded scene of one kind by each algorithm, and has the ray caster judge every mask. */
export function judgeOrdinaryScenes(kind, seeds, algorithms, size = SIZE) {
  return onCanvas(size, (regl) =>
    seeds.flatMap((seed) => {
      const posed = createPosedScene(ordinarySceneOf(kind, seed), size.width / size.height);
      const judge = judgeOf(posed, size);
      return algorithms.map((algorithm) => ({
        settings: { algorithm, seed },
        ...judge(drawOnce(regl, posed, { algorithm }, size).pixels),
      }));
    }),
  );
}

/** Judges `auto` once a crowd has stood still for long enough to have its volumes kept. */
export function judgeStillCrowd() {
  const box = meshOf(new BoxGeometry(0.6, 0.6, 0.6));
  const crowd = Array.from({ length: 64 }, (_, i) => objectOf(box, [1.4 * (i % 8) - 5, 1, 1.4 * (i >> 3) - 5]));
  const camera = { type: 'orthographic', xmag: 8, ymag: 6, matrix: aimed([8, 8, 8]) };
  const scene = sceneOf(crowd, { camera, light: { type: 'directional', matrix: aimed([-3, 5, 2]) } });
  const posed = createPosedScene(scene, SIZE.width / SIZE.height);
  return onCanvas({}, (regl) => {
    const { world, shadows, drawFrame } = createShadowedScene(regl, posed, { algorithm: 'auto' });
    const { ShadowReceiver } = shadows.components;
    // With no receivers, volumes reach to infinity.
    for (const entity of [...query(world, [ShadowReceiver])]) removeComponent(world, entity, ShadowReceiver);
    for (let frame = 0; frame < 12; frame++) drawFrame();
    return judgeOf(posed)(read(regl));
  });
}

/** Draws `hybrid` under a sun again with a plan that has only the one face's matrix, as a game's own pass may. */
export function drawShortPlan() {
  const posed = pose('sun across a level view');
  return onCanvas({}, (regl) => {
    const { renderer, drawFrame } = createShadowedScene(regl, posed, { algorithm: 'hybrid' });
    drawFrame();
    const whole = read(regl);
    const { drawStencil } = renderer;
    let faces = 0;
    renderer.drawStencil = (pass, drawLit) => {
      const deviceToFace = pass.shadowMap.deviceToFace.slice(0, pass.shadowMap.faceCount);
      faces = deviceToFace.length;
      drawStencil({ ...pass, shadowMap: { ...pass.shadowMap, deviceToFace } }, drawLit);
    };
    drawFrame();
    return { faces, differing: countDifferences(whole, read(regl)) };
  });
}

/** Follows a generated scene's path with one shadow system for each algorithm, and judges every frame. */
export function judgePath(name, algorithms, frames) {
  const posed = createPosedScene(builtInScene(name), SIZE.width / SIZE.height);
  return onCanvas({}, (regl) => {
    const systems = algorithms.map((algorithm) => createShadowedScene(regl, posed, { algorithm }));
    return Array.from({ length: frames }, (_, frame) => {
      posed.pose((posed.scene.duration * frame) / frames);
      const judge = judgeOf(posed);
      return systems.map(({ drawFrame }, i) => {
        drawFrame();
        return { settings: { algorithm: algorithms[i], frame }, ...judge(read(regl)) };
      });
    }).flat();
  });
}
