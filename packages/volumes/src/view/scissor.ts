// Lengyel's scissor: the pixels that a light with a range can reach.
import { completeFrame, createPolygon, emptyBounds, transform } from '@splitplane/geometry/internal';
import type { Light } from '../settings.ts';
import { CORNERS } from '../space/boxes.ts';
import { BOX_FACES, growByQuads, LEFT, pixelsOf, RIGHT } from '../space/screen-bounds.ts';
import { RANGE, type View } from './view.ts';

/** Beyond this sine, or this cone angle, a pyramid is too wide to be tighter than a box. */
const WIDEST_SINE = 0.7;
const WIDEST_CONE = 1.2;
/** The places in `slice`. Widths are measured from its axis. */
const START = 0;
const START_WIDTH = 1;
const END_WIDTH = 2;

/** Writes x, y, width and height: the whole viewport, unless `cull` is set. */
export type FindScissor = (scissor: Int32Array, light: Light, cull: boolean) => void;

export function createFindScissor(view: View): FindScissor {
  const frame = new Float64Array(9);
  /** A slice of a square pyramid along `frame`, measured from the light in ranges. It ends at 1. */
  const slice = new Float64Array(3);
  const corners = new Float64Array(CORNERS);
  const polygon = createPolygon();
  const bounds = new Float64Array(6);
  const pixels = new Int32Array(4);

  function cropToSlice(scissor: Int32Array, light: Light): void {
    completeFrame(frame);
    for (let corner = 0; corner < 8; corner++) {
      const along = corner & 1 ? 1 : slice[START];
      const half = corner & 1 ? slice[END_WIDTH] : slice[START_WIDTH];
      const u = corner & 2 ? half : -half;
      const v = corner & 4 ? half : -half;
      for (let k = 0; k < 3; k++) {
        corners[4 * corner + k] =
          view.light[k] + light.range * (along * frame[k] + u * frame[3 + k] + v * frame[6 + k]);
      }
      corners[4 * corner + 3] = 1;
      transform(corners, 4 * corner, view.toClip, corners, 4 * corner);
    }
    emptyBounds(bounds);
    growByQuads(bounds, corners, BOX_FACES, polygon);
    pixelsOf(pixels, bounds, view);
    for (let k = 0; k < 2; k++) {
      const end = Math.min(scissor[k] + scissor[k + 2], pixels[RIGHT + k]);
      scissor[k] = Math.max(scissor[k], pixels[LEFT + k]);
      scissor[k + 2] = Math.max(0, end - scissor[k]);
    }
  }

  /** The pyramid from the eye that touches the light's sphere. Near it, and for an orthographic camera, a cube. */
  function sliceAroundRange(light: Light): void {
    for (let k = 0; k < 3; k++) frame[k] = view.light[k] * view.eye[3] - view.eye[k];
    let sine = (view.eye[3] * light.range) / Math.sqrt(frame[0] ** 2 + frame[1] ** 2 + frame[2] ** 2);
    if (!(sine < WIDEST_SINE)) sine = 0;
    // The slice runs from one range before the light, which is 1 / sine ranges from the eye, to one range beyond it.
    slice[START] = -1;
    slice[START_WIDTH] = (1 - sine) / Math.sqrt(1 - sine * sine);
    slice[END_WIDTH] = (1 + sine) / Math.sqrt(1 - sine * sine);
  }

  function sliceAroundCone(light: Light): void {
    for (let k = 0; k < 3; k++) frame[k] = light.direction[k];
    slice[START] = slice[START_WIDTH] = 0;
    slice[END_WIDTH] = Math.tan(light.coneAngle);
  }

  return (scissor, light, cull) => {
    scissor[0] = scissor[1] = 0;
    scissor[2] = view.width;
    scissor[3] = view.height;
    if (!cull || view.reach[RANGE] === Infinity) return;
    sliceAroundRange(light);
    cropToSlice(scissor, light);
    if (light.type !== 'spot' || light.coneAngle >= WIDEST_CONE) return;
    sliceAroundCone(light);
    cropToSlice(scissor, light);
  };
}
