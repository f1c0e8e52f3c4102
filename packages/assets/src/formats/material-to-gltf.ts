import type { GLTF } from '@gltf-transform/core';
import { addBufferView, append, declareExtension } from '../gltf/build-gltf.ts';
import type { GltfFile } from '../gltf/gltf.ts';
import { imageTypeOf } from '../images/image-type.ts';
import type { Material } from './polygons.ts';
import type { Texture, Textures } from './read-textures.ts';

const CLAMP_TO_EDGE = 33071;

/** A function that adds a material to the file and returns its index. Materials share their images. */
export function createMaterialWriter(file: GltfFile): (material: Material, textures: Textures) => number {
  const images = new Map<Uint8Array, number>();

  function extension(name: string, value: object): Record<string, object> {
    declareExtension(file, name);
    return { [name]: value };
  }

  function addTexture({ bytes, clamp, scale = [1, 1], offset = [0, 0] }: Texture): GLTF.ITextureInfo {
    const source =
      images.get(bytes) ??
      append(file, 'images', { mimeType: imageTypeOf(bytes), bufferView: addBufferView(file, bytes) });
    images.set(bytes, source);
    const sampler = clamp ? append(file, 'samplers', { wrapS: CLAMP_TO_EDGE, wrapT: CLAMP_TO_EDGE }) : undefined;
    const index = append(file, 'textures', { source, sampler });
    if (scale.every((factor) => factor === 1) && offset.every((shift) => shift === 0)) return { index };
    // glTF's v is 1 - v, so v * scale + offset becomes v * scale + (1 - scale - offset).
    const transform = { scale, offset: [offset[0], 1 - scale[1] - offset[1]] };
    return { index, extensions: extension('KHR_texture_transform', transform) };
  }

  return ({ name, color, emissive: glow, roughness, metallic = 0, maps, others }, textures) => {
    // Exporters write `Ke 0 0 0` and `Kd 0 0 0` beside maps that they mean to be seen.
    const isBlackUnderMap = maps.has('map_Kd') && color.slice(0, 3).every((channel) => channel === 0);
    const emissive = glow?.some((channel) => channel > 0) ? glow : textures.emissive && [1, 1, 1];
    const emissiveStrength = Math.max(1, ...(emissive ?? []));
    return append(file, 'materials', {
      name,
      alphaMode: color[3] < 1 ? 'BLEND' : textures.alphaMode,
      pbrMetallicRoughness: {
        baseColorFactor: isBlackUnderMap ? [1, 1, 1, color[3]] : color,
        baseColorTexture: textures.color && addTexture(textures.color),
        metallicFactor: metallic,
        roughnessFactor: roughness,
      },
      normalTexture: textures.normal && { ...addTexture(textures.normal), scale: textures.normal.strength },
      emissiveFactor: emissive?.map((channel) => channel / emissiveStrength),
      emissiveTexture: textures.emissive && addTexture(textures.emissive),
      extensions: emissiveStrength > 1 ? extension('KHR_materials_emissive_strength', { emissiveStrength }) : undefined,
      extras: others.size > 0 ? { mtl: Object.fromEntries(others) } : undefined,
    });
  };
}
