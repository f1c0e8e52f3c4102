// Which nodes are hidden (KHR_node_visibility), and which only receive shadows (`extras.castShadow`).
import type { GLTF } from '@gltf-transform/core';
import { extensionOf } from './gltf.ts';

export interface NodeFlags {
  readonly visible: boolean;
  readonly castShadow: boolean;
}

/** Editors' custom properties are often numbers or text, and engines differ on the name. */
const CAST_SHADOW = /^casts?[-_ ]?shadows?$/i;
const NO = /^(false|no|off|0(\.0*)?)$/i;
const YES = /^(true|yes|on|[1-9]\d*(\.0*)?)$/i;

const DEFAULTS: NodeFlags = { visible: true, castShadow: true };

/**
 * The flags of `shown`, which lists parents before their children, by node index.
 * A node without a mesh hands its `castShadow` down. One with a mesh keeps it: what stands on a floor still casts.
 */
export function readNodeFlags(json: GLTF.IGLTF, shown: readonly number[], warnings: string[]): NodeFlags[] {
  const { nodes = [], meshes = [], materials = [] } = json;
  /** One warning of each kind. */
  const doubts = new Map<string, string>();
  const nameOf = ({ name }: { name?: string }, fallback: string): string =>
    typeof name === 'string' ? `"${name}"` : fallback;

  function settingOf(property: GLTF.IProperty | undefined, owner: string): boolean | undefined {
    const value = castShadowIn(property);
    if (value === undefined) return undefined;
    const text = typeof value === 'object' ? '' : String(value).trim();
    if (NO.test(text) || YES.test(text)) return YES.test(text);
    doubts.set('value', `The extras.castShadow of ${owner} is neither true nor false, and is ignored.`);
    return undefined;
  }

  const flags: NodeFlags[] = [];
  /** What each node gets from above. `receiver` names the ancestor that turned casting off, for a warning. */
  const inherited: (NodeFlags & { receiver?: string })[] = [];
  for (const index of shown) {
    const node = nodes[index];
    const name = nameOf(node, `node ${index}`);
    const mesh = node.mesh === undefined ? undefined : meshes[node.mesh];
    const above: (typeof inherited)[number] = inherited[index] ?? DEFAULTS;
    const visible = above.visible && extensionOf<{ visible?: boolean }>(node, 'KHR_node_visibility')?.visible !== false;
    const onNode = settingOf(node, name);
    const own = onNode ?? settingOf(mesh, name);
    flags[index] = { visible, castShadow: own ?? above.castShadow };
    if (mesh && visible && own === undefined && above.castShadow && above.receiver) {
      const cure = 'Set it on each of them, or on a parent without a mesh.';
      doubts.set('children', `extras.castShadow of ${above.receiver} is for its own mesh: its children cast. ${cure}`);
    }
    const castShadow = mesh ? above.castShadow : flags[index].castShadow;
    const receiver = onNode === undefined ? above.receiver : onNode ? undefined : name;
    for (const child of node.children ?? []) inherited[child] = { visible, castShadow, receiver };
  }

  const misplaced = [...materials, ...meshes.flatMap(({ primitives }) => primitives)];
  if (misplaced.some((property) => settingOf(property, 'a material or a primitive') === false)) {
    doubts.set('place', 'extras.castShadow is ignored on a material or a primitive. Set it on the node or the mesh.');
  }
  warnings.push(...doubts.values());
  return flags;
}

function castShadowIn(property: GLTF.IProperty | undefined): unknown {
  const extras = property?.extras;
  if (typeof extras !== 'object' || extras === null) return undefined;
  return extras.castShadow ?? Object.entries(extras).find(([key]) => CAST_SHADOW.test(key))?.[1] ?? undefined;
}
