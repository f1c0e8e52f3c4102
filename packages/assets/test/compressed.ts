import { NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS, EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptDecoder, MeshoptEncoder } from 'meshoptimizer';
import { builtInGltf, writeGlb } from '../src/internal.ts';

export const COMPRESSIONS = { draco: KHRDracoMeshCompression, meshopt: EXTMeshoptCompression };

export const compressedFigure = (kind) => compressed(writeGlb(builtInGltf('figure')), kind);

export async function compressed(glb, kind) {
  await MeshoptEncoder.ready;
  const io = new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies({
    'draco3d.encoder': await draco.createEncoderModule(),
    'meshopt.encoder': MeshoptEncoder,
    'meshopt.decoder': MeshoptDecoder,
  });
  const document = await io.readBinary(glb);
  document.createExtension(COMPRESSIONS[kind]).setRequired(true);
  return io.writeBinary(document);
}
