import { type Scene, type SceneCamera, viewScene } from '@splitplane/assets';
import { posePositions } from '@splitplane/geometry';
import { mat4, vec3 } from 'gl-matrix';
import { clamp } from '../../game/clamp.ts';

/** The view that a scene opens with and is reset to. It is made from the scene's own camera. */
export interface HomeView {
  /** The point on the camera's line of sight that is nearest the casters. */
  readonly target: Float64Array;
  /** The unit vector and the distance from there to the eye. */
  readonly back: Float64Array;
  readonly distance: number;
  /** The tangent of half the vertical field of view. */
  readonly lens: number;
  /** The height of the casters' lowest sampled point. */
  readonly ground: number;
}

const SAMPLES_PER_OBJECT = 64;
/** The lens takes in this much more than the casters, to leave room for their shadows. */
const ROOM = 1.45;
const [NARROWEST_LENS, WIDEST_LENS] = [0.28, 0.56];
/** An outlier is this many times as far from the eye as the nearest quarter of the points reach. */
const OUTLYING = 10;

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const meanDepth = (points: Float64Array[]) => mean(points.map((point) => -point[2]));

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

/** The points without the few that lie far beyond the rest, such as the corners of a vast ground. */
function withoutOutliers(points: Float64Array[]): Float64Array[] {
  const distances = Float64Array.from(points, (point) => vec3.length(point)).sort();
  const farthest = OUTLYING * distances[Math.floor(points.length / 4)];
  return points.filter((point) => vec3.length(point) <= farthest);
}

/** The depth of the target in the camera's view, and the eye's distance from it. */
type Framing = Pick<HomeView, 'distance' | 'lens'> & { readonly depth: number };

/** Keeps the eye where it is, and fits the lens to the points. */
function frameFromEye(points: Float64Array[]): Framing {
  // The second term serves a camera that stands among the casters or looks away from them.
  const distance = Math.max(meanDepth(points), mean(points.map((point) => vec3.length(point))) / 2) || 1;
  const spread = points.reduce(
    (widest, [x, y, z]) => (z < 0 ? Math.max(widest, Math.abs(x / z), Math.abs(y / z)) : Infinity),
    0,
  );
  return { depth: distance, distance, lens: clamp(ROOM * spread, NARROWEST_LENS, WIDEST_LENS) };
}

/** Moves the eye to where the narrowest lens shows as much as an orthographic camera or a long lens does. */
function frameFromAfar(points: Float64Array[], halfHeightAt: (depth: number) => number): Framing {
  const seen = points.filter(([x, y, z]) => Math.hypot(x, y) <= ROOM * halfHeightAt(-z));
  const depth = meanDepth(seen.length > 0 ? seen : points);
  const distance = halfHeightAt(depth) / NARROWEST_LENS;
  return distance > 0 ? { depth, distance, lens: NARROWEST_LENS } : frameFromEye(points);
}

/** `points` are in the camera's view space. */
function frame(camera: SceneCamera | undefined, points: Float64Array[]): Framing {
  if (camera?.type === 'orthographic') return frameFromAfar(points, () => Math.abs(camera.ymag));
  const lens = camera ? Math.tan(camera.yfov / 2) : Infinity;
  return lens < NARROWEST_LENS ? frameFromAfar(points, (depth) => lens * depth) : frameFromEye(points);
}

export function findHomeView(scene: Scene): HomeView {
  const pose = new Float64Array(16);
  const { view } = viewScene(scene, 1).camera;
  mat4.invert(pose, view);
  const [back, eye] = [pose.slice(8, 11), pose.slice(12, 15)];
  const points = sampleCasters(scene);
  const ground = points.reduce((lowest, point) => Math.min(lowest, point[1]), Infinity);
  for (const point of points) vec3.transformMat4(point, point, view);
  const { depth, distance, lens } = frame(scene.camera, withoutOutliers(points));
  return { target: eye.map((value, k) => value - depth * back[k]), back, distance, lens, ground };
}
