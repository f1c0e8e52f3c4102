import { type Heap, IDENTITY, type Matrix } from '@splitplane/geometry/internal';
import type { Arena } from '../kernel/arena.ts';
import type { Draw, ShadowPass, VertexBuffer } from '../shadow-pass.ts';
import { snapsFinely, type View } from '../view/view.ts';
import { CLIP_Z_SHIFT } from './depth-offsets.ts';
import { createVertexList, type VertexList } from './vertex-list.ts';

/** Where vertices are snapped coarsely, the offsets that follow a polygon's slope are this much larger. */
const COARSE_OFFSET_SCALE = 2.5;

export interface DrawStyle
  extends Pick<Draw, 'kind' | 'topology' | 'rule'>,
    Partial<Pick<Draw, 'weight' | 'region' | 'depthClamp' | 'offsetFactor' | 'offsetUnits'>> {
  /** Whether the vertices are in clip space already. By default they are in view space. */
  readonly inClipSpace?: boolean;
}

const PLAIN_STYLE = {
  weight: 1,
  region: 'everywhere',
  depthClamp: false,
  offsetFactor: 0,
  offsetUnits: 0,
  inClipSpace: false,
} as const;

/** The vertices of one draw, gathered from every volume of a pass. */
export interface Stream {
  readonly style: Required<DrawStyle>;
  readonly vertices: VertexList;
  readonly draw: Draw;
  /** Added to clip z. Only for vertices in view space. */
  depthBias: number;
}

export function createDraw({ inClipSpace: _, ...style }: Required<DrawStyle>, buffer: VertexBuffer): Draw {
  return {
    ...style,
    buffer,
    first: 0,
    count: 0,
    matrix: Float32Array.from(IDENTITY),
    clockwise: false,
    runs: new Int32Array(0),
    runCount: 0,
  };
}

export function createStream(arena: Arena, given: DrawStyle): Stream {
  const style = { ...PLAIN_STYLE, ...given };
  return { style, vertices: createVertexList(), draw: createDraw(style, arena.createBuffer()), depthBias: 0 };
}

export function clearStreams(streams: readonly Stream[]): void {
  for (let i = 0; i < streams.length; i++)
    streams[i].vertices.count = streams[i].draw.runCount = streams[i].depthBias = 0;
}

/** Points a stream's draw at its vertices. Call it once the heap has stopped growing. */
export function publishStream({ f32 }: Heap, { draw, vertices, style }: Stream, toClip: Matrix): Draw {
  const { buffer } = draw;
  const { buffer: memory, byteOffset, byteLength } = buffer.positions;
  if (memory !== f32.buffer || byteOffset !== vertices.address || byteLength !== vertices.bytes) {
    buffer.positions = f32.subarray(vertices.address >> 2, (vertices.address + vertices.bytes) >> 2);
  }
  draw.count = buffer.vertexCount = vertices.count;
  buffer.version++;
  if (!style.inClipSpace) draw.matrix.set(toClip);
  return draw;
}

/** Adds a draw, whose buffer and matrix are set, to those that the pass counts. */
export function addDraw(pass: ShadowPass, draw: Draw, style: Required<DrawStyle>, view: View): void {
  draw.clockwise = view.clockwise;
  draw.offsetFactor = style.offsetFactor * (snapsFinely(view) ? 1 : COARSE_OFFSET_SCALE);
  pass.draws[pass.drawCount++] = draw;
  pass.stats.triangles += draw.count / (draw.topology === 'quads' ? 2 : 3);
}

/** Publishes the streams that have vertices, and adds them to the pass. */
export function addStreams(pass: ShadowPass, heap: Heap, streams: readonly Stream[], view: View): void {
  for (let i = 0; i < streams.length; i++) {
    const stream = streams[i];
    if (stream.vertices.count === 0) continue;
    const draw = publishStream(heap, stream, view.toClip);
    if (stream.depthBias > 0) draw.matrix[CLIP_Z_SHIFT] = view.toClip[CLIP_Z_SHIFT] + stream.depthBias;
    addDraw(pass, draw, stream.style, view);
  }
}
