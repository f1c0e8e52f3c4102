import { addBufferView, append } from '../src/gltf/build-gltf.ts';
import { imageTypeOf } from '../src/images/image-type.ts';
import { floats, gltfOf } from './fixtures.ts';
import { leafPng } from './png.ts';

export const CARD_UVS = [0, 0, 1, 0, 1, 1, 0, 1];

/** A level square at y = 1 whose u and v are its x and z. By default the half with x under 0.5 is a hole. */
export function leafGltf(image = leafPng(0, 255)) {
  const gltf = gltfOf({ positions: [0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1], indices: [0, 2, 1, 0, 3, 2] });
  const source = append(gltf, 'images', { mimeType: imageTypeOf(image), bufferView: addBufferView(gltf, image) });
  const baseColorTexture = { index: append(gltf, 'textures', { source }) };
  const [primitive] = gltf.json.meshes[0].primitives;
  primitive.attributes.TEXCOORD_0 = floats(gltf, CARD_UVS, 'VEC2', 'vertices');
  primitive.material = append(gltf, 'materials', { alphaMode: 'MASK', pbrMetallicRoughness: { baseColorTexture } });
  return gltf;
}
