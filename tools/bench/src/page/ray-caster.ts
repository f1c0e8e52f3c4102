// The reference that masks are judged by. It shares no geometry code with the shadow system.
import { DoubleSide, FrontSide, Matrix3, Matrix4, Ray, Vector2, Vector3 } from 'three';
import type { Size } from './canvas.ts';
import type { PosedScene } from './posed-scene.ts';
import { type Corner, createRayTargets } from './ray-targets.ts';

/** `either` is grazing light or contact, where rounding decides. */
export type Verdict = 'background' | 'dark' | 'lit' | 'either';

/** What is seen at a point of the picture, in pixels from its lower left corner. */
export type RayCaster = (x: number, y: number, light?: number) => Verdict;

export interface Judgement {
  covered: number;
  /** Of the covered pixels, how many the ray caster finds lit. */
  lit: number;
  differing: number;
  /** Differing pixels that no shift of up to 0.3 px explains. Counted only when asked for. */
  wrong: number;
}

/** The cosine between normal and light under which light grazes. */
const GRAZING = 0.02;
/** A blocker within this share of the view distance touches the surface; within `ITSELF`, it is the surface. */
const CONTACT = 1e-3;
const ITSELF = 1e-5;
/** A ray ends this share of its length short of a lamp, so that a wall that the lamp lies on blocks nothing. */
const SHORT_OF_LAMP = 1e-4;
const SHIFTS = [-0.3, -0.1, 0, 0.1, 0.3];

/** Takes the scene as it is posed now, in view space. */
export function createRayCaster({ objects, camera, lights }: PosedScene, { width, height }: Size): RayCaster {
  const view = new Matrix4().fromArray(camera.view);
  const projection = new Matrix4().fromArray(camera.projection);
  const unproject = projection.clone().invert();
  const inView = (matrix: Float64Array) => new Matrix4().fromArray(matrix).premultiply(view);

  const surfaces = createRayTargets();
  const blockers = createRayTargets();
  for (const { object, positions, ranges, culled } of objects) {
    const { indices, uvs = [] } = object.mesh;
    const matrix = inView(object.matrix);
    const mirrored = matrix.determinant() < 0;
    for (const { first, count, doubleSided, cutOut } of ranges) {
      const toImage = cutOut?.transform ? new Matrix3().fromArray(cutOut.transform) : new Matrix3();
      const corner = (at: number): Corner => ({
        position: new Vector3().fromArray(positions, 3 * indices[at]).applyMatrix4(matrix),
        uv: cutOut && new Vector2().fromArray(uvs, 2 * indices[at]).applyMatrix3(toImage),
      });
      for (let at = first; at < first + count; at += 3) {
        const [a, b, c] = [corner(at), corner(at + 1), corner(at + 2)];
        if (!culled && (doubleSided || !mirrored)) surfaces.add([a, b, c], cutOut);
        if (!culled && (doubleSided || mirrored)) surfaces.add([a, c, b], cutOut);
        if (object.castShadow) blockers.add([a, b, c], cutOut);
      }
    }
  }
  const sources = lights.map((light) => ({
    ...light,
    position: new Vector3().setFromMatrixPosition(inView(light.matrix)),
    back: new Vector3(0, 0, 1).transformDirection(inView(light.matrix)),
  }));
  const ray = new Ray();
  const scratch = new Vector3();

  return (x, y, lightIndex = 0) => {
    ray.origin.set((2 * x) / width - 1, (2 * y) / height - 1, -1);
    ray.direction.copy(ray.origin).setZ(0).applyMatrix4(unproject);
    ray.direction.sub(ray.origin.applyMatrix4(unproject)).normalize();
    const hit = surfaces.firstHit(ray, FrontSide);
    if (!hit?.face || scratch.copy(hit.point).applyMatrix4(projection).z > 1) return 'background';

    const { type, position, back, range, coneAngle } = sources[lightIndex];
    const distance = type === 'directional' ? Infinity : position.distanceTo(hit.point);
    ray.set(hit.point, type === 'directional' ? back : scratch.subVectors(position, hit.point).normalize());
    const cosine = ray.direction.dot(hit.face.normal);
    if (Math.abs(cosine) < GRAZING) return 'either';
    if (cosine < 0 || distance > range || (type === 'spot' && ray.direction.angleTo(back) > coneAngle)) return 'dark';
    const scale = hit.point.length();
    const end = (1 - SHORT_OF_LAMP) * distance;
    const blocker = blockers.firstHit(ray, DoubleSide, ITSELF * scale, end);
    if (!blocker) return 'lit';
    return blocker.distance > CONTACT * scale || blockers.firstHit(ray, DoubleSide, CONTACT * scale, end)
      ? 'dark'
      : 'either';
  };
}

/** Traces the centre of every `stride`th pixel each way once, and returns a function that judges RGBA masks by it. */
export function createJudge(
  cast: RayCaster,
  { width, height }: Size,
  { stride = 1, light = 0, countWrong = false }: { stride?: number; light?: number; countWrong?: boolean } = {},
): (pixels: Uint8Array) => Judgement {
  const samples: { x: number; y: number; truth: Verdict }[] = [];
  for (let y = 0; y < height; y += stride) {
    for (let x = 0; x < width; x += stride) samples.push({ x, y, truth: cast(x + 0.5, y + 0.5, light) });
  }
  const agrees = (truth: Verdict, drawn: Verdict) => truth === drawn || (truth === 'either' && drawn !== 'background');

  return (pixels) => {
    const result = { covered: 0, lit: 0, differing: 0, wrong: 0 };
    for (const { x, y, truth } of samples) {
      const at = 4 * (y * width + x);
      const drawn = pixels[at + 3] < 128 ? 'background' : pixels[at] < 128 ? 'dark' : 'lit';
      if (truth !== 'background') result.covered++;
      if (truth === 'lit') result.lit++;
      if (agrees(truth, drawn)) continue;
      result.differing++;
      const explains = (dx: number) => SHIFTS.some((dy) => agrees(cast(x + 0.5 + dx, y + 0.5 + dy, light), drawn));
      if (countWrong && !SHIFTS.some(explains)) result.wrong++;
    }
    return result;
  };
}
