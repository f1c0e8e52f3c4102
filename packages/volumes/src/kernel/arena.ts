import { createArena as createHeapArena, type Heap, type Arena as HeapArena } from '@splitplane/geometry/internal';
import type { VertexBuffer } from '../shadow-pass.ts';
import type { Kernels } from './kernels.ts';
import { createScalarCrop } from './scalar-crop.ts';
import { createScalarExtrude } from './scalar-extrude.ts';
import { createScalarSilhouette } from './scalar-silhouette.ts';
import { SIMD_BINARY } from './simd-binary.ts';

/** A pass builder's arena, which gives back its vertex buffers too. */
export interface Arena extends HeapArena<Kernels> {
  createBuffer(): VertexBuffer;
  releaseBuffer(buffer: VertexBuffer): void;
}

/** `onRelease` hears of each buffer that no pass will name again. */
export function createArena(heap: Heap, onRelease: (buffer: VertexBuffer) => void = () => {}): Arena {
  const twins = { ...createScalarSilhouette(heap), ...createScalarExtrude(heap), ...createScalarCrop(heap) };
  const inHeap = createHeapArena(heap, SIMD_BINARY, twins);
  const buffers = new Set<VertexBuffer>();

  function releaseBuffer(buffer: VertexBuffer): void {
    if (buffers.delete(buffer)) onRelease(buffer);
  }

  return {
    ...inHeap,
    createBuffer() {
      const buffer = { positions: new Float32Array(0), vertexCount: 0, version: 0 };
      buffers.add(buffer);
      return buffer;
    },
    releaseBuffer,
    dispose() {
      inHeap.dispose();
      buffers.forEach(releaseBuffer);
    },
  };
}
