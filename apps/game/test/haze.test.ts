import { mat4, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createCamera, updateCamera } from '../src/game/view/camera.ts';
import { placeHalo, placePointer } from '../src/game/view/haze-places.ts';

const camera = createCamera();
updateCamera(camera, 16 / 9);
const at = (point) => mat4.fromTranslation(new Float64Array(16), point);

test('a halo is in front of its gem, and centred on it even at the side of the picture', () => {
  const gem = [9, 1, 9];
  const [x, y, z] = vec3.transformMat4([], gem, camera.viewProjection);
  const halo = vec3.transformMat4([], placeHalo([], camera, at(gem), 1.1), camera.projection);
  expect(Math.hypot(halo[0] - x, halo[1] - y)).toBeLessThan(1e-6);
  expect(halo[2]).toBeLessThan(z);
});

test('only what is out of the picture gets a pointer, and that keeps clear of the HUD', () => {
  const band = { top: 0.7, bottom: -0.8 };
  const place = [];
  expect(placePointer(place, camera, at([1, 0, 2]), band)).toBe(false);
  const places = Array.from({ length: 64 }, (_, turn) => {
    expect(placePointer(place, camera, at([60 * Math.cos(turn), 0, 60 * Math.sin(turn)]), band)).toBe(true);
    return [...place];
  });
  const extent = (k) => [Math.min, Math.max].map((most) => most(...places.map((each) => each[k])).toFixed(2));
  expect([...extent(0), ...extent(1)]).toEqual(['-0.95', '0.95', '-0.75', '0.65']);
});
