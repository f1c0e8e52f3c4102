import type { Heap } from '@splitplane/geometry/internal';

/** Scratch room in the kernels' memory, which grows as it is needed. */
export interface Block {
  address: number;
  bytes: number;
}

export const createBlock = (): Block => ({ address: 0, bytes: 0 });

/** Returns the address of at least `bytes`, with the first `kept` as they were. May replace the heap's views. */
export function reserve(heap: Heap, block: Block, bytes: number, kept = 0): number {
  if (bytes <= block.bytes && block.address) return block.address;
  const roomy = 16 * Math.ceil(bytes / 10);
  const address = heap.allocate(roomy);
  heap.u8.copyWithin(address, block.address, block.address + kept);
  heap.free(block.address);
  block.address = address;
  block.bytes = roomy;
  return address;
}
