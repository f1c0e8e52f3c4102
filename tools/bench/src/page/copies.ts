import type { Camera } from '@splitplane/geometry/internal';
import { Box3, Frustum, Matrix4 } from 'three';
import { type PosedObject, toPosedObject } from './posed-object.ts';

export interface Copies {
  readonly objects: readonly PosedObject[];
  /** Brings the copies to the originals' present pose, and culls those that the camera does not see. */
  follow(): void;
}

/** The gap between copies, as a share of their width, so that no two grounds overlap. */
const GAP = 0.01;

/** Repeats posed objects in a row along x, on the side that the camera now looks away from. */
export function copyObjects(originals: readonly PosedObject[], camera: Camera, count: number): Copies {
  const matrix = new Matrix4();
  const boxes = originals.map(({ positions }) => new Box3().setFromArray(positions));
  const box = new Box3();
  const inWorld = (i: number, { object }: PosedObject) =>
    box.copy(boxes[i]).applyMatrix4(matrix.fromArray(object.matrix));
  const { min, max } = originals.reduce((all, original, i) => all.union(inWorld(i, original)), new Box3());
  const spacing = (1 + GAP) * (max.x - min.x) * (camera.view[2] < 0 ? -1 : 1);
  const rows = Array.from({ length: count }, () =>
    originals.map(({ object }) => toPosedObject({ ...object, matrix: new Float64Array(16) })),
  );
  const frustum = new Frustum();

  function follow(): void {
    frustum.setFromProjectionMatrix(new Matrix4().fromArray(camera.projection).multiply(matrix.fromArray(camera.view)));
    originals.forEach(({ object, positions, deforms }, i) => {
      if (deforms) boxes[i].setFromArray(positions);
      rows.forEach(({ [i]: copy }, row) => {
        copy.object.matrix.set(object.matrix);
        copy.object.matrix[12] += (row + 1) * spacing;
        if (deforms) copy.positions.set(positions);
        copy.culled = !frustum.intersectsBox(inWorld(i, copy));
      });
    });
  }

  follow();
  return { objects: rows.flat(), follow };
}
