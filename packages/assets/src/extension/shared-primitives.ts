// Loaders make one geometry of primitives that have the same accessors, and give it the first one's `extras`. Where such
// primitives got different shadow surfaces, as a trunk under two crowns does, one would not meet its neighbours.
import type { GLTF } from '@gltf-transform/core';
import { SHADOW_MESH, type StoredShadowMesh } from '@splitplane/geometry/internal';
import { append } from '../gltf/build-gltf.ts';
import { DRACO, extensionOf, follow, type GltfFile } from '../gltf/gltf.ts';
import { removeShadowMesh } from './shadow-mesh.ts';

/** Each primitive's geometry, and the checksum of its shadow surface if it has one. */
const surfacesOf = ({ primitives }: GLTF.IMesh): [string, number | undefined][] =>
  primitives.map(({ attributes, indices, mode = 4, targets, extras }) => [
    JSON.stringify([Object.entries(attributes).sort(), indices, mode, targets]),
    (extras?.[SHADOW_MESH] as StoredShadowMesh | undefined)?.checksum,
  ]);

const clashesWith = (mesh: GLTF.IMesh, known: ReadonlyMap<string, number | undefined>): boolean =>
  surfacesOf(mesh).some(([geometry, checksum]) => known.has(geometry) && known.get(geometry) !== checksum);

function copyView(file: GltfFile, user: { bufferView?: number } | undefined): void {
  if (user?.bufferView === undefined) return;
  const view = follow(file.json.bufferViews, user.bufferView, 'buffer view');
  user.bufferView = append(file, 'bufferViews', structuredClone(view));
}

function copyAccessor(file: GltfFile, index: number): number {
  const copy = structuredClone(follow(file.json.accessors, index, 'accessor'));
  copyView(file, copy);
  return append(file, 'accessors', copy);
}

/** Gives the mesh accessors of its own for the same bytes. Draco's geometries are told apart by their buffer views. */
function setApart(file: GltfFile, { primitives }: GLTF.IMesh): void {
  const copies = new Map<number, number>();
  for (const primitive of primitives) {
    const { POSITION } = primitive.attributes;
    if (POSITION === undefined) continue;
    primitive.attributes.POSITION = copies.get(POSITION) ?? copyAccessor(file, POSITION);
    copies.set(POSITION, primitive.attributes.POSITION);
    copyView(file, extensionOf(primitive, DRACO));
  }
}

/** A mesh that draws one geometry twice cannot be set apart from itself, and loses its shadow mesh. */
export function separateSharedPrimitives(file: GltfFile): void {
  const known = new Map<string, number | undefined>();
  for (const mesh of file.json.meshes ?? []) {
    if (clashesWith(mesh, new Map(surfacesOf(mesh)))) removeShadowMesh(mesh);
    if (clashesWith(mesh, known)) setApart(file, mesh);
    for (const [geometry, checksum] of surfacesOf(mesh)) known.set(geometry, checksum);
  }
}
