import type { Point } from '@splitplane/geometry';
import { addSolid, createDraft, type Model } from './model.ts';
import { PAINT } from './palette.ts';
import { createRandom } from './random.ts';
import { circleAbout } from './shapes.ts';

const GENERATIONS = 3;

function unit(x: number, y: number, z: number): Point {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

const advance = (from: Point, way: Point, by: number): Point => [
  from[0] + way[0] * by,
  from[1] + way[1] * by,
  from[2] + way[2] * by,
];

/** A bare tree about five metres tall. Each limb bends once, then forks. */
export function growTree(seed: number): Model {
  const draft = createDraft();
  const random = createRandom(seed);

  function grow(foot: Point, way: Point, length: number, radius: number, generation: number): void {
    const [isTrunk, isTwig] = [generation === 0, generation === GENERATIONS];
    const bend = isTrunk ? 0.15 : 0.4;
    const onward = unit(way[0] + random(-bend, bend), way[1] + bend, way[2] + random(-bend, bend));
    const knee = advance(foot, way, length * (isTrunk ? 0.25 : 0.55));
    const tip = advance(knee, onward, length * (isTrunk ? 0.75 : 0.45));
    const sides = Math.max(3, 5 - generation * 2);
    const rings = [
      circleAbout(foot, way, radius * (isTrunk ? 1.45 : 1), sides),
      circleAbout(knee, way, radius * 0.88, sides),
      circleAbout(tip, onward, isTwig ? 0 : radius * 0.68, sides),
    ];
    addSolid(draft, isTwig ? [rings[0], rings[2]] : rings, PAINT.bark);
    if (isTwig) return;

    const forks = generation < 2 ? 3 : 2;
    const turn = random(0, 2 * Math.PI);
    const crotch = advance(tip, onward, -radius * 0.6);
    for (let fork = 0; fork < forks; fork++) {
      const [angle, spread] = [turn + (fork * 2 * Math.PI) / forks, random(0.7, 1.25)];
      const branch = unit(onward[0] + spread * Math.cos(angle), onward[1], onward[2] + spread * Math.sin(angle));
      grow(crotch, branch, length * random(0.68, 0.9), radius * 0.6, generation + 1);
    }
  }

  grow([0, 0, 0], [0, 1, 0], 2.1, 0.34, 0);
  return draft;
}
