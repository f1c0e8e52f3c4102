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
  const { default: createDecoder } = await import('draco3dgltf/draco_decoder_gltf_nodejs.js');
  // Under Node the decoder finds its own binary. For a browser, bundlers see this URL and ship the file.
  if (globalThis.process?.versions?.node) return createDecoder({});
  return createDecoder({ locateFile: () => new URL('draco3dgltf/draco_decoder_gltf.wasm', import.meta.url).href });
}
