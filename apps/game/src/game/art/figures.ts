import { addSolid, createSkinnedDraft, type Draft, type Model, type Skin } from './model.ts';
import { type Color, PAINT, shade } from './palette.ts';
import { circle, circleAbout } from './shapes.ts';
import { CAPE, CHEST, HEAD, HIPS, LEFT_ARM, LEFT_LEG, RIGHT_ARM, RIGHT_LEG } from './skeleton.ts';

/** A level slice through a body part: where it is, how wide, and the one or two joints it follows. */
type Slice = readonly [y: number, z: number, radius: number, joint: number, otherJoint?: number];

function addPart(draft: Draft, x: number, sides: number, color: Color, ...slices: Slice[]): void {
  const rings = slices.map(([y, z, radius]) => circle([x, y, z], radius, sides, 0.9));
  const skins = slices.map(([, , , joint, otherJoint = joint]): Skin => [joint, otherJoint]);
  addSolid(draft, rings, color, skins);
}

function addLimbs(draft: Draft, sleeve: Color, hose: Color): void {
  for (const [side, leg, arm] of [
    [1, LEFT_LEG, LEFT_ARM],
    [-1, RIGHT_LEG, RIGHT_ARM],
  ]) {
    const [knee, elbow] = [leg + 1, arm + 1];
    const boot: Slice[] = [
      [0.14, 0, 0.09, knee],
      [0, 0.06, 0.16, knee],
    ];
    addPart(draft, side * 0.13, 3, hose, [0.9, 0, 0.16, leg], [0.45, 0, 0.13, leg, knee], ...boot);
    addPart(draft, side * 0.33, 3, sleeve, [1.42, 0, 0.13, arm], [1.08, 0, 0.1, arm, elbow], [0.7, 0, 0.08, elbow]);
  }
}

export function thief(): Model {
  const draft = createSkinnedDraft();
  const { cloak, scarf, skin } = PAINT;
  const tunic = shade(cloak, 0.7);
  addLimbs(draft, tunic, scarf);
  addPart(draft, 0, 6, tunic, [0.7, 0, 0.3, HIPS], [1, 0, 0.23, HIPS, CHEST], [1.42, 0, 0.29, CHEST]);
  addPart(draft, 0, 5, cloak, [1.42, -0.08, 0.27, CHEST], [1, -0.2, 0.36, CHEST, CAPE], [0.5, -0.3, 0.42, CAPE]);
  addPart(draft, 0, 6, scarf, [1.36, 0.02, 0.36, CHEST], [1.53, 0.02, 0.27, CHEST, HEAD]);
  addPart(draft, 0, 4, skin, [1.52, 0.17, 0.19, HEAD], [1.8, 0.17, 0.23, HEAD]);
  const peak: Slice = [2.12, -0.4, 0, HEAD, CAPE];
  addPart(draft, 0, 6, cloak, [1.5, -0.05, 0.24, HEAD], [1.8, 0, 0.34, HEAD], [2, -0.06, 0.22, HEAD], peak);
  return draft;
}

export function guard(): Model {
  const draft = createSkinnedDraft();
  const { coat, leather, steel, skin } = PAINT;
  addLimbs(draft, coat, leather);
  const shoulders: Slice[] = [
    [1.36, 0, 0.34, CHEST],
    [1.48, 0, 0.16, CHEST],
  ];
  addPart(draft, 0, 6, coat, [0.42, 0, 0.38, HIPS], [1, 0, 0.26, HIPS, CHEST], ...shoulders);
  addPart(draft, 0, 4, skin, [1.46, 0.02, 0.17, HEAD], [1.74, 0.02, 0.22, HEAD]);
  const crown: Slice[] = [
    [1.9, 0, 0.15, HEAD],
    [2.08, 0, 0, HEAD],
  ];
  addPart(draft, 0, 6, steel, [1.7, 0, 0.36, HEAD], [1.77, 0, 0.21, HEAD], ...crown);

  // The halberd lies along z at rest, and stands upright once the elbow bends.
  const grip: Skin[] = [[LEFT_ARM + 1, LEFT_ARM + 1]];
  const ring = (z: number, radius: number) => circleAbout([0.4, 0.8, z], [0, 0, 1], radius, 3);
  addSolid(draft, [ring(-0.85, 0.045), ring(1.1, 0.045)], leather, grip);
  addSolid(draft, [ring(1.05, 0), ring(1.2, 0.12), ring(1.65, 0)], steel, grip);
  return draft;
}
