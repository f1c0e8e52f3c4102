import {
  Bone,
  type BufferGeometry,
  CapsuleGeometry,
  Color,
  ConeGeometry,
  Float32BufferAttribute,
  MathUtils,
  MeshLambertMaterial,
  Skeleton,
  SkinnedMesh,
  Sphere,
  SphereGeometry,
  Uint16BufferAttribute,
  Vector3,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';

const SKIN = '#d9a078';
const HIPS = 0.72;
/** Two legs and two arms, each hanging from the hip or shoulder at `x` and `y`. */
const LIMBS = [
  { x: -0.08, y: HIPS, length: HIPS, radius: 0.06 },
  { x: 0.08, y: HIPS, length: HIPS, radius: 0.06 },
  { x: -0.2, y: 1.16, length: 0.52, radius: 0.042 },
  { x: 0.2, y: 1.16, length: 0.52, radius: 0.042 },
];
/** Bone 0 is the body. Each limb adds two: its hip or shoulder, and then its knee or elbow. */
const FIRST_HIP = 1;
const FIRST_SHOULDER = 5;

/** Colours a shape and binds it to a bone, or below the height `joint` to the next bone. */
function dress(shape: BufferGeometry, color: string, bone = 0, joint = -Infinity): BufferGeometry {
  const { position } = shape.attributes;
  const each = (values: (i: number) => number[]) => Array.from({ length: position.count }, (_, i) => values(i)).flat();
  const weightsOf = (i: number) => {
    const upper = MathUtils.smoothstep(position.getY(i) - joint, -0.06, 0.06);
    return [upper, 1 - upper, 0, 0];
  };
  return shape
    .setAttribute(
      'color',
      new Float32BufferAttribute(
        each(() => new Color(color).toArray()),
        3,
      ),
    )
    .setAttribute(
      'skinIndex',
      new Uint16BufferAttribute(
        each(() => [bone, bone + 1, 0, 0]),
        4,
      ),
    )
    .setAttribute('skinWeight', new Float32BufferAttribute(each(weightsOf), 4));
}

/** A skinned figure in a straw hat. It faces along z. */
export function buildFigure(coat: string): SkinnedMesh {
  const bones = [new Bone()];
  const shapes = [
    dress(new CapsuleGeometry(0.16, 0.3, 3, 10).scale(1, 1, 0.75).translate(0, 0.94, 0), coat),
    dress(new SphereGeometry(0.125, 12, 8).translate(0, 1.36, 0), SKIN),
    dress(new SphereGeometry(0.025, 5, 4).translate(0, 1.35, 0.125), SKIN),
    dress(new ConeGeometry(0.27, 0.15, 14).translate(0, 1.49, 0), '#ecd08a'),
  ];
  for (const { x, y, length, radius } of LIMBS) {
    const limb = new CapsuleGeometry(radius, length - 2 * radius, 2, 7, 4).translate(x, y - length / 2, 0);
    shapes.push(dress(limb, y === HIPS ? '#3c4a6b' : coat, bones.length, y - length / 2));
    const end =
      y === HIPS
        ? new SphereGeometry(0.06, 7, 4).scale(1, 0.7, 1.8).translate(0, 0.04, 0.04)
        : new SphereGeometry(0.048, 7, 4);
    shapes.push(dress(end.translate(x, y - length, 0), y === HIPS ? '#4a3428' : SKIN, bones.length, y));
    const [upper, lower] = [new Bone().translateX(x).translateY(y), new Bone().translateY(-length / 2)];
    bones[0].add(upper.add(lower));
    bones.push(upper, lower);
  }
  const figure = new SkinnedMesh(mergeGeometries(shapes), new MeshLambertMaterial({ vertexColors: true }));
  figure.add(bones[0]).updateMatrixWorld();
  figure.bind(new Skeleton(bones));
  figure.boundingSphere = new Sphere(new Vector3(0, 0.8, 0), 1);
  return Object.assign(figure, { castShadow: true, receiveShadow: true });
}

/** Poses a figure in its walk. Two steps take `phase` through 2π. */
export function poseWalk({ skeleton: { bones } }: SkinnedMesh, phase: number): void {
  // The hips sink as the legs part, which keeps a foot on the ground.
  bones[0].position.y = HIPS * (Math.cos(0.42 * Math.sin(phase)) - 1);
  for (let side = 0; side < 2; side++) {
    const turn = phase + side * Math.PI;
    const hip = FIRST_HIP + 2 * side;
    const shoulder = FIRST_SHOULDER + 2 * side;
    bones[hip].rotation.x = 0.42 * Math.sin(turn);
    bones[hip + 1].rotation.x = 0.8 * Math.max(0, -Math.cos(turn + 0.5));
    bones[shoulder].rotation.x = -0.45 * Math.sin(turn);
    bones[shoulder + 1].rotation.x = -0.45 - 0.25 * Math.sin(turn);
  }
}
