import { readScene, stageScene } from '@splitplane/assets';
import { mat4, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { findHomeView } from '../src/lab/scene/home-view.ts';
import { createOrbit } from '../src/lab/scene/orbit.ts';
import { POSTS_OBJ } from './lab-models.ts';

/** The posts on a ground that casts, and lies mostly to one side. Returns where the lab first shows a post's tip. */
async function tipInPicture(groundSize: number, away: number, lens: object) {
  const [near, far] = [-groundSize / 4, groundSize];
  const ground = `v ${near} 0 ${near}\nv ${near} 0 ${far}\nv ${far} 0 ${far}\nv ${far} 0 ${near}\nf -4 -3 -2 -1\n`;
  const posts = await readScene(Buffer.from(POSTS_OBJ + ground), { name: 'posts.obj' });
  const matrix = mat4.targetTo(new Float64Array(16), [0, 2 + 0.6 * away, 0.8 * away], [0, 2, 0], [0, 1, 0]);
  const camera = { matrix, near: 0.1, far: 1e6, ...lens };
  const { view, projection } = createOrbit(findHomeView(stageScene({ ...posts, camera })));
  return vec3.transformMat4([], [2, 4, 0], mat4.multiply([], projection, view));
}

test.each([
  ['a vast ground', 1e5, 10, { type: 'perspective', yfov: 0.9 }],
  ['a distant orthographic camera', 200, 900, { type: 'orthographic', xmag: 4, ymag: 4 }],
  ['a close orthographic camera', 200, 3, { type: 'orthographic', xmag: 4, ymag: 4 }],
  ['a long lens', 200, 400, { type: 'perspective', yfov: 0.02 }],
])('with %s, the model is whole and of a good size', async (_, groundSize, away, lens) => {
  const [x, , z] = await tipInPicture(groundSize, away, lens);
  expect(x).toBeGreaterThan(0.35);
  expect(x).toBeLessThan(0.8);
  expect(Math.abs(z)).toBeLessThan(1);
});
