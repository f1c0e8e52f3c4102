import * as barriers from '../art/barriers.ts';
import type { Model } from '../art/model.ts';
import * as ornaments from '../art/ornaments.ts';
import { stops } from '../art/shapes.ts';
import { ground, groundPattern, surroundings } from '../art/terrace.ts';
import type { Barrier, Level, Ornament, Spot } from './level.ts';

/** The ground within `radius` of a segment. Nobody can walk there. */
export interface Obstacle {
  readonly from: Spot;
  readonly to: Spot;
  readonly radius: number;
}

export interface Prop {
  readonly model: Model;
  readonly at: Spot;
  readonly yaw: number;
}

/** All of a level that never moves. Built once, and shared by every attempt at the level. */
export interface Scenery {
  readonly level: Level;
  readonly ground: Model;
  readonly groundPattern: Model;
  readonly surroundings: Model;
  readonly props: readonly Prop[];
  readonly obstacles: readonly Obstacle[];
}

const RADIUS: Record<(Barrier | Ornament)['kind'], number> = {
  wall: 0.35,
  parapet: 0.25,
  hedge: 0.5,
  railing: 0.15,
  colonnade: 0.35,
  tree: 0.42,
  obelisk: 0.7,
  topiary: 0.5,
  fountain: 1.55,
  tower: 1.1,
};

function outerWalls({ width, depth, gate }: Level): Barrier[] {
  const gap = barriers.GATE_HALF_WIDTH + 0.5;
  return [
    { kind: 'wall', from: [0, 0], to: [width, 0] },
    { kind: 'wall', from: [width, 0], to: [width, gate - gap] },
    { kind: 'wall', from: [width, gate + gap], to: [width, depth] },
    { kind: 'parapet', from: [0, 0], to: [0, depth] },
    { kind: 'parapet', from: [0, depth], to: [width, depth] },
  ];
}

const BUILD_BARRIER = {
  wall: barriers.wall,
  parapet: barriers.parapet,
  hedge: barriers.hedge,
  railing: barriers.railing,
  colonnade: barriers.colonnade,
};

const ORNAMENTS = {
  obelisk: ornaments.obelisk(),
  topiary: ornaments.topiary(),
  fountain: ornaments.fountain(),
  tower: ornaments.tower(),
};

export function buildScenery(level: Level, trees: readonly Model[]): Scenery {
  const props: Prop[] = [{ model: barriers.gateway(), at: [level.width, level.gate], yaw: Math.PI / 2 }];
  const obstacles: Obstacle[] = [];

  for (const { kind, from, to } of [...outerWalls(level), ...level.barriers]) {
    const [dx, dz] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(dx, dz);
    props.push({ model: BUILD_BARRIER[kind](length), at: from, yaw: Math.atan2(-dz, dx) });
    if (kind !== 'colonnade') obstacles.push({ from, to, radius: RADIUS[kind] });
    else {
      for (const stop of stops(length, barriers.COLUMN_SPACING)) {
        const column: Spot = [from[0] + (dx * stop) / length, from[1] + (dz * stop) / length];
        obstacles.push({ from: column, to: column, radius: RADIUS[kind] });
      }
    }
  }

  const towers = level.searchlights.map(({ at }): Ornament => ({ kind: 'tower', at }));
  for (const [i, { kind, at }] of [...level.ornaments, ...towers].entries()) {
    props.push(
      kind === 'tree' ? { model: trees[i % trees.length], at, yaw: i } : { model: ORNAMENTS[kind], at, yaw: 0 },
    );
    obstacles.push({ from: at, to: at, radius: RADIUS[kind] });
  }
  return {
    level,
    ground: ground(level),
    groundPattern: groundPattern(level),
    surroundings: surroundings(level),
    props,
    obstacles,
  };
}
