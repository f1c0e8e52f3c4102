import { compileSimd, type Heap, instantiateSimd } from '@splitplane/geometry/internal';
import type { VertexBuffer } from '../shadow-pass.ts';
import type { Kernels } from './kernels.ts';
import { createScalarCrop } from './scalar-crop.ts';
import { createScalarExtrude } from './scalar-extrude.ts';
import { createScalarSilhouette } from './scalar-silhouette.ts';
import { SIMD_BINARY } from './simd-binary.ts';

/** What one pass builder owns, and gives back at once: blocks of the stage's heap, and vertex buffers. */
export interface Arena {
  readonly heap: Heap;
  /** For the heap's present memory. Ask again after allocating. */
  kernels(): Kernels;
  /** May replace the heap's views. */
  allocate(bytes: number): number;
  /** Does nothing for the address 0. */
  free(address: number): void;
  createBuffer(): VertexBuffer;
  releaseBuffer(buffer: VertexBuffer): void;
  dispose(): void;
}

/** `onRelease` hears of each buffer that no pass will name again. */
export function createArena(heap: Heap, onRelease: (buffer: VertexBuffer) => void = () => {}): Arena {
  const module = heap.simd ? compileSimd(SIMD_BINARY) : null;
  const blocks = new Set<number>();
  const buffers = new Set<VertexBuffer>();
  let kernels: Kernels = { ...createScalarSilhouette(heap), ...createScalarExtrude(heap), ...createScalarCrop(heap) };
  let memory: WebAssembly.Memory | null = null;

  const arena: Arena = {
    heap,
    kernels() {
      if (module && heap.memory && heap.memory !== memory) {
        memory = heap.memory;
        kernels = instantiateSimd<Kernels>(module, memory);
      }
      return kernels;
    },
    allocate(bytes) {
      const address = heap.allocate(bytes);
      blocks.add(address);
      return address;
    },
    free(address) {
      if (blocks.delete(address)) heap.free(address);
    },
    createBuffer() {
      const buffer = { positions: new Float32Array(0), vertexCount: 0, version: 0 };
      buffers.add(buffer);
      return buffer;
    },
    releaseBuffer(buffer) {
      if (buffers.delete(buffer)) onRelease(buffer);
    },
    dispose() {
      blocks.forEach(arena.free);
      buffers.forEach(arena.releaseBuffer);
    },
  };
  return arena;
}
