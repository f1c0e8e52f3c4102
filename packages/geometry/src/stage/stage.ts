import { poseShape, rewriteShape } from '../kernel/deform.ts';
import { createHeap, type Heap } from '../kernel/heap.ts';
import { createShape, freeMesh, freeShape, loadMesh } from '../kernel/shape.ts';
import { weldSurvives, weldVertices } from '../mesh/weld.ts';
import type { MeshSource, Pose } from '../mesh-source.ts';
import { boundsOfBox, type FitBox } from '../spatial/box.ts';
import { createOctree, type Octree, placeItem, removeItem, withRoom } from '../spatial/octree.ts';
import { type Body, type BodyOptions, createBody, type StageMesh, settleBody } from './body.ts';

/** The casters and receivers of one world. No GL and no ECS. */
export interface Stage {
  readonly heap: Heap;
  readonly octree: Octree;
  /** By id, with gaps. */
  readonly bodies: (Body | undefined)[];
  /** By id, the step in which a body last came, changed or went. Scanning this is cheaper than visiting every body. */
  changedAt: Int32Array;
  /** While this is above 0, volumes assume that the game draws nothing outside the bodies' boxes. */
  receiverCount: number;
  /** How often `step` has been called. */
  steps: number;
  /** Rises with every step, and whenever a body changes or goes. */
  revision: number;
  /** The caller has checked the source. Pass `weldOf(source)` to use a weld that a file has stored; else one is found. */
  addMesh(source: MeshSource, weld?: Uint32Array): StageMesh;
  /** `source` is the mesh's own, with new positions that the caller has checked. Posed bodies need posing again. */
  rewriteMesh(mesh: StageMesh, source: MeshSource): void;
  /** Removes its bodies too. */
  removeMesh(mesh: StageMesh): void;
  /** The body counts from its first `place`. */
  addBody(mesh: StageMesh, options: BodyOptions): Body;
  configure(body: Body, options: BodyOptions): void;
  /** Costs little when the matrix has not changed. */
  place(body: Body, matrix: ArrayLike<number>): void;
  /** The caller has checked the pose. Null returns the body to its rest shape. */
  pose(body: Body, pose: Pose | null): void;
  removeBody(body: Body): void;
  /** Ends one step of the world. */
  step(): void;
  dispose(): void;
}

export interface StageOptions {
  readonly simd?: boolean;
  /** Pass `fitBox` for a stage that casts volumes. `traced` does as well with the upright boxes that are the default. */
  readonly fitBox?: FitBox;
}

export function createStage({ simd = true, fitBox }: StageOptions = {}): Stage {
  const heap = createHeap(simd);
  const octree = createOctree();
  const freeIds: number[] = [];
  const meshes = new Set<StageMesh>();
  const bounds = new Float64Array(6);

  function changed(body: Body): void {
    stage.changedAt[body.id] = stage.steps;
    stage.revision++;
  }

  function moved(body: Body): void {
    changed(body);
    settleBody(body);
    if (body.state === 'broken' || body.shape.kinds.length === 0) {
      removeItem(octree, body.id);
      return;
    }
    boundsOfBox(bounds, body.box, 0);
    placeItem(octree, body.id, bounds);
  }

  function dropPose(body: Body): void {
    if (body.shape !== body.mesh.rest) freeShape(heap, body.shape);
    body.shape = body.mesh.rest;
  }

  const stage: Stage = {
    heap,
    octree,
    bodies: [],
    changedAt: new Int32Array(0),
    receiverCount: 0,
    steps: 0,
    revision: 0,
    addMesh(source, weld) {
      const behindDrawn = Boolean(source.behindDrawn);
      const mesh = { rest: loadMesh(heap, source, fitBox, weld), rewrites: 0, bodies: new Set<Body>(), behindDrawn };
      meshes.add(mesh);
      return mesh;
    },
    rewriteMesh(mesh, source) {
      mesh.rewrites++;
      const { weld } = mesh.rest.mesh.prepared;
      if (weldSurvives(weld, source.positions)) rewriteShape(heap, mesh.rest, source.positions);
      else {
        // A seam has opened. Welding only within the old weld means that this happens once per seam.
        const rest = loadMesh(heap, source, fitBox, weldVertices(source, weld));
        mesh.bodies.forEach(dropPose);
        freeMesh(heap, mesh.rest);
        mesh.rest = rest;
        for (const body of mesh.bodies) body.shape = rest;
      }
      for (const body of mesh.bodies) if (body.state !== 'unplaced') moved(body);
    },
    removeMesh(mesh) {
      mesh.bodies.forEach(stage.removeBody);
      if (meshes.delete(mesh)) freeMesh(heap, mesh.rest);
    },
    addBody(mesh, options) {
      const body = createBody(freeIds.pop() ?? stage.bodies.length, mesh);
      stage.bodies[body.id] = body;
      stage.changedAt = withRoom(stage.changedAt, stage.bodies.length);
      changed(body);
      mesh.bodies.add(body);
      stage.configure(body, options);
      return body;
    },
    configure(body, { casts, receives, doubleSided, layers = -1 }) {
      const castLayers = casts ? layers | 0 : 0;
      if (body.layers === castLayers && body.receives === receives && body.doubleSided === doubleSided) return;
      stage.receiverCount += Number(receives) - Number(body.receives);
      body.layers = castLayers;
      body.receives = receives;
      body.doubleSided = doubleSided;
      changed(body);
    },
    place(body, matrix) {
      const own = body.matrix;
      let same = body.state !== 'unplaced';
      for (let i = 14; same && i >= 0; i--) same = own[i] === matrix[i];
      if (same) return;
      for (let i = 0; i < 16; i++) own[i] = matrix[i];
      moved(body);
    },
    pose(body, pose) {
      const { rest } = body.mesh;
      if (pose && rest.mesh.rig) {
        if (body.shape === rest) body.shape = createShape(heap, rest.mesh);
        poseShape(heap, rest, body.shape, pose);
      } else if (body.shape === rest) return;
      else dropPose(body);
      if (body.state !== 'unplaced') moved(body);
    },
    removeBody(body) {
      if (!body.mesh.bodies.delete(body)) return;
      stage.receiverCount -= Number(body.receives);
      dropPose(body);
      changed(body);
      removeItem(octree, body.id);
      stage.bodies[body.id] = undefined;
      freeIds.push(body.id);
    },
    step() {
      stage.steps++;
      stage.revision++;
    },
    dispose() {
      meshes.forEach(stage.removeMesh);
    },
  };
  return stage;
}
