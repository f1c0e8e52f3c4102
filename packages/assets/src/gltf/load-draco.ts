/// <reference path="./draco.d.ts" />
import { messageOf } from '../file-errors.ts';

let decoder: Promise<unknown> | undefined;

/** Starts Draco's decoder on first use. A failed download is tried again on the next. */
export function loadDracoDecoder(): Promise<unknown> {
  decoder ??= startDecoder().catch((error) => {
    decoder = undefined;
    throw new Error(`it is compressed with Draco, whose decoder did not load (${messageOf(error)}).`, { cause: error });
  });
  return decoder;
}

async function startDecoder(): Promise<unknown> {
  const [{ default: createDecoder }, { binary }] = await Promise.all([
    import('draco3dgltf/draco_decoder_gltf_nodejs.js'),
    import('./draco-binary.ts'),
  ]);
  // The decoder turns the object that it is given into itself.
  return createDecoder({ ...binary });
}
