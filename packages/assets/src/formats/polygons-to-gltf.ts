import { addAccessor, addNode, append, createGltf } from '../gltf/build-gltf.ts';
import type { Gltf } from '../gltf/gltf.ts';
import { createList, type NumberList } from '../number-list.ts';
import { indexVertices } from './index-vertices.ts';
import { createMaterialWriter } from './material-to-gltf.ts';
import type { Material, Polygons } from './polygons.ts';
import type { Textures } from './read-textures.ts';
import { triangulate } from './triangulate.ts';

/** One mesh with a primitive per material, so that the whole model welds into one caster. */
export function polygonsToGltf(polygons: Polygons, name: string, textures: ReadonlyMap<Material, Textures>): Gltf {
  const { corners, faceSizes, materials = [], materialOfFace } = polygons;
  if (faceSizes.length === 0)
    throw new Error('it has no faces, and points and lines cast no shadow. Export it as a mesh.');
  const { vertexOfCorner, positions, origin, normals, uvs, colors } = indexVertices(polygons);

  const indicesOf = new Map<Material | undefined, NumberList<Int32Array>>();
  let start = 0;
  faceSizes.forEach((size, face) => {
    const material = materials[materialOfFace?.[face] ?? 0];
    const indices = indicesOf.get(material) ?? createList(Int32Array);
    indicesOf.set(material, indices);
    for (const corner of triangulate(polygons.positions, corners.subarray(start, start + size)))
      indices.push(vertexOfCorner[start + corner]);
    start += size;
  });

  const gltf = createGltf();
  const attributes: Record<string, number> = { POSITION: addAccessor(gltf, positions, 'VEC3', 'vertices') };
  if (normals) attributes.NORMAL = addAccessor(gltf, normals, 'VEC3', 'vertices');
  if (uvs) attributes.TEXCOORD_0 = addAccessor(gltf, uvs, 'VEC2', 'vertices');
  if (colors) attributes.COLOR_0 = addAccessor(gltf, colors, 'VEC3', 'vertices');

  const addMaterial = createMaterialWriter(gltf);
  // The largest 16-bit index means "restart the strip".
  const Indices = positions.length / 3 <= 0xffff ? Uint16Array : Uint32Array;
  const primitives = [...indicesOf].map(([material, indices]) => ({
    attributes,
    indices: addAccessor(gltf, new Indices(indices.view()), 'SCALAR', 'indices'),
    material: material && addMaterial(material, textures.get(material) ?? {}),
  }));
  addNode(gltf, { name, mesh: append(gltf, 'meshes', { name, primitives }), translation: origin });
  return gltf;
}
