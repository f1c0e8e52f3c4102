import type { Stage } from '@splitplane/geometry/internal';
import type { InstancedBufferGeometry, InstancedMesh, Line, Mesh, Object3D, Points } from 'three';
import type { AlphaOf } from './alpha-images.ts';
import { type CastingMesh, createCastingMesh, dropInstances, updateCaster } from './instances.ts';
import { createShapes } from './shapes.ts';
import { areOneSkin } from './skins.ts';
import { NOT_TRIANGLES, WAYS_OUT, type Warn, warnOfUnseen } from './warnings.ts';

/** The scene's meshes that cast, as bodies on a stage. */
export interface Casters {
  /** The meshes that cast at the last `finish`, and every layer that one is on. */
  readonly count: number;
  readonly layers: number;
  readonly hasCutOuts: boolean;
  /** Call it for each visible object that has `castShadow`, and then `finish`. */
  add(object: Object3D): void;
  /** Takes away the bodies of what was not added, and steps the stage. */
  finish(): void;
}

const INSTANCED_IN_SHADER = `has instances that a shader places, so it casts no shadow. Use an InstancedMesh. Or: ${WAYS_OUT}`;

function isWithin(object: Object3D | null, scene: Object3D): boolean {
  return object !== null && (object === scene || isWithin(object.parent, scene));
}

export function createCasters(stage: Stage, scene: Object3D, alphaOf: AlphaOf, warn: Warn): Casters {
  const shapes = createShapes(stage, alphaOf, warn);
  const byMesh = new Map<Mesh, CastingMesh>();
  const list: CastingMesh[] = [];

  /** The last caster, and how many meshes it has so far. It is updated once no more can join it. */
  let open: CastingMesh | undefined;
  let meshCount = 0;

  function close(): void {
    const caster = open;
    if (!caster) return;
    open = undefined;
    if (caster.meshes.length > meshCount) caster.meshes.length = meshCount;
    updateCaster(stage, shapes, caster);
  }

  function addMesh(mesh: Mesh): void {
    const { material } = mesh;
    if (!Array.isArray(material)) warnOfUnseen(mesh, material, warn);
    else for (let i = 0; i < material.length; i++) warnOfUnseen(mesh, material[i], warn);
    if (open && areOneSkin(open.mesh, mesh)) {
      open.meshes[meshCount++] = mesh;
      return;
    }
    close();
    meshCount = 1;
    open = byMesh.get(mesh);
    if (open) return;
    open = createCastingMesh(mesh);
    byMesh.set(mesh, open);
    list.push(open);
  }

  /** A mesh that is only hidden keeps its shapes, so that showing it again, as an LOD does, prepares nothing. */
  function retire(at: number): void {
    const caster = list[at];
    dropInstances(stage, caster, 0);
    if (caster.mesh.castShadow && isWithin(caster.mesh, scene)) return;
    caster.uses.forEach(shapes.release);
    byMesh.delete(caster.mesh);
    list[at] = list[list.length - 1];
    list.pop();
  }

  const casters = {
    count: 0,
    layers: 0,
    hasCutOuts: false,
    add(object: Object3D): void {
      const mesh = object as Mesh;
      if ((object as Line).isLine || (object as Points).isPoints) warn(object, NOT_TRIANGLES);
      if (!mesh.isMesh) return;
      const isPlacedInShader =
        (mesh.geometry as InstancedBufferGeometry).isInstancedBufferGeometry &&
        !(mesh as InstancedMesh).isInstancedMesh;
      if (isPlacedInShader) warn(mesh, INSTANCED_IN_SHADER);
      else addMesh(mesh);
    },
    finish(): void {
      close();
      casters.count = casters.layers = 0;
      for (let i = list.length - 1; i >= 0; i--) {
        if (list[i].castAt !== stage.steps) retire(i);
        else {
          casters.count += list[i].meshes.length;
          casters.layers |= list[i].options.layers;
        }
      }
      casters.hasCutOuts = shapes.hasCutOuts;
      shapes.sweep();
      stage.step();
    },
  };
  return casters;
}
