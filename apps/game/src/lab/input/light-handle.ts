import { vec3 } from 'gl-matrix';
import { clamp } from '../../game/clamp.ts';
import type { Moment } from '../view/view.ts';
import { listenToArrows } from './arrow-keys.ts';

/** In CSS pixels. The handle keeps clear of the picture's edges, a legend at its head and the buttons at its foot. */
const MARGIN = 30;
const HEAD = 68;
const FOOT = 84;
const KEY_STEP = 16;
/** A light outside the picture comes to the pointer over a drag of this length, so that the shadows never jump. */
const PULL = 120;

const inView = new Float64Array(3);

/** Writes the point under clip-space `x` and `y`, at the light's depth, or nearer if that is below the ground. */
function pointUnder(out: Float64Array, x: number, y: number, { orbit, lamp, home }: Moment): void {
  const { view, projection, eye, target } = orbit;
  // The rows of the view matrix are the camera's right, up and back. The ray is one unit deep.
  const ray = eye.map(
    (_, k) => (x / projection[0]) * view[4 * k] + (y / projection[5]) * view[4 * k + 1] - view[4 * k + 2],
  );
  const distance = vec3.distance(eye, target);
  const depth = Math.max(-vec3.transformMat4(inView, lamp.light.position, view)[2], distance / 2);
  const clearance = eye[1] - home.ground - distance / 30;
  vec3.scaleAndAdd(out, eye, ray, clearance > 0 && ray[1] < 0 ? Math.min(depth, clearance / -ray[1]) : depth);
}

/** Makes `handle` drag the light. Returns the function that lays it over the light, or at the nearest edge. */
export function createLightHandle(
  handle: HTMLElement,
  canvas: HTMLElement,
  move: (change: (moment: Moment) => void) => void,
): (moment: Moment, hasLegend: boolean) => void {
  let [left, top] = [0, 0];
  let drag: { last: PointerEvent; left: number; top: number; toPull: number } | undefined;

  function bring(toLeft: number, toTop: number, share: number): void {
    move((moment) => {
      const { position } = moment.lamp.light;
      const goal = new Float64Array(3);
      pointUnder(goal, (2 * toLeft) / canvas.clientWidth - 1, 1 - (2 * toTop) / canvas.clientHeight, moment);
      vec3.lerp(position, position, goal, share);
    });
  }

  handle.addEventListener('pointerdown', (last) => {
    handle.setPointerCapture(last.pointerId);
    drag = { last, left, top, toPull: handle.classList.contains('outside') ? PULL : 0 };
  });
  handle.addEventListener('lostpointercapture', () => {
    // After a short pull the light is still outside, and the handle must go back to it.
    if (drag?.last.type === 'pointermove') move(() => {});
    drag = undefined;
  });
  handle.addEventListener('pointermove', (event) => {
    if (drag?.last.pointerId !== event.pointerId) return;
    const [right, down] = [event.x - drag.last.x, event.y - drag.last.y];
    const step = Math.hypot(right, down);
    if (step === 0) return;
    bring(drag.left + right, drag.top + down, step / Math.max(step, drag.toPull));
    drag = { last: event, left: drag.left + right, top: drag.top + down, toPull: drag.toPull - step };
  });
  listenToArrows(handle, (right, down) => bring(left + KEY_STEP * right, top + KEY_STEP * down, 1));

  return ({ orbit: { view, projection }, lamp }, hasLegend) => {
    const { clientWidth: width, clientHeight: height } = canvas;
    vec3.transformMat4(inView, lamp.light.position, view);
    // A light behind the camera is taken as just in front, which puts it far out on its own side.
    const depth = Math.max(-inView[2], 1e-3 * vec3.length(inView)) || 1;
    const x = drag?.left ?? (width / 2) * (1 + (projection[0] * inView[0]) / depth);
    const y = drag?.top ?? (height / 2) * (1 - (projection[5] * inView[1]) / depth);
    left = clamp(x, MARGIN, width - MARGIN);
    top = clamp(y, hasLegend ? HEAD : MARGIN, height - FOOT);
    handle.classList.toggle('outside', left !== x || top !== y);
    handle.style.left = `${left}px`;
    handle.style.top = `${top}px`;
    handle.hidden = false;
  };
}
