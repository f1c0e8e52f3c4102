import type { SceneMesh } from '@splitplane/assets';
import { type Pose, posePositions } from '@splitplane/geometry';
import { vec3 } from 'gl-matrix';
import type { Buffer, Regl } from 'regl';

/** A mesh on the GPU, with three corners of its own for each triangle, so that it can be flat shaded. */
export interface Geometry {
  /** Per corner: a position, the triangle's normal, the number of its part, a UV, and which corner it is. */
  readonly buffer: Buffer;
  /** Writes the corners, in the pose's present state. */
  upload(): void;
}

export const CORNER_BYTES = 40;
const CORNER = CORNER_BYTES / 4;

const [a, b, c] = [0, 1, 2].map(() => new Float64Array(3));

/** Parts are numbered from `firstPart`, so that each mesh's take different colours. */
export function createGeometry(regl: Regl, mesh: SceneMesh, firstPart: number, pose?: Pose): Geometry {
  const { indices, decomposition } = mesh;
  const positions = pose ? mesh.positions.slice() : mesh.positions;
  const kept = pose && new Float32Array(CORNER * indices.length);
  const buffer = regl.buffer({ type: 'float', usage: pose ? 'dynamic' : 'static', length: 0 });
  const readCorner = (out: Float64Array, corner: number) => {
    for (let k = 0; k < 3; k++) out[k] = positions[3 * indices[corner] + k];
  };

  function writeUvs(corners: Float32Array): void {
    for (const { firstIndex, texture } of mesh.surfaces) {
      const uvs = texture?.uvs ?? [];
      for (let i = 0; i < uvs.length; i++) corners[CORNER * (firstIndex + (i >> 1)) + 7 + (i & 1)] = uvs[i];
    }
  }

  function upload(): void {
    if (pose) posePositions(mesh, pose, positions);
    const corners = kept ?? new Float32Array(CORNER * indices.length);
    for (let first = 0; first < indices.length; first += 3) {
      readCorner(a, first);
      readCorner(b, first + 1);
      readCorner(c, first + 2);
      corners.set(a, CORNER * first);
      corners.set(b, CORNER * (first + 1));
      corners.set(c, CORNER * (first + 2));
      vec3.normalize(a, vec3.cross(a, vec3.subtract(b, b, a), vec3.subtract(c, c, a)));
      for (let corner = first; corner < first + 3; corner++) {
        corners.set(a, CORNER * corner + 3);
        corners[CORNER * corner + 6] = firstPart + (decomposition?.partOfTriangle[first / 3] ?? 0);
        corners[CORNER * corner + 9] = corner - first;
      }
    }
    writeUvs(corners);
    buffer(corners);
  }
  return { buffer, upload };
}
