import type { Material } from 'three';

/** Node materials have the flags of the classic ones that they stand for. */
const LIT = [
  'isMeshStandardMaterial',
  'isMeshLambertMaterial',
  'isMeshPhongMaterial',
  'isMeshToonMaterial',
  'isShadowMaterial',
];

/** Whether three.js's own shadows would show on it. */
export function takesLight(material: Material): boolean {
  for (let i = 0; i < LIT.length; i++) if (LIT[i] in material) return true;
  // A basic node material asks for lights only for its environment map.
  return 'lights' in material && material.lights === true && !('isMeshBasicMaterial' in material);
}
