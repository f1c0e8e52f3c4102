// The things in a level that move.
import type { EntityId } from 'bitecs';
import { GATE_HALF_WIDTH, gateLeaf } from '../art/barriers.ts';
import { guard, thief } from '../art/figures.ts';
import { type Gait, march, sneak } from '../art/gaits.ts';
import { heightAt } from '../art/hills.ts';
import { gem, LANTERN_DROP, lantern, searchlight, TOWER_HEIGHT } from '../art/ornaments.ts';
import { GLOW, shade } from '../art/palette.ts';
import { createSkeleton } from '../art/skeleton.ts';
import type { Guard, Level, Searchlight, Spot } from '../levels/level.ts';
import { type Figure, LAMP_LAYER, type Lamp, MOON_LAYER } from './components.ts';
import { aim } from './rotation.ts';
import type { Spawner } from './spawn.ts';

const THIEF = thief();
const GUARD = guard();
const LANTERN = lantern();
const SEARCHLIGHT = searchlight();
const GEM = gem();
const GATE_LEAF = gateLeaf();

const MOON: Lamp = { type: 'directional', color: GLOW.moon, range: Infinity, layers: MOON_LAYER };
const LANTERN_LIGHT: Lamp = { type: 'point', color: GLOW.lantern, range: 5.2, layers: LAMP_LAYER };
const BEAM: Lamp = { type: 'spot', color: GLOW.searchlight, range: 22, coneAngle: 0.17, layers: LAMP_LAYER };
const GATE_LIGHT: Lamp = { type: 'spot', color: shade(GLOW.gem, 0.8), range: 10, coneAngle: 0.6, layers: LAMP_LAYER };

function createFigure(gait: Gait, speed: number, stride: number, course: number): Figure {
  return { skeleton: createSkeleton(), gait, speed, stride, course, heading: course, throttle: 0, pace: 0, phase: 0 };
}

export function spawnMoon({ spawnLamp }: Spawner, { moon }: Level): void {
  if (moon === 'pale') spawnLamp(MOON, {}, { Orbit: { bearing: -2.1, elevation: 0.6, swing: 0, period: 1 } });
  else {
    const Orbit = { bearing: -2.3, elevation: 0.75, swing: 0.45, period: 120 };
    spawnLamp({ ...MOON, color: GLOW.harvestMoon }, {}, { Orbit, Watcher: { sees: 0 } });
  }
}

export function spawnThief({ spawnSolid }: Spawner, [x, z]: Spot): EntityId {
  const Figure = createFigure(sneak, 3.8, 2, Math.PI / 4);
  return spawnSolid(THIEF, { position: [x, 0, z], scale: [0.75, 0.75, 0.75] }, { still: false }, { Figure });
}

export function spawnGuard({ spawn, spawnSolid, spawnLamp, attach }: Spawner, { route, facing }: Guard): void {
  const [x, z] = route[0];
  const restCourse = Math.atan2(facing[0] - x, facing[1] - z);
  const Figure = createFigure(march, 1.5, 1.6, restCourse);
  const body = spawnSolid(GUARD, { position: [x, 0, z] }, { still: false }, { Figure });
  const lantern = spawn({ parent: body }, { Look: { model: LANTERN, finish: 'glowing' } });
  const lamp = spawnLamp(
    LANTERN_LIGHT,
    { parent: lantern, position: [0, -LANTERN_DROP, 0] },
    { Watcher: { sees: 0 }, Halo: { color: GLOW.lantern, radius: 0.9 } },
  );
  attach(body, { Patrol: { route, restCourse, lantern, lamp, next: 1 % route.length, wait: 0 } });
}

export function spawnSearchlight({ spawnLamp }: Spawner, level: Level, plan: Searchlight): void {
  spawnLamp(
    BEAM,
    { position: [plan.at[0], heightAt(level, ...plan.at) + TOWER_HEIGHT, plan.at[1]] },
    {
      Watcher: { sees: 0 },
      Sweep: { ...plan, clock: 0 },
      Look: { model: SEARCHLIGHT, finish: 'glowing' },
      Halo: { color: BEAM.color, radius: 1.6 },
    },
  );
}

export function spawnGem({ spawn }: Spawner, [x, z]: Spot): void {
  spawn(
    { position: [x, 0, z] },
    { Gem: true, Look: { model: GEM, finish: 'glowing' }, Halo: { color: shade(GLOW.gem, 0.6), radius: 1.1 } },
  );
}

export function spawnGate({ spawn, spawnSolid, transform }: Spawner, { width, gate }: Level): void {
  for (const side of [-1, 1]) {
    const GateLeaf = { side, angle: 0 };
    spawnSolid(GATE_LEAF, { position: [width, 0, gate + side * GATE_HALF_WIDTH] }, { still: false }, { GateLeaf });
  }
  const lamp = spawn(
    { position: [width + 3, 2.2, gate] },
    { Lamp: GATE_LIGHT, Beacon: true, Halo: { color: GLOW.gem, radius: 1.2 } },
  );
  aim(transform, lamp, -1, -0.35, 0);
}
