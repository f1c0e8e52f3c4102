// WebGPURenderer draws each object for all of an ArrayCamera's views before the next, so one trace must serve them all.
import { type ArrayCamera, Box3, type Camera, Matrix4, OrthographicCamera, Vector3 } from 'three/webgpu';
import { createCameraCopy, readCamera } from '../scene/camera.ts';

export const hasViews = (camera: Camera): camera is ArrayCamera =>
  'isArrayCamera' in camera && (camera as ArrayCamera).cameras.length > 0;

/** Returns a function that aims one camera, which it keeps, at a box around all that the views can see. */
export function createEncloser(): (views: ArrayCamera) => Camera {
  const enclosing = new OrthographicCamera();
  const matrices = createCameraCopy();
  const fromClip = new Matrix4();
  const box = new Box3();
  const point = new Vector3();

  return ({ cameras }) => {
    box.makeEmpty();
    for (let i = 0; i < cameras.length; i++) {
      readCamera(matrices, cameras[i]);
      fromClip.fromArray(matrices.projection).multiply(cameras[i].matrixWorldInverse).invert();
      for (let corner = 0; corner < 8; corner++) {
        box.expandByPoint(
          point.set(corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, corner & 4 ? 1 : -1).applyMatrix4(fromClip),
        );
      }
    }
    // Positions are most precise near the eye.
    const { min, max } = box.translate(point.setFromMatrixPosition(cameras[0].matrixWorld).negate());
    enclosing.matrixWorldInverse.makeTranslation(point);
    enclosing.projectionMatrix.makeOrthographic(min.x, max.x, max.y, min.y, -max.z, -min.z);
    return enclosing;
  };
}
