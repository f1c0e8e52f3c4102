import { createPolygon, emptyBounds, type Heap, transform, withRoom } from '@splitplane/geometry/internal';
import { partPlane, planeToDevice } from '@splitplane/split-planes/internal';
import type { Caster } from '../find-casters/caster.ts';
import type { Volume } from '../find-silhouettes/volume.ts';
import { PART_DEPTH_BOUNDS, PART_PLANE, PART_RECTANGLE, PART_STRIDE, type ShadowPass } from '../shadow-pass.ts';
import { CORNERS, cornersOfBox, pathMeetsBox } from '../space/boxes.ts';
import { areaOf, BOX_VOLUME_FACES, growByQuads, pixelsOf, unite } from '../space/screen-bounds.ts';
import type { View } from '../view/view.ts';
import { createFindPartPlane } from './part-planes.ts';
import type { Stream } from './stream.ts';

/** Covers the difference between these bounds and the depths that a rasterizer stores. */
const DEPTH_SLACK = 2e-6;
const NO_ROW = -1;
/** The places of device z in bounds. */
const NEAREST = 2;
const FARTHEST = 5;

/** Lists the parts of a pass, with their planes and bounds, and marks each one's vertices as runs. */
export interface PartTable {
  startCaster(caster: Caster): void;
  /** Call it once the volume has been written into the streams. */
  addVolume(volume: Volume, streams: readonly Stream[]): void;
}

/** Gives a part the vertices added since the last run. A run is a part, a first vertex and a vertex count. */
function closeRun({ draw, vertices }: Stream, part: number): void {
  const last = 3 * (draw.runCount - 1);
  const first = last < 0 ? 0 : draw.runs[last + 1] + draw.runs[last + 2];
  if (first === vertices.count) return;
  if (last >= 0 && draw.runs[last] === part) {
    draw.runs[last + 2] += vertices.count - first;
    return;
  }
  const next = 3 * draw.runCount++;
  draw.runs = withRoom(draw.runs, next + 3);
  draw.runs[next] = part;
  draw.runs[next + 1] = first;
  draw.runs[next + 2] = vertices.count - first;
}

export function createPartTable(heap: Heap, view: View, pass: ShadowPass): PartTable {
  const findPartPlane = createFindPartPlane(heap, view);
  const plane = new Float64Array(4);
  const middle = Float64Array.of(0, 0, 0, 1);
  const corners = new Float64Array(2 * CORNERS);
  const polygon = createPolygon();
  const bounds = new Float64Array(6);
  const pixels = new Int32Array(4);
  let rowOfPart: Int32Array = new Int32Array(0);

  /** Laine, section 7: the device-space bounds of the shadow volume of the piece's box, within the view. */
  function boundVolume({ caster, piece, toFarEnd, inBaseCount, lampBox, mayHoldNearBox }: Volume): void {
    const { boxes } = caster.body.shape;
    if (inBaseCount || (lampBox && pathMeetsBox(lampBox, null, boxes, piece.boxAt))) {
      bounds.fill(-1, 0, 3).fill(1, 3, 6);
      return;
    }
    cornersOfBox(corners, boxes, piece.boxAt);
    for (let near = 0, far = CORNERS; near < CORNERS; near += 4, far += 4) {
      transform(corners, far, toFarEnd, corners, near);
      transform(corners, near, caster.toView, corners, near);
      // A piece's box can stick out of its body's, past where the far end is defined.
      corners[far + 3] = Math.max(0, corners[far + 3]);
    }
    for (let at = 0; at < corners.length; at += 4) transform(corners, at, view.toClip, corners, at);
    emptyBounds(bounds);
    growByQuads(bounds, corners, BOX_VOLUME_FACES, polygon);
    if (mayHoldNearBox) bounds[NEAREST] = -1;
  }

  function addRow(volume: Volume): number {
    const at = PART_STRIDE * pass.partCount;
    pass.parts = withRoom(pass.parts, at + PART_STRIDE).fill(0, at, at + PART_STRIDE);
    if (view.ignoresParts) {
      for (let k = 0; k < 3; k++) middle[k] = volume.caster.box[k];
      partPlane(plane, middle, null, view.eye, view.light);
    } else findPartPlane(plane, volume);
    planeToDevice(pass.parts, at + PART_PLANE, plane, view.fromClip);
    pass.parts[at + PART_DEPTH_BOUNDS] = 1;
    pass.parts[at + PART_DEPTH_BOUNDS + 1] = -1;
    return pass.partCount++;
  }

  function growRowByBounds(row: number): void {
    const { parts } = pass;
    const depths = PART_STRIDE * row + PART_DEPTH_BOUNDS;
    parts[depths] = Math.max(-1, Math.min(parts[depths], bounds[NEAREST] - DEPTH_SLACK));
    parts[depths + 1] = Math.min(1, Math.max(parts[depths + 1], bounds[FARTHEST] + DEPTH_SLACK));
    pixelsOf(pixels, bounds, view);
    if (areaOf(pixels, 0) === 0) return;
    const at = PART_STRIDE * row + PART_RECTANGLE;
    if (areaOf(parts, at) === 0) parts.set(pixels, at);
    else unite(parts, at, pixels, parts, at);
  }

  return {
    startCaster({ body }) {
      const count = body.shape.mesh.prepared.parts?.length ?? 1;
      rowOfPart = withRoom(rowOfPart, count).fill(NO_ROW, 0, count);
    },
    addVolume(volume, streams) {
      const part = view.ignoresParts ? 0 : volume.piece.part;
      if (rowOfPart[part] === NO_ROW) rowOfPart[part] = addRow(volume);
      boundVolume(volume);
      growRowByBounds(rowOfPart[part]);
      for (let i = 0; i < streams.length; i++) closeRun(streams[i], rowOfPart[part]);
    },
  };
}
