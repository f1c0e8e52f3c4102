// The glTF extension that holds a mesh's decomposition. docs/gltf-extension.md is its specification.
import type { Decomposition, PartPlane } from '@splitplane/geometry';
import { addBufferView, declareExtension } from '../gltf/build-gltf.ts';
import { extensionOf, follow, type GltfFile } from '../gltf/gltf.ts';
import type { SceneMesh } from '../scene.ts';
import { checksum } from './checksum.ts';
import { decodeRuns, encodeRuns } from './run-lengths.ts';

const NAME = 'SPLITPLANE_shadow_parts';
const VERSION = 1;
const POINTS_OF_METHOD = new Map([
  ['point-camera-light', 1],
  ['point-point-light', 2],
]);

interface ShadowParts {
  version: number;
  checksum: string;
  parts: readonly PartPlane[];
  triangleParts: number;
  weld?: number;
}

/** The decomposition stored for mesh `index`: undefined when there is none, 'stale' when it is not true of `mesh`. */
export function readShadowParts(file: GltfFile, index: number, mesh: SceneMesh): Decomposition | 'stale' | undefined {
  const stored = extensionOf<Partial<ShadowParts> | null>(follow(file.json.meshes, index, 'mesh'), NAME);
  if (stored === undefined) return undefined;
  const { version, parts } = stored ?? {};
  if (Number(version) > VERSION) {
    throw new Error(
      `it has version ${version} of ${NAME}, and this Splitplane reads version ${VERSION}. Update Splitplane.`,
    );
  }
  if (!stored || version !== VERSION || !Array.isArray(parts) || !parts.every(isPlane)) return 'stale';

  const partRuns = bytesOf(file, stored.triangleParts);
  const weldRuns = bytesOf(file, stored.weld);
  if (stored.checksum !== checksumOf(mesh, parts, [partRuns, weldRuns])) return 'stale';
  const partOfTriangle = decodeRuns(partRuns, mesh.indices.length / 3);
  if (!partOfTriangle?.every((part) => part < parts.length)) return 'stale';
  const weld = decodeRuns(weldRuns, mesh.positions.length / 3)?.map((back, vertex) => vertex - back);
  return { planes: parts, partOfTriangle, weld };
}

/** Stores each mesh's decomposition in the file, in place of any that it had. `meshes` go by glTF index. */
export function writeShadowParts(file: GltfFile, meshes: readonly (SceneMesh | undefined)[]): void {
  const { json } = file;
  // This extension's views are always written last, so removing them moves no other.
  while (json.bufferViews?.at(-1)?.name === NAME) json.bufferViews.pop();
  json.meshes?.forEach((definition, index) => {
    delete definition.extensions?.[NAME];
    const mesh = meshes[index];
    if (!mesh?.decomposition) return;
    const { planes, partOfTriangle, weld = [] } = mesh.decomposition;
    const parts = planes.map(({ method, points }) => ({
      method,
      points: points.map((point) => point.map(shorten)),
    })) as unknown as PartPlane[];
    const partRuns = encodeRuns(partOfTriangle);
    const weldRuns = encodeRuns(Uint32Array.from(weld, (twin, vertex) => vertex - twin));
    const stored: ShadowParts = {
      version: VERSION,
      checksum: checksumOf(mesh, parts, [partRuns, weldRuns]),
      parts,
      triangleParts: addBufferView(file, partRuns, { name: NAME }),
      weld: weldRuns.length > 0 ? addBufferView(file, weldRuns, { name: NAME }) : undefined,
    };
    definition.extensions = { ...definition.extensions, [NAME]: stored };
    declareExtension(file, NAME);
  });
}

function isPlane(plane: Partial<PartPlane> | null): boolean {
  const points: unknown = plane?.points;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && point.length === 3 && point.every(Number.isFinite);
  return Array.isArray(points) && points.length === POINTS_OF_METHOD.get(plane?.method ?? '') && points.every(isPoint);
}

/** Nine digits tell all 32-bit floats apart. Adding 0 turns -0, which JSON cannot hold, into 0. */
function shorten(value: number): number {
  return Number(Math.fround(value).toPrecision(9)) + 0;
}

/** Empty where another tool has removed or compressed the view. */
function bytesOf({ json, buffers }: GltfFile, index: number | undefined): Uint8Array {
  const { buffer = -1, byteOffset = 0, byteLength = 0 } = json.bufferViews?.[index ?? -1] ?? {};
  return buffers[buffer]?.subarray(byteOffset, byteOffset + byteLength) ?? new Uint8Array();
}

function checksumOf(mesh: SceneMesh, parts: readonly PartPlane[], runs: Uint8Array[]): string {
  const { positions, indices, joints = [], weights = [], morphTargets = [] } = mesh;
  return checksum([
    positions,
    indices,
    new Uint16Array(joints),
    ...[weights, ...morphTargets, parts.flatMap(({ points }) => points.flat())].map(
      (values) => new Float32Array(values),
    ),
    ...runs,
  ]);
}
