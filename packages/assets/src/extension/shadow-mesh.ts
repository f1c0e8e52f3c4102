// Shadow meshes, kept in their primitives' `extras`. docs/gltf-extension.md is their specification.
import type { GLTF } from '@gltf-transform/core';
import type { MeshSource } from '@splitplane/geometry';
import {
  decodeShadowSurface,
  SHADOW_MESH,
  SHADOW_MESH_VERSION,
  type ShadowSurface,
  type StoredShadowMesh,
  shadowChecksum,
} from '@splitplane/geometry/internal';
import { joinSurfaces, type ShadowSurfaces } from '@splitplane/split-planes/internal';
import { follow, type GltfFile } from '../gltf/gltf.ts';
import { hasTriangles, layOutVertices } from '../gltf/read-mesh.ts';
import type { SceneMesh, Surface } from '../scene.ts';
import { encodeSteps } from './whole-numbers.ts';

/** One primitive of a joined mesh. */
interface Primitive {
  readonly definition: GLTF.IMeshPrimitive;
  readonly surface: Surface;
  readonly firstVertex: number;
  /** Its own vertices and triangles, as any loader has them. */
  drawn(): MeshSource;
}

function primitivesOf({ json }: GltfFile, index: number, mesh: SceneMesh): Primitive[] {
  const definitions = follow(json.meshes, index, 'mesh').primitives.filter(hasTriangles);
  const { starts } = layOutVertices(json, definitions);
  return definitions.map((definition, i) => {
    const { count } = follow(json.accessors, definition.attributes.POSITION, 'accessor');
    const { firstIndex, indexCount } = mesh.surfaces[i];
    const drawn = (): MeshSource => ({
      positions: mesh.positions.subarray(3 * starts[i], 3 * (starts[i] + count)),
      indices: mesh.indices.subarray(firstIndex, firstIndex + indexCount).map((vertex) => vertex - starts[i]),
    });
    return { definition, surface: mesh.surfaces[i], firstVertex: starts[i], drawn };
  });
}

/** The shadow mesh stored for mesh `index`: undefined when there is none, 'stale' when it is not true of `mesh`. */
export function readShadowMesh(file: GltfFile, index: number, mesh: SceneMesh): MeshSource | 'stale' | undefined {
  const surfaces = new Map<number, ShadowSurface>();
  for (const { definition, surface, firstVertex, drawn } of primitivesOf(file, index, mesh)) {
    if (definition.extras?.[SHADOW_MESH] === undefined) continue;
    const found = decodeShadowSurface(definition.extras, drawn(), surface.doubleSided);
    const isCutOut = mesh.cutOuts?.some(({ firstIndex }) => firstIndex === surface.firstIndex);
    if (!found || isCutOut) return 'stale';
    surfaces.set(surface.firstIndex, { ...found, sourceVertex: found.sourceVertex.map((v) => firstVertex + v) });
  }
  return surfaces.size > 0 ? joinSurfaces(mesh, surfaces) : undefined;
}

const toBase64 = (bytes: Uint8Array): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

function encode(shadow: ShadowSurface, primitive: Primitive, tolerance: number): StoredShadowMesh {
  const drawn = primitive.drawn();
  const sources = Array.from(shadow.sourceVertex, (vertex) => vertex - primitive.firstVertex);
  const hasMoved = (v: number): boolean =>
    [0, 1, 2].some((k) => shadow.positions[3 * v + k] !== drawn.positions[3 * sources[v] + k]);
  // The vertices that moved come first, since only their positions are stored.
  const moved = [...sources.keys()].filter(hasMoved);
  const order = [...moved, ...[...sources.keys()].filter((v) => !hasMoved(v))];
  const placeOf = new Uint32Array(order.length);
  for (const [place, v] of order.entries()) placeOf[v] = place;

  const movedPositions = Float32Array.from(moved.flatMap((v) => [...shadow.positions.subarray(3 * v, 3 * v + 3)]));
  const vertices = toBase64(encodeSteps(order.map((v) => sources[v])));
  const positions = toBase64(new Uint8Array(movedPositions.buffer));
  const indices = toBase64(encodeSteps(shadow.indices.map((v) => placeOf[v])));
  return {
    version: SHADOW_MESH_VERSION,
    tolerance,
    ...(primitive.surface.doubleSided && { doubleSided: true }),
    checksum: shadowChecksum(drawn, vertices + positions + indices),
    vertices,
    positions,
    indices,
  };
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Stores the shadow mesh of mesh `index`. False, with nothing stored, if a primitive's `extras` can hold no property. */
export function writeShadowMesh(
  file: GltfFile,
  index: number,
  mesh: SceneMesh,
  surfaces: ShadowSurfaces,
  tolerance: number,
): boolean {
  const changes = primitivesOf(file, index, mesh).flatMap((primitive) => {
    const shadow = primitive.surface.indexCount > 0 && surfaces.get(primitive.surface.firstIndex);
    return shadow ? [{ primitive, shadow }] : [];
  });
  if (!changes.every(({ primitive }) => isObject(primitive.definition.extras ?? {}))) return false;
  for (const { primitive, shadow } of changes) {
    primitive.definition.extras ??= {};
    primitive.definition.extras[SHADOW_MESH] = encode(shadow, primitive, tolerance);
  }
  return true;
}

export function removeShadowMesh({ primitives }: GLTF.IMesh): void {
  for (const primitive of primitives) {
    if (primitive.extras?.[SHADOW_MESH] === undefined) continue;
    delete primitive.extras[SHADOW_MESH];
    if (Object.keys(primitive.extras).length === 0) delete primitive.extras;
  }
}
