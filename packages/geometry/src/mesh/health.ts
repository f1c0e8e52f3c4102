import type { MeshSource } from '../mesh-source.ts';
import { groupEdges } from './edges.ts';
import { buildTopology, CLOSED, weldedCorners } from './topology.ts';
import { triangleNormal } from './triangle.ts';

/** Counts after welding, with cut-outs taken as solid. An edge is a boundary with one triangle, and non-manifold with more than two. */
export interface MeshHealth {
  boundaryEdges: number;
  nonManifoldEdges: number;
  /** Triangles without area. */
  degenerateTriangles: number;
  shells: number;
  closedShells: number;
}

export function measureHealth(source: MeshSource): MeshHealth {
  const { weld, shellCount, shellKinds } = buildTopology({ ...source, cutOuts: [] });
  const corners = weldedCorners(source, weld);
  const normal = new Float64Array(3);
  let degenerateTriangles = 0;
  let kept = 0;
  for (let at = 0; at < corners.length; at += 3) {
    triangleNormal(normal, source.positions, 3, corners, at);
    if (normal[0] === 0 && normal[1] === 0 && normal[2] === 0) degenerateTriangles++;
    if (corners[at] === corners[at + 1] || corners[at + 1] === corners[at + 2] || corners[at + 2] === corners[at])
      continue;
    corners.copyWithin(kept, at, at + 3);
    kept += 3;
  }
  const { starts } = groupEdges(corners.subarray(0, kept), weld.length);
  let boundaryEdges = 0;
  let nonManifoldEdges = 0;
  for (let e = 0; e + 1 < starts.length; e++) {
    if (starts[e + 1] - starts[e] === 1) boundaryEdges++;
    if (starts[e + 1] - starts[e] > 2) nonManifoldEdges++;
  }
  const closedShells = shellKinds.filter((kind) => kind & CLOSED).length;
  return { boundaryEdges, nonManifoldEdges, degenerateTriangles, shells: shellCount, closedShells };
}
