import { corrupt } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import { createList } from '../number-list.ts';
import { resolveReference } from './mtl.ts';
import { type Column, readPlyTables, type Table } from './ply-body.ts';
import type { PlyElement } from './ply-header.ts';
import { createMaterial, type Material, type Polygons } from './polygons.ts';

/** Each attribute's property names, in every spelling in use. */
const POSITION = ['x y z'];
const NORMAL = ['nx ny nz', 'normal_x normal_y normal_z'];
const COLOR = ['red green blue', 'r g b', 'diffuse_red diffuse_green diffuse_blue'];
const UV = ['s t', 'u v', 'texture_u texture_v'];
const INDICES = ['vertex_indices', 'vertex_index'];
const CORNER_UV = 'texcoord';
/** The properties that are read, by element. */
const READ_IN = new Map([
  ['vertex', [POSITION, NORMAL, COLOR, UV].flat().flatMap((names) => names.split(' '))],
  ['face', [...INDICES, CORNER_UV]],
  ['tristrips', INDICES],
]);
const WANTED = new Set([...READ_IN.values()].flat());

export function parsePly(bytes: Uint8Array): Polygons {
  const { header, tables } = readPlyTables(bytes, WANTED);
  const vertices = tables.get('vertex');
  const positions = interleave(vertices, POSITION);
  if (!positions) throw corrupt('its vertices have no x, y and z');

  const vertexCount = positions.length / 3;
  const cornerList = createList(Int32Array);
  const faceSizes = createList(Int32Array);
  let triangles = 0;
  function addFace(face: ArrayLike<number>): void {
    if (face.length < 3) return;
    triangles += face.length - 2;
    checkLimit(triangles, 'triangles');
    faceSizes.push(face.length);
    for (let i = 0; i < face.length; i++) cornerList.push(checkVertex(face[i], vertexCount));
  }
  forEachList(findColumns(tables.get('face'), INDICES)?.[0], addFace);
  forEachList(findColumns(tables.get('tristrips'), INDICES)?.[0], (strips) => {
    // -1 starts a new strip.
    for (let i = 0, run = 0; i < strips.length; i++) {
      run = strips[i] === -1 ? 0 : run + 1;
      if (run >= 3)
        addFace(run % 2 === 1 ? [strips[i - 2], strips[i - 1], strips[i]] : [strips[i - 1], strips[i - 2], strips[i]]);
    }
  });

  const corners = cornerList.view();
  const normals = interleave(vertices, NORMAL);
  const vertexUvs = interleave(vertices, UV);
  const cornerUvs = tables.get('face')?.get(CORNER_UV)?.values;
  const full = findColumns(vertices, COLOR)?.[0].type.full ?? 1;
  return {
    positions,
    corners,
    faceSizes: faceSizes.view(),
    colors: interleave(vertices, COLOR)?.map((channel) => channel / full),
    normals: normals && { values: normals, ofCorner: corners },
    uvs:
      cornerUvs?.length === 2 * corners.length
        ? { values: cornerUvs, ofCorner: corners.map((_, corner) => corner) }
        : vertexUvs && { values: vertexUvs, ofCorner: corners },
    materials: header.texture ? [texturedMaterial(header.texture)] : [],
    leftOut: header.elements.flatMap(unreadProperties),
  };
}

function texturedMaterial(reference: string): Material {
  const material = createMaterial('texture');
  material.maps.set('map_Kd', { path: resolveReference(reference, '') });
  return material;
}

function unreadProperties({ name: element, count, properties }: PlyElement): string[] {
  if (count === 0) return [];
  const read = READ_IN.get(element) ?? [];
  return properties.filter(({ name }) => !read.includes(name)).map(({ name }) => `${element} ${name}`);
}

function checkVertex(vertex: number, count: number): number {
  if (Number.isInteger(vertex) && vertex >= 0 && vertex < count) return vertex;
  throw corrupt(`a face uses vertex ${vertex} and there are only ${count}`);
}

function findColumns(table: Table | undefined, spellings: string[]): Column[] | undefined {
  return spellings
    .map((names) => names.split(' ').map((name) => table?.get(name)))
    .find((columns): columns is Column[] => columns.every(Boolean));
}

function interleave(table: Table | undefined, spellings: string[]): Float64Array | undefined {
  const columns = findColumns(table, spellings);
  if (!columns) return undefined;
  const out = new Float64Array(columns.length * columns[0].values.length);
  for (let i = 0; i < out.length; i++) out[i] = columns[i % columns.length].values[Math.floor(i / columns.length)];
  return out;
}

function forEachList(column: Column | undefined, visit: (list: Float64Array) => void): void {
  let start = 0;
  column?.lengths.forEach((length) => {
    visit(column.values.subarray(start, start + length));
    start += length;
  });
}
