import { mat4, quat } from 'gl-matrix';
import { addAccessor, addNode, append } from '../../gltf/build-gltf.ts';
import type { Gltf } from '../../gltf/gltf.ts';
import { addAnimation, addMesh, type Motion } from '../add-to-gltf.ts';
import { sampleLoop } from '../path.ts';
import { addTube, createShape, type Ring, type Shape } from '../shapes.ts';

/** Paces round a level circle, once in a loop. */
export interface Walk {
  readonly x: number;
  readonly z: number;
  readonly radius: number;
  /** Where on the circle it starts, in radians. */
  readonly start: number;
}

const CLOTH = [0.55, 0.25, 0.2, 1];
const STRIDES_PER_LOOP = 4;
const SIDES = 10;
const LIMB_RINGS = 7;

/** A limb hangs from `top`, and has a joint there and one half-way down. `swing` and `bend` are theirs, in radians. */
const LIMBS = [-1, 1].flatMap((side) => [
  { top: [0.11 * side, 0.94, 0], length: 0.92, radius: 0.1, swing: 0.55 * side, bend: 0.5 },
  { top: [0.28 * side, 1.46, 0], length: 0.68, radius: 0.065, swing: -0.6 * side, bend: -0.5 },
]);
/** Heights and radii, from the hips to the crown. */
const BODY = [
  [0.85, 0.19],
  [1.1, 0.16],
  [1.4, 0.24],
  [1.52, 0.18],
  [1.56, 0.06],
  [1.63, 0.11],
  [1.74, 0.13],
  [1.86, 0.06],
];

/** A figure facing +z. Joint 0 carries the body, and each limb has the next two. */
function createWalker(): Shape {
  const shape = { ...createShape(), joints: [] as number[], weights: [] as number[] };
  function bindRing(upper: number, lower: number, shareOfLower: number): void {
    for (let side = 0; side < SIDES; side++) {
      // glTF wants joint 0 wherever a weight is 0.
      shape.joints.push(shareOfLower < 1 ? upper : 0, shareOfLower > 0 ? lower : 0, 0, 0);
      shape.weights.push(1 - shareOfLower, shareOfLower, 0, 0);
    }
  }
  addTube(
    shape,
    BODY.map(([y, radius]): Ring => [0, y, 0, radius]),
    SIDES,
  );
  for (const _ of BODY) bindRing(0, 0, 0);
  LIMBS.forEach(({ top: [x, y, z], length, radius }, limb) => {
    const shares = Array.from({ length: LIMB_RINGS }, (_, ring) => ring / (LIMB_RINGS - 1));
    addTube(
      shape,
      shares.map((down): Ring => [x, y - down * length, z, radius * (1 - 0.45 * down)]),
      SIDES,
    );
    for (const down of shares) bindRing(1 + 2 * limb, 2 + 2 * limb, Math.min(1, Math.max(0, 4 * down - 1.5)));
  });
  return shape;
}

function inverseBindMatrices(): Float32Array {
  const joints = [
    [0, 0, 0],
    ...LIMBS.flatMap(({ top: [x, y, z], length }) => [
      [x, y, z],
      [x, y - length / 2, z],
    ]),
  ];
  return Float32Array.from(joints.flatMap(([x, y, z]) => [...mat4.fromTranslation(mat4.create(), [-x, -y, -z])]));
}

/** Adds one walker's joints, and returns them with their motions. */
function addSkeleton(gltf: Gltf, { x, z, radius, start }: Walk): { joints: number[]; motions: Motion[] } {
  const angleAt = (phase: number) => start + 2 * Math.PI * phase;
  const turning = (node: number, axis: number[], angle: (phase: number) => number): Motion => ({
    node,
    path: 'rotation',
    values: sampleLoop((phase) => quat.setAxisAngle([0, 0, 0, 1], axis, angle(phase))),
  });
  const placeAt = (phase: number) => [x + radius * Math.cos(angleAt(phase)), 0, z + radius * Math.sin(angleAt(phase))];
  const root = addNode(gltf, { translation: placeAt(0) });
  const joints = [root];
  const motions: Motion[] = [
    { node: root, path: 'translation', values: sampleLoop(placeAt) },
    turning(root, [0, 1, 0], (phase) => -angleAt(phase)),
  ];
  for (const { top, length, swing, bend } of LIMBS) {
    const upper = addNode(gltf, { translation: top }, root);
    const lower = addNode(gltf, { translation: [0, -length / 2, 0] }, upper);
    const stride = (phase: number) => STRIDES_PER_LOOP * angleAt(phase);
    joints.push(upper, lower);
    motions.push(
      turning(upper, [1, 0, 0], (phase) => swing * Math.sin(stride(phase))),
      turning(lower, [1, 0, 0], (phase) => bend * (1 - Math.sign(swing) * Math.cos(stride(phase)))),
    );
  }
  return { joints, motions };
}

/** Adds skinned figures that share one mesh, each with a skeleton and a pose of its own. */
export function addWalkers(gltf: Gltf, walks: readonly Walk[]): void {
  const mesh = addMesh(gltf, 'walker', [{ shape: createWalker(), color: CLOTH }]);
  const binds = addAccessor(gltf, inverseBindMatrices(), 'MAT4', 'other');
  const motions = walks.flatMap((walk) => {
    const { joints, motions } = addSkeleton(gltf, walk);
    addNode(gltf, { name: 'walker', mesh, skin: append(gltf, 'skins', { joints, inverseBindMatrices: binds }) });
    return motions;
  });
  addAnimation(gltf, 'walk', motions);
}
