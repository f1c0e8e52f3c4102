import type { Decomposition, MeshSource } from '@splitplane/geometry';
import { weldVertices } from '@splitplane/geometry/internal';
import type { ShadowMeshOptions } from '@splitplane/split-planes';
import { leaveWhole, type ShadowSurfaces, simplifySurfaces } from '@splitplane/split-planes/internal';
import { samplePoses } from './extension/sample-poses.ts';
import { readShadowMesh, removeShadowMesh, writeShadowMesh } from './extension/shadow-mesh.ts';
import { writeShadowParts } from './extension/shadow-parts.ts';
import { separateSharedPrimitives } from './extension/shared-primitives.ts';
import { namingFile } from './file-errors.ts';
import { assembleScene } from './gltf/assemble-scene.ts';
import { embedExtensionFiles } from './gltf/embed-extension-files.ts';
import { embedImages } from './gltf/embed-images.ts';
import { writeSourceName } from './gltf/source-name.ts';
import { writeGlb, writeGltf } from './gltf/write-gltf.ts';
import { type Model, type ReadOptions, readModel } from './read-model.ts';
import type { SceneMesh } from './scene.ts';
import { uprightTransforms } from './upright-transform.ts';

/** One mesh to cut, and the `transform` option for `decompose`. */
export interface MeshJob {
  readonly mesh: MeshSource;
  readonly transform?: Float64Array;
}

/** One mesh to simplify, and the options for `simplifySurfaces`. */
export interface ShadowMeshJob extends ShadowMeshOptions {
  readonly mesh: SceneMesh;
}

export interface DecomposeModelOptions extends ReadOptions {
  readonly format: 'glb' | 'gltf';
  /** The input's name, to record in an output that is written beside it. */
  readonly sourceName?: string;
  /** Cuts every mesh, on whatever threads the caller has. */
  decomposeAll(jobs: MeshJob[]): Decomposition[] | Promise<Decomposition[]>;
  /** With a `tolerance`, simplifies every mesh likewise. By default this thread does. */
  simplifyAll?(jobs: ShadowMeshJob[]): ShadowSurfaces[] | Promise<ShadowSurfaces[]>;
}

const simplifyHere = (jobs: ShadowMeshJob[]): ShadowSurfaces[] => jobs.map((job) => simplifySurfaces(job.mesh, job));

/** Replaces the model's shadow meshes, in its file and in its meshes. Without a tolerance it is left with none. */
async function replaceShadowMeshes({ gltf, meshes, warnings }: Model, options: DecomposeModelOptions): Promise<void> {
  const { tolerance, simplifyAll = simplifyHere } = options;
  const present = meshes.flatMap((mesh, index) => (mesh ? [{ mesh, index }] : []));
  if (tolerance === undefined && present.some(({ mesh }) => mesh.shadowMesh)) {
    warnings.push(
      'Removed the shadow meshes that the file had, so its shadows are exact. Give --tolerance to have them.',
    );
  }
  gltf.json.meshes?.forEach(removeShadowMesh);
  if (tolerance !== undefined) {
    const scene = assembleScene(gltf, meshes);
    const surfaces = await simplifyAll(
      present.map(({ mesh }) => ({ mesh, tolerance, poses: samplePoses(scene, mesh) })),
    );
    for (const [i, { mesh, index }] of present.entries()) {
      if (writeShadowMesh(gltf, index, mesh, surfaces[i], tolerance)) continue;
      warnings.push(`"${mesh.name}" gets no shadow mesh, as a primitive's \`extras\` is not an object. Make it one.`);
    }
    separateSharedPrimitives(gltf);
  }
  // Parts are made for a shadow mesh as it will be read, since storing it renumbers its vertices.
  for (const { mesh, index } of present) {
    const shadowMesh = readShadowMesh(gltf, index, mesh);
    if (shadowMesh === 'stale')
      throw new Error(`the shadow mesh of "${mesh.name}" cannot be stored. Leave out --tolerance.`);
    Object.assign(mesh, { shadowMesh });
  }
}

/**
 * Turns a model of any format into one self-contained glTF file with every mesh's parts stored in it, and
 * with a `tolerance` its shadow mesh.
 * A glTF is only added to: its data is never decoded and encoded again, so nothing is reordered or loses precision.
 */
export function decomposeModel(
  bytes: Uint8Array,
  options: DecomposeModelOptions,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  return namingFile(options.name, async () => {
    const model = await readModel(bytes, options, 'convert');
    const { gltf, meshes, warnings } = model;
    const present = meshes.filter((mesh) => mesh !== undefined);
    if (present.length === 0) warnings.push('The file has no triangles, so there was nothing to decompose.');
    const transforms = uprightTransforms(assembleScene(gltf, meshes, warnings));
    await embedImages(gltf, options.readSideFile, warnings);
    await embedExtensionFiles(gltf, options.readSideFile, warnings);
    if (options.sourceName !== undefined) writeSourceName(gltf, options.sourceName);

    await replaceShadowMeshes(model, options);
    // Where a mesh has a shadow mesh, that is cut in its place, and the drawn mesh is stored as one part.
    for (const mesh of present)
      Object.assign(mesh, { decomposition: mesh.shadowMesh && leaveWhole(mesh, weldVertices(mesh)) });
    const jobs = present.map((mesh) => ({ mesh: mesh.shadowMesh ?? mesh, transform: transforms.get(mesh) }));
    const decompositions = await options.decomposeAll(jobs);
    for (const [i, { mesh }] of jobs.entries()) Object.assign(mesh, { decomposition: decompositions[i] });
    writeShadowParts(gltf, meshes);
    return { bytes: options.format === 'glb' ? writeGlb(gltf) : writeGltf(gltf, warnings), warnings };
  });
}
