// A ray on its way to a light outside a closed shell leaves the shell, if it meets it at all, through a triangle that
// faces the light. So that half is enough.
//
//        light ☼ ◀───────╴(━━━━━╌╌╌╌╌)╶─────── point          Laine (section 6) keeps the other half, which is as
//                          kept  left out                     good for points outside the shell, but not inside.
//
// It falls short only for a point in a lobe that is inside out, where a shell has passed through itself.
import {
  BOX,
  type Body,
  boundsOfBox,
  CLOSED,
  type HeapViews,
  sphereMeetsBounds,
  transformBox,
} from '@splitplane/geometry/internal';
import { holesOf, isWoundOutwards } from '../casters/holes.ts';
import { UNSAFE, VERTEX_BYTES, VERTEX_CODE } from '../kernel/records.ts';
import type { Rectangle } from '../light/box-on-face.ts';
import type { LightFrame, Slack } from '../light/faces.ts';

export const BOTH_WINDINGS = 0;

/** Chooses the triangles that count, shell by shell. */
export interface NearHalf {
  /** Where on the face both halves count, because of a hole; empty if nowhere. */
  readonly hole: Rectangle;
  /** `vertices` is the address of the body's projected vertices. */
  beginBody(body: Body, frame: LightFrame, slack: Slack, vertices: number): void;
  /** Returns the sign of the area of the shell's triangles that count, or `BOTH_WINDINGS`, and sets `hole`. */
  windingOf(shell: number): number;
}

export function createNearHalf(heap: HeapViews): NearHalf {
  const hole = new Float64Array(4);
  const lamp = new Float64Array(4);
  const shellBox = new Float64Array(BOX);
  const bounds = new Float64Array(6);
  let body: Body;
  let slack: Slack;
  let vertices = 0;
  let mayHoldLamp = false;

  function holdsLamp(box: Float64Array): boolean {
    boundsOfBox(bounds, box, 0);
    return sphereMeetsBounds(lamp, bounds, 0);
  }

  /** Returns false if the rim cannot be projected. */
  function surround(rim: Uint32Array): boolean {
    for (let i = 0; i < rim.length; i++) {
      const vertex = vertices + VERTEX_BYTES * rim[i];
      if (heap.u32[(vertex + VERTEX_CODE) >> 2] & UNSAFE) return false;
      const pad = slack.pad + slack.padPerDepth * Math.abs(heap.f32[(vertex >> 2) + 2]);
      for (let k = 0; k < 2; k++) {
        hole[k] = Math.min(hole[k], heap.f32[(vertex >> 2) + k] - pad);
        hole[2 + k] = Math.max(hole[2 + k], heap.f32[(vertex >> 2) + k] + pad);
      }
    }
    return true;
  }

  return {
    hole,
    beginBody(nextBody, frame, nextSlack, nextVertices) {
      body = nextBody;
      slack = nextSlack;
      vertices = nextVertices;
      lamp.set(frame.anchor);
      lamp[3] = slack.leastW;
      mayHoldLamp = !frame.isSun && holdsLamp(body.box);
    },
    windingOf(shell) {
      const { shape, toWorld, mirrored } = body;
      const { prepared } = shape.mesh;
      const small = holesOf(prepared)[shell];
      hole[0] = hole[1] = Infinity;
      hole[2] = hole[3] = -Infinity;
      if (!(shape.kinds[shell] & CLOSED) && !(small && surround(small.rim))) return BOTH_WINDINGS;
      if (mayHoldLamp) transformBox(shellBox, 0, toWorld, shape.boxes, BOX * prepared.shells[shell].box);
      if (mayHoldLamp && holdsLamp(shellBox)) return BOTH_WINDINGS;
      const isOutwards = !small || isWoundOutwards(heap, shape, shell, small);
      // A triangle that faces the light has a negative area on the face. Inward winding and mirroring each reverse that.
      return isOutwards === Boolean(mirrored) ? 1 : -1;
    },
  };
}
