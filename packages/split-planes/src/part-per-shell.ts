// Laine cut his tree by hand into its closed branches, with two points at the ends of each (section 7).

import type { Decomposition, MeshSource, PartPlane, Point } from '@splitplane/geometry';
import { BOX, buildTopology, fitBox, triangleCountOf } from '@splitplane/geometry/internal';

/** Makes each connected shell a part, with a Point-Point-Light plane along its longest axis. */
export function partPerShell(mesh: MeshSource): Decomposition {
  const { weld, triangles, sourceTriangle, shellOfTriangle, shellCount } = buildTopology(mesh);
  const vertices = Array.from({ length: shellCount }, () => new Set<number>());
  const partOfTriangle = new Uint32Array(triangleCountOf(mesh));
  shellOfTriangle.forEach((shell, triangle) => {
    partOfTriangle[sourceTriangle[triangle]] = shell;
    for (let k = 0; k < 3; k++) vertices[shell].add(triangles[3 * triangle + k]);
  });

  const box = new Float64Array(BOX);
  // A box starts with its centre and its longest half-axis.
  const end = (sign: number): Point => [box[0] + sign * box[3], box[1] + sign * box[4], box[2] + sign * box[5]];
  const planes = vertices.map((ofShell): PartPlane => {
    fitBox(mesh.positions, [...ofShell], box);
    return { method: 'point-point-light', points: [end(-1), end(1)] };
  });
  if (shellCount === 0) planes.push({ method: 'point-camera-light', points: [[0, 0, 0]] });
  return { planes, partOfTriangle, weld };
}
