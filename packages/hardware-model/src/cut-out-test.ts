// The alpha test of the game's own shader: the camera sees through a cut-out's holes.

import type { CutOut, MeshSource } from '@splitplane/geometry';
import { alphaAt, cutOutOfTriangles, materialOfCutOut, SOLID, writeCornerUv } from '@splitplane/geometry/internal';

export interface CutOutTest {
  /** Corners are counted as in the mesh's `indices`, and `clip` has x, y, z, w for each vertex. */
  setTriangle(firstCorner: number, clip: Float64Array): void;
  /** Whether that triangle is drawn at x, y in device space. */
  passes(x: number, y: number): boolean;
}

function createCutOutTest(mesh: MeshSource, cutOut: CutOut): CutOutTest {
  const material = materialOfCutOut(cutOut);
  const uvs = new Float32Array(6);
  /** Per corner, the line through the other two. At a pixel, their values are in the ratio of the corners' weights. */
  const lines = new Float64Array(9);
  const vertexAt = (corner: number): number => 4 * (mesh.indices ? mesh.indices[corner] : corner);
  return {
    setTriangle(firstCorner, clip) {
      for (let corner = 0; corner < 3; corner++) {
        writeCornerUv(uvs, 2 * corner, mesh, cutOut, firstCorner + corner);
        // Olano and Greer: the cross product of x, y, w, which needs no clipping and has the perspective in it.
        const p = vertexAt(firstCorner + ((corner + 1) % 3));
        const q = vertexAt(firstCorner + ((corner + 2) % 3));
        lines[3 * corner] = clip[p + 1] * clip[q + 3] - clip[p + 3] * clip[q + 1];
        lines[3 * corner + 1] = clip[p + 3] * clip[q] - clip[p] * clip[q + 3];
        lines[3 * corner + 2] = clip[p] * clip[q + 1] - clip[p + 1] * clip[q];
      }
    },
    passes(x, y) {
      const a = lines[0] * x + lines[1] * y + lines[2];
      const b = lines[3] * x + lines[4] * y + lines[5];
      const c = lines[6] * x + lines[7] * y + lines[8];
      const u = (a * uvs[0] + b * uvs[2] + c * uvs[4]) / (a + b + c);
      const v = (a * uvs[1] + b * uvs[3] + c * uvs[5]) / (a + b + c);
      return alphaAt(material, u, v) >= material.cutoff;
    },
  };
}

/** From a triangle's place in its mesh to its test, or to null for a solid one. */
export type CutOutTests = (triangle: number) => CutOutTest | null;

export function createCutOutTests(mesh: MeshSource): CutOutTests {
  const cutOutOf = cutOutOfTriangles(mesh);
  const tests = (mesh.cutOuts ?? []).map((cutOut) => createCutOutTest(mesh, cutOut));
  return (triangle) => (cutOutOf && cutOutOf[triangle] !== SOLID ? tests[cutOutOf[triangle]] : null);
}
