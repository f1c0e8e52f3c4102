import type { ComparisonOperatorType, StencilOperation } from 'regl';

/** The culling, depth and stencil state of a draw. */
export interface FragmentTest {
  cull: 'front' | 'back' | null;
  depth: ComparisonOperatorType;
  depthWrite: boolean;
  /** A fragment passes where the stencil bits under `mask` equal those of `ref`. */
  readonly stencil: { readonly cmp: 'equal'; ref: number; mask: number };
  /** The stencil bits that may change. */
  writeMask: number;
  front: StencilOperation;
  back: StencilOperation;
}

type Action = StencilOperation['zpass'];

export function stencilAction(zpass: Action, zfail: Action = 'keep'): StencilOperation {
  return { fail: 'keep', zfail, zpass };
}

/** By default every fragment passes and only colour is written. */
export function createTest(changes: Partial<FragmentTest> = {}): FragmentTest {
  const front = changes.front ?? stencilAction('keep');
  const stencil = { cmp: 'equal', ref: 0, mask: 0 } as const;
  return { cull: null, depth: 'always', depthWrite: false, stencil, writeMask: 0, front, back: front, ...changes };
}

export const PASS_ALL: FragmentTest = createTest();
