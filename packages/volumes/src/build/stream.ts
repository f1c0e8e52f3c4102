import { type Heap, withRoom } from '@splitplane/geometry/internal';
import type { Draw, VertexBuffer } from '../shadow-pass.ts';
import type { Polygon } from '../space/polygon.ts';

export type DrawStyle = Pick<Draw, 'kind' | 'topology' | 'rule'> &
  Partial<Pick<Draw, 'weight' | 'region' | 'depthClamp' | 'offsetFactor' | 'offsetUnits'>>;

export const createVertexBuffer = (): VertexBuffer => ({ positions: new Float32Array(0), vertexCount: 0, version: 0 });

export function createDraw(style: DrawStyle, buffer: VertexBuffer = createVertexBuffer()): Draw {
  return {
    kind: style.kind,
    buffer,
    first: 0,
    count: 0,
    topology: style.topology,
    matrix: Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1),
    clockwise: false,
    rule: style.rule,
    weight: style.weight ?? 1,
    region: style.region ?? 'everywhere',
    depthClamp: style.depthClamp ?? false,
    offsetFactor: style.offsetFactor ?? 0,
    offsetUnits: style.offsetUnits ?? 0,
    runs: new Int32Array(0),
    runCount: 0,
  };
}

/** One draw's vertices, growing in the heap where the kernels can write them. */
export interface Stream {
  readonly draw: Draw;
  /** Whether the vertices are in clip space already, or in view space. */
  readonly clipSpace: boolean;
  /** For a rasterizer that snaps finely. */
  readonly offsetFactor: number;
  address: number;
  /** In vertices. */
  capacity: number;
  count: number;
}

export const createStream = (style: DrawStyle, clipSpace: boolean): Stream => ({
  draw: createDraw(style),
  clipSpace,
  offsetFactor: style.offsetFactor ?? 0,
  address: 0,
  capacity: 0,
  count: 0,
});

/** Makes room for more vertices and returns the address of the first. May replace the heap's views. */
export function reserve(heap: Heap, stream: Stream, more: number): number {
  if (stream.count + more > stream.capacity) {
    const capacity = Math.max(256, Math.ceil(1.5 * (stream.count + more)));
    const address = heap.allocate(16 * capacity);
    heap.u8.copyWithin(address, stream.address, stream.address + 16 * stream.count);
    heap.free(stream.address);
    stream.address = address;
    stream.capacity = capacity;
  }
  return stream.address + 16 * stream.count;
}

/** Adds a convex polygon as a fan of triangles. */
export function addPolygon(heap: Heap, stream: Stream, { points, count }: Polygon): void {
  if (count < 3) return;
  let to = reserve(heap, stream, 3 * (count - 2)) >> 2;
  const { f32 } = heap;
  for (let at = 4; at < 4 * count - 4; at += 4, to += 12) {
    for (let k = 0; k < 4; k++) {
      f32[to + k] = points[k];
      f32[to + 4 + k] = points[at + k];
      f32[to + 8 + k] = points[at + 4 + k];
    }
  }
  stream.count += 3 * (count - 2);
}

/** Gives a part the vertices added since the last run. */
export function closeRun({ draw, count }: Stream, part: number): void {
  const at = 3 * draw.runCount;
  const first = at > 0 ? draw.runs[at - 2] + draw.runs[at - 1] : 0;
  if (first === count) return;
  if (at > 0 && draw.runs[at - 3] === part) {
    draw.runs[at - 1] += count - first;
    return;
  }
  draw.runs = withRoom(draw.runs, at + 3);
  draw.runs[at] = part;
  draw.runs[at + 1] = first;
  draw.runs[at + 2] = count - first;
  draw.runCount++;
}

/** Points the draw at what was written. Call once the heap has stopped growing. */
export function publish(heap: Heap, { draw, address, capacity, count }: Stream): void {
  const { positions } = draw.buffer;
  if (positions.byteOffset !== address || positions.length !== 4 * capacity || positions.buffer !== heap.f32.buffer) {
    draw.buffer.positions = heap.f32.subarray(address / 4, address / 4 + 4 * capacity);
  }
  draw.count = draw.buffer.vertexCount = count;
  draw.buffer.version++;
}
