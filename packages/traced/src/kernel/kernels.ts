import { compileSimd, type Heap, instantiateSimd } from '@splitplane/geometry/internal';
import { createBinKernels } from './bin.ts';
import { createListKernels } from './lists.ts';
import { createProjectKernels } from './project.ts';
import type { BinKernels, ListKernels, ProjectKernels } from './signatures.ts';
import { SIMD_BINARY } from './simd-binary.ts';

export type Kernels = ProjectKernels & BinKernels & ListKernels;

/** Returns a function that gives kernels for the heap's present memory, which changes when it grows. */
export function linkKernels(heap: Heap): () => Kernels {
  let kernels: Kernels = { ...createProjectKernels(heap), ...createBinKernels(heap), ...createListKernels(heap) };
  let linkedTo: WebAssembly.Memory | null = null;
  return () => {
    const module = heap.memory !== linkedTo && compileSimd(SIMD_BINARY);
    if (module && heap.memory) kernels = instantiateSimd<Kernels>(module, heap.memory);
    linkedTo = heap.memory;
    return kernels;
  };
}
