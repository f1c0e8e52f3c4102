// Despite its name, this build of the decoder runs in browsers and workers too.
declare module 'draco3dgltf/draco_decoder_gltf_nodejs.js' {
  export default function createDecoder(options: { locateFile?: () => string }): Promise<unknown>;
}
