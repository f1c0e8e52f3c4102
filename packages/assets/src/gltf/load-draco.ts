let decoder: Promise<unknown> | undefined;

/** Starts Draco's decoder on first use. */
export function loadDracoDecoder(): Promise<unknown> {
  decoder ??= import('draco3dgltf' as string).then((draco) => draco.default.createDecoderModule());
  return decoder;
}
