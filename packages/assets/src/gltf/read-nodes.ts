import { type GLTF, MathUtils, type mat4, type vec3, type vec4 } from '@gltf-transform/core';
import { corrupt } from '../file-errors.ts';
import type { RigNode } from '../rig.ts';
import { follow } from './gltf.ts';
import { drivenBy } from './read-tracks.ts';

export interface Hierarchy {
  /** Parents first. */
  readonly nodes: RigNode[];
  /** By glTF index. */
  readonly nodeAt: RigNode[];
  /** glTF indices of the default scene's nodes, depth first. */
  readonly shown: number[];
}

/** Reads every node, since a joint or a parent may lie outside the default scene. */
export function readNodes(json: GLTF.IGLTF): Hierarchy {
  const { nodes: definitions = [], scenes = [], animations = [] } = json;
  const parentOf = new Map<number, number>();
  definitions.forEach(({ children = [] }, parent) => {
    for (const child of children) {
      follow(definitions, child, 'node');
      if (parentOf.has(child)) throw corrupt(`node ${child} has two parents`);
      parentOf.set(child, parent);
    }
  });
  const roots = [...definitions.keys()].filter((index) => !parentOf.has(index));
  const order = depthFirst(definitions, roots);
  if (order.length < definitions.length) throw corrupt('a node is its own ancestor');

  const animated = new Set(animations.flatMap(({ channels }) => channels.map(({ target }) => drivenBy(target)?.node)));
  const placeOf = new Map(order.map((index, place) => [index, place]));
  const nodeAt = definitions.map((definition, index) =>
    readNode(definition, index, placeOf.get(parentOf.get(index) ?? -1) ?? -1, animated.has(index)),
  );
  const top = scenes.length > 0 ? (follow(scenes, json.scene ?? 0, 'scene').nodes ?? []) : roots;
  return { nodes: order.map((index) => nodeAt[index]), nodeAt, shown: depthFirst(definitions, top) };
}

function depthFirst(definitions: GLTF.INode[], roots: number[]): number[] {
  const visited = new Set<number>();
  const stack = [...roots].reverse();
  for (let index = stack.pop(); index !== undefined; index = stack.pop()) {
    if (visited.has(index)) continue;
    visited.add(index);
    const { children = [] } = follow(definitions, index, 'node');
    for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]);
  }
  return [...visited];
}

function readNode(definition: GLTF.INode, index: number, parent: number, animated: boolean): RigNode {
  function numbers(values: number[], length: number): Float64Array {
    if (values.length === length && values.every(Number.isFinite)) return Float64Array.from(values);
    throw corrupt(`the transform of node ${index} is not made of numbers`);
  }
  const node = {
    parent,
    translation: numbers(definition.translation ?? [0, 0, 0], 3),
    rotation: numbers(definition.rotation ?? [0, 0, 0, 1], 4),
    scale: numbers(definition.scale ?? [1, 1, 1], 3),
    world: new Float64Array(16),
  };
  if (!definition.matrix) return node;
  const matrix = numbers(definition.matrix, 16);
  if (!animated) return { ...node, matrix };

  // glTF forbids a matrix on an animated node. One that has it anyway is taken apart, so that tracks can drive it.
  const [translation, rotation, scale]: [vec3, vec4, vec3] = [
    [0, 0, 0],
    [0, 0, 0, 1],
    [1, 1, 1],
  ];
  MathUtils.decompose(definition.matrix as mat4, translation, rotation, scale);
  node.translation.set(translation);
  node.scale.set(scale);
  // A scale of zero leaves no rotation to recover.
  if (rotation.every(Number.isFinite)) node.rotation.set(rotation);
  return node;
}
