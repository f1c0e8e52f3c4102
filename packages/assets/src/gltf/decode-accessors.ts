import { type GLTF, Logger, type TypedArray, WebIO } from '@gltf-transform/core';
import { EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import { corrupt, messageOf } from '../file-errors.ts';
import { DRACO, ELEMENT_SIZES, extensionOf, type GltfFile } from './gltf.ts';
import { loadDracoDecoder } from './load-draco.ts';
import { meshoptRangeOf } from './meshopt.ts';

const MESHOPT = EXTMeshoptCompression.EXTENSION_NAME;

/** Decodes every accessor, fetching a decompressor only when the file uses it. */
export async function decodeAccessors(file: GltfFile): Promise<TypedArray[]> {
  const { json, resources } = keepOnlyData(file);
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  if (json.extensionsUsed?.includes(DRACO)) {
    io.registerExtensions([KHRDracoMeshCompression]).registerDependencies({
      'draco3d.decoder': await loadDracoDecoder(),
    });
  }
  if (json.extensionsUsed?.includes(MESHOPT)) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    if (!MeshoptDecoder.supported) throw new Error('it is compressed with meshopt, which needs WebAssembly.');
    await MeshoptDecoder.ready;
    io.registerExtensions([EXTMeshoptCompression]).registerDependencies({ 'meshopt.decoder': MeshoptDecoder });
  }

  const document = await io.readJSON({ json, resources }).catch((error) => {
    throw corrupt(`its mesh data cannot be decoded (${messageOf(error).replace(/\.$/, '')})`);
  });
  const decoded = document.getRoot().listAccessors();
  return (file.json.accessors ?? []).map((accessor, index) => {
    const array = decoded[index].getArray() as TypedArray;
    // Draco's own counts are the true ones; some encoders leave the accessor's as they were before encoding.
    accessor.count = array.length / ELEMENT_SIZES[accessor.type];
    return array;
  });
}

/**
 * The file reduced to its accessors and what they are decoded from, every buffer supplied.
 * The loader then has no URI to follow and no material or unknown extension to stumble on.
 */
function keepOnlyData({ json, buffers }: GltfFile): {
  json: GLTF.IGLTF;
  resources: Record<string, Uint8Array<ArrayBuffer>>;
} {
  const primitives = (json.meshes ?? [])
    .flatMap((mesh) => mesh.primitives)
    .filter((primitive) => extensionOf(primitive, DRACO))
    .map(({ attributes, indices, extensions }) => ({ attributes, indices, extensions }));
  const bufferViews = (json.bufferViews ?? []).map((view) => {
    const compressed = meshoptRangeOf(view);
    const { buffer } = compressed ?? view;
    if (!buffers[buffer]) throw corrupt(`buffer ${buffer} has no data`);
    return { ...view, byteStride: view.byteStride || undefined, extensions: compressed && { [MESHOPT]: compressed } };
  });
  return {
    json: {
      asset: { version: '2.0' },
      extensionsUsed: [
        ...(primitives.length > 0 ? [DRACO] : []),
        ...(bufferViews.some((view) => view.extensions) ? [MESHOPT] : []),
      ],
      buffers: buffers.map((data, index) => ({ uri: data && `${index}`, byteLength: data?.length ?? 0 })),
      bufferViews,
      // Spelt out, or the loader applies the accessor's own offset to its sparse data.
      accessors: json.accessors?.map(({ sparse, ...accessor }) => ({
        ...accessor,
        sparse: sparse && {
          ...sparse,
          indices: { byteOffset: 0, ...sparse.indices },
          values: { byteOffset: 0, ...sparse.values },
        },
      })),
      meshes: [{ primitives }],
    },
    resources: Object.fromEntries(
      buffers.flatMap((data, index) => (data ? [[index, data as Uint8Array<ArrayBuffer>]] : [])),
    ),
  };
}
