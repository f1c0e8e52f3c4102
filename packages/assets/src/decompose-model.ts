import type { Decomposition, MeshSource } from '@splitplane/geometry';
import { writeShadowParts } from './extension/shadow-parts.ts';
import { namingFile } from './file-errors.ts';
import { assembleScene } from './gltf/assemble-scene.ts';
import { embedExtensionFiles } from './gltf/embed-extension-files.ts';
import { embedImages } from './gltf/embed-images.ts';
import { writeSourceName } from './gltf/source-name.ts';
import { writeGlb, writeGltf } from './gltf/write-gltf.ts';
import { type ReadOptions, readModel } from './read-model.ts';
import { uprightTransforms } from './upright-transform.ts';

/** One mesh to cut, and the `transform` option for `decompose`. */
export interface MeshJob {
  readonly mesh: MeshSource;
  readonly transform?: Float64Array;
}

export interface DecomposeModelOptions extends ReadOptions {
  readonly format: 'glb' | 'gltf';
  /** The input's name, to record in an output that is written beside it. */
  readonly sourceName?: string;
  /** Cuts every mesh, on whatever threads the caller has. */
  decomposeAll(jobs: MeshJob[]): Decomposition[] | Promise<Decomposition[]>;
}

/**
 * Turns a model of any format into one self-contained glTF file with every mesh's parts stored in it.
 * A glTF is only added to: its data is never decoded and encoded again, so nothing is reordered or loses precision.
 */
export function decomposeModel(
  bytes: Uint8Array,
  options: DecomposeModelOptions,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  return namingFile(options.name, async () => {
    const { gltf, meshes, warnings } = await readModel(bytes, options, 'convert');
    const present = meshes.filter((mesh) => mesh !== undefined);
    if (present.length === 0) warnings.push('The file has no triangles, so there was nothing to decompose.');
    const transforms = uprightTransforms(assembleScene(gltf, meshes, warnings));
    await embedImages(gltf, options.readSideFile, warnings);
    await embedExtensionFiles(gltf, options.readSideFile, warnings);
    if (options.sourceName !== undefined) writeSourceName(gltf, options.sourceName);

    const decompositions = await options.decomposeAll(
      present.map((mesh) => ({ mesh, transform: transforms.get(mesh) })),
    );
    for (const [i, mesh] of present.entries()) Object.assign(mesh, { decomposition: decompositions[i] });
    writeShadowParts(gltf, meshes);
    return { bytes: options.format === 'glb' ? writeGlb(gltf) : writeGltf(gltf, warnings), warnings };
  });
}
