import type { Orbit } from '../scene/orbit.ts';
import { listenToArrows } from './arrow-keys.ts';

const KEY_TURN = 0.04;
const KEY_ZOOMS: Record<string, number | undefined> = { '+': 0.87, '=': 0.87, '-': 1.15 };
/** By `deltaMode`: pixels, lines and pages. */
const WHEEL_RATES = [0.0012, 0.04, 0.4];

/**
 * One pointer orbits, or pans with Shift or another button. Two pinch and pan. Each gesture gives `steer` a change to
 * make to the present scene's orbit.
 */
export function listenToOrbit(canvas: HTMLElement, steer: (change: (orbit: Orbit) => void) => void): void {
  const pointers = new Map<number, PointerEvent>();
  const gap = (a: PointerEvent, b: PointerEvent) => Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  for (const end of ['pointerup', 'pointercancel'] as const) {
    canvas.addEventListener(end, (event) => pointers.delete(event.pointerId));
  }
  canvas.addEventListener('pointermove', (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    const [right, down] = [event.x - last.x, event.y - last.y].map((pixels) => pixels / canvas.clientHeight);
    steer((orbit) => {
      if (other) {
        orbit.zoom(gap(last, other) / gap(event, other));
        orbit.pan(right / 2, down / 2);
      } else if (event.shiftKey || event.buttons > 1) orbit.pan(right, down);
      else orbit.turn(right, down);
    });
  });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      steer((orbit) => orbit.zoom(Math.exp(event.deltaY * WHEEL_RATES[event.deltaMode])));
    },
    { passive: false },
  );

  listenToArrows(canvas, (right, down) => steer((orbit) => orbit.turn(-KEY_TURN * right, -KEY_TURN * down)));
  canvas.addEventListener('keydown', (event) => {
    const factor = KEY_ZOOMS[event.key];
    if (factor && !event.ctrlKey && !event.metaKey) steer((orbit) => orbit.zoom(factor));
  });
}
