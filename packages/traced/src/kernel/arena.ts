import { type Arena, createArena, type Heap } from '@splitplane/geometry/internal';
import { createBinKernels } from './bin.ts';
import { createListKernels } from './lists.ts';
import { createProjectKernels } from './project.ts';
import type { BinKernels, ListKernels, ProjectKernels } from './signatures.ts';
import { SIMD_BINARY } from './simd-binary.ts';

/** The kernels that build grids, and the memory that they work in. */
export type GridArena = Arena<ProjectKernels & BinKernels & ListKernels>;

export const createGridArena = (heap: Heap): GridArena =>
  createArena(heap, SIMD_BINARY, {
    ...createProjectKernels(heap),
    ...createBinKernels(heap),
    ...createListKernels(heap),
  });
