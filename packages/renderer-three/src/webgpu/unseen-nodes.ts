import type { ClippingGroup, Material, NodeMaterial, Object3D } from 'three/webgpu';
import { CLIPPED, MOVED_IN_SHADER, WAYS_OUT, type Warn } from '../scene/warnings.ts';

const CUT_BY_NODES = `is cut out or tinted by nodes, which its shadow does not follow. Use alphaTest with map or alphaMap. ${WAYS_OUT}`;

function hasClippedShadow({ parent }: Object3D): boolean {
  if (!parent) return false;
  const group = parent as ClippingGroup;
  const clips = group.isClippingGroup && group.enabled && group.clipShadows && group.clippingPlanes.length > 0;
  return clips || hasClippedShadow(parent);
}

/** Warns of the nodes of a caster's material, and the clipping groups around it, that a shadow map would heed. */
export function warnOfNodes(caster: Object3D, anyMaterial: Material, warn: Warn): void {
  const material = anyMaterial as NodeMaterial;
  if (material.castShadowPositionNode) warn(caster, MOVED_IN_SHADER);
  if (hasClippedShadow(caster)) warn(caster, CLIPPED);
  const testsNodes = material.alphaTestNode || (material.alphaTest > 0 && (material.opacityNode || material.colorNode));
  if (testsNodes || material.maskNode || material.maskShadowNode || material.castShadowNode) warn(caster, CUT_BY_NODES);
}
