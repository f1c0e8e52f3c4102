import { builtInScene } from '@splitplane/assets';
import { createPosedScene } from '../../src/page/posed-scene.ts';
import { createShadowedScene } from '../../src/page/shadowed-scene.ts';
import { drawOnce, judgeOf, onCanvas, pose, read, SIZE } from './rig.ts';
import { ordinarySceneOf } from './scenes.ts';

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
