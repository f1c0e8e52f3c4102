// A room of single sheets, sunk into the floor, with the light on one side of its walls and the camera on the other.
import { BoxGeometry } from 'three';
import { createRandom } from '../../../../packages/geometry/test/soups.ts';
import { meshOf, objectOf } from '../../src/page/open-scene.ts';
import { countPixels, read } from './rig.ts';
import { aimed, sceneOf } from './scenes.ts';
import { isGrey, withTraced } from './traced-pictures.ts';
import { LIGHTS, posedOf } from './traced-scenes.ts';

const HALF_WIDTH = 2;

/** Each puts the light near the plane of the wall at +x, so that its rays graze that wall. */
const PLACES = {
  'a lamp inside': (random) => ({
    light: { ...LIGHTS.point, matrix: aimed([HALF_WIDTH - random(0.02, 0.6), random(0.5, 2), random(-1, 1)]) },
    camera: { matrix: aimed([random(4, 7), random(1, 5), random(-4, 4)], [HALF_WIDTH, 0, 0]) },
  }),
  'a lamp outside': (random) => ({
    light: { ...LIGHTS.point, matrix: aimed([HALF_WIDTH + random(0.02, 0.6), random(0.5, 2), random(-1, 1)]) },
    camera: { near: 0.1, matrix: aimed([random(-1, 1), random(0.5, 2), random(-1, 1)], [HALF_WIDTH, 0, 0]) },
  }),
  'a sun': (random) => ({
    light: { ...LIGHTS.directional, matrix: aimed([random(0.02, 0.3), 1, random(-2, 2)]) },
    camera: { near: 0.1, matrix: aimed([random(-1, 1), random(0.5, 2), random(-1, 1)], [HALF_WIDTH, 0, 0]) },
  }),
};

/** Counts the partly lit pixels in twelve seeded views, and the lit ones in a view where the room casts nothing. */
export function drawSealedRooms(place) {
  const mesh = meshOf(new BoxGeometry(2 * HALF_WIDTH, 4, 2 * HALF_WIDTH, 3, 3, 3), true);
  function draw(seed, casts) {
    const scene = sceneOf([objectOf(mesh, [0, 1.5, 0], casts)], PLACES[place](createRandom(seed)));
    return withTraced(posedOf(scene), { smoothEdges: true }, ({ regl, drawFrame }) => {
      drawFrame();
      return read(regl);
    });
  }
  let greys = 0;
  for (let seed = 0; seed < 12; seed++) {
    const pixels = draw(seed, true);
    greys += countPixels(pixels, (at) => isGrey(pixels, at));
  }
  const open = draw(0, false);
  return { greys, litWithoutWalls: countPixels(open, (at) => open[at] === 255) };
}
