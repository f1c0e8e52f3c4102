import type { Device } from './controls.ts';

/** CSS pixels of drag for full speed. */
const TRAVEL = 44;

/** A stick that appears wherever a finger, or the mouse, goes down on `surface`. `ring` shows it. */
export function listenToTouch(surface: HTMLElement, ring: HTMLElement): Device {
  let start: PointerEvent | undefined;
  let right = 0;
  let up = 0;

  function drag(dx: number, dy: number): void {
    const scale = 1 / Math.max(Math.hypot(dx, dy), TRAVEL);
    right = dx * scale;
    up = -dy * scale;
    ring.style.setProperty('--knob', `${right * TRAVEL}px ${-up * TRAVEL}px`);
  }

  surface.addEventListener('pointerdown', (event) => {
    // The other buttons open a menu, and their release may then never be heard of.
    if (start || event.button !== 0) return;
    start = event;
    surface.setPointerCapture(event.pointerId);
    ring.style.translate = `${event.clientX}px ${event.clientY}px`;
    ring.hidden = false;
  });
  surface.addEventListener('pointermove', (event) => {
    if (event.pointerId === start?.pointerId) drag(event.clientX - start.clientX, event.clientY - start.clientY);
  });
  surface.addEventListener('lostpointercapture', (event) => {
    if (event.pointerId !== start?.pointerId) return;
    start = undefined;
    ring.hidden = true;
    drag(0, 0);
  });

  return (stick) => {
    stick.right += right;
    stick.up += up;
  };
}
