import { element } from '../../page/element.ts';
import type { Level } from '../levels/level.ts';
import type { Game } from '../logic/game.ts';

export type Screen = 'title' | 'playing' | 'paused' | 'caught' | 'escaped' | 'finished';

/** What a button's `data-action` may name. */
export type Action = 'play' | 'pause' | 'restart' | 'next' | 'title' | 'shadows';

export interface Menus {
  show(screen: Screen, game: Game): void;
  /** Moves the focus along the present screen's buttons and links. */
  moveFocus(by: number): void;
  /** Presses the one in focus, or else the first. During play, presses the pause button if it has the focus. */
  press(): void;
}

/** A browser makes no click of a tap while another finger is down, as the one that steers is. */
function clickOnTap(button: HTMLElement): void {
  // A touch that scrolls the menu ends in `pointercancel` instead.
  button.addEventListener('pointerup', (event) => event.pointerType === 'touch' && button.click());
  // Otherwise a lone tap would click twice.
  button.addEventListener('touchend', (event) => event.cancelable && event.preventDefault());
}

/** The screens are written in index.html; each lists in `data-screens` when it shows. */
export function createMenus(levels: readonly Level[], onAction: (action: Action, level: number) => void): Menus {
  element('#levels').append(
    ...levels.map(({ name }, level) => {
      const button = Object.assign(document.createElement('button'), { textContent: name });
      Object.assign(button.dataset, { action: 'play', level });
      return button;
    }),
  );
  for (const button of document.querySelectorAll<HTMLElement>('[data-action]')) {
    button.addEventListener('click', () =>
      onAction(button.dataset.action as Action, Number(button.dataset.level ?? 0)),
    );
    clickOnTap(button);
  }

  const choices = () => [...document.querySelectorAll<HTMLElement>('.menu:not([hidden]) :is(button, a)')];
  const focused = () => Math.max(choices().indexOf(document.activeElement as HTMLElement), 0);
  return {
    show(screen, { time, everSeen }) {
      document.body.dataset.screen = screen;
      for (const part of document.querySelectorAll<HTMLElement>('[data-screens]')) {
        part.hidden = !part.dataset.screens?.split(' ').includes(screen);
      }
      for (const result of document.querySelectorAll('.result')) {
        result.textContent = `${time.toFixed(1)} seconds, ${everSeen ? 'but you were glimpsed' : 'and never once seen'}.`;
      }
      choices()[0]?.focus();
    },
    moveFocus(by) {
      const all = choices();
      all.at((focused() + by) % all.length)?.focus();
    },
    press: () => (choices()[focused()] ?? document.querySelector<HTMLElement>('#pause:focus'))?.click(),
  };
}
