import { element } from '../../page/element.ts';
import type { Game } from '../logic/game.ts';

const HINT_SECONDS = 7;

/** Calls `write` only when the value changes, so that a steady frame leaves the page alone. */
function onChange<Value>(write: (value: Value) => void): (value: Value) => void {
  let last: Value | undefined;
  return (value) => {
    if (value !== last) write(value);
    last = value;
  };
}

/** Returns the function that brings the HUD up to date. */
export function createHud(): (game: Game) => void {
  const meter = element('#exposure');
  const gems = element('#gems');
  const hint = element('#hint');
  let total = 0;

  const showGems = (left: number) => {
    gems.setAttribute('aria-label', `${total - left} of ${total} gems`);
    gems.replaceChildren(
      ...Array.from({ length: total }, (_, i) =>
        Object.assign(document.createElement('i'), { className: i < total - left ? 'taken' : '' }),
      ),
    );
  };
  const setLevel = onChange((level: Game['level']) => {
    element('#level-name').textContent = level.name;
    total = level.gems.length;
    showGems(total);
  });
  const setGemsLeft = onChange(showGems);
  const setExposure = onChange((percent: number) => {
    meter.setAttribute('aria-valuenow', String(percent));
    meter.style.setProperty('--level', String(percent / 100));
  });
  const setSeen = onChange((seen: boolean) => {
    document.body.classList.toggle('seen', seen);
    element('#exposure-word').textContent = seen ? 'Seen' : 'Hidden';
  });
  const setHint = onChange((text: string) => {
    hint.textContent = text;
  });

  const setShadowMode = onChange((mode: Game['shadowMode']) => {
    document.body.dataset.shadows = mode;
  });

  return ({ level, gemsLeft, exposure, seen, time, shadowMode }) => {
    setShadowMode(shadowMode);
    setLevel(level);
    setGemsLeft(gemsLeft);
    setExposure(Math.ceil(exposure * 100));
    setSeen(seen);
    if (gemsLeft === 0) setHint('The gate is open. Make for the green light.');
    else setHint(time < HINT_SECONDS ? level.hint : '');
  };
}
