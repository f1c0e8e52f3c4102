// The walk along a cell's two lists. Reading an image costs as much as testing a triangle, and pixels that run in step
// all pay for it when one does. So each goes on to its next hit on a cut-out, and then they all read together, as in
// Aila and Laine's while-while traversal.
import * as at from '../layout.ts';
import { float } from './float.ts';

/** WebGL 1 wants a constant bound. No list is this long, for it would not fit the texture. */
const LONGEST = float(2 ** 23);
const IS_DONE = 'next == 0.0 || blocked == vec4(1)';

const testTriangles = (cutOuts: boolean): string => `
  TracedHit hit;
  bool needsAlpha;
  for (float tested = 0.0; tested < ${LONGEST}; tested++) {
    vec4 entry = tracedTexel(next);
    hit = tracedTest(entry, ray, receiver);
    needsAlpha = ${cutOuts} && hit.address > 0.0 && any(greaterThan(hit.samples, blocked));
    if (!needsAlpha) blocked = max(blocked, hit.samples);
    if (depth > entry[${at.ENTRY_NEXT}]) next++;
    else { next = other; other = 0.0; }
    if (needsAlpha || ${IS_DONE}) break;
  }`;

const TEST_AND_READ = `
  for (float read = 0.0; read < ${LONGEST}; read++) {${testTriangles(true)}
    if (needsAlpha) blocked += tracedOpaque(hit, hit.samples * (1.0 - blocked));
    if (${IS_DONE}) break;
  }`;

/** `tracedWalk` gives 1 for each sample that is blocked. */
export const listGlsl = (cutOuts: boolean): string => `
vec4 tracedWalk(TracedCells cells, float depth, TracedRay ray, TracedReceiver receiver) {
  // The entry to test and the start of the other tier's list, or 0 for none.
  float next = depth > cells.still[${at.CELL_LIT}] ? cells.still[${at.CELL_START}] : 0.0;
  float other = depth > cells.moving[${at.CELL_LIT}] ? cells.moving[${at.CELL_START}] : 0.0;
  if (next == 0.0) { next = other; other = 0.0; }
  vec4 blocked = vec4(0);
  if (next == 0.0) return blocked;
  ${cutOuts ? TEST_AND_READ : testTriangles(false)}
  return blocked;
}
`;
