import { decodeText } from '../decode-text.ts';
import { listNames } from '../list-names.ts';
import { isAbsolute, readBeside, type SideFileReader } from '../side-files.ts';
import type { Material, TextureMap } from './polygons.ts';
import { parseNumber, readWords } from './words.ts';

/** What may stand before a texture's file name, such as `-bm 0.5` or `-s 1 1 1`. */
const TEXTURE_OPTIONS = /^(-(imfchan|type)\s+\S+\s+|-[a-z]+(\s+(on|off|[-+\d.,]+)(?=\s))+\s+)+/i;

/** What exporters name the material of faces that have none. */
const NO_MATERIAL = /^(|\(null\)|none|default)$/i;

/** The usual spelling of each map that glTF has a place for, by its spellings in lower case. */
const MAP_NAMES = new Map([
  ['map_kd', 'map_Kd'],
  ['map_d', 'map_d'],
  ['map_opacity', 'map_d'],
  ['map_ke', 'map_Ke'],
  ['map_bump', 'map_Bump'],
  ['bump', 'map_Bump'],
  ['norm', 'norm'],
  ['map_kn', 'norm'],
]);

/** Fills in `materials`. The model has its shape without them, so a bad library only warns. */
export async function readMaterialLibraries(
  libraries: readonly string[],
  materials: readonly Material[],
  readSideFile: SideFileReader | undefined,
  warnings: string[],
): Promise<void> {
  if (materials.length === 0 || libraries.length === 0) return;
  const byName = new Map(materials.map((material) => [withoutComment(material.name), material]));
  const undefinedNames = new Set(byName.keys());
  async function apply(reference: string): Promise<boolean> {
    const path = resolveReference(reference, '');
    try {
      const text = decodeText(await readBeside(path, readSideFile));
      const defined = parseMtl(text, path.replace(/[^/]*$/, ''), byName);
      for (const name of defined) undefinedNames.delete(name);
      return defined.length > 0;
    } catch {
      return false;
    }
  }
  // A line holds either one name, which may have spaces, or several names.
  const references = libraries.flatMap((line) => withoutComment(line).split(/(?<=\.mtl"?)\s+/i));
  let areAllRead = true;
  for (const library of references) {
    if (await apply(library)) continue;
    areAllRead = false;
    warnings.push(
      `The material library "${library}" is missing, empty or unreadable, so its materials are plain white and solid.`,
    );
  }
  const lacking = [...undefinedNames].filter((name) => !NO_MATERIAL.test(name));
  if (areAllRead && lacking.length > 0) {
    warnings.push(`No material library defines ${listNames(lacking)}. Such a material is plain white and solid.`);
  }
}

/** 3ds Max names materials "Material #25", so only a # with a blank after it starts a comment here. */
function withoutComment(text: string): string {
  return text
    .replace(/\s#(\s.*)?$/, '')
    .trim()
    .replace(/\s+/g, ' ');
}

/** A path relative to the model. An absolute one is from the author's machine; the file may have come along. */
export function resolveReference(reference: string, folder: string): string {
  const path = reference.replace(/^"(.*)"$/, '$1').replaceAll('\\', '/');
  return folder + (isAbsolute(path) ? path.replace(/^.*[/:]/, '') : path);
}

/** Returns the names that the text defines, used or not. */
function parseMtl(text: string, folder: string, byName: Map<string, Material>): string[] {
  const defined: string[] = [];
  const words = readWords(text);
  const share = (word: string, fallback: number): number => {
    const value = parseNumber(word);
    return Number.isNaN(value) ? fallback : Math.min(Math.max(value, 0), 1);
  };
  let material: Material | undefined;
  for (let word = words.next(); word; words.skipLine(), word = words.next()) {
    const keyword = word.toLowerCase();
    if (keyword === 'newmtl') {
      const name = withoutComment(words.restOfLine());
      defined.push(name);
      material = byName.get(name);
      continue;
    }
    if (!material) continue;
    const { color } = material;
    const isMap = MAP_NAMES.has(keyword) || /^(map_.*|disp|decal|refl)$/.test(keyword);
    if (isMap) {
      const map = parseMap(withoutComment(words.restOfLine()), folder);
      if (map) material.maps.set(MAP_NAMES.get(keyword) ?? word, map);
    } else if (keyword === 'kd') {
      for (let k = 0; k < 3; k++) color[k] = share(words.onLine(), color[0]);
    } else if (keyword === 'ke') {
      const [red, green = red, blue = red] = [0, 1, 2].map(() => parseNumber(words.onLine())).filter(Number.isFinite);
      if (red !== undefined) material.emissive = [red, green, blue].map((channel) => Math.max(channel, 0));
    } else if (keyword === 'd') {
      color[3] = share(words.onLine(), 1);
    } else if (keyword === 'tr') {
      // Exporters disagree on which way Tr runs; none means to make a material invisible.
      if (color[3] === 1) color[3] = 1 - share(words.onLine(), 0) || 1;
    } else if (keyword === 'pr') {
      material.roughness = share(words.onLine(), 1);
    } else if (keyword === 'pm') {
      material.metallic = share(words.onLine(), 0);
    } else {
      material.others.set(word, withoutComment(words.restOfLine()));
    }
  }
  return defined;
}

function parseMap(statement: string, folder: string): TextureMap | undefined {
  const options = TEXTURE_OPTIONS.exec(statement)?.[0] ?? '';
  const reference = statement.slice(options.length);
  if (reference === '') return undefined;
  function numbers(option: string, fallback: number): number[] {
    const values = new RegExp(`(?:^| )-${option}((?: [-+]?[\\d.,]+)+)`, 'i').exec(options)?.[1].trim().split(' ') ?? [];
    return [0, 1].map((k) => parseNumber(values[k] ?? '')).map((value) => (Number.isFinite(value) ? value : fallback));
  }
  return {
    path: resolveReference(reference, folder),
    scale: numbers('s', 1),
    offset: numbers('o', 0),
    clamp: /-clamp on/i.test(options),
    strength: numbers('bm', 1)[0],
  };
}
