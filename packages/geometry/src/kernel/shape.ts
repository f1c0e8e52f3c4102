import { type PreparedMesh, prepareMesh } from '../mesh/prepare-mesh.ts';
import type { MeshSource } from '../mesh-source.ts';
import type { FitBox } from '../spatial/box.ts';
import type { Heap } from './heap.ts';
import { loadRig, type Rig } from './rig.ts';

/** A prepared mesh in the heap. `triangles` is an address. */
export interface LoadedMesh {
  readonly prepared: PreparedMesh;
  readonly triangles: number;
  readonly rig: Rig | null;
  /** Freed with the mesh. Whoever derives more heap data from it adds the address here. */
  readonly blocks: number[];
}

/** Where a mesh's vertices are: at rest, shared by all its instances, or in one instance's pose. */
export interface Shape {
  readonly mesh: LoadedMesh;
  /** The address of the vertices, which are relative to `centre`. Take their w as 1: morphing changes the stored one. */
  readonly positions: number;
  /** Once deformed: the address of the triangles' planes. */
  planes: number;
  readonly centre: Float64Array;
  /** As `PreparedMesh.boxes`. */
  readonly boxes: Float64Array;
  /** Each shell's kind. A closed shell that a pose turns inside out counts as open. */
  readonly kinds: Uint8Array;
  /** Once deformed: six times the signed volume between each shell and the centre. */
  readonly volumes: Float32Array;
  /** Whether the vertices have left the places that the prepared mesh has. */
  deformed: boolean;
  /** Rises whenever the vertices change. */
  version: number;
}

export function createShape(heap: Heap, mesh: LoadedMesh): Shape {
  const { positions, centre, boxes, shells } = mesh.prepared;
  return {
    mesh,
    positions: heap.store(positions),
    planes: 0,
    centre: centre.slice(),
    boxes: boxes.slice(),
    kinds: Uint8Array.from(shells, (shell) => shell.kind),
    volumes: new Float32Array(shells.length),
    deformed: false,
    version: 0,
  };
}

export function freeShape(heap: Heap, shape: Shape): void {
  heap.free(shape.positions);
  heap.free(shape.planes);
}

/** Prepares a mesh, copies it into the heap and returns its rest shape. */
export function loadMesh(heap: Heap, source: MeshSource, fitBox?: FitBox, weld?: Uint32Array): Shape {
  const prepared = prepareMesh(source, fitBox, weld);
  const triangles = heap.store(prepared.triangles);
  const blocks = [triangles];
  const rig = loadRig(heap, source, prepared.sourceVertex, blocks);
  return createShape(heap, { prepared, triangles, rig, blocks });
}

export function freeMesh(heap: Heap, rest: Shape): void {
  rest.mesh.blocks.forEach(heap.free);
  freeShape(heap, rest);
}
