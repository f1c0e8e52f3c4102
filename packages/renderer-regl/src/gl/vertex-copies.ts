import type { RendererStats, VertexBuffer } from '@splitplane/volumes';
import type { Buffer, Regl } from 'regl';

/** The GL copies of vertex buffers. */
export interface VertexCopies {
  /** Sends the vertices if their version is new. */
  get(source: VertexBuffer): Buffer;
  release(source: VertexBuffer): void;
  releaseAll(): void;
}

interface Copy {
  readonly buffer: Buffer;
  version: number;
  /** Of its storage, in numbers. */
  length: number;
  /** WebGL 1 sends whole views only, and making a view allocates, so those over the present memory are kept. */
  readonly views: Map<number, Float32Array>;
  memory: ArrayBufferLike | null;
  byteOffset: number;
}

/** Rounds up by at most an eighth, so that few lengths occur. */
function roundUpLength(length: number): number {
  const step = 1 << Math.max(28 - Math.clz32(length), 4);
  return Math.ceil(length / step) * step;
}

function usedView(copy: Copy, { positions, vertexCount }: VertexBuffer): Float32Array {
  const length = roundUpLength(4 * vertexCount);
  if (length >= positions.length) return positions;
  if (copy.memory !== positions.buffer || copy.byteOffset !== positions.byteOffset) {
    copy.views.clear();
    copy.memory = positions.buffer;
    copy.byteOffset = positions.byteOffset;
  }
  let view = copy.views.get(length);
  if (!view) {
    view = positions.subarray(0, length);
    copy.views.set(length, view);
  }
  return view;
}

export function createVertexCopies(regl: Regl, stats: RendererStats, refillsInPlace: () => boolean): VertexCopies {
  const copies = new Map<VertexBuffer, Copy>();
  const gl = regl._gl;

  function release(source: VertexBuffer): void {
    copies.get(source)?.buffer.destroy();
    copies.delete(source);
  }

  return {
    get(source) {
      let copy = copies.get(source);
      if (!copy) {
        copy = {
          buffer: regl.buffer(0),
          version: source.version - 1,
          length: -1,
          views: new Map(),
          memory: null,
          byteOffset: 0,
        };
        copies.set(source, copy);
      }
      if (copy.version !== source.version) {
        // regl's own ways to fill a buffer allocate. New storage each time lets a GPU go on drawing from the old.
        // A software driver is done with the old at once, and pays for every fresh page.
        const view = usedView(copy, source);
        (copy.buffer as Buffer & { _buffer: { bind(): void } })._buffer.bind();
        if (refillsInPlace() && view.length <= copy.length) gl.bufferSubData(gl.ARRAY_BUFFER, 0, view);
        else {
          gl.bufferData(gl.ARRAY_BUFFER, view, gl.DYNAMIC_DRAW);
          copy.length = view.length;
        }
        copy.version = source.version;
        stats.bytesUploaded += view.byteLength;
      }
      return copy.buffer;
    },
    release,
    releaseAll() {
      for (const source of copies.keys()) release(source);
    },
  };
}
