import type { Scene } from '@splitplane/assets';
import { type MeshSource, posePositions } from '@splitplane/geometry';
import { buildTopology, type Topology, triangleNormal, triangleOf } from '@splitplane/geometry/internal';
import type { Light } from '@splitplane/volumes';
import { mat4, vec4 } from 'gl-matrix';

/** `light` is homogeneous, and in the space of `positions`. */
function countEdges({ triangles, twins }: Topology, positions: Float64Array, light: vec4): number {
  const normal = new Float64Array(3);
  const facesLight = new Uint8Array(triangles.length / 3).map((_, t) => {
    triangleNormal(normal, positions, 3, triangles, 3 * t);
    let side = 0;
    for (let k = 0; k < 3; k++) side += normal[k] * (light[k] - light[3] * positions[3 * triangles[3 * t] + k]);
    return Number(side > 0);
  });
  const isSilhouette = (h: number, twin: number): boolean =>
    twin < 0 || facesLight[triangleOf(h)] > facesLight[triangleOf(twin)];
  return twins.reduce((count, twin, h) => count + Number(isSilhouette(h, twin)), 0);
}

/**
 * Returns a function that counts the edges on the outlines of a scene's casters in their present poses, borders included.
 * Nothing is culled, and cuts between parts are no edges: `auto` takes shells whole.
 */
export function createSilhouetteCounter({ objects }: Scene, useShadowMeshes: boolean): (light: Light) => number {
  const topologies = new Map<MeshSource, Topology>();
  return ({ type, direction: d, position: p }) => {
    const light = type === 'directional' ? [-d[0], -d[1], -d[2], 0] : [p[0], p[1], p[2], 1];
    let count = 0;
    for (const object of objects) {
      const toObject = mat4.invert([], object.matrix);
      if (!object.castShadow || !toObject) continue;
      const mesh = (useShadowMeshes && object.mesh.shadowMesh) || object.mesh;
      const topology = topologies.get(mesh) ?? buildTopology(mesh);
      topologies.set(mesh, topology);
      const positions = new Float64Array(mesh.positions.length);
      posePositions(mesh, object, positions);
      count += countEdges(topology, positions, vec4.transformMat4([], light, toObject));
    }
    return count;
  };
}
