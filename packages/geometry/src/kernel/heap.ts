import type { HeapViews, Kernels } from './kernels.ts';
import { createScalarKernels } from './scalar-kernels.ts';
import { compileSimd, instantiateSimd } from './simd.ts';
import { SIMD_BINARY } from './simd-binary.ts';

const PAGE = 65536;
const LEAST_PAGES = 16;
/** Addresses stay below this so that they are small integers in every engine. */
const MOST_BYTES = 2 ** 30;

/** The memory that the kernels work in. Freed blocks are reused by later ones of their size class. */
export interface Heap extends HeapViews {
  readonly simd: boolean;
  /** For other packages' kernels. Null without SIMD; replaced along with the views. */
  memory: WebAssembly.Memory | null;
  kernels: Kernels;
  /** Returns a 16-byte aligned address, never 0. May replace the views and the kernels. */
  allocate(bytes: number): number;
  /** Allocates a copy of the array. */
  store(data: Uint32Array | Float32Array): number;
  free(address: number): void;
}

/** Rounds up to one of eight steps between powers of two. */
function sizeClass(bytes: number): number {
  const step = Math.max(16, 2 ** (Math.ceil(Math.log2(bytes + 1)) - 4));
  return Math.ceil(Math.max(bytes, 1) / step) * step;
}

export function createHeap(preferSimd = true): Heap {
  const module = preferSimd ? compileSimd(SIMD_BINARY) : null;
  const sizes = new Map<number, number>();
  const spare = new Map<number, number[]>();
  // The bytes below this are never handed out: 0 stands for no address, and deform.ts keeps its scratch there.
  let top = 1024;

  /**
   * Moves to a new memory. Growing the old one would detach its buffer, and once any buffer has been detached,
   * V8 checks for that in every typed array of the whole program.
   */
  function grow(): void {
    const pages = Math.min(MOST_BYTES / PAGE, Math.max(LEAST_PAGES, Math.ceil((2 * top) / PAGE)));
    const memory = module && new WebAssembly.Memory({ initial: pages });
    const buffer = memory?.buffer ?? new ArrayBuffer(pages * PAGE);
    const u8 = new Uint8Array(buffer);
    u8.set(heap.u8 ?? []);
    const kernels = module && memory ? instantiateSimd<Kernels>(module, memory) : createScalarKernels(heap);
    Object.assign(heap, { memory, u8, u32: new Uint32Array(buffer), f32: new Float32Array(buffer), kernels });
  }

  const heap = {
    simd: module !== null,
    allocate(bytes: number): number {
      const size = sizeClass(bytes);
      const reused = spare.get(size)?.pop();
      if (reused) return reused;
      if (top + size > MOST_BYTES) {
        throw new Error('Shadow geometry needs more than 1 GiB. Remove unused meshes or give casters simpler proxies.');
      }
      const address = top | 0;
      top += size;
      sizes.set(address, size);
      if (top > heap.u8.length) grow();
      return address;
    },
    store(data: Uint32Array | Float32Array): number {
      const address = heap.allocate(data.byteLength);
      heap.u8.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), address);
      return address;
    },
    free(address: number): void {
      const size = sizes.get(address);
      if (size === undefined) return;
      if (!spare.has(size)) spare.set(size, []);
      spare.get(size)?.push(address);
    },
  } as Heap;
  grow();
  return heap;
}
