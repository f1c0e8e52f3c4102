// Searches each level for a way to win that no guard or searchlight ever sees, and writes it down as key presses.
// Run it after changing a level or a rule.
import { writeFileSync } from 'node:fs';
import { query } from 'bitecs';
import { MOST_STEPS_A_FRAME } from '../game/clock.ts';
import type { Scenery } from '../game/levels/scenery.ts';
import { createGame } from '../game/logic/create-game.ts';
import type { Game } from '../game/logic/game.ts';
import { stepGame } from '../game/logic/step-game.ts';
import { GEM_REACH, isAtGate } from '../game/logic/systems/goals.ts';
import { moveThief } from '../game/logic/systems/move-thief.ts';
import { expose, glareOf, seenShare } from '../game/logic/systems/sight.ts';
import { loadLevels, REPLAYS_FILE, type Replay, stickOf } from './replay.ts';

const CHOICES = ['', 'w', 'wd', 'd', 'sd', 's', 'sa', 'a', 'wa'].map((keys) => ({ keys, stick: stickOf(keys) }));
/** Keys change only this often: four times a second, which a person can match. */
const BEAT = MOST_STEPS_A_FRAME;
const MOST_BEATS = 480;
/** Attempts kept after each beat, at most one to a cell of this many metres. */
const BEAM_WIDTH = 300;
const CELL = 0.6;
/** Well short of being caught, so that the win is one a person could have. */
const MOST_EXPOSURE = 0.6;

interface Attempt {
  x: number;
  z: number;
  /** The goals reached: the gems in the level's order, and then the gate. */
  reached: number;
  exposure: number;
  readonly keys: string[];
  readonly stick: (typeof CHOICES)[number]['stick'];
}

/** Moves the thief as one attempt would, and says whether it stayed hidden. Only moonlight may find it. */
function advance(game: Game, attempt: Attempt): boolean {
  const { world, components, transform, thief, level } = game;
  const { x, z } = transform.position;
  [x[thief], z[thief]] = [attempt.x, attempt.z];
  moveThief(game, attempt.stick);
  [attempt.x, attempt.z] = [x[thief], z[thief]];
  const gem = level.gems[attempt.reached];
  if (gem && Math.hypot(gem[0] - attempt.x, gem[1] - attempt.z) < GEM_REACH) attempt.reached++;
  else if (attempt.reached === level.gems.length && isAtGate(game)) attempt.reached++;
  let glare = 0;
  for (const lamp of query(world, [components.Watcher])) {
    const seen = seenShare(game, lamp);
    if (seen > 0 && components.Lamp[lamp].type !== 'directional') return false;
    glare += seen * glareOf(game, lamp);
  }
  attempt.exposure = expose(attempt.exposure, glare);
  return attempt.exposure < MOST_EXPOSURE;
}

/** Guards who see nothing always walk the same way, so one game serves every attempt. */
function search(scenery: Scenery): Replay {
  const game = createGame(scenery);
  const { level, thief, transform } = game;
  const goals = [...level.gems, [level.width, level.gate]];
  const cost = ({ x, z, reached }: Attempt) =>
    Math.hypot(goals[reached][0] - x, goals[reached][1] - z) - 1000 * reached;
  const [x, z] = level.start;
  let attempts: Attempt[] = [{ x, z, reached: 0, exposure: 0, keys: [], stick: CHOICES[0].stick }];

  for (let beat = 0; beat < MOST_BEATS; beat++) {
    attempts = attempts.flatMap((from) =>
      CHOICES.map(({ keys, stick }) => ({ ...from, stick, keys: [...from.keys, keys] })),
    );
    for (let step = 0; step < BEAT; step++) {
      [transform.position.x[thief], transform.position.z[thief]] = level.start;
      stepGame(game, CHOICES[0].stick);
      attempts = attempts.filter((attempt) => advance(game, attempt));
    }
    const winner = attempts.find(({ reached }) => reached === goals.length);
    if (winner) return spell(winner.keys);
    const cellOf = ({ x, z, reached }: Attempt) => `${Math.round(x / CELL)} ${Math.round(z / CELL)} ${reached}`;
    // Of those in one cell, the least exposed is kept, and then the one that has changed keys least.
    // A `Map` keeps the last value of each key, so the best are sorted to the end.
    const ranked = attempts.map((attempt) => ({ attempt, length: spell(attempt.keys).length }));
    ranked.sort((a, b) => b.attempt.exposure - a.attempt.exposure || b.length - a.length);
    attempts = [...new Map(ranked.map(({ attempt }) => [cellOf(attempt), attempt])).values()];
    attempts = attempts.sort((a, b) => cost(a) - cost(b)).slice(0, BEAM_WIDTH);
  }
  throw new Error(`Found no way through ${level.name} in shadow alone. Add cover, or list its gems in another order.`);
}

/** Writes the keys held in each beat as a replay, joining beats that hold the same keys. */
function spell(beats: readonly string[]): Replay {
  const moves: string[] = [];
  let steps = 0;
  for (const [i, keys] of beats.entries()) {
    steps += BEAT;
    if (keys === beats[i + 1]) continue;
    moves.push(`${keys}:${steps}`);
    steps = 0;
  }
  return moves.join(' ');
}

const replays = (await loadLevels()).map((scenery) => {
  console.log(`Searching ${scenery.level.name}`);
  return search(scenery);
});
writeFileSync(REPLAYS_FILE, `${JSON.stringify(replays, null, 2)}\n`);
