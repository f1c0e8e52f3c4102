// The `traced` package's slide-glsl.ts in nodes, which serve both back ends. The reasons are given there.
import { LEAST_MISS } from '@splitplane/traced';
import { cameraProjectionMatrix, screenCoordinate, vec2, vec4, viewport } from 'three/tsl';
import type { Node } from 'three/webgpu';

const crossOf = (a: Node<'vec2'>, b: Node<'vec2'>): Node<'float'> => a.x.mul(b.y).sub(a.y.mul(b.x));

/** How many steps of `dx` and `dy` lead from a point in view space to the pixel's own ray. */
export function stepsToRay(point: Node<'vec3'>, dx: Node<'vec3'>, dy: Node<'vec3'>): Node<'vec2'> {
  // The renderer rounds a viewport down to whole pixels, and its node does not.
  const box = viewport.floor();
  const pixel = screenCoordinate.sub(box.xy).div(box.zw).mul(2).sub(1).mul(vec2(1, -1));
  const clips = [vec4(point, 1), vec4(dx, 0), vec4(dy, 0)].map((vector) => cameraProjectionMatrix.mul(vector));
  const [miss, perX, perY] = clips.map((clip) => clip.xy.sub(pixel.mul(clip.w)));
  const area = crossOf(perX, perY);
  const isOff = miss.mul(box.zw).mul(0.5).length().greaterThanEqual(clips[0].w.mul(LEAST_MISS));
  return isOff.and(area.notEqual(0)).select(vec2(crossOf(perY, miss), crossOf(miss, perX)).div(area), vec2(0));
}
