// A stage together with a plain record of what is on it. Places are given in a space about 20 wide, which `unit` and
// `offset` take to the world.
import { createStage } from '@splitplane/geometry/internal';
import { mat4, quat, vec3 } from 'gl-matrix';
import { CUBE, pick, randomSoup, rigged, sphere, surface, torus, vector } from '../../geometry/test/soups.ts';
import { createTracer } from '../src/index.ts';
import { placeTriangles } from './brute-force.ts';

export const VIEWPORT = { width: 320, height: 240 };
export const LIGHT_TYPES = ['directional', 'spot', 'point'];

export function createWorld({ unit = 1, offset = [0, 0, 0], simd = true } = {}) {
  const stage = createStage({ simd });
  const toWorld = (place) => place.map((value, k) => offset[k] + unit * value);
  const world = {
    stage,
    unit,
    toWorld,
    things: [],
    addModel: (source) => ({ source, mesh: stage.addMesh(source) }),
    add(model, changes) {
      const body = stage.addBody(model.mesh, { casts: true, receives: false, doubleSided: false });
      const thing = { model, body, at: [0, 0, 0], turn: [0, 0, 0, 1], size: [1, 1, 1], pose: null, layers: -1 };
      world.things.push(thing);
      return world.change(thing, changes);
    },
    change(thing, changes) {
      const { body, at, turn, size, pose, layers } = Object.assign(thing, changes);
      thing.matrix = mat4.fromRotationTranslationScale([], turn, toWorld(at), vec3.scale([], size, unit));
      stage.configure(body, { casts: layers !== 0, receives: false, doubleSided: false, layers });
      stage.place(body, thing.matrix);
      if (changes && 'pose' in changes) stage.pose(body, pose);
      thing.placed = placeTriangles(thing);
      return thing;
    },
    remove(thing) {
      stage.removeBody(thing.body);
      world.things.splice(world.things.indexOf(thing), 1);
    },
    rewrite(model, positions) {
      model.source = { ...model.source, positions };
      stage.rewriteMesh(model.mesh, model.source);
      for (const thing of world.things) if (thing.model === model) world.change(thing, { pose: thing.pose });
    },
    camera(eye, target, lens = 'perspective') {
      const projection = new Float64Array(16);
      if (lens === 'orthographic') mat4.ortho(projection, ...[-8, 8, -6, 6, 0.1, 40].map((value) => value * unit));
      else mat4.perspective(projection, lens === 'narrow' ? 0.25 : 1, 4 / 3, 0.1 * unit, FAR[lens] * unit);
      const pose = mat4.targetTo([], eye, target, [0.01, 1, 0]);
      pose.splice(12, 3, ...toWorld(eye));
      return { view: mat4.invert([], pose), projection };
    },
    /** It shines towards the middle. */
    light(type, place, more = {}) {
      const direction = vec3.normalize([], vec3.negate([], place));
      return { type, position: toWorld(place), direction, range: Infinity, coneAngle: 0.9, layers: -1, ...more };
    },
    tracer: (options) => createTracer(stage, { largestTexture: 4096, ...options }),
  };
  return world;
}

const FAR = { perspective: 40, narrow: 40, short: 9, infinite: Infinity };
export const LENSES = [...Object.keys(FAR), 'orthographic'];

export const hills = (cells) =>
  surface(cells, cells, (s, t) => [24 * t - 12, Math.sin(9 * s) * Math.cos(7 * t) - 1, 24 * s - 12]);

/** They end at each place in a strip, and the largest take several rows of the atlas. */
const IMAGE_SIDES = [1, 2, 5, 17, 62, 63, 64, 65, 127, 130];
export const WRAPS = ['repeat', 'clamp', 'mirror'];

export function randomImage(random, width = pick(random, IMAGE_SIDES), height = pick(random, IMAGE_SIDES)) {
  const [across, down, phase] = [random(2, 12) / width, random(2, 12) / height, random(0, 7)];
  // Noise has a rim in every cell of a grid; blobs have cells that are all hole, and all solid.
  const blobs = (_, i) => (Math.sin(across * (i % width) + phase) * Math.cos((down * i) / width) > 0.1 ? 255 : 0);
  const alpha = pick(random, [() => random(0, 256), blobs, blobs]);
  return { width, height, data: Uint8Array.from({ length: width * height }, alpha) };
}

/** Gives the mesh UVs that run past the image on both sides, two cut-outs, and a solid run between them. */
export function withHoles(random, mesh, image = randomImage(random)) {
  const third = 3 * Math.floor(mesh.indices.length / 9);
  const cutOut = (firstIndex, own) => ({
    firstIndex,
    indexCount: third,
    image: own,
    cutoff: pick(random, [undefined, 0.3, 0.7]),
    wrapS: pick(random, WRAPS),
    wrapT: pick(random, WRAPS),
    transform: pick(random, [undefined, [0.6, 0.5, 0, -0.5, 0.6, 0, 0.2, -0.3, 1]]),
  });
  const uvs = mesh.positions.filter((_, i) => i % 3 < 2).map((value) => 0.5 + 1.5 * value);
  return { ...mesh, uvs, cutOuts: [cutOut(0, image), cutOut(2 * third, randomImage(random))] };
}

/** A ball that lacks a few triangles, and is wound inwards half of the time. */
export function pierced(random) {
  const { positions, indices } = sphere(14, 10);
  const kept = indices.toSpliced(3 * Math.floor(random(30, 200)), 3 * pick(random, [1, 2, 4]));
  return { positions, indices: random() < 0.5 ? kept : kept.toReversed() };
}

export const randomSource = (random) =>
  pick(random, [
    () => CUBE,
    () => torus(14, 8),
    () => randomSoup(random),
    () => randomSoup(random),
    () => rigged(sphere(8, 6)),
    () => pierced(random),
    () => withHoles(random, pick(random, [CUBE, sphere(6, 4), rigged(torus(6, 4))])),
  ])();

/** Turned at random, unevenly scaled, and mirrored one time in four. */
export const randomPlace = (random) => ({
  at: [random(-8, 8), random(-0.5, 4), random(-8, 8)],
  turn: quat.normalize([], [...vector(random, 1), random(-1, 1)]),
  size: [pick(random, [1, 1, 1, -1]), 1, 1].map((sign) => sign * random(0.5, 1.8)),
});

/** Scatters instances of a few models, over hills if `ground` gives their cells along a side. Returns the models. */
export function populate(world, random, count, ground = 0) {
  const models = Array.from({ length: 6 }, () => world.addModel(randomSource(random)));
  if (ground) world.add(world.addModel(hills(ground)));
  for (let i = 0; i < count; i++) world.add(pick(random, models), randomPlace(random));
  return models;
}

/** A place for a light or a camera. */
export const aloft = (random) => [random(-7, 7), random(3, 10), random(-7, 7)];
