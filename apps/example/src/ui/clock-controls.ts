import type { Clock } from '../world/world.ts';
import { element } from './element.ts';

/** Wires up the pause button and the hour's slider. Returns a function that makes them show the clock. */
export function createClockControls(clock: Clock): () => void {
  const pause = element('pause');
  const slider = element<HTMLInputElement>('hour');
  const face = element('clock');
  const twoDigits = (value: number) => String(Math.floor(value)).padStart(2, '0');

  function show(): void {
    pause.textContent = clock.paused ? 'Play' : 'Pause';
    slider.valueAsNumber = clock.hour;
    face.textContent = `${twoDigits(clock.hour)}:${twoDigits((clock.hour % 1) * 60)}`;
  }
  pause.onclick = () => {
    clock.paused = !clock.paused;
    show();
  };
  slider.oninput = () => {
    clock.hour = slider.valueAsNumber;
    show();
  };
  return show;
}
