import type { GLTF } from '@gltf-transform/core';
import type { AlphaImage } from '@splitplane/geometry';
import { corrupt } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import type { SceneMesh, Surface } from '../scene.ts';
import { extensionOf, follow, type Gltf, readFloats } from './gltf.ts';
import { maskUvsOf, readCutOut, readMask } from './read-mask.ts';

const TRIANGLES = 4;
const STRIP = 5;
const FAN = 6;

/** Points and lines cast no shadow. */
export function hasTriangles({ mode = TRIANGLES, attributes }: GLTF.IMeshPrimitive): boolean {
  return mode >= TRIANGLES && mode <= FAN && attributes.POSITION !== undefined;
}

export function countTriangles(
  json: GLTF.IGLTF,
  { mode = TRIANGLES, indices, attributes }: GLTF.IMeshPrimitive,
): number {
  const { count } = follow(json.accessors, indices ?? attributes.POSITION, 'accessor');
  return mode === TRIANGLES ? Math.floor(count / 3) : Math.max(count - 2, 0);
}

/**
 * Where each primitive's vertices start in the joined mesh. Primitives that use the same vertices share them,
 * unless they are cut out with different UVs.
 */
export function layOutVertices(
  json: GLTF.IGLTF,
  primitives: GLTF.IMeshPrimitive[],
): { starts: number[]; vertexCount: number } {
  const startOf = new Map<string, number>();
  const firstUvsOf = new Map<string, number>();
  let vertexCount = 0;
  const starts = primitives.map((primitive) => {
    const { POSITION, JOINTS_0, WEIGHTS_0 } = primitive.attributes;
    let key = [POSITION, JOINTS_0, WEIGHTS_0, ...(primitive.targets ?? []).map((target) => target.POSITION)].join();
    const uvs = maskUvsOf(json, primitive);
    if (uvs !== undefined && !firstUvsOf.has(key)) firstUvsOf.set(key, uvs);
    if (uvs !== undefined && uvs !== firstUvsOf.get(key)) key += ` with UVs ${uvs}`;
    const start = startOf.get(key) ?? vertexCount;
    if (!startOf.has(key)) vertexCount += follow(json.accessors, POSITION, 'accessor').count;
    startOf.set(key, start);
    return start;
  });
  return { starts, vertexCount };
}

export function countMorphTargets(primitives: GLTF.IMeshPrimitive[]): number {
  return primitives.reduce((most, { targets = [] }) => Math.max(most, targets.length), 0);
}

/**
 * Joins a glTF mesh's triangle primitives, in order, into one mesh. Undefined when it has no triangles.
 * `alphaImages` go by texture index.
 */
export function readMesh(
  gltf: Gltf,
  index: number,
  alphaImages: ReadonlyMap<number, AlphaImage>,
): SceneMesh | undefined {
  const { json } = gltf;
  const definition = follow(json.meshes, index, 'mesh');
  const name = String(definition.name ?? `mesh ${index}`);
  const primitives = definition.primitives.filter(hasTriangles);
  const triangleCount = primitives.reduce((sum, primitive) => sum + countTriangles(json, primitive), 0);
  if (triangleCount === 0) return undefined;
  // Draco may have decoded more than the file claimed.
  checkLimit(triangleCount, 'triangles');

  const { starts, vertexCount } = layOutVertices(json, primitives);
  const countOf = (i: number): number => follow(json.accessors, primitives[i].attributes.POSITION, 'accessor').count;
  function gather<T extends Float32Array | Uint16Array>(
    out: T,
    accessorOf: (primitive: GLTF.IMeshPrimitive) => number | undefined,
  ): T {
    const size = out.length / vertexCount;
    const filled = new Set<number>();
    primitives.forEach((primitive, i) => {
      const accessor = accessorOf(primitive);
      if (accessor === undefined || filled.has(starts[i])) return;
      const values = readFloats(gltf, accessor, `VEC${size}` as GLTF.AccessorType);
      if (values.length !== size * countOf(i)) throw corrupt(`the attributes of "${name}" differ in length`);
      out.set(values, size * starts[i]);
      filled.add(starts[i]);
    });
    return out;
  }

  const indices = new Uint32Array(3 * triangleCount);
  let firstIndex = 0;
  const surfaces = primitives.map((primitive, i): Surface => {
    const indexCount = 3 * countTriangles(json, primitive);
    const source = primitive.indices === undefined ? undefined : gltf.arrays[primitive.indices];
    const limit = countOf(i);
    for (let corner = 0; corner < indexCount; corner++) {
      const at = sourceCorner(primitive.mode, corner);
      const vertex = source ? source[at] : at;
      if (!(vertex >= 0 && vertex < limit)) throw corrupt(`"${name}" uses vertex ${vertex} but has only ${limit}`);
      indices[firstIndex + corner] = starts[i] + vertex;
    }
    firstIndex += indexCount;
    return { firstIndex: firstIndex - indexCount, indexCount, ...readMaterial(json, primitive.material) };
  });

  const masked = primitives.some((primitive) => readMask(json, primitive));
  const cutOuts = surfaces.flatMap(({ firstIndex, indexCount }, i) => {
    const cutOut = indexCount > 0 && readCutOut(json, primitives[i], alphaImages);
    return cutOut ? [{ firstIndex, indexCount, ...cutOut }] : [];
  });
  const skinned = primitives.some(({ attributes }) => 'JOINTS_0' in attributes && 'WEIGHTS_0' in attributes);
  const morphTargets = Array.from({ length: countMorphTargets(primitives) }, (_, target) =>
    gather(new Float32Array(3 * vertexCount), ({ targets }) => targets?.[target]?.POSITION),
  );
  return {
    name,
    positions: gather(new Float32Array(3 * vertexCount), ({ attributes }) => attributes.POSITION),
    indices,
    surfaces,
    doubleSided: surfaces.every((surface) => surface.doubleSided),
    ...(skinned &&
      cleanSkin(
        gather(new Uint16Array(4 * vertexCount), ({ attributes }) => attributes.JOINTS_0),
        gather(new Float32Array(4 * vertexCount), ({ attributes }) => attributes.WEIGHTS_0),
      )),
    ...(morphTargets.length > 0 && { morphTargets }),
    ...(masked && { uvs: gather(new Float32Array(2 * vertexCount), (primitive) => maskUvsOf(json, primitive)) }),
    ...(cutOuts.length > 0 && { cutOuts }),
  };
}

/** Which of a primitive's indices is corner `corner` of its triangles written out as a list. */
function sourceCorner(mode: number | undefined, corner: number): number {
  if (mode !== STRIP && mode !== FAN) return corner;
  const triangle = Math.floor(corner / 3);
  const k = corner % 3;
  if (mode === FAN) return k === 0 ? 0 : triangle + k;
  return triangle + (triangle % 2 === 0 ? k : 2 - k);
}

/** Makes each vertex's weights add up to 1, and clears the stray joints that exporters leave in unused slots. */
function cleanSkin(joints: Uint16Array, weights: Float32Array): { joints: Uint16Array; weights: Float32Array } {
  for (let at = 0; at < weights.length; at += 4) {
    const sum = weights[at] + weights[at + 1] + weights[at + 2] + weights[at + 3];
    if (sum > 0) for (let k = 0; k < 4; k++) weights[at + k] /= sum;
    else weights.fill(0, at, at + 4)[at] = 1;
  }
  return { joints: joints.map((joint, i) => (weights[i] === 0 ? 0 : joint)), weights };
}

function readMaterial(json: GLTF.IGLTF, index: number | undefined): Omit<Surface, 'firstIndex' | 'indexCount'> {
  const material = index === undefined ? {} : follow(json.materials, index, 'material');
  const [red = 1, green = 1, blue = 1, alpha = 1] = material.pbrMetallicRoughness?.baseColorFactor ?? [];
  const transmits = extensionOf<{ transmissionFactor?: number }>(
    material,
    'KHR_materials_transmission',
  )?.transmissionFactor;
  return {
    doubleSided: material.doubleSided === true,
    alphaMode:
      material.alphaMode === 'MASK' ? 'mask' : material.alphaMode === 'BLEND' || transmits ? 'blend' : 'opaque',
    color: [red, green, blue, alpha],
  };
}
