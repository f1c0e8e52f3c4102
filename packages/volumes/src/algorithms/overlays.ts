// The debug views that show something other than a pass's own draws. They count nothing.
import { cross, normalize, placeVertex } from '@splitplane/geometry/internal';
import { vertexOfEntry } from '../find-silhouettes/silhouette.ts';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { Draw } from '../shadow-pass.ts';
import { GREATEST, LEAST, spanOverBox } from '../space/boxes.ts';
import { createFindPartPlane } from '../write-draws/part-planes.ts';
import { createStream, publishStream } from '../write-draws/stream.ts';
import { reserve } from '../write-draws/vertex-list.ts';
import type { Counting, PassContext } from './algorithm.ts';

/** `write` hands each of a volume's view-space points to `add`. */
function createOverlay(
  { arena, view, pass }: PassContext,
  topology: Draw['topology'],
  write: (volume: Volume, add: (point: Float64Array) => void) => void,
): Counting {
  const stream = createStream(arena, { kind: 'overlay', topology, rule: 'always' });

  function add(point: Float64Array): void {
    const to = reserve(arena, stream.vertices, 1) >> 2;
    for (let k = 0; k < 4; k++) arena.heap.f32[to + k] = point[k];
    stream.vertices.count++;
  }

  return {
    streams: [],
    begin() {
      stream.vertices.count = 0;
    },
    write: (volume) => write(volume, add),
    end() {
      pass.overlay = publishStream(arena.heap, stream, view.toClip);
    },
  };
}

export function createSilhouetteOverlay(context: PassContext): Counting {
  const { heap } = context.arena;
  const point = new Float64Array(4);
  return createOverlay(context, 'lines', ({ silhouette, caster }, add) => {
    for (let i = 0; i < 2 * silhouette.edgeCount; i++) {
      const v = (caster.body.shape.positions >> 2) + 4 * vertexOfEntry(heap.u32, silhouette, i >> 1, i & 1);
      placeVertex(point, 0, caster.toView, heap.f32, v);
      add(point);
    }
  });
}

/** A card in each piece's split plane, as wide as the piece and reaching some way down its volume. */
export function createSplitPlaneOverlay(context: PassContext): Counting {
  const { light } = context.view;
  const findPartPlane = createFindPartPlane(context.arena.heap, context.view);
  const plane = new Float64Array(4);
  const away = new Float64Array(4);
  const across = new Float64Array(4);
  const width = new Float64Array(2);
  const length = new Float64Array(2);
  const point = Float64Array.of(0, 0, 0, 1);

  const cards = createOverlay(context, 'quads', (volume, add) => {
    findPartPlane(plane, volume);
    for (let k = 0; k < 3; k++) away[k] = volume.box[k] * light[3] - light[k];
    cross(across, 0, plane, 0, away, 0);
    if (!normalize(across, 0, 3)) return;
    cross(away, 0, across, 0, plane, 0);
    spanOverBox(width, across, volume.box);
    spanOverBox(length, away, volume.box);
    length[GREATEST] += Math.max(width[GREATEST] - width[LEAST], length[GREATEST] - length[LEAST]);
    for (let corner = 0; corner < 4; corner++) {
      const u = width[corner === 1 || corner === 2 ? GREATEST : LEAST];
      const v = length[corner < 2 ? LEAST : GREATEST];
      for (let k = 0; k < 3; k++) point[k] = across[k] * u + away[k] * v - plane[k] * plane[3];
      add(point);
    }
  });
  return { ...cards, showsParts: true };
}
