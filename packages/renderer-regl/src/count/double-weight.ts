// Stencil operations step by one. But with bit 0 write-protected, a step that carries out of it moves the count by
// two: up while that bit is set, and down while it is clear. So each fragment of a weight-2 draw is rasterized once.
import type { ShadowPass } from '@splitplane/volumes';
import type { Device } from '../gl/device.ts';
import { createTest, stencilAction } from '../gl/fragment-test.ts';
import { NO_COLOR } from '../gl/program.ts';

/** With fewer vertices than this, drawing twice costs less than the masked clears. */
const LEAST_VERTICES = 1024;

export function paysToCarry({ draws, drawCount }: ShadowPass): boolean {
  let vertices = 0;
  for (let i = 0; i < drawCount; i++) if (draws[i].weight === 2) vertices += draws[i].count;
  return vertices >= LEAST_VERTICES;
}

/** Sets the stencil's `countBits` to `baseCount` plus the pass's weight-2 draws, which are all plain Z-pass. */
export type CountByCarry = (pass: ShadowPass, baseCount: number, countBits: number) => void;

export function createCountByCarry(device: Device): CountByCarry {
  const test = createTest({
    depth: 'less',
    front: stencilAction('increment wrap'),
    back: stencilAction('decrement wrap'),
  });

  function drawAllBut({ draws, drawCount }: ShadowPass, cull: 'front' | 'back'): void {
    test.cull = cull;
    for (let i = 0; i < drawCount; i++) if (draws[i].weight === 2) device.draw(NO_COLOR, draws[i], test);
  }

  return (pass, baseCount, countBits) => {
    // Front faces need bit 0 set and back faces need it clear, so they are drawn in turn. Those that need it as the
    // base count has it go last, which leaves it right.
    const odd = baseCount & 1;
    test.writeMask = countBits & ~1;
    device.clearStencil(baseCount ^ 1, countBits);
    drawAllBut(pass, odd ? 'front' : 'back');
    device.clearStencil(odd, 1);
    drawAllBut(pass, odd ? 'back' : 'front');
  };
}
