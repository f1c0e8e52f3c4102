import type { SceneMesh } from '@splitplane/assets';
import { type Pose, posePositions } from '@splitplane/geometry';
import { vec3 } from 'gl-matrix';
import type { Buffer, Regl } from 'regl';

/** A mesh on the GPU, with three corners of its own for each triangle, so that it can be flat shaded. */
export interface Geometry {
  /** Laid out as `CORNER_LAYOUT` says. */
  readonly buffer: Buffer;
  /** Writes the corners, in the pose's present state. */
  upload(): void;
}

/** Where each attribute starts among a corner's floats. The normal is the triangle's, and `corner` is 0, 1 or 2. */
export const CORNER_LAYOUT = { position: 0, normal: 3, part: 6, uv: 7, corner: 9 } as const;
export const CORNER_FLOATS = 10;

const [a, b, c, normal] = Array.from({ length: 4 }, () => new Float64Array(3));

/** Parts are numbered from `firstPart`, so that each mesh's take different colours. */
export function createGeometry(regl: Regl, mesh: SceneMesh, firstPart: number, pose?: Pose): Geometry {
  const { indices, decomposition } = mesh;
  const positions = pose ? mesh.positions.slice() : mesh.positions;
  const kept = pose && new Float32Array(CORNER_FLOATS * indices.length);
  const buffer = regl.buffer({ type: 'float', usage: pose ? 'dynamic' : 'static', length: 0 });
  const readCorner = (out: Float64Array, corner: number) => {
    for (let k = 0; k < 3; k++) out[k] = positions[3 * indices[corner] + k];
  };

  function writeUvs(corners: Float32Array): void {
    for (const { firstIndex, texture } of mesh.surfaces) {
      const uvs = texture?.uvs ?? [];
      for (let i = 0; 2 * i < uvs.length; i++) {
        const at = CORNER_FLOATS * (firstIndex + i) + CORNER_LAYOUT.uv;
        corners[at] = uvs[2 * i];
        corners[at + 1] = uvs[2 * i + 1];
      }
    }
  }

  function upload(): void {
    if (pose) posePositions(mesh, pose, positions);
    const corners = kept ?? new Float32Array(CORNER_FLOATS * indices.length);
    for (let first = 0; first < indices.length; first += 3) {
      readCorner(a, first);
      readCorner(b, first + 1);
      readCorner(c, first + 2);
      corners.set(a, CORNER_FLOATS * first);
      corners.set(b, CORNER_FLOATS * (first + 1));
      corners.set(c, CORNER_FLOATS * (first + 2));
      vec3.normalize(normal, vec3.cross(normal, vec3.subtract(b, b, a), vec3.subtract(c, c, a)));
      for (let corner = first; corner < first + 3; corner++) {
        const at = CORNER_FLOATS * corner;
        corners.set(normal, at + CORNER_LAYOUT.normal);
        corners[at + CORNER_LAYOUT.part] = firstPart + (decomposition?.partOfTriangle[first / 3] ?? 0);
        corners[at + CORNER_LAYOUT.corner] = corner - first;
      }
    }
    writeUvs(corners);
    buffer(corners);
  }
  return { buffer, upload };
}
