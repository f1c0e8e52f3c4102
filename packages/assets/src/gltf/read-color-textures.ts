import type { GLTF } from '@gltf-transform/core';
import { mat3 } from 'gl-matrix';
import { corrupt, messageOf } from '../file-errors.ts';
import type { ColorTexture, SceneMesh, Surface } from '../scene.ts';
import type { SideFileReader } from '../side-files.ts';
import { follow, type Gltf, readFloats } from './gltf.ts';
import { readImage, sourcesOf } from './read-alpha-images.ts';
import { matrixOf, textureUseOf, wrapsOf } from './read-mask.ts';
import { hasTriangles, layOutVertices } from './read-mesh.ts';
import { isDataUri } from './read-uri.ts';

/** Gives each surface of `meshes`, which go by glTF index, its base colour texture. One that fails gets a warning. */
export async function addColorTextures(
  gltf: Gltf,
  meshes: readonly (SceneMesh | undefined)[],
  readSideFile: SideFileReader | undefined,
  warnings: string[],
): Promise<void> {
  const { json } = gltf;
  const files = new Map<number, Promise<Uint8Array>>();
  const failures = new Set<string>();

  async function read(primitive: GLTF.IMeshPrimitive, vertices: Uint32Array): Promise<ColorTexture | undefined> {
    if (primitive.material === undefined) return undefined;
    const info = follow(json.materials, primitive.material, 'material').pbrMetallicRoughness?.baseColorTexture;
    if (!info) return undefined;
    const { index, attribute, transform } = textureUseOf(info);
    // The last is the one that every reader must understand.
    const source = sourcesOf(follow(json.textures, index, 'texture')).at(-1);
    if (source === undefined || primitive.attributes[attribute] === undefined) return undefined;
    const image = follow(json.images, source, 'image');
    const name = String((image.uri && !isDataUri(image.uri) ? image.uri : image.name) ?? `image ${source}`);
    const file = files.get(source) ?? readImage(gltf, image, readSideFile);
    files.set(source, file);

    const stored = readFloats(gltf, primitive.attributes[attribute], 'VEC2');
    const matrix = transform ? matrixOf(transform) : mat3.create();
    const uvs = new Float32Array(2 * vertices.length).map((_, i) => {
      const [at, k] = [2 * vertices[i >> 1], i & 1];
      return matrix[k] * stored[at] + matrix[3 + k] * stored[at + 1] + matrix[6 + k];
    });
    const bytes = await file;
    if (uvs.some(Number.isNaN)) throw corrupt(`the UVs for "${name}" are too few, or are not numbers`);
    return { name, bytes, uvs, ...wrapsOf(json, index) };
  }

  for (const [index, mesh] of meshes.entries()) {
    if (!mesh) continue;
    const primitives = follow(json.meshes, index, 'mesh').primitives.filter(hasTriangles);
    const { starts } = layOutVertices(json, primitives);
    for (const [i, surface] of mesh.surfaces.entries()) {
      const corners = mesh.indices.subarray(surface.firstIndex, surface.firstIndex + surface.indexCount);
      try {
        const texture = await read(
          primitives[i],
          corners.map((vertex) => vertex - starts[i]),
        );
        if (texture) Object.assign<Surface, Partial<Surface>>(surface, { texture });
      } catch (error) {
        failures.add(`Left out a texture: ${messageOf(error)}`);
      }
    }
  }
  for (const failure of failures) warnings.push(failure);
}
