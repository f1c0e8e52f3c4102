import type { World } from 'bitecs';
import type { Stop } from './watch.ts';

export type Warn = (message: string) => void;

/** Passes each message on once, since a mistake in a spawner is made again for every entity. */
export function onceEach(warn: Warn): Warn {
  const said = new Set<string>();
  return (message) => {
    if (said.has(message)) return;
    said.add(message);
    warn(message);
  };
}

const listeners = new WeakMap<World, Warn>();

/** For what is made before the system, such as a transform: warns through the world's system, or else the console. */
export function warnIn(world: World, message: string): void {
  const warn = listeners.get(world) ?? onceEach((text) => console.warn(text));
  listeners.set(world, warn);
  warn(message);
}

export function listenToWarnings(world: World, warn: Warn): Stop {
  listeners.set(world, warn);
  return () => {
    if (listeners.get(world) === warn) listeners.delete(world);
  };
}
