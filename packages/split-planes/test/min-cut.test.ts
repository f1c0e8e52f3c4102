import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minCut } from '../src/decompose/min-cut.ts';

const NODES = 8;
const node = fc.nat(NODES - 1);

test('no labelling is cheaper than the minimum cut', () => {
  const anyBiases = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: NODES, maxLength: NODES });
  const anyEdges = fc.array(fc.tuple(node, node, fc.nat(30)), { maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(anyBiases, anyEdges, (biases, edges) => {
      const costOf = (labelOf) =>
        biases.reduce((sum, bias, n) => sum + bias * labelOf(n), 0) +
        edges.reduce((sum, [a, b, weight]) => sum + (labelOf(a) === labelOf(b) ? 0 : weight), 0);
      const everyCost = Array.from({ length: 2 ** NODES }, (_, bits) => costOf((n) => (bits >> n) & 1));
      const labels = minCut(
        biases.map((bias) => bias / 7),
        edges.flatMap((edge) => edge.slice(0, 2)),
        edges.map(([, , weight]) => weight / 7),
      );
      expect(costOf((n) => labels[n])).toBe(Math.min(...everyCost));
    }),
    { seed: 1, numRuns: 300 },
  );
});
