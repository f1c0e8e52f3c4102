import { BACK_DRAWN, FRONT_DRAWN, nextHalfEdge, triangleOf } from '@splitplane/geometry/internal';
import { distanceBetween } from '../decompose/vector.ts';
import type { Run } from './runs.ts';
import { BOTH_DRAWN, type WeldedMesh } from './welded-mesh.ts';

/** A shell whose holes are a smaller share of its area than this is taken for a solid, whose inside is not seen. */
const HOLE_SHARE = 0.01;

/** For each shell, the most area that its holes can have: that of circles as long as its border loops. */
function holeAreas({ triangles, twins, points, shellOfTriangle, shellCount }: WeldedMesh): Float64Array {
  const areas = new Float64Array(shellCount);
  const walked = new Uint8Array(twins.length);
  for (let start = 0; start < twins.length; start++) {
    let length = 0;
    for (let h = start; twins[h] < 0 && !walked[h]; ) {
      walked[h] = 1;
      length += distanceBetween(points, triangles[h], triangles[nextHalfEdge(h)]);
      for (h = nextHalfEdge(h); twins[h] >= 0; ) h = nextHalfEdge(twins[h]);
    }
    areas[shellOfTriangle[triangleOf(start)]] += length ** 2 / (4 * Math.PI);
  }
  return areas;
}

/** For each shell, the side of its triangles that is a solid's outside, or 0 for a sheet. */
function outsides(mesh: WeldedMesh): Uint8Array {
  const { triangles, points, normals, areas, shellOfTriangle, shellCount } = mesh;
  const shellAreas = new Float64Array(shellCount);
  const volumes = new Float64Array(shellCount);
  const apexes = new Int32Array(shellCount).fill(-1);
  shellOfTriangle.forEach((shell, t) => {
    const corner = 3 * triangles[3 * t];
    if (apexes[shell] < 0) apexes[shell] = corner;
    shellAreas[shell] += areas[t];
    for (let k = 0; k < 3; k++) {
      volumes[shell] += areas[t] * normals[3 * t + k] * (points[corner + k] - points[apexes[shell] + k]);
    }
  });
  return Uint8Array.from(holeAreas(mesh), (holes, shell) => {
    if (holes > HOLE_SHARE * shellAreas[shell]) return 0;
    return volumes[shell] > 0 ? FRONT_DRAWN : BACK_DRAWN;
  });
}

/**
 * The sides from which each triangle may be seen. A double-sided material is seen from both, unless it covers a solid
 * and faces outwards: many exporters make every material double-sided.
 */
export function seenSides(mesh: WeldedMesh, runs: readonly Run[]): Uint8Array {
  const outside = outsides(mesh);
  return mesh.drawnSides.map((sides, t) =>
    runs[mesh.runOfTriangle[t]].doubleSided && sides !== outside[mesh.shellOfTriangle[t]] ? BOTH_DRAWN : sides,
  );
}
