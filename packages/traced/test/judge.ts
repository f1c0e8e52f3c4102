// Picks points that a camera sees, and compares a tracer's answers there with brute force.
import { mat4, vec3 } from 'gl-matrix';
import { expect } from 'vitest';
import { createRandom, pick, vector } from '../../geometry/test/soups.ts';
import { createLookup, lookUp } from '../src/index.ts';
import { castRay, DARK, EITHER, LIT, rayToLight } from './brute-force.ts';

const MARGIN = 1e-4;
const lookup = createLookup();

/** The light is rounded as a shader's uniform is. */
export function answerOf(data, uniform, point, unit = 1) {
  lookup.point.set(point);
  lookup.margin = MARGIN * unit;
  return lookUp(lookup, data, uniform.map(Math.fround)) ? LIT : DARK;
}

function isSeen({ view, projection }, point) {
  const [x, y, z] = vec3.transformMat4([], point, view);
  const clip = [0, 1, 2, 3].map(
    (k) => projection[k] * x + projection[4 + k] * y + projection[8 + k] * z + projection[12 + k],
  );
  return Math.max(Math.abs(clip[0]), Math.abs(clip[1]), Math.abs(clip[2])) < clip[3];
}

const spread = (random, least, most) => least * (most / least) ** random();

/** Often on a side of the frustum, where pages that are not seen begin. */
function pointInView(random, { view, projection }, unit) {
  const [x, y] = [0, 1].map(() => (random() < 0.3 ? pick(random, [-0.9999, 0.9999]) : random(-1, 1)));
  const depth = unit * (random() < 0.8 ? random(0.1, 20) : spread(random, 0.1, 200));
  const w = projection[15] - projection[11] * depth;
  return vec3.transformMat4([], [(x * w) / projection[0], (y * w) / projection[5], -depth], mat4.invert([], view));
}

/** Just before or behind a triangle, or by the shadow of one of its edges: where a cell that is not conservative shows. */
function pointByTriangle(random, { things, unit }, light) {
  const triangles = things.length > 0 && pick(random, things).placed?.triangles;
  if (!triangles?.length) return [NaN, NaN, NaN];
  const [a, b, c] = pick(random, triangles).corners;
  const onEdge = vec3.lerp(
    [],
    ...pick(random, [
      [a, b],
      [b, c],
      [c, a],
    ]),
    random(),
  );
  const middle = [0, 1, 2].map((k) => (a[k] + b[k] + c[k]) / 3);
  const on = vec3.lerp([], onEdge, middle, random() < 0.5 ? random() : 0);
  const behind = unit * pick(random, [-0.2, 1, 1]) * spread(random, 0.003, 12);
  const point = vec3.scaleAndAdd([], on, rayToLight(on, light).along, -behind);
  return vec3.add(point, point, vector(random, unit * spread(random, 3e-4, 0.05)));
}

export function pointsToTry(random, world, camera, light, count) {
  const points = [];
  for (let tries = 0; points.length < count && tries < 8 * count; tries++) {
    const point = random() < 0.2 ? pointInView(random, camera, world.unit) : pointByTriangle(random, world, light);
    if (isSeen(camera, point)) points.push(point);
  }
  return points;
}

/** Counts the answers that it has checked, so that a test can show that it was not idle. */
function createJudge(random) {
  const tally = { [LIT]: 0, [DARK]: 0, [EITHER]: 0 };
  const judge = {
    /** `tracers` maps a name for the failure's message to anything with a tracer's data and `uniformOf`. */
    checkAt(points, world, light, tracers) {
      for (const point of points) {
        const truth = castRay(world, point, light);
        tally[truth]++;
        if (truth === EITHER) continue;
        for (const [name, tracer] of Object.entries(tracers)) {
          const answer = answerOf(tracer, tracer.uniformOf(light), point, world.unit);
          if (answer !== truth)
            expect.fail(
              `${name}: ${answer}, not ${truth}, at ${point} at step ${world.stage.steps} under ${JSON.stringify(light)}`,
            );
        }
      }
    },
    check(world, camera, lights, tracers, count) {
      for (const light of lights)
        judge.checkAt(pointsToTry(random, world, camera, light, count), world, light, tracers);
    },
    expectFairShares() {
      const all = tally[LIT] + tally[DARK] + tally[EITHER];
      expect(tally[LIT] / all, 'the share lit').toBeGreaterThan(0.12);
      expect(tally[DARK] / all, 'the share dark').toBeGreaterThan(0.12);
      expect(tally[EITHER] / all, 'the share excused').toBeLessThan(0.1);
    },
  };
  return judge;
}

/** Runs `check(random, judge, seed)` for the same few seeds every time, or for `TRACED_SEEDS` times as many. */
export function forJudgedSeeds(count, check) {
  const judge = createJudge((...range) => random(...range));
  let random = createRandom(0);
  for (let seed = 1; seed <= count * Number(process.env.TRACED_SEEDS ?? 1); seed++) {
    random = createRandom(seed * 7919);
    try {
      check(random, judge, seed);
    } catch (error) {
      error.message = `Seed ${seed}: ${error.message}`;
      throw error;
    }
  }
  judge.expectFairShares();
}
