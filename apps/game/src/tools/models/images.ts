// The alpha images of the cut-outs. Below a half is a hole; above it, the game also reads alpha as a leaf's brightness.
import type { AlphaImage } from '@splitplane/geometry';
import { createRandom } from '../../game/art/random.ts';
import { clamp } from '../../game/clamp.ts';

/** Where a leaf's stalk is, which way it points and how long it is, in shares of the image; and its brightness. */
type Leaf = readonly [u: number, v: number, angle: number, length: number, tone: number];

/** How far inside a leaf a point is, in leaf lengths. `along` is 0 at the stalk and 1 at the tip. */
type Outline = (along: number, across: number) => number;

const LANCE: Outline = (along, across) => 1.05 * along * (1 - along) - Math.abs(across);

const LOBED: Outline = (along, across) => {
  const turn = Math.abs(Math.atan2(across, along - 0.4));
  const lobe = Math.abs(((turn / 1.15) % 1) - 0.5) * 2;
  return (0.6 - 0.06 * turn) * (0.66 + 0.34 * lobe ** 1.5) - Math.hypot(along - 0.4, across);
};

function paint(size: number, alphaAt: (u: number, v: number) => number): AlphaImage {
  const data = Uint8Array.from({ length: size * size }, (_, i) => {
    const alpha = alphaAt(((i % size) + 0.5) / size, (Math.floor(i / size) + 0.5) / size);
    return Math.round(255 * clamp(alpha, 0, 1));
  });
  return { width: size, height: size, data };
}

/** Alpha falls off over a few texels at a rim, so that the rim stays smooth however far it is magnified. */
function paintLeaves(size: number, leaves: readonly Leaf[], outline: Outline): AlphaImage {
  return paint(size, (u, v) => {
    // The image repeats, so its last rows would show as a hairline along a card's top.
    if (v > 1 - 2 / size) return 0;
    let alpha = 0;
    for (const [stalkU, stalkV, angle, length, tone] of leaves) {
      const [du, dv] = [(u - stalkU) / length, (v - stalkV) / length];
      const across = dv * Math.cos(angle) - du * Math.sin(angle);
      const texelsInside = outline(du * Math.cos(angle) + dv * Math.sin(angle), across) * length * size;
      const rim = 0.5 + 0.3 * texelsInside;
      alpha = texelsInside > 0.5 ? Math.min(rim, across > 0 ? tone : tone - 0.08) : Math.max(alpha, rim);
    }
    return alpha;
  });
}

/** A round spray of leaves, thick in the middle. */
export function sprayImage(): AlphaImage {
  const random = createRandom(5);
  const count = 46;
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  const leaves = Array.from({ length: count }, (_, i): Leaf => {
    const [out, around] = [0.305 * Math.sqrt(1 - i / count), i * goldenAngle];
    const [u, v] = [0.5 + out * Math.cos(around), 0.5 + out * Math.sin(around)];
    return [u, v, around + random(-0.8, 0.8), random(0.15, 0.18), random(0.72, 1)];
  });
  return paintLeaves(128, leaves, LANCE);
}

/** A panel of ivy that repeats sideways, with a ragged top at v = 0. */
export function ivyImage(): AlphaImage {
  const random = createRandom(2);
  const across = 9;
  const leaves: Leaf[] = [];
  for (let row = across; row >= 0; row--) {
    for (let column = 0; column < across; column++) {
      const [u, v] = [(column + (row % 2) / 2 + random(-0.25, 0.25)) / across, (row + random(0.3, 0.8)) / across];
      const shape = [Math.PI / 2 + random(-0.7, 0.7), random(0.15, 0.185), random(0.72, 1)] as const;
      if (row > 0 || random(0, 1) < 0.6) for (const repeat of [-1, 0, 1]) leaves.push([u + repeat, v, ...shape]);
    }
  }
  return paintLeaves(128, leaves, LOBED);
}

/** One diamond of wire netting, which repeats both ways. */
export const wireImage = (): AlphaImage =>
  paint(32, (u, v) => 1.3 - 7.5 * Math.abs(Math.abs(u - 0.5) + Math.abs(v - 0.5) - 0.5));
