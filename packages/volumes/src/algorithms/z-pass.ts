// Heidmann, "Real Shadows, Real Time": count the volume's faces between the near plane and the surface (Laine's
// Equation 1). The count starts from zero, so it is wrong wherever the near plane is in shadow.
import { createVolumeWriter } from '../write-draws/volume-writer.ts';
import type { Counting, PassContext } from './algorithm.ts';

export function createZPass({ arena, view }: PassContext): Counting {
  return createVolumeWriter(arena, view, { rule: 'z-pass' });
}
