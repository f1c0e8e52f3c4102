// Random changes to a world, its lights and its cameras, one step at a time.
import { vec3 } from 'gl-matrix';
import { pick, randomPose, vector } from '../../geometry/test/soups.ts';
import { aloft, LENSES, LIGHT_TYPES, randomPlace } from './world.ts';

/** Per step: at rest, drifting within what a grid allows or just past it, and racing. */
const SPEEDS = [0, 0, 2e-5, 3e-4, 1e-3, 4e-3, 0.3];

/** Returns a function that gives the next place: in straight runs at one of `SPEEDS`, with a jump now and then. */
function wander(random, anywhere) {
  let place = anywhere(random);
  let velocity = null;
  return () => {
    if (!velocity || random() < 0.06) velocity = vector(random, pick(random, SPEEDS));
    place = random() < 0.03 ? anywhere(random) : vec3.add([], place, velocity);
    return place;
  };
}

/** `light` stays one object, whose fields `move` changes. */
export function wanderingLight(random, world, type) {
  const amongCasters = () => randomPlace(random).at;
  const next = wander(random, random() < 0.3 ? amongCasters : aloft);
  const settings = () => ({
    range: world.unit * pick(random, [Infinity, Infinity, random(8, 20)]),
    coneAngle: pick(random, [0.5, 1, 1.5]),
    layers: pick(random, [-1, -1, 1, 2]),
  });
  const light = world.light(type, next(), settings());
  function move() {
    const { position, direction } = world.light(light.type, next());
    Object.assign(light, { position, direction });
    if (random() < 0.03) Object.assign(light, settings());
    if (random() < 0.1) light.range *= random(0.9, 1.15);
    if (random() < 0.015) light.type = pick(random, LIGHT_TYPES);
  }
  return { light, move };
}

export function wanderingCamera(random, world, lens = pick(random, LENSES)) {
  const eye = wander(random, () => [random(-10, 10), random(0.5, 8), random(-10, 10)]);
  const target = wander(random, () => vector(random, 3));
  return () => world.camera(eye(), target(), lens);
}

const BROKEN = [{ at: [NaN, 0, 0] }, { size: [1, Infinity, 1] }, { size: [0, 0, 0] }];

/** Makes one change to the casters. */
export function disturb(random, world, models) {
  const thing = pick(random, world.things);
  const add = () => world.add(pick(random, models), randomPlace(random));
  if (!thing) return add();
  const { model, at, size } = thing;
  return pick(random, [
    add,
    () => world.remove(thing),
    // The new body takes the old one's id.
    () => [world.remove(thing), add()],
    () => world.change(thing, randomPlace(random)),
    () => world.change(thing, { at: vec3.add([], at, vector(random, 0.05)) }),
    () => world.change(thing, { at: vector(random, 30) }),
    () => world.change(thing, { size: [-size[0], size[1], size[2]] }),
    () => world.change(thing, { layers: pick(random, [-1, 0, 1, 2]) }),
    () => world.change(thing, pick(random, BROKEN)),
    () => {
      const rigged = world.things.filter((other) => other.model.source.joints);
      if (rigged.length > 0) world.change(pick(random, rigged), { pose: random() < 0.8 ? randomPose(random) : null });
    },
    () => {
      const stretch = [0, 1, 2].map(() => pick(random, [1, 1, 1, -1]) * random(0.8, 1.25));
      // Noise opens the mesh's seams.
      const noise = pick(random, [0, 0, 0.1]);
      world.rewrite(
        model,
        model.source.positions.map((value, i) => value * stretch[i % 3] + random(-noise, noise)),
      );
    },
  ])();
}
