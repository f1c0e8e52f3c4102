import { MathUtils } from 'three';

/** A number between two others. The garden is grown in one order from one seed, so it is the same on every visit. */
export const between = (low: number, high: number): number => MathUtils.lerp(low, high, MathUtils.seededRandom());

export const reseed = (): number => MathUtils.seededRandom(7);
