import { corrupt } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import { createList, type NumberList } from '../number-list.ts';
import { type CornerAttribute, createMaterial, type Polygons } from './polygons.ts';
import { parseNumber, readWords, type Words } from './words.ts';

/** A `v`, `vt` or `vn` list and the faces' references to it. */
interface Stream {
  readonly size: number;
  readonly values: NumberList<Float64Array>;
  readonly ofCorner: NumberList<Int32Array>;
}

function createStream(size: number): Stream {
  return { size, values: createList(Float64Array), ofCorner: createList(Int32Array) };
}

const UNREAD = { p: 'points', l: 'lines', curv: 'curves', surf: 'free-form surfaces' };

/** Reads Wavefront OBJ faces. The materials have only their names until the `libraries` are read. */
export function parseObj(text: string, warnings: string[]): Polygons & { libraries: string[] } {
  const words = readWords(text);
  const [positions, uvs, normals] = [3, 2, 3].map(createStream);
  const colors = createList(Float64Array);
  const faceSizes = createList(Int32Array);
  const materialOfFace = createList(Int32Array);
  const materials = new Map<string, number>();
  const libraries = new Set<string>();
  const leftOut = new Set<string>();
  let material = -1;
  let triangles = 0;
  let shortFaces = 0;

  for (let keyword = words.next(); keyword; keyword = words.next()) {
    const statement = keyword.toLowerCase();
    switch (statement) {
      case 'v': {
        for (let k = 0; k < 3; k++) positions.values.push(words.toNumber(words.onLine()));
        const color = [words.onLine(), words.onLine(), words.onLine()];
        if (!color[2]) break;
        while (colors.length < positions.values.length - 3) colors.push(Number.NaN);
        for (const channel of color) colors.push(parseNumber(channel));
        break;
      }
      case 'vt':
        for (let k = 0; k < 2; k++) uvs.values.push(parseNumber(words.onLine() || '0'));
        break;
      case 'vn':
        for (let k = 0; k < 3; k++) normals.values.push(parseNumber(words.onLine()));
        break;
      case 'f': {
        const size = readFace(words, [positions, uvs, normals]);
        if (size === 0) {
          shortFaces++;
          break;
        }
        faceSizes.push(size);
        materialOfFace.push(material);
        triangles += size - 2;
        checkLimit(triangles, 'triangles');
        break;
      }
      case 'p':
      case 'l':
      case 'curv':
      case 'surf':
        leftOut.add(UNREAD[statement]);
        break;
      case 'usemtl': {
        const name = words.restOfLine();
        material = materials.get(name) ?? materials.size;
        materials.set(name, material);
        break;
      }
      case 'mtllib':
        libraries.add(words.restOfLine());
        break;
    }
    words.skipLine();
  }

  if (shortFaces > 0) warnings.push(`Left out faces with fewer than three corners: ${shortFaces}.`);
  const corners = positions.ofCorner.view();
  const vertexCount = positions.values.length / 3;
  const stray = corners.find((vertex) => vertex >= vertexCount);
  if (stray !== undefined) throw corrupt(`a face uses vertex ${stray + 1} and there are only ${vertexCount}`);
  return {
    positions: positions.values.view(),
    colors: finishColors(colors, positions.values.length),
    corners,
    faceSizes: faceSizes.view(),
    uvs: finishAttribute(uvs),
    normals: finishAttribute(normals),
    materials: [...materials.keys()].map(createMaterial),
    materialOfFace: materialOfFace.view(),
    leftOut: [...leftOut],
    libraries: [...libraries],
  };
}

/** Adds a face's corners to the three streams and returns how many, or 0 for a face with too few to keep. */
function readFace(words: Words, streams: Stream[]): number {
  let size = 0;
  for (let word = words.onLine(); word; word = words.onLine(), size++) {
    const references = word.split('/');
    streams.forEach((stream, i) => {
      const reference = Number(references[i] || 0);
      // Indices count from 1, or backwards from the latest value when negative.
      const index = reference < 0 ? stream.values.length / stream.size + reference : reference - 1;
      if (!Number.isInteger(reference) || index >= 2 ** 31 || (i === 0 && index < 0)) {
        throw words.fault(`has "${word.slice(0, 40)}", which is no vertex of the file`);
      }
      stream.ofCorner.push(index);
    });
  }
  if (size >= 3) return size;
  // Older versions of Blender write loose edges as faces, after all the others.
  if (words.breaksOff()) throw words.fault('has a face with fewer than three corners');
  for (const stream of streams) stream.ofCorner.length -= size;
  return 0;
}

function finishAttribute({ values, ofCorner }: Stream): CornerAttribute | undefined {
  const used = values.length > 0 && ofCorner.view().some((index) => index >= 0);
  return used ? { values: values.view(), ofCorner: ofCorner.view() } : undefined;
}

/** Vertex colours run to 1 from most programs and to 255 from a few. NaN marks a missing one, which becomes white. */
function finishColors(colors: NumberList<Float64Array>, length: number): Float64Array | undefined {
  if (colors.length === 0) return undefined;
  const full = colors.view().some((channel) => channel >= 2) ? 255 : 1;
  while (colors.length < length) colors.push(Number.NaN);
  return colors.view().map((channel) => (Number.isNaN(channel) ? 1 : channel / full));
}
