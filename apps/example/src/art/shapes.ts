import {
  BoxGeometry,
  type BufferGeometry,
  CatmullRomCurve3,
  type ColorRepresentation,
  CylinderGeometry,
  type Material,
  Mesh,
  MeshLambertMaterial,
  Quaternion,
  TubeGeometry,
  Vector3,
  type Vector3Tuple,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';

const UP = new Vector3(0, 1, 0);

export const paint = (color: ColorRepresentation): MeshLambertMaterial => new MeshLambertMaterial({ color });

/** One mesh of many shapes, which casts and receives shadows. */
export function solid(shapes: BufferGeometry[], material: Material): Mesh {
  return Object.assign(new Mesh(mergeGeometries(shapes), material), { castShadow: true, receiveShadow: true });
}

export const box = (size: Vector3Tuple, middle: Vector3Tuple): BufferGeometry =>
  new BoxGeometry(...size).translate(...middle);

export function rod(
  from: Vector3Tuple,
  to: Vector3Tuple,
  radius: number,
  endRadius: number = radius,
  sides = 5,
): BufferGeometry {
  const along = new Vector3(...to).sub(new Vector3(...from));
  return new CylinderGeometry(endRadius, radius, along.length(), sides)
    .translate(0, along.length() / 2, 0)
    .applyQuaternion(new Quaternion().setFromUnitVectors(UP, along.normalize()))
    .translate(...from);
}

/** A bent rod through the points that `at` gives from 0 to 1. */
export function wire(at: (share: number) => Vector3Tuple, radius: number, pieces: number): BufferGeometry {
  const points = Array.from({ length: pieces + 1 }, (_, i) => new Vector3(...at(i / pieces)));
  return new TubeGeometry(new CatmullRomCurve3(points), pieces, radius, 4);
}
