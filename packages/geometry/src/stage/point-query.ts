import type { Light } from '../light-and-camera.ts';
import { BOX } from '../spatial/box.ts';
import { findAlongRay } from '../spatial/octree-queries.ts';
import { aimRay, createRay, RAY_END, RAY_START } from '../spatial/ray.ts';
import { type Body, castsOn } from './body.ts';
import { rayMeetsShape } from './ray-meets-shape.ts';
import type { Stage } from './stage.ts';

/** A point on a caster's surface is not blocked by it: hits nearer than this share of the caster's size are ignored. */
const CONTACT = 1e-5;
/** A ray ends this share of its length short of a lamp, which may lie on a wall or a ceiling. */
export const SHORT_OF_LAMP: number = 2 ** -16;
const ray = createRay();
const local = createRay();

function blocks(stage: Stage, { shape, box, toShape: m }: Body): boolean {
  for (let k = 0; k < 3; k++) {
    local[k] = m[k] * ray[0] + m[4 + k] * ray[1] + m[8 + k] * ray[2] + m[12 + k];
    local[3 + k] = m[k] * ray[3] + m[4 + k] * ray[4] + m[8 + k] * ray[5];
  }
  let size = 0;
  for (let i = 3; i < BOX; i++) size += box[i] ** 2;
  local[RAY_START] = CONTACT * Math.sqrt(size / (ray[3] ** 2 + ray[4] ** 2 + ray[5] ** 2));
  local[RAY_END] = ray[RAY_END];
  aimRay(local);
  return rayMeetsShape(stage.heap, shape, local);
}

/** Whether the point is within the light's range and cone, with no caster between them but those `ignores` names. */
export function lightReaches(
  stage: Stage,
  light: Light,
  point: ArrayLike<number>,
  ignores?: (body: Body) => boolean,
): boolean {
  const directional = light.type === 'directional';
  let squared = 0;
  let along = 0;
  for (let k = 0; k < 3; k++) {
    ray[k] = point[k];
    ray[3 + k] = directional ? -light.direction[k] : light.position[k] - point[k];
    squared += ray[3 + k] ** 2;
    along -= ray[3 + k] * light.direction[k];
  }
  if (!directional && squared > light.range ** 2) return false;
  if (light.type === 'spot' && along < Math.cos(light.coneAngle) * Math.sqrt(squared)) return false;
  ray[RAY_END] = directional ? Infinity : 1 - SHORT_OF_LAMP;
  aimRay(ray);
  for (let i = findAlongRay(stage.octree, ray) - 1; i >= 0; i--) {
    const body = stage.bodies[stage.octree.found[i]] as Body;
    if (castsOn(body, light.layers) && !ignores?.(body) && blocks(stage, body)) return false;
  }
  return true;
}
