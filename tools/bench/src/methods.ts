import { ALGORITHMS, type Algorithm } from '@splitplane/volumes';

export type Method = Algorithm | 'plain-z-fail' | 'three-1024' | 'three-2048';
export const METHODS: readonly Method[] = [...ALGORITHMS, 'plain-z-fail', 'three-1024', 'three-2048'];

/** Times and counts are what shadows add to the same renderer's frame without them: medians over the frames. */
export interface Measurement {
  method: Method;
  shadowMs: number;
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
