// From the maps of an .mtl file to the textures of a glTF material.
import { messageOf } from '../file-errors.ts';
import { hasHoles } from '../images/decode-alpha.ts';
import { type Channel, decodePngAlpha, decodePngColors } from '../images/decode-png.ts';
import { encodePng } from '../images/encode-png.ts';
import { imageTypeOf } from '../images/image-type.ts';
import { readBeside, type SideFileReader } from '../side-files.ts';
import type { Material, Polygons, TextureMap } from './polygons.ts';

/** A map with its PNG or JPEG file. Textures of one image share `bytes`. */
export interface Texture extends TextureMap {
  readonly bytes: Uint8Array;
}

export interface Textures {
  color?: Texture;
  /** Present when the alpha of `color` is an opacity map. */
  alphaMode?: 'MASK' | 'BLEND';
  normal?: Texture;
  emissive?: Texture;
}

/** An opacity map with more than this share of half-clear texels shows glass or smoke, and not holes. */
const SOFT_SHARE = 0.25;
const WHITE: Channel = { width: 1, height: 1, data: Uint8Array.of(255) };

const isPng = ({ bytes }: Texture): boolean => imageTypeOf(bytes) === 'image/png';
const layoutOf = ({ scale, offset, clamp }: TextureMap): string => [scale, offset, clamp].join();

/** Reads the materials' maps, or only what their shadows need. Each map that is left out is named in a warning. */
export async function readTextures(
  { materials = [], uvs }: Polygons,
  wanted: 'all' | 'opacity',
  readSideFile: SideFileReader | undefined,
  warnings: string[],
): Promise<Map<Material, Textures>> {
  const files = new Map<string, Uint8Array | undefined>();
  const merges = new Map<string, Textures>();
  const notes = new Set<string>();

  async function open(map: TextureMap): Promise<Texture> {
    if (!uvs) throw new Error('the model has no UVs.');
    if (!files.has(map.path)) files.set(map.path, await readBeside(map.path, readSideFile).catch(() => undefined));
    const bytes = files.get(map.path);
    if (!bytes) throw new Error('it is missing or unreadable.');
    if (!['image/png', 'image/jpeg'].includes(imageTypeOf(bytes) ?? '')) throw new Error('it is neither PNG nor JPEG.');
    return { ...map, bytes };
  }

  async function apply(keyword: string, map: TextureMap, { maps }: Material, textures: Textures): Promise<Textures> {
    if (keyword === 'map_Kd') return { color: await open(map) };
    if (keyword === 'map_Ke') return { emissive: await open(map) };
    if (keyword === 'norm') return { normal: await open(map) };
    if (keyword === 'map_Bump') {
      if (textures.normal && textures.normal.path !== map.path) throw new Error('the material has a normal map too.');
      return { normal: textures.normal ?? (await asNormalMap(await open(map))) };
    }
    if (keyword !== 'map_d') throw new Error('glTF has no such texture.');
    const colorMap = maps.get('map_Kd');
    const key = JSON.stringify([map, colorMap]);
    const merged =
      merges.get(key) ?? (await mergeOpacity(await open(map), textures.color, map.path === colorMap?.path));
    merges.set(key, merged);
    return merged;
  }

  const texturesOf = new Map<Material, Textures>();
  for (const material of materials) {
    const { maps } = material;
    const textures: Textures = {};
    // The colour comes before the opacity that joins it, and a true normal map before a bump map.
    for (const keyword of wanted === 'all' ? new Set(['map_Kd', 'norm', ...maps.keys()]) : ['map_d']) {
      const map = maps.get(keyword);
      // Exporters repeat the colour as the ambient map.
      if (!map || (/^map_ka$/i.test(keyword) && map.path === maps.get('map_Kd')?.path)) continue;
      try {
        Object.assign(textures, await apply(keyword, map, material, textures));
      } catch (error) {
        const effect = keyword === 'map_d' ? ' The material has no holes, and casts a solid shadow.' : '';
        notes.add(`Left out the texture "${map.path}" (${keyword}): ${messageOf(error)}${effect}`);
      }
    }
    texturesOf.set(material, textures);
  }
  for (const note of notes) warnings.push(note);
  return texturesOf;
}

/** glTF keeps opacity in the colour's alpha. An .mtl keeps it in an image's alpha or, failing that, in its grey. */
async function mergeOpacity(opacity: Texture, color: Texture | undefined, isColorToo: boolean): Promise<Textures> {
  const own = isPng(opacity) ? await decodePngAlpha(opacity.bytes) : undefined;
  // Blender names the colour image again whenever its alpha is wired up, even if it has none. Its grey is not meant.
  if (isColorToo && !(own && hasHoles(own))) return {};
  if (!isPng(opacity)) throw new Error('it is a JPEG, and opacity is read from PNG only.');
  const alpha = own && hasHoles(own) ? own : await greyOf(opacity);
  if (!alpha) throw new Error('it has no clear texels, and is not grey.');
  if (!hasHoles(alpha)) return {};

  const halfClear = alpha.data.reduce((count, value) => count + (value >= 32 && value < 224 ? 1 : 0), 0);
  const alphaMode = halfClear > SOFT_SHARE * alpha.data.length ? 'BLEND' : 'MASK';
  if (isColorToo) return { alphaMode, color: color ?? opacity };
  if (color && !isPng(color)) throw new Error('it cannot be merged into a JPEG colour. Save that as PNG.');
  if (color && layoutOf(color) !== layoutOf(opacity))
    throw new Error("its -s, -o or -clamp differs from the colour's.");
  const colors = color ? await decodePngColors(color.bytes) : [WHITE];
  return { alphaMode, color: { ...opacity, bytes: await encodePng([...colors, alpha]) } };
}

/** Blender writes normal maps as `map_Bump`, which older programs use for grey height maps. */
async function asNormalMap(bump: Texture): Promise<Texture> {
  const isNormalMap = isPng(bump) ? !(await greyOf(bump)) : /(nor|nrm|ddn|[-_ ]n\.)[^/]*$/i.test(bump.path);
  if (isNormalMap) return bump;
  throw new Error('it seems to be a height map, which glTF does not have. If it is a normal map, name it with "norm".');
}

/** The grey of a PNG, or undefined if it is in colour. */
async function greyOf({ bytes }: Texture): Promise<Channel | undefined> {
  const [red, green, blue] = await decodePngColors(bytes);
  // A grey image that was once a JPEG has traces of colour.
  const tinted = red.data.some((value, i) => Math.abs(value - green.data[i]) + Math.abs(value - blue.data[i]) > 32);
  return tinted ? undefined : green;
}
