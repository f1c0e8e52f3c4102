import type { Command, Device } from './controls.ts';

// Buttons of the standard layout.
const [A, Y, START, UP, DOWN, LEFT, RIGHT] = [0, 3, 9, 12, 13, 14, 15];
const BINDINGS: readonly { button: number; command: Command }[] = [
  { button: A, command: 'confirm' },
  { button: Y, command: 'restart' },
  { button: START, command: 'pause' },
  { button: UP, command: 'previous' },
  { button: LEFT, command: 'previous' },
  { button: DOWN, command: 'next' },
  { button: RIGHT, command: 'next' },
];
const DEAD_ZONE = 0.2;

const pressed = (pad: Gamepad, button: number) => Number(pad.buttons[button]?.pressed ?? false);

export function listenToGamepads(onCommand: (command: Command) => void): Device {
  let wereDown = 0;
  return (stick) => {
    let down = 0;
    // Some browsers offer gamepads only to secure pages.
    for (const pad of navigator.getGamepads?.() ?? []) {
      if (!pad) continue;
      if (Math.hypot(pad.axes[0], pad.axes[1]) > DEAD_ZONE) {
        stick.right += pad.axes[0];
        stick.up -= pad.axes[1];
      }
      stick.right += pressed(pad, RIGHT) - pressed(pad, LEFT);
      stick.up += pressed(pad, UP) - pressed(pad, DOWN);
      for (const { button } of BINDINGS) down |= pressed(pad, button) << button;
    }
    for (const { button, command } of BINDINGS) if (down & ~wereDown & (1 << button)) onCommand(command);
    wereDown = down;
  };
}
