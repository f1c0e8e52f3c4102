import type { AlphaImage } from '@splitplane/geometry';
import { decodeText } from './decode-text.ts';
import { readShadowMesh } from './extension/shadow-mesh.ts';
import { readShadowMeshParts, readShadowParts } from './extension/shadow-parts.ts';
import { detectFormat } from './formats/detect-format.ts';
import { readMaterialLibraries } from './formats/mtl.ts';
import { parseObj } from './formats/obj.ts';
import { parsePly } from './formats/ply.ts';
import type { Polygons } from './formats/polygons.ts';
import { polygonsToGltf } from './formats/polygons-to-gltf.ts';
import { readTextures } from './formats/read-textures.ts';
import { parseStl } from './formats/stl.ts';
import type { Gltf } from './gltf/gltf.ts';
import { parseGltf } from './gltf/parse-gltf.ts';
import { readAlphaImages } from './gltf/read-alpha-images.ts';
import { addColorTextures } from './gltf/read-color-textures.ts';
import { readMesh } from './gltf/read-mesh.ts';
import { checkLimit } from './limits.ts';
import { listNames } from './list-names.ts';
import type { SceneMesh } from './scene.ts';
import type { SideFileReader } from './side-files.ts';

export interface ReadOptions {
  /** The file's name, for error messages and to tell formats apart. */
  readonly name: string;
  /** Supplies the files the model refers to, such as a glTF's .bin or an OBJ's .mtl. */
  readonly readSideFile?: SideFileReader;
  /** Gives each mesh that has no stored shadow mesh one within this share of its size, as `createShadowMesh` does. */
  readonly tolerance?: number;
  /** Also reads each surface's base colour texture, for a viewer. Shadows do not need them. */
  readonly textures?: boolean;
}

/** A file of any format, as glTF. */
export interface Model {
  readonly gltf: Gltf;
  /** By glTF index, each with its stored decomposition if that is sound. Undefined for a mesh without triangles. */
  readonly meshes: (SceneMesh | undefined)[];
  /** The meshes whose stored decomposition was not. */
  readonly stale: ReadonlySet<SceneMesh>;
  readonly warnings: string[];
}

/** To 'view' an OBJ or a PLY, only opacity maps are read; to 'convert' it, every texture is. */
type Purpose = 'view' | 'convert';

export async function readModel(bytes: Uint8Array, options: ReadOptions, purpose: Purpose): Promise<Model> {
  checkLimit(bytes.length, 'bytes');
  const warnings: string[] = [];
  const gltf = await readAsGltf(bytes, options, purpose, warnings);
  const model = toModel(gltf, warnings, await readAlphaImages(gltf, options.readSideFile, warnings), purpose);
  if (options.textures) await addColorTextures(gltf, model.meshes, options.readSideFile, warnings);
  return model;
}

async function readAsGltf(
  bytes: Uint8Array,
  { name, readSideFile, textures: withColors }: ReadOptions,
  purpose: Purpose,
  warnings: string[],
): Promise<Gltf> {
  const format = detectFormat(bytes, name);
  if (format === 'gltf') return parseGltf(bytes, readSideFile);

  const polygons =
    format === 'obj'
      ? await readObj(bytes, readSideFile, warnings)
      : format === 'stl'
        ? parseStl(bytes)
        : parsePly(bytes);
  if (purpose === 'convert' && polygons.leftOut?.length) {
    warnings.push(`Left out data that is not converted: ${polygons.leftOut.join(', ')}.`);
  }
  const wanted = purpose === 'convert' || withColors ? 'all' : 'opacity';
  const textures = await readTextures(polygons, wanted, readSideFile, warnings);
  return polygonsToGltf(polygons, name.replace(/^.*[/\\]|\.[^./\\]*$/gs, ''), textures);
}

export function toModel(
  gltf: Gltf,
  warnings: string[],
  alphaImages: ReadonlyMap<number, AlphaImage> = new Map(),
  purpose: Purpose = 'view',
): Model {
  const stale = new Set<SceneMesh>();
  const staleShadows: SceneMesh[] = [];
  const meshes = (gltf.json.meshes ?? []).map((definition, index) => {
    const mesh = readMesh(gltf, index, alphaImages);
    if (!mesh) return undefined;
    if (definition.primitives.some(({ attributes }) => 'JOINTS_1' in attributes)) {
      warnings.push(`"${mesh.name}" has more than four joints per vertex. Its shadow follows the first four.`);
    }
    const decomposition = readShadowParts(gltf, index, mesh);
    if (decomposition === 'stale') stale.add(mesh);
    else if (decomposition) Object.assign(mesh, { decomposition });
    const shadow = readShadowMesh(gltf, index, mesh);
    if (shadow === 'stale') staleShadows.push(mesh);
    else if (shadow) {
      Object.assign(mesh, { shadowMesh: { ...shadow, decomposition: readShadowMeshParts(gltf, index, shadow) } });
    }
    return mesh;
  });
  if (stale.size > 0) {
    const cure = purpose === 'view' ? ' That slows every load: run `decompose` on the file again.' : '';
    warnings.push(
      `The stored parts of ${namesOf([...stale])} were stale, as the file changed after it was decomposed, and have been rebuilt.${cure}`,
    );
  }
  // Converting replaces them.
  if (staleShadows.length > 0 && purpose === 'view') {
    warnings.push(
      `The stored shadow mesh of ${namesOf(staleShadows)} is not used: it is stale, or from a newer Splitplane. Make \`decompose --tolerance\` the last step that changes the file.`,
    );
  }
  return { gltf, meshes, stale, warnings };
}

const namesOf = (meshes: readonly SceneMesh[]): string => listNames(meshes.map(({ name }) => name));

async function readObj(
  bytes: Uint8Array,
  readSideFile: SideFileReader | undefined,
  warnings: string[],
): Promise<Polygons> {
  const obj = parseObj(decodeText(bytes), warnings);
  await readMaterialLibraries(obj.libraries, obj.materials ?? [], readSideFile, warnings);
  return obj;
}
