import { stageScene } from '@splitplane/assets';
import { PlaneGeometry } from 'three';
import { readPixels } from '../../src/page/canvas.ts';
import { meshOf, objectOf } from '../../src/page/open-scene.ts';
import { createPosedScene } from '../../src/page/posed-scene.ts';
import { createUnshadowed } from '../../src/page/regl-contenders.ts';
import { createThreeContender, createThreeRenderer } from '../../src/page/three-contender.ts';
import { judgeOf, onCanvas, read } from './rig.ts';
import { wrappedStrips } from './scenes.ts';

const SIZE = { width: 240, height: 180 };
/** Neither size is a power of two. */
const IMAGE = { width: 3, height: 5, data: Uint8Array.from({ length: 15 }, (_, i) => (i * i * 97 + 40) % 256) };

/** A level sheet of four strips: one solid, and three that between them wrap every way along each axis. */
function poseSheet({ holes, floor }) {
  const geometry = new PlaneGeometry(2, 2, 1, 4).rotateX(-Math.PI / 2).translate(0, 1, 0);
  const cutOuts = wrappedStrips(IMAGE, 0.05, [2.5, 1.5, 0, 0.4, 2, 0, -1, -1.6, 1]);
  const sheet = { ...meshOf(geometry), uvs: geometry.attributes.uv.array, cutOuts: holes ? cutOuts : [] };
  const ground = meshOf(new PlaneGeometry(8, 8).rotateX(-Math.PI / 2));
  const objects = [objectOf(sheet), objectOf(ground, [0, 0, 0], false)];
  const scene = stageScene({ meshes: [sheet, ground], objects, duration: 0, warnings: [] });
  return createPosedScene({ ...scene, objects: floor ? objects : [objects[0]] }, SIZE.width / SIZE.height);
}

/** Judges a picture by the sheet as it is, and by one without holes. */
function judgeBothWays(pixels, floor) {
  const [withHoles, withoutHoles] = [true, false].map((holes) => judgeOf(poseSheet({ holes, floor }), SIZE)(pixels));
  return { withHoles, withoutHoles };
}

export function judgeReglSheet() {
  return onCanvas(SIZE, (regl) => {
    createUnshadowed(regl, poseSheet({ holes: true, floor: false })).draw();
    return judgeBothWays(read(regl, SIZE), false);
  });
}

export function judgeThreeSheet() {
  const renderer = createThreeRenderer(SIZE);
  const contender = createThreeContender(renderer, poseSheet({ holes: true, floor: true }), 2048);
  const judge = judgeOf(poseSheet({ holes: true, floor: true }), SIZE);
  function draw() {
    contender.prepare();
    contender.draw();
    return readPixels(contender.gl, SIZE);
  }
  contender.tune(() => judge(draw()).differing);
  const result = judgeBothWays(draw(), true);
  renderer.dispose();
  return result;
}
