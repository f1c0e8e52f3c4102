// How Draco's decoder finds its WebAssembly in this workspace. The installable package holds the bytes in this file's
// place, since not every bundler follows a URL: see scripts/embed-loaders.mjs.

/** Under Node the decoder finds its own binary. For a browser, Vite sees this URL and ships the file. */
export const binary: { locateFile?: () => string } = globalThis.process?.versions?.node
  ? {}
  : { locateFile: () => new URL('draco3dgltf/draco_decoder_gltf.wasm', import.meta.url).href };
