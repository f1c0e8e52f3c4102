import { CAPE, CHEST, HEAD, HIPS, LEFT_ARM, LEFT_LEG, RIGHT_ARM, RIGHT_LEG, type Skeleton } from './skeleton.ts';

/** Sets a skeleton's angles. A step of each leg takes `phase` through 2π. `pace` runs from 0, standing, to 1. */
export type Gait = (skeleton: Skeleton, phase: number, pace: number, time: number) => void;

function swingLeg({ pitch }: Skeleton, leg: number, phase: number, reach: number, crouch: number): void {
  pitch[leg] = reach * Math.sin(phase) - crouch;
  pitch[leg + 1] = 1.5 * reach * Math.max(0, -Math.cos(phase)) + 2 * crouch;
}

export const sneak: Gait = (skeleton, phase, pace, time) => {
  const { pitch, yaw } = skeleton;
  const swing = pace * Math.sin(phase);
  swingLeg(skeleton, LEFT_LEG, phase, 0.85 * pace, 0.4);
  swingLeg(skeleton, RIGHT_LEG, phase + Math.PI, 0.85 * pace, 0.4);
  skeleton.lift = 0.06 * Math.abs(swing) - 0.07;
  pitch[CHEST] = 0.2 + 0.3 * pace + 0.03 * Math.sin(time * 2.4);
  yaw[CHEST] = 0.2 * swing;
  pitch[HEAD] = -0.7 * pitch[CHEST];
  yaw[HEAD] = 0.6 * (1 - pace) * Math.sin(time * 1.1);
  pitch[CAPE] = pace * (0.55 + 0.15 * Math.sin(2 * phase));
  pitch[LEFT_ARM] = -0.2 - swing;
  pitch[RIGHT_ARM] = -0.2 + swing;
  pitch[LEFT_ARM + 1] = -1.1;
  pitch[RIGHT_ARM + 1] = -1.1;
};

/** A halberd upright in the left hand, a lantern held out in the right. */
export const march: Gait = (skeleton, phase, pace, time) => {
  const { pitch, yaw } = skeleton;
  const swing = pace * Math.sin(phase);
  swingLeg(skeleton, LEFT_LEG, phase, 0.5 * pace, 0);
  swingLeg(skeleton, RIGHT_LEG, phase + Math.PI, 0.5 * pace, 0);
  skeleton.lift = -0.04 * Math.abs(swing);
  yaw[HIPS] = 0.06 * swing;
  yaw[HEAD] = 0.5 * Math.sin(time * 0.8);
  pitch[LEFT_ARM] = -0.15 * swing;
  pitch[LEFT_ARM + 1] = -Math.PI / 2;
  pitch[RIGHT_ARM] = -1.6 + 0.04 * Math.sin(time * 1.7);
  yaw[RIGHT_ARM] = 0.25;
  yaw[CHEST] = 0.2;
  pitch[RIGHT_ARM + 1] = -0.35;
};
