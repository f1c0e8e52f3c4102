// Samples the faces of a mesh's shadow volumes over many views, each with its cost curve. A patch owns the sides and
// caps it has whatever the parts are. A link owns the sides that each of its two parts gains if it is cut (Laine,
// section 6).

import type { Point } from '@splitplane/geometry';
import { countingSort, nextHalfEdge, triangleOf } from '@splitplane/geometry/internal';
import { type CurveBuilder, countCap, countSide, STEPS } from './cost-curve.ts';
import { createDepthTiles } from './depth-tiles.ts';
import type { Patches } from './patches.ts';
import { createSilhouetteFinder } from './silhouette.ts';
import type { Surface } from './surface.ts';
import { moved, pointAt, scaled, unit } from './vector.ts';
import { seenFrom, type View } from './views.ts';

/** A sample is `SAMPLE` numbers: x, y, z, the index of its view at `VIEW`, and from `CURVE` on its cost curve. */
export const VIEW = 3;
export const CURVE = 4;
export const SAMPLE: number = CURVE + STEPS + 1;

export interface Samples {
  readonly values: Float32Array;
  /** Where each owner's samples start in `values`: first the patches, then the links. */
  readonly starts: Uint32Array;
}

const MOST_SIDES_PER_VIEW = 320;
/** A link is sampled in one view out of this many. */
const LINK_STRIDE = 3;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Calls `visit` at `count` evenly spaced places along items laid end to end, with how far into the item each is. */
function spreadOver(
  items: Uint32Array,
  sizes: Float32Array,
  count: number,
  phase: number,
  visit: (item: number, fraction: number, spacing: number) => void,
): void {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += sizes[items[i]];
  const spacing = total / count;
  let next = phase * spacing;
  for (let i = 0; i < items.length && spacing > 0; i++) {
    const size = sizes[items[i]];
    for (; next < size; next += spacing) visit(items[i], next / size, spacing);
    next -= size;
  }
}

function groupByOwner(values: Float32Array, owners: number[], ownerCount: number): Samples {
  const { starts, order } = countingSort(owners, ownerCount);
  const grouped = new Float32Array(SAMPLE * order.length);
  order.forEach((from, to) => {
    for (let k = 0; k < SAMPLE; k++) grouped[SAMPLE * to + k] = values[SAMPLE * from + k];
  });
  return { values: grouped, starts: starts.map((start) => SAMPLE * start) };
}

export function takeSamples(surface: Surface, patches: Patches, views: readonly View[]): Samples {
  const { points, triangles, normals, areas, edgeLengths } = surface;
  const { patchOfTriangle, halfEdges } = patches;
  const linkCount = patches.lengths.length;
  const sidesPerView = Math.min(MOST_SIDES_PER_VIEW, 32 + Math.ceil(areas.length / 6));
  const capsPerView = Math.ceil(sidesPerView / 6);
  const mostPerView = sidesPerView + capsPerView + Math.ceil(linkCount / LINK_STRIDE) + 2;
  const values = new Float32Array(SAMPLE * views.length * mostPerView);
  const owners: number[] = [];
  const tiles = createDepthTiles(surface);
  const builder: CurveBuilder = { changes: new Float64Array(STEPS + 1), ranges: tiles.ranges, light: [0, 0, 0] };
  const findSilhouette = createSilhouetteFinder(surface);
  const corner = (h: number): Point => pointAt(points, triangles[h]);
  const edgeOf = (h: number): Point => moved(corner(nextHalfEdge(h)), corner(h), -1);
  let phase = 0;
  function nextPhase(): number {
    phase = (phase + GOLDEN_RATIO) % 1;
    return phase;
  }

  views.forEach((view, viewIndex) => {
    const seen = (point: Point): Point => seenFrom(view, moved(point, view.camera, -1));
    function keep(owner: number, point: Point): void {
      const at = SAMPLE * (owners.push(owner) - 1);
      for (let k = 0; k < 3; k++) values[at + k] = point[k];
      values[at + VIEW] = viewIndex;
      for (let k = 0, cost = 0; k <= STEPS; k++) values[at + CURVE + k] = cost += builder.changes[k];
    }
    function sampleSide(owner: number, h: number, fraction: number, length: number): void {
      const edge = edgeOf(h);
      const point = moved(corner(h), edge, fraction);
      countSide(builder, seen(point), seenFrom(view, scaled(unit(edge), length)), nextPhase());
      keep(owner, point);
    }

    tiles.draw(view);
    builder.light = seen(view.light);
    const { casters, silhouette, gainsSideIfCut } = findSilhouette(view.light);
    spreadOver(silhouette, edgeLengths, sidesPerView, nextPhase(), (h, fraction, length) => {
      sampleSide(patchOfTriangle[triangleOf(h)], h, fraction, length);
    });
    spreadOver(casters, areas, capsPerView, nextPhase(), (t, fraction, area) => {
      // The square root makes the points even over the triangle's area.
      const out = Math.sqrt(fraction);
      const point = moved(moved(corner(3 * t), edgeOf(3 * t), out), edgeOf(3 * t + 1), out * nextPhase());
      countCap(builder, seen(point), seenFrom(view, scaled(unit(pointAt(normals, t)), area)));
      keep(patchOfTriangle[t], point);
    });
    // Every third view has much the same camera elevation, which comes from Halton's base 3. So the first link is
    // shifted by one more every four views, and each link is seen from all elevations.
    for (let link = (viewIndex + (viewIndex >> 2)) % LINK_STRIDE; link < linkCount; link += LINK_STRIDE) {
      const border = halfEdges.order.subarray(halfEdges.starts[link], halfEdges.starts[link + 1]);
      spreadOver(border, edgeLengths, 1, nextPhase(), (h, fraction, length) => {
        if (gainsSideIfCut(h)) sampleSide(patches.count + link, h, fraction, LINK_STRIDE * length);
      });
    }
  });
  return groupByOwner(values, owners, patches.count + linkCount);
}
