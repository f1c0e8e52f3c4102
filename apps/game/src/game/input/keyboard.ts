import type { Command, Device } from './controls.ts';

const COMMANDS: Partial<Record<string, Command>> = {
  Enter: 'confirm',
  Space: 'confirm',
  Escape: 'pause',
  KeyP: 'pause',
  KeyR: 'restart',
  ArrowLeft: 'previous',
  ArrowUp: 'previous',
  ArrowRight: 'next',
  ArrowDown: 'next',
};

/** Keys are known by their position, `event.code`, so that W, A, S and D keep their shape in any layout. */
export function listenToKeyboard(onCommand: (command: Command) => void): Device {
  const held = new Set<string>();
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    held.add(event.code);
    const command = COMMANDS[event.code];
    if (!command) return;
    event.preventDefault();
    if (!event.repeat) onCommand(command);
  });
  addEventListener('keyup', (event) => held.delete(event.code));
  // A key let go in another window is never heard of.
  addEventListener('blur', () => held.clear());

  const either = (arrow: string, letter: string) => Number(held.has(arrow) || held.has(letter));
  return (stick) => {
    stick.right += either('ArrowRight', 'KeyD') - either('ArrowLeft', 'KeyA');
    stick.up += either('ArrowUp', 'KeyW') - either('ArrowDown', 'KeyS');
  };
}
