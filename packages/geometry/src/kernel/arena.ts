import type { Heap } from './heap.ts';
import { compileSimd, instantiateSimd } from './simd.ts';

/** Room in the heap, which grows as it is needed. */
export interface Block {
  address: number;
  bytes: number;
}

export const createBlock = (): Block => ({ address: 0, bytes: 0 });

/** What one builder has of a heap: its own kernels, and memory that it gives back all at once. */
export interface Arena<Kernels> {
  readonly heap: Heap;
  /** For the heap's present memory. Ask again after allocating. */
  kernels(): Kernels;
  /** May replace the heap's views. */
  allocate(bytes: number): number;
  /** Returns the address of at least `bytes`, with the first `kept` as they were. May replace the heap's views. */
  reserve(block: Block, bytes: number, kept?: number): number;
  dispose(): void;
}

/** `twins` do in plain code what the SIMD `binary` does, and serve where that cannot. */
export function createArena<Kernels>(heap: Heap, binary: string, twins: Kernels): Arena<Kernels> {
  const addresses = new Set<number>();
  let kernels = twins;
  let linkedTo: WebAssembly.Memory | null = null;

  function allocate(bytes: number): number {
    const address = heap.allocate(bytes);
    addresses.add(address);
    return address;
  }

  function free(address: number): void {
    if (addresses.delete(address)) heap.free(address);
  }

  return {
    heap,
    kernels() {
      const module = heap.memory !== linkedTo && compileSimd(binary);
      if (module && heap.memory) kernels = instantiateSimd<Kernels>(module, heap.memory);
      linkedTo = heap.memory;
      return kernels;
    },
    allocate,
    reserve(block, bytes, kept = 0) {
      if (bytes <= block.bytes && block.address) return block.address;
      // Three fifths to spare, in whole vectors.
      const roomy = 16 * Math.ceil(bytes / 10);
      const address = allocate(roomy);
      heap.u8.copyWithin(address, block.address, block.address + kept);
      free(block.address);
      block.address = address;
      block.bytes = roomy;
      return address;
    },
    dispose: () => addresses.forEach(free),
  };
}
