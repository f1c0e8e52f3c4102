import type { Decomposition, MeshSource } from '@splitplane/geometry';
import { checkMeshSource } from '@splitplane/geometry/internal';
import { partPerShell } from '../part-per-shell.ts';

export interface DecomposeOptions {
  /** The most parts to make. */
  readonly maxParts?: number;
  /** The share of the whole mesh's cost that one more part must save to be kept. */
  readonly minGain?: number;
  /** From the mesh's rest space to a world whose y is up, column-major 4x4. Its translation is ignored. */
  readonly transform?: ArrayLike<number>;
}

export const DECOMPOSE_DEFAULTS: Required<DecomposeOptions> = {
  maxParts: 128,
  minGain: 0.002,
  transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
};

export function decompose(mesh: MeshSource, _options: DecomposeOptions = {}): Decomposition {
  const source = { ...mesh, decomposition: undefined };
  checkMeshSource(source);
  return partPerShell(source);
}
