// After Lloyd et al., "CC Shadow Volumes": a volume matters only where it holds a receiver. On its way down to a flat
// ground it mostly crosses empty air, and its long sides cost the most to fill.
//
//       piece ####
//             |   \
//            [|  ##\]   a window around another receiver, where the volume is drawn as it is
//             :     :
//     ________=======________   the footprint: the volume's slice in the ground, drawn flat
//
// Each adds a count that is positive in shadow and zero elsewhere. The footprint is lifted in depth to be in front of
// the ground, so it also falls on whatever lies within that lift, such as a rug. That is right as long as the piece is
// well above the lift, and the lift too low to shift the shadow's edge. Any other volume is drawn whole.
import { boxWithin, createRegion, identity, multiply, type Stage, transform } from '@splitplane/geometry/internal';
import type { Caster } from '../find-casters/caster.ts';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { Arena } from '../kernel/arena.ts';
import { CORNERS, cornersOfBox, LEAST, spanOverBox } from '../space/boxes.ts';
import { AWAY_FROM_LIGHT, regionOfBox, SWEPT_PLANES, sweepRegion } from '../space/regions.ts';
import { areaOf } from '../space/screen-bounds.ts';
import { looksLargerThan, snapsFinely, type View } from '../view/view.ts';
import { createCrop } from '../write-draws/crop.ts';
import { createStream, type Stream } from '../write-draws/stream.ts';
import { createVolumeWriter } from '../write-draws/volume-writer.ts';
import { createWriteFootprint } from './footprint.ts';
import { createFindGround, createGround } from './ground.ts';
import { createFindReceivers, createReceivers } from './receivers.ts';
import { createFindWindows, createWindows } from './windows.ts';

/** Clamping is tried for a caster from this radius on screen, in pixels. */
export const LEAST_CLAMPED_RADIUS = 24;
/** How far the lift may shift a shadow's edge on what lies within it, in pixels. */
const MOST_SHIFT = 0.2;
const MOST_SHIFT_IF_COARSE = 0.5;
/** A side costs about as much as it is long on screen. A footprint costs as much as sides of this many pixels. */
const FOOTPRINT_COST = 40;

export interface GroundClamp {
  readonly streams: readonly Stream[];
  startPass(): void;
  startCaster(caster: Caster): void;
  /** Writes the volume as a footprint and windows, if that is exact and pays. Returns whether it did. */
  tryToWrite(volume: Volume): boolean;
}

export function createGroundClamp(stage: Stage, view: View, arena: Arena): GroundClamp {
  const ground = createGround();
  const receivers = createReceivers();
  const windows = createWindows();
  const findGround = createFindGround(stage, view);
  const findReceivers = createFindReceivers(stage, view);
  const findWindows = createFindWindows(view);
  const writeFootprint = createWriteFootprint(arena);
  const clipper = createCrop(arena, view, windows);
  const inWindows = createVolumeWriter(arena, view, { rule: 'z-pass', mergeDoubledSides: true, clipper });
  const footprints = createStream(arena, {
    kind: 'footprint',
    topology: 'triangles',
    rule: 'z-pass',
    inClipSpace: true,
  });

  const boxPlanes = createRegion(6);
  const shadow = createRegion(SWEPT_PLANES);
  const heights = new Float64Array(2);
  const corners = new Float64Array(CORNERS);
  const start = new Float64Array(4);
  const end = new Float64Array(4);
  const toFootprint = identity();
  let groundIsKnown = false;
  /** Of the present caster. They are looked for when a piece first needs them. */
  let receiversAre: 'unknown' | 'found' | 'not worth finding' = 'unknown';

  function findShadowOf(box: Float64Array): void {
    regionOfBox(boxPlanes, box);
    sweepRegion(shadow, boxPlanes, view.light, AWAY_FROM_LIGHT);
  }

  /** Whether the shadow of a box falls wholly on the ground, from well above a lift that is harmless there. */
  function footprintIsExact(box: Float64Array): boolean {
    if (!boxWithin(ground.pyramid, box, 0)) return false;
    const { light, toClip: m } = view;
    const { plane } = ground.flat;
    const lightHeight = plane[0] * light[0] + plane[1] * light[1] + plane[2] * light[2] + plane[3] * light[3];
    const mostShift = snapsFinely(view) ? MOST_SHIFT : MOST_SHIFT_IF_COARSE;
    spanOverBox(heights, plane, box);
    cornersOfBox(corners, box, 0);
    for (let at = 0; at < CORNERS; at += 4) {
      transform(end, 0, ground.toFlat, corners, at);
      let squared = 0;
      let w = m[15];
      for (let k = 0; k < 3; k++) {
        squared += (light[k] - (end[k] / end[3]) * light[3]) ** 2;
        w += (m[4 * k + 3] * end[k]) / end[3];
      }
      const pixel = view.pixelSize * w;
      // How far the light's ray travels within the lift: its height, over the sine of the light's elevation.
      const shift = ((ground.liftAtEye + ground.liftPerW * w) * Math.sqrt(squared)) / lightHeight;
      if (!(w > 0 && heights[LEAST] > pixel && shift < mostShift * pixel)) return false;
    }
    return true;
  }

  /** In pixels, from the middle of a box to its shadow on the ground. */
  function lengthOfSides(box: Float64Array): number {
    for (let k = 0; k < 4; k++) start[k] = k < 3 ? box[k] : 1;
    transform(end, 0, ground.toFootprint, start, 0);
    transform(start, 0, view.toClip, start, 0);
    if (start[3] <= 0) return view.height;
    const across = (view.width * (end[0] / end[3] - start[0] / start[3])) / 2;
    const up = (view.height * (end[1] / end[3] - start[1] / start[3])) / 2;
    return Math.min(view.height, Math.sqrt(across * across + up * up)) | 0;
  }

  function lengthInWindows(): number {
    let length = 0;
    for (let at = 0; at < 4 * windows.count; at += 4) length += Math.sqrt(areaOf(windows.rectangles, at)) | 0;
    return length;
  }

  function findWindowsOf({ caster, box, silhouette }: Volume): boolean {
    if (receiversAre === 'unknown') {
      findShadowOf(caster.box);
      receiversAre = findReceivers(receivers, shadow, ground) ? 'found' : 'not worth finding';
    }
    findShadowOf(box);
    return receiversAre === 'found' && findWindows(windows, shadow, receivers, silhouette.edgeCount);
  }

  return {
    streams: [...inWindows.streams, footprints],
    startPass() {
      groundIsKnown = false;
    },
    startCaster({ box }) {
      const mayPay = stage.receiverCount > 0 && looksLargerThan(LEAST_CLAMPED_RADIUS, box, view);
      if (mayPay && !groundIsKnown) findGround(ground);
      groundIsKnown ||= mayPay;
      receiversAre = mayPay && ground.body ? 'unknown' : 'not worth finding';
    },
    tryToWrite(volume) {
      if (receiversAre === 'not worth finding' || volume.mayHoldNearBox || !footprintIsExact(volume.box)) return false;
      const spare = lengthOfSides(volume.box) - FOOTPRINT_COST;
      if (spare <= 0 || !findWindowsOf(volume) || lengthInWindows() > spare) return false;
      multiply(toFootprint, ground.toFootprint, volume.caster.toView);
      writeFootprint(footprints.vertices, volume, toFootprint);
      if (windows.count > 0) inWindows.write(volume);
      return true;
    },
  };
}
