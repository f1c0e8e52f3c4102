import type { ShadowAlgorithm } from '@splitplane/ecs';
import { ALGORITHMS } from '@splitplane/volumes';

export type ReglHostMethod = ShadowAlgorithm | 'traced-smooth' | 'plain-z-fail' | 'three-1024' | 'three-2048';
export const METHODS: readonly ReglHostMethod[] = [
  'traced',
  'traced-smooth',
  ...ALGORITHMS,
  'plain-z-fail',
  'three-1024',
  'three-2048',
];

/** In a three.js host `traced` has `attachShadows`'s default options, which smooth its edges. */
export const THREE_METHODS = ['traced', 'traced-hard', 'three-1024', 'three-2048', 'three-still'] as const;

export type Method = ReglHostMethod | (typeof THREE_METHODS)[number];

/** Times and counts are what shadows add to the same renderer's frame without them: medians, unless named otherwise. */
export interface Measurement {
  method: Method;
  shadowMs: number;
  /** The mean and the greatest of what `shadowMs` is the median of. Occasional rebuilds show here. */
  meanMs: number;
  worstMs: number;
  /** Setting up and drawing the whole first frame, with nothing taken off. Earlier methods may have warmed shared code. */
  firstMs: number;
  /** Of the covered pixels, by the ray caster. Null when not checked. */
  differingShare: number | null;
  /** The part of `shadowMs` before the last GL call returns. */
  cpuMs: number;
  drawCalls: number;
  bytesUploaded: number;
  /** The frame without shadows. */
  unshadowedMs: number;
  /** What tuning chose, for a shadow map. */
  settings?: string;
}
