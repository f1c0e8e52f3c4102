// What a material's `alphaTest` cuts from its triangles.
import type { AlphaImage, CutOut, Wrap } from '@splitplane/geometry';
import { alphaAt } from '@splitplane/geometry/internal';
import type { Material, Texture } from 'three';
import type { AlphaOf, Channel } from './alpha-images.ts';
import { see, seeNumbers, type Watch } from './watch.ts';

export type CastingMaterial = Material & { map?: Texture | null; alphaMap?: Texture | null; wireframe?: boolean };

/** One texture's share of the alpha. */
export interface AlphaLayer extends Required<Pick<CutOut, 'image' | 'wrapS' | 'wrapT' | 'transform'>> {
  /** The name of the attribute with its UVs. */
  readonly uv: string;
}

/** Triangles block where the product of the layers reaches the cutoff. With no layers they are solid. */
export interface Coverage {
  readonly layers: readonly AlphaLayer[];
  readonly cutoff: number;
}

/** By the values of three.js's RepeatWrapping, ClampToEdgeWrapping and MirroredRepeatWrapping. */
const WRAPS: Record<number, Wrap> = { 1000: 'repeat', 1001: 'clamp', 1002: 'mirror' };
/** What three.js's shadow maps take for `alphaToCoverage`. */
const COVERAGE_CUTOFF = 0.5;
const LARGEST_PRODUCT = 2048;
// Scratch. The halves make the engine store these arrays as fractions from the start.
const fractions = [0.5, 0.5];
const placing = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];

const alphaTestOf = (material: Material): number =>
  material.alphaTest || (material.alphaToCoverage ? COVERAGE_CUTOFF : 0);

/** What is see-through still casts, even at an opacity of 0. */
const opacityOf = (material: Material): number => (material.transparent ? 1 : material.opacity);

const isDrawnSolid = (material: CastingMaterial | undefined): material is CastingMaterial =>
  material?.visible === true && !material.wireframe;

const isAlphaTested = (material: Material): boolean => alphaTestOf(material) > 0;

/** False for a list of materials. */
export const isSolid = (material: CastingMaterial): boolean => isDrawnSolid(material) && !isAlphaTested(material);

function seeTexture(watch: Watch, texture: Texture | null | undefined, channel: Channel, alphaOf: AlphaOf): void {
  see(watch, !texture);
  if (!texture) return;
  see(watch, alphaOf(texture, channel));
  see(watch, texture.channel);
  see(watch, texture.wrapS);
  see(watch, texture.wrapT);
  see(watch, texture.matrixAutoUpdate);
  placing[0] = texture.offset.x;
  placing[1] = texture.offset.y;
  placing[2] = texture.repeat.x;
  placing[3] = texture.repeat.y;
  placing[4] = texture.center.x;
  placing[5] = texture.center.y;
  placing[6] = texture.rotation;
  seeNumbers(watch, texture.matrixAutoUpdate ? placing : texture.matrix.elements);
}

/** Shows the watch all that `coverageOf` reads. */
export function seeCoverage(watch: Watch, material: CastingMaterial | undefined, alphaOf: AlphaOf): void {
  see(watch, isDrawnSolid(material));
  if (!isDrawnSolid(material) || !isAlphaTested(material)) return;
  fractions[0] = material.alphaTest;
  fractions[1] = opacityOf(material);
  seeNumbers(watch, fractions);
  seeTexture(watch, material.map, 'a', alphaOf);
  seeTexture(watch, material.alphaMap, 'g', alphaOf);
}

/** Undefined when the material casts nothing. */
export function coverageOf(material: CastingMaterial | undefined, alphaOf: AlphaOf): Coverage | undefined {
  if (!isDrawnSolid(material)) return undefined;
  const layers: AlphaLayer[] = [];
  if (!isAlphaTested(material)) return { layers, cutoff: 0 };
  let cutoff = alphaTestOf(material) / opacityOf(material);
  for (const [texture, channel] of [[material.map, 'a'] as const, [material.alphaMap, 'g'] as const]) {
    if (!texture) continue;
    const image = alphaOf(texture, channel);
    if (!image) return undefined;
    const [first] = image.data;
    if (image.data.every((alpha) => alpha === first)) cutoff /= first / 255;
    else {
      if (texture.matrixAutoUpdate) texture.updateMatrix();
      const uv = `uv${texture.channel || ''}`;
      const transform = [...texture.matrix.elements];
      layers.push({ image, uv, transform, wrapS: WRAPS[texture.wrapS], wrapT: WRAPS[texture.wrapT] });
    }
  }
  return cutoff >= 0 && cutoff <= 1 ? { layers, cutoff } : undefined;
}

/** The smallest box around `uvs`: its corner, then its size. */
function boundsOfUvs(uvs: ArrayLike<number>): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < uvs.length; i++) {
    box[i % 2] = Math.min(box[i % 2], uvs[i]);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], uvs[i]);
  }
  return [box[0], box[1], box[2] - box[0] || 1, box[3] - box[1] || 1];
}

function multiplyOver([left, top, across, down]: number[], layers: readonly AlphaLayer[]): AlphaImage {
  // Twice as fine as the finer layer, since the product of two bilinear images is not bilinear.
  const texelsAlong = (column: number, length: number): number => {
    const perUnit = layers.map(({ image, transform: m }) =>
      Math.hypot(m[column] * image.width, m[column + 1] * image.height),
    );
    return Math.min(LARGEST_PRODUCT, Math.ceil(2 * length * Math.max(...perUnit)) || 1);
  };
  const width = texelsAlong(0, across);
  const height = texelsAlong(3, down);
  const data = new Uint8Array(width * height).fill(255);
  for (const layer of layers) {
    const m = layer.transform;
    for (let i = 0; i < data.length; i++) {
      const u = left + (across * ((i % width) + 0.5)) / width;
      const v = top + (down * (Math.floor(i / width) + 0.5)) / height;
      data[i] = Math.round(data[i] * alphaAt(layer, m[0] * u + m[3] * v + m[6], m[1] * u + m[4] * v + m[7]));
    }
  }
  return { width, height, data };
}

/** A cut-out has one image, so `map` and `alphaMap` are multiplied into one that spans the UVs in use. */
export function multiplyLayers(layers: readonly AlphaLayer[], uvs: ArrayLike<number>): AlphaLayer {
  const bounds = boundsOfUvs(uvs);
  const [left, top, across, down] = bounds;
  const transform = [1 / across, 0, 0, 0, 1 / down, 0, -left / across, -top / down, 1];
  return { image: multiplyOver(bounds, layers), uv: layers[0].uv, transform, wrapS: 'clamp', wrapT: 'clamp' };
}
