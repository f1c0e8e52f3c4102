// What a MASK material says of its holes: section 3.9.4 of the glTF 2.0 specification, and KHR_texture_transform.
import type { GLTF } from '@gltf-transform/core';
import type { AlphaImage, CutOut, Wrap } from '@splitplane/geometry';
import { corrupt } from '../file-errors.ts';
import { extensionOf, follow } from './gltf.ts';

const WRAPS: Record<number, Wrap> = { 33071: 'clamp', 33648: 'mirror' };

interface TextureTransform {
  offset?: number[];
  rotation?: number;
  scale?: number[];
  texCoord?: number;
}

interface TextureUse {
  readonly index: number;
  readonly attribute: string;
  readonly transform?: TextureTransform;
}

interface Mask {
  /** What the texture's own alpha must reach. Above 1, the material is all hole. */
  readonly cutoff: number;
  /** Absent when no texture has a say. */
  readonly texture?: TextureUse;
}

/** Undefined for a primitive that is certainly solid. */
export function readMask(json: GLTF.IGLTF, primitive: GLTF.IMeshPrimitive): Mask | undefined {
  if (primitive.material === undefined) return undefined;
  const { alphaMode, alphaCutoff = 0.5, pbrMetallicRoughness } = follow(json.materials, primitive.material, 'material');
  if (alphaMode !== 'MASK' || !(alphaCutoff > 0)) return undefined;
  const { baseColorFactor, baseColorTexture } = pbrMetallicRoughness ?? {};
  const cutoff = alphaCutoff / Math.max(baseColorFactor?.[3] ?? 1, 0);
  if (cutoff > 1) return { cutoff };
  if (!baseColorTexture) return undefined;
  return { cutoff, texture: textureUseOf(baseColorTexture) };
}

export function textureUseOf(info: GLTF.ITextureInfo): TextureUse {
  const transform = extensionOf<TextureTransform>(info, 'KHR_texture_transform');
  return { index: info.index, attribute: `TEXCOORD_${transform?.texCoord ?? info.texCoord ?? 0}`, transform };
}

export function wrapsOf(json: GLTF.IGLTF, texture: number): { wrapS: Wrap; wrapT: Wrap } {
  const { sampler } = follow(json.textures, texture, 'texture');
  const { wrapS = 0, wrapT = 0 } = sampler === undefined ? {} : follow(json.samplers, sampler, 'sampler');
  return { wrapS: WRAPS[wrapS] ?? 'repeat', wrapT: WRAPS[wrapT] ?? 'repeat' };
}

/** The accessor of the UVs that a primitive's mask is read with. */
export function maskUvsOf(json: GLTF.IGLTF, primitive: GLTF.IMeshPrimitive): number | undefined {
  const texture = readMask(json, primitive)?.texture;
  return texture && primitive.attributes[texture.attribute];
}

const ALL_HOLE: AlphaImage = { width: 1, height: 1, data: new Uint8Array(1) };

/** How a primitive is cut out, or undefined if it is solid. `alphaImages` go by texture index. */
export function readCutOut(
  json: GLTF.IGLTF,
  primitive: GLTF.IMeshPrimitive,
  alphaImages: ReadonlyMap<number, AlphaImage>,
): Omit<CutOut, 'firstIndex' | 'indexCount'> | undefined {
  const mask = readMask(json, primitive);
  if (!mask) return undefined;
  const { cutoff, texture } = mask;
  if (!texture) return { image: ALL_HOLE, cutoff: 1 };
  const image = alphaImages.get(texture.index);
  if (!image) return undefined;
  return {
    image,
    cutoff,
    ...wrapsOf(json, texture.index),
    ...(texture.transform && { transform: matrixOf(texture.transform) }),
  };
}

/** Scale, then rotation, then offset. */
export function matrixOf({ offset = [0, 0], rotation = 0, scale = [1, 1] }: TextureTransform): number[] {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const matrix = [
    scale?.[0] * cos,
    scale?.[0] * -sin,
    0,
    scale?.[1] * sin,
    scale?.[1] * cos,
    0,
    offset?.[0],
    offset?.[1],
    1,
  ];
  if (!matrix.every(Number.isFinite)) throw corrupt('a texture transform is not made of numbers');
  return matrix;
}
