import type { Stick } from '../logic/game.ts';

export type Command = 'confirm' | 'pause' | 'restart' | 'previous' | 'next';

/** A device. Once a frame it adds its steering to the stick. */
export type Device = (stick: Stick) => void;

/** Returns a function that reads every device into one stick. */
export function combineDevices(devices: readonly Device[]): () => Stick {
  const stick = { right: 0, up: 0 };
  return () => {
    stick.right = 0;
    stick.up = 0;
    for (const steer of devices) steer(stick);
    const excess = Math.max(Math.hypot(stick.right, stick.up), 1);
    stick.right /= excess;
    stick.up /= excess;
    return stick;
  };
}
