import type { GLTF } from '@gltf-transform/core';
import { mat4 } from 'gl-matrix';
import { corrupt } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import { updateMatrices } from '../pose-scene.ts';
import type { RigInstance, RigNode, RigSkin } from '../rig.ts';
import type { Scene, SceneCamera, SceneLight, SceneMesh, SceneObject } from '../scene.ts';
import { extensionOf, follow, type Gltf, INSTANCING, readFloats } from './gltf.ts';
import { readCamera, readLight } from './read-camera-and-light.ts';
import { readNodeFlags } from './read-node-flags.ts';
import { readNodes } from './read-nodes.ts';
import { readTracks } from './read-tracks.ts';

/** Places `meshes`, given by glTF index, as the default scene says. The result is at rest: no animation is applied. */
export function assembleScene(gltf: Gltf, meshes: readonly (SceneMesh | undefined)[], warnings: string[] = []): Scene {
  // A file may be a bare library of meshes.
  const json = { ...gltf.json, nodes: gltf.json.nodes ?? meshes.map((_, mesh): GLTF.INode => ({ mesh })) };
  const { nodes, nodeAt, shown } = readNodes(json);
  const flags = readNodeFlags(json, shown, warnings);
  const objects: SceneObject[] = [];
  const instances: RigInstance[] = [];
  const skins: RigSkin[] = [];
  const weightsOfNode = new Map<number, Float64Array>();
  let camera: SceneCamera | undefined;
  const lights: SceneLight[] = [];
  let triangles = 0;

  for (const index of shown) {
    const node = json.nodes[index];
    const nodeWorld = nodeAt[index].world;
    camera ??= readCamera(json, node, nodeWorld, warnings);
    const light = readLight(json, node, nodeWorld, warnings);
    if (light) lights.push(light);
    if (node.mesh === undefined) continue;
    const definition = follow(json.meshes, node.mesh, 'mesh');
    const mesh = meshes[node.mesh];
    if (!mesh || !flags[index].visible) continue;

    const skin =
      node.skin !== undefined && mesh.joints ? readSkin(gltf, node.skin, mesh, nodeAt, nodeWorld) : undefined;
    const locals = readInstances(gltf, node, objects.length);
    // Instances turn about the node's origin, so that must stay.
    if (skin) skins.push(locals ? skin : { ...skin, anchor: anchorOf(mesh) });
    const weights = node.weights ?? definition.weights;
    const morphWeights = mesh.morphTargets && Float64Array.from(mesh.morphTargets, (_, i) => Number(weights?.[i]) || 0);
    if (morphWeights) weightsOfNode.set(index, morphWeights);
    const placed = skin?.matrix ?? nodeWorld;
    const object: SceneObject = {
      name: String(node.name ?? mesh.name),
      mesh,
      castShadow: flags[index].castShadow,
      matrix: placed,
      ...(skin && { jointMatrices: skin.jointMatrices }),
      ...(morphWeights && { morphWeights }),
    };

    triangles += ((locals?.length ?? 1) * mesh.indices.length) / 3;
    checkLimit(triangles, 'triangles, counting every instance');
    if (!locals) objects.push(object);
    for (const local of locals ?? []) {
      const matrix = new Float64Array(16);
      instances.push({ nodeWorld: placed, local, matrix });
      objects.push({ ...object, matrix });
    }
  }

  const rig = { nodes, instances, skins, ...readTracks(gltf, nodeAt, weightsOfNode, warnings) };
  updateMatrices(rig);
  const duration = rig.clips.reduce((most, clip) => Math.max(most, clip.duration), 0);
  return {
    meshes: [...new Set(objects.map(({ mesh }) => mesh))],
    objects,
    camera,
    light: lights[0],
    lights,
    duration,
    warnings,
    rig,
  };
}

function readSkin(gltf: Gltf, index: number, mesh: SceneMesh, nodeAt: RigNode[], nodeWorld: Float64Array): RigSkin {
  const { joints, inverseBindMatrices } = follow(gltf.json.skins, index, 'skin');
  const binds = inverseBindMatrices === undefined ? undefined : readFloats(gltf, inverseBindMatrices, 'MAT4');
  if (binds && binds.length < 16 * joints.length) throw corrupt(`skin ${index} has fewer bind matrices than joints`);
  const { joints: used = [] } = mesh;
  for (let i = 0; i < used.length; i++) {
    if (used[i] >= joints.length)
      throw corrupt(`"${mesh.name}" uses joint ${used[i]} but its skin has ${joints.length}`);
  }
  return {
    nodeWorld,
    matrix: new Float64Array(16),
    joints: joints.map((joint, j) => ({
      world: follow(nodeAt, joint, 'node').world,
      inverseBind: Float64Array.from(binds?.subarray(16 * j, 16 * j + 16) ?? mat4.create()),
    })),
    jointMatrices: new Float64Array(16 * joints.length),
  };
}

function anchorOf({ positions, indices, joints = [], weights = [] }: SceneMesh): RigSkin['anchor'] {
  let slot = 4 * indices[0];
  // Every vertex's weights add up to 1.
  while (weights[slot] === 0) slot++;
  return { joint: joints[slot], size: positions.reduce((most, value) => Math.max(most, Math.abs(value)), 0) };
}

/** The local matrix of each GPU instance, or undefined for an ordinary node. */
function readInstances(gltf: Gltf, node: GLTF.INode, objectsSoFar: number): Float64Array[] | undefined {
  const attributes = extensionOf<{ attributes?: Record<string, number> }>(node, INSTANCING)?.attributes ?? {};
  const counts = Object.values(attributes).map((index) => follow(gltf.json.accessors, index, 'accessor').count);
  checkLimit(objectsSoFar + (counts[0] ?? 1), 'objects');
  if (counts.length === 0) return undefined;
  if (counts.some((count) => count !== counts[0])) throw corrupt('the attributes of its instances differ in length');

  function reader(name: string, fallback: number[]): (i: number) => Float32Array | number[] {
    const size = fallback.length;
    if (attributes[name] === undefined) return () => fallback;
    const values = readFloats(gltf, attributes[name], size === 3 ? 'VEC3' : 'VEC4');
    return (i) => values.subarray(size * i, size * i + size);
  }
  const translation = reader('TRANSLATION', [0, 0, 0]);
  const rotation = reader('ROTATION', [0, 0, 0, 1]);
  const scale = reader('SCALE', [1, 1, 1]);
  return Array.from({ length: counts[0] }, (_, i) => {
    const local = new Float64Array(16);
    mat4.fromRotationTranslationScale(local, rotation(i), translation(i), scale(i));
    return local;
  });
}
