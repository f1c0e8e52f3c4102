import type { Clock } from '../world/world.ts';
import { element } from './element.ts';

const twoDigits = (value: number) => String(value).padStart(2, '0');

/** The time of day, to the nearest minute. */
export function formatHour(hour: number): string {
  const minutes = Math.round(60 * hour);
  return `${twoDigits(Math.floor(minutes / 60) % 24)}:${twoDigits(minutes % 60)}`;
}

/** Wires up the pause button and the hour's slider. Returns a function that makes them show the clock. */
export function createClockControls(clock: Clock): () => void {
  const pause = element('pause');
  const slider = element<HTMLInputElement>('hour');
  const face = element('clock');

  function show(): void {
    pause.textContent = clock.paused ? 'Play' : 'Pause';
    slider.valueAsNumber = clock.hour;
    face.textContent = formatHour(clock.hour);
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
