// An output that is written beside its input says so in `asset.extras`, so that a second run can tell it from an input.
import { decodeText } from '../decode-text.ts';
import { isGlb, splitGlb } from './glb.ts';
import type { GltfFile } from './gltf.ts';

export function writeSourceName({ json: { asset } }: GltfFile, name: string): void {
  const { extras = {} } = asset;
  if (extras?.constructor === Object) asset.extras = { ...extras, splitplaneSource: name };
}

/** The name of the file beside it that a glTF or GLB file was made from. Undefined for any other bytes. */
export function readSourceName(bytes: Uint8Array): string | undefined {
  try {
    return JSON.parse(decodeText(isGlb(bytes) ? splitGlb(bytes).json : bytes)).asset.extras.splitplaneSource;
  } catch {
    return undefined;
  }
}
