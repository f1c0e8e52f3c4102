import { type Scene, viewScene } from '@splitplane/assets';
import { posePositions } from '@splitplane/geometry';
import { mat4, vec3 } from 'gl-matrix';
import { clamp } from './clamp.ts';

/** Where a scene's own camera stands, as an orbit, and where its ground is. */
export interface Setting {
  /** The point on the camera's line of sight that is nearest the casters. */
  readonly target: Float64Array;
  /** The unit vector and the distance from there to the eye. */
  readonly back: Float64Array;
  readonly distance: number;
  /** The tangent of half the vertical field of view. */
  readonly lens: number;
  readonly ground: number;
}

const SAMPLES_PER_OBJECT = 64;
/** The lens takes in this much more than the casters, to leave room for their shadows. */
const ROOM = 1.45;
const [NARROWEST_LENS, WIDEST_LENS] = [0.28, 0.56];

/** A few world-space points on each object that casts, or on every object when none does. */
function sampleCasters({ objects }: Scene): Float64Array[] {
  const casters = objects.filter((object) => object.castShadow);
  return (casters.length > 0 ? casters : objects).flatMap((object) => {
    const { mesh, matrix, jointMatrices } = object;
    const positions = jointMatrices ? mesh.positions.slice() : mesh.positions;
    if (jointMatrices) posePositions(mesh, object, positions);
    const count = Math.min(SAMPLES_PER_OBJECT, mesh.indices.length);
    return Array.from({ length: count }, (_, i) => {
      const at = 3 * mesh.indices[Math.floor((i * mesh.indices.length) / count)];
      const point = Float64Array.from(positions.subarray(at, at + 3));
      vec3.transformMat4(point, point, matrix);
      return point;
    });
  });
}

export function findSetting(scene: Scene): Setting {
  const pose = new Float64Array(16);
  const { view } = viewScene(scene, 1).camera;
  mat4.invert(pose, view);
  const [back, eye] = [pose.slice(8, 11), pose.slice(12, 15)];
  const points = sampleCasters(scene);
  const mean = (of: (point: Float64Array) => number) => points.reduce((sum, p) => sum + of(p), 0) / points.length;

  // The second term serves a camera that stands among the casters or looks away from them.
  const depth = vec3.dot(eye, back) - mean((point) => vec3.dot(point, back));
  const distance = Math.max(depth, mean((point) => vec3.distance(point, eye)) / 2) || 1;
  const spread = points.reduce((widest, point) => {
    const [x, y, z] = vec3.transformMat4([0, 0, 0], point, view);
    return z < 0 ? Math.max(widest, Math.abs(x / z), Math.abs(y / z)) : Infinity;
  }, 0);
  return {
    target: eye.map((value, k) => value - distance * back[k]),
    back,
    distance,
    lens: clamp(ROOM * spread, NARROWEST_LENS, WIDEST_LENS),
    ground: points.reduce((lowest, point) => Math.min(lowest, point[1]), Infinity),
  };
}
