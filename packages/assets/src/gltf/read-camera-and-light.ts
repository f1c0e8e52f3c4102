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
  if (type === 'perspective' && perspective) {
    const { yfov, znear, zfar } = perspective;
    // Some exporters write 0 for a plane they leave to the viewer.
    const [near, far] = [znear || 1, zfar || Infinity];
    if (yfov > 0 && yfov < Math.PI && near > 0 && far > near) return { type, matrix, yfov, near, far };
  }
  if (type === 'orthographic' && orthographic) {
    const { xmag, ymag, znear: near, zfar: far } = orthographic;
    const hasVolume = xmag !== 0 && ymag !== 0 && far > near;
    if (hasVolume && [xmag, ymag, near, far].every(Number.isFinite)) return { type, matrix, xmag, ymag, near, far };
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
