import type { GLTF } from '@gltf-transform/core';
import type { SceneCamera, SceneLight } from '../scene.ts';
import { extensionOf, follow, LIGHTS } from './gltf.ts';

interface PunctualLight {
  type: SceneLight['type'];
  range?: number;
  spot?: { outerConeAngle?: number };
}

/** The meshes are of use without it, so a bad camera only warns. So does a bad light. */
export function readCamera(
  json: GLTF.IGLTF,
  node: GLTF.INode,
  matrix: Float64Array,
  warnings: string[],
): SceneCamera | undefined {
  if (node.camera === undefined) return undefined;
  const { type, perspective, orthographic } = follow(json.cameras, node.camera, 'camera');
  if (type === 'perspective' && perspective && perspective.yfov > 0) {
    // Some exporters write 0 for a plane they leave to the viewer.
    return { type, matrix, yfov: perspective.yfov, near: perspective.znear || 1, far: perspective.zfar || Infinity };
  }
  if (type === 'orthographic' && orthographic) {
    const { xmag, ymag, znear: near, zfar: far } = orthographic;
    if ([xmag, ymag, near, far].every(Number.isFinite)) return { type, matrix, xmag, ymag, near, far };
  }
  warnings.push(`Camera ${node.camera} has no valid projection, and is not used.`);
  return undefined;
}

export function readLight(
  json: GLTF.IGLTF,
  node: GLTF.INode,
  matrix: Float64Array,
  warnings: string[],
): SceneLight | undefined {
  const index = extensionOf<{ light: number }>(node, LIGHTS)?.light;
  if (index === undefined) return undefined;
  const { type, range, spot } = follow(extensionOf<{ lights: PunctualLight[] }>(json, LIGHTS)?.lights, index, 'light');
  if (!['point', 'spot', 'directional'].includes(type)) {
    warnings.push(`Light ${index} has the unknown type "${type}", and is not used.`);
    return undefined;
  }
  return {
    type,
    matrix,
    range: (type !== 'directional' && range) || Infinity,
    coneAngle: type === 'spot' ? (spot?.outerConeAngle ?? Math.PI / 4) : Math.PI,
  };
}
