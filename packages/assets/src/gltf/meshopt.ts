import type { GLTF } from '@gltf-transform/core';
import { extensionOf } from './gltf.ts';

/** The two extensions describe their data alike, and one decoder reads both. */
export const MESHOPT_EXTENSIONS: readonly string[] = ['EXT_meshopt_compression', 'KHR_meshopt_compression'];

export interface ByteRange {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
}

export interface MeshoptRange extends ByteRange {
  count: number;
  byteStride: number;
}

/** Where a buffer view's compressed bytes lie, if it has any. */
export function meshoptRangeOf(view: GLTF.IBufferView): MeshoptRange | undefined {
  return MESHOPT_EXTENSIONS.map((name) => extensionOf<MeshoptRange>(view, name)).find(Boolean);
}

/** Whether a buffer only stands in for what the compressed views decode to. */
export function isFallback(buffer: GLTF.IBuffer): boolean {
  return MESHOPT_EXTENSIONS.some((name) => extensionOf<{ fallback?: boolean }>(buffer, name)?.fallback);
}
