// How shadows get into node materials. Whenever one is built, a LightsNode builds a node for each light. For a light that
// is shadowed here, it is handed a stand-in that takes its shadow from the lookup. So no light or material is changed,
// no shadow map is asked for, and other renderers and scenes that share them see nothing of it.
import { AnalyticLightNode, type Light, LightsNode, type Node, type NodeBuilder, REVISION } from 'three/webgpu';
import { wrapMethod } from '../hooks.ts';
import type { ShadowLight } from '../scene/lights.ts';
import { SWIFTSHADER_SNAPPING } from '../scene/swiftshader.ts';
import { usesSwiftShader } from './back-ends.ts';
import { LookUpNode, shareOf } from './look-up-node.ts';
import type { Textures } from './textures.ts';

type LightNodes = Parameters<LightsNode['setupLights']>[1];

/** What one attachment wants of the shaders that are built now. */
export interface Wanted {
  /** Whether this is the attachment's renderer and scene. */
  serves(builder: NodeBuilder): boolean;
  readonly textures: Textures;
  /** In the order of the light table. */
  readonly lights: readonly ShadowLight[];
  smoothEdges: boolean;
  cutOuts: boolean;
}

/** The parts of an AnalyticLightNode that have to do with its shadow. */
interface LightNode {
  readonly light?: Light;
  colorNode: Node<'vec3'>;
  shadowNode: Node | null;
  shadowColorNode: Node | null;
  setupShadow(builder: NodeBuilder): void;
}

const attachments = new Set<Wanted>();
let unwrap: (() => void) | undefined;

/** What `builtinShadowContext` leaves in a builder's context: a function up to r187, and a node and its light since. */
interface ShadowContext {
  getShadow?(node: LightNode, builder: NodeBuilder): Node<'vec3'>;
  readonly shadow?: Node<'float'>;
  readonly shadowLight?: Light;
}

/** A pass may add a shadow of its own to a light, as screen-space contact shadows do. */
function withPassShadow(node: LightNode, color: Node<'vec3'>, builder: NodeBuilder): Node<'vec3'> {
  const { getShadow, shadow, shadowLight } = builder.context as ShadowContext;
  if (getShadow) return getShadow(node, builder);
  return shadow && shadowLight === node.light ? color.mul(shadow) : color;
}

/** Unlike three.js's own, its `setupShadow` does not ask whether shadow maps are enabled. */
function standInFor(node: LightNode, share: Node<'float'>): LightNode {
  const standIn: LightNode = Object.create(node);
  standIn.setupShadow = (builder) => {
    const { receivedShadowNode } = builder.material as { receivedShadowNode?: (shadow: Node) => Node<'float'> };
    const shadow = receivedShadowNode?.(share) ?? share;
    standIn.shadowNode = shadow;
    const color = standIn.colorNode.mul(shadow);
    standIn.shadowColorNode = color;
    standIn.colorNode = withPassShadow(standIn, color, builder);
  };
  return standIn;
}

function withShadows(builder: NodeBuilder, nodes: LightNode[]): LightNode[] {
  const wanted = [...attachments].find((attachment) => attachment.serves(builder));
  if (!wanted || !builder.object.receiveShadow) return nodes;
  const { textures, lights, smoothEdges, cutOuts } = wanted;
  const places = nodes.map(({ light }) => lights.indexOf(light as ShadowLight));
  if (places.every((place) => place < 0)) return nodes;
  const material = builder.material ?? {};
  const isMask = 'isShadowNodeMaterial' in material || 'isShadowMaterial' in material;
  const snapping = usesSwiftShader(builder.renderer) ? SWIFTSHADER_SNAPPING : 0;
  new LookUpNode(builder, textures, { smoothEdges, cutOuts, lightCount: lights.length, snapping, isMask }).toStack();
  return nodes.map((node, i) => (places[i] < 0 ? node : standInFor(node, shareOf(places[i]))));
}

export function checkHooks(): void {
  if ('setupLights' in LightsNode.prototype && 'setupShadow' in AnalyticLightNode.prototype) return;
  throw new Error(
    `Splitplane cannot add shadows to node materials: three.js r${REVISION} has no LightsNode.setupLights or no AnalyticLightNode.setupShadow. Use a version that Splitplane's manual names.`,
  );
}

/** Returns what undoes it. The hook is on the class, since a material may have a LightsNode of its own. */
export function shadowReceivers(wanted: Wanted): () => void {
  attachments.add(wanted);
  unwrap ??= wrapMethod(
    LightsNode.prototype,
    'setupLights',
    (setupLights) =>
      function (this: LightsNode, builder, nodes) {
        setupLights.call(this, builder, withShadows(builder, nodes as unknown as LightNode[]) as unknown as LightNodes);
      },
  );
  return () => {
    attachments.delete(wanted);
    if (attachments.size > 0) return;
    unwrap?.();
    unwrap = undefined;
  };
}

/** Differs between any two states of an attachment that need different shaders. */
export function keyOf({ textures, lights, smoothEdges, cutOuts }: Wanted): number {
  const { tracedTexels } = textures.nodes;
  // r180 throws at a new object whose material was built with a texture that has since been freed.
  const build = REVISION === '180' ? tracedTexels.value.id : 0;
  let key = (build << 16) + 4 * tracedTexels.id + (smoothEdges ? 2 : 0) + (cutOuts ? 1 : 0);
  for (let i = 0; i < lights.length; i++) key = (Math.imul(key, 0x01000193) ^ lights[i].id) & 0x3fffffff;
  return lights.length > 0 ? key + 1 : 0;
}
