import {
  type Block,
  createBlock,
  createPolygon,
  TRIANGLE_BYTES as INDICES_BYTES,
  identity,
  multiply,
  placeVertex,
} from '@splitplane/geometry/internal';
import type { Caster } from '../casters/casters.ts';
import type { GridArena } from '../kernel/arena.ts';
import * as at from '../kernel/records.ts';
import type { Rectangle } from '../light/box-on-face.ts';
import type { LightFrame, Slack } from '../light/faces.ts';
import { NEVER } from '../limits.ts';
import { clipToWindow } from './clip.ts';
import { BOTH_WINDINGS, createNearHalf } from './near-half.ts';

/** Gathers the triangles of casters, as one face sees them, in the kernels' memory. */
export interface Projector {
  readonly triangles: Block;
  /** How much of `triangles` is filled. */
  bytes: number;
  /** Adds those that may reach the window. `entries` is from the caster's corner table. */
  add(caster: Caster, entries: number, frame: LightFrame, face: number, window: Rectangle, slack: Slack): void;
}

export function createProjector(arena: GridArena): Projector {
  const { heap, kernels } = arena;
  const projection = arena.allocate(at.PROJECTION_BYTES);
  /** One triangle of a clipped polygon: its vertices, their numbers, and room for an empty list. */
  const fan = arena.allocate(3 * at.VERTEX_BYTES + INDICES_BYTES + 4);
  const fanIndices = fan + 3 * at.VERTEX_BYTES;
  heap.u32.set([0, 1, 2], fanIndices >> 2);
  const triangles = createBlock();
  const vertices = createBlock();
  const unsafe = createBlock();
  const matrix = identity();
  const polygon = createPolygon();
  const nearHalf = createNearHalf(heap);

  function writeProjection(caster: Caster, frame: LightFrame, window: Rectangle, slack: Slack): void {
    const { f32, u32 } = heap;
    f32.set(matrix, (projection + at.PROJECTION_MATRIX) >> 2);
    for (let k = 0; k < 4; k++) {
      f32[((projection + at.PROJECTION_WINDOW) >> 2) + k] = window[k] + (k < 2 ? -slack.pad : slack.pad);
    }
    f32[(projection + at.PROJECTION_LEAST_SAFE) >> 2] = -frame.pages;
    f32[(projection + at.PROJECTION_MOST_SAFE) >> 2] = 2 * frame.pages;
    f32[(projection + at.PROJECTION_LEAST_W) >> 2] = slack.leastW;
    f32[(projection + at.PROJECTION_PIVOT) >> 2] = frame.pivot;
    f32[(projection + at.PROJECTION_PAD) >> 2] = slack.pad;
    f32[(projection + at.PROJECTION_PAD_PER_DEPTH) >> 2] = slack.padPerDepth;
    f32[(projection + at.PROJECTION_SLACK) >> 2] = slack.slack;
    f32[(projection + at.PROJECTION_SLACK_PER_SQUARE) >> 2] = slack.slackPerSquare;
    u32[(projection + at.PROJECTION_FIRST_TEXEL) >> 2] = caster.firstTexel;
  }

  function project(indices: number, entries: number, count: number, from: number, winding: number, left: number): void {
    const first = arena.reserve(triangles, projector.bytes + at.TRIANGLE_BYTES * count, projector.bytes);
    const out = first + projector.bytes;
    projector.bytes = kernels().projectTriangles(indices, entries, count, from, projection, winding, out, left) - first;
  }

  /** A triangle that all but touches a lamp may shadow any part of the face, from any depth. */
  function addEverywhere(entry: number, pages: number): void {
    heap.f32.fill(0, fan >> 2, fanIndices >> 2);
    project(fanIndices, entry, 1, fan, BOTH_WINDINGS, fanIndices + INDICES_BYTES);
    const triangle = triangles.address + projector.bytes - at.TRIANGLE_BYTES;
    heap.f32[(triangle + at.TRIANGLE_PAD) >> 2] = 2 * pages;
    heap.f32[(triangle + at.TRIANGLE_SLACK) >> 2] = NEVER;
    heap.u32[(triangle + at.TRIANGLE_IS_SOLID) >> 2] = 0;
  }

  function addPolygon(entry: number, winding: number, frame: LightFrame, slack: Slack): void {
    const { points, count } = polygon;
    for (let i = 0; i < count; i++) {
      if (points[4 * i + 3] >= slack.leastW) continue;
      addEverywhere(entry, frame.pages);
      return;
    }
    for (let i = 1; i + 1 < count; i++) {
      for (let corner = 0; corner < 3; corner++) {
        const from = corner === 0 ? 0 : 4 * (i + corner - 1);
        const vertex = fan + at.VERTEX_BYTES * corner;
        for (let k = 0; k < 3; k++) heap.f32[(vertex >> 2) + k] = points[from + k] / points[from + 3];
        heap.u32[(vertex + at.VERTEX_CODE) >> 2] = 0;
      }
      project(fanIndices, entry, 1, fan, winding, fanIndices + INDICES_BYTES);
    }
  }

  function loadPolygon({ mesh }: Caster, positions: number, triangle: number): void {
    polygon.count = 3;
    for (let corner = 0; corner < 3; corner++) {
      const p = (positions + at.VERTEX_BYTES * mesh.prepared.triangles[3 * triangle + corner]) >> 2;
      placeVertex(polygon.points, 4 * corner, matrix, heap.f32, p);
    }
  }

  const projector: Projector = {
    triangles,
    bytes: 0,
    add(caster, entries, frame, face, window, slack) {
      const { body, mesh } = caster;
      const { shells, sourceVertex } = mesh.prepared;
      multiply(matrix, frame.faces[face].fromWorld, body.toWorld);
      // A point within rounding of a triangle is on it, not behind it. So the slack is all put on the far side.
      matrix[14] += slack.slack;
      arena.reserve(vertices, at.VERTEX_BYTES * sourceVertex.length);
      writeProjection(caster, frame, window, slack);
      kernels().projectVertices(body.shape.positions, sourceVertex.length, projection, vertices.address);
      nearHalf.beginBody(body, frame, slack, vertices.address);

      for (let shell = 0; shell < shells.length; shell++) {
        const winding = nearHalf.windingOf(shell);
        for (let k = 0; k < 4; k++) heap.f32[((projection + at.PROJECTION_HOLE) >> 2) + k] = nearHalf.hole[k];
        const { pieces } = shells[shell];
        for (let p = 0; p < pieces.length; p++) {
          const { firstTriangle, triangleCount } = pieces[p];
          const first = INDICES_BYTES * firstTriangle;
          const left = arena.reserve(unsafe, 4 * (triangleCount + 1));
          project(mesh.triangles + first, entries + first, triangleCount, vertices.address, winding, left);
          const firstClipped = projector.bytes;
          for (let i = left >> 2; (heap.u32[i] | 0) >= 0; i++) {
            const triangle = firstTriangle + heap.u32[i];
            loadPolygon(caster, body.shape.positions, triangle);
            clipToWindow(polygon, window, slack);
            addPolygon(entries + INDICES_BYTES * triangle, winding, frame, slack);
          }
          for (let clipped = firstClipped; clipped < projector.bytes; clipped += at.TRIANGLE_BYTES) {
            heap.u32[(triangles.address + clipped + at.TRIANGLE_IS_CLIPPED) >> 2] = 1;
          }
        }
      }
    },
  };
  return projector;
}
