import type { ShadowSystem, Transform } from '@splitplane/ecs';
import type { EntityId, World } from 'bitecs';
import type { Level } from '../levels/level.ts';
import type { Components } from './components.ts';

/** Seconds in one step of the game's logic. */
export const STEP: number = 1 / 60;

export type ShadowMode = 'traced' | 'volumes';

/** A bitECS world, and what is needed to put things in it. */
export interface Stage {
  readonly world: World;
  readonly components: Components;
  readonly transform: Transform;
  readonly shadows: ShadowSystem;
}

/** One attempt at a level. */
export interface Game extends Stage {
  readonly level: Level;
  readonly thief: EntityId;
  shadowMode: ShadowMode;
  time: number;
  gemsLeft: number;
  /** From 0 to 1, at which the thief is caught. */
  exposure: number;
  /** Whether a watcher's light is on the thief now, and whether one has been. */
  seen: boolean;
  everSeen: boolean;
  outcome: 'playing' | 'caught' | 'escaped';
}

/** Where the player is steering, on the screen. No longer than 1. */
export interface Stick {
  right: number;
  up: number;
}
