// A page is seen when the light's rays through it can reach the camera's frustum. From the light, the frustum has an
// outline, and each side of the outline is a plane through the light:
//
//          light ●─────────────────────      Take two of the frustum's planes, one with the light on its inner
//                 ╲     ╱‾‾‾‾‾‾‾‾‾│          side and one without. Weighted so that their values at the light
//                  ╲   ╱ frustum  │          cancel, their sum is a plane through the light, and the frustum is
//                   ╲ ╱___________│          still all on one side of it.
//                    ╲
//
// On a face such a plane is a line. A page wholly outside any line is not seen.
import { createRegion, type Light, type Region } from '@splitplane/geometry/internal';
import { ACROSS, AHEAD, type LightFrame, UP } from './faces.ts';

/** Three of a frustum's planes with the light inside, times three without. */
const MOST_SIDES = 9;
/** A page's half width, and a little for cameras that jitter and samples that stray past the frame's edge. */
const HALF_PAGE = 0.55;

export interface Outline extends Region {
  /** Per side: a x + b y + c on the face in hand. */
  readonly lines: Float64Array;
  /** The light's height over each of the frustum's planes. */
  readonly atLight: Float64Array;
}

export const createOutline = (): Outline => ({
  ...createRegion(MOST_SIDES),
  lines: new Float64Array(3 * MOST_SIDES),
  atLight: new Float64Array(6),
});

/** Returns false when the light's range falls short of the frustum. */
export function findOutline(outline: Outline, { planes, planeCount }: Region, light: Light): boolean {
  const { atLight } = outline;
  const isSun = light.type === 'directional';
  for (let p = 0; p < planeCount; p++) {
    atLight[p] = isSun ? 0 : planes[4 * p + 3];
    for (let k = 0; k < 3; k++) atLight[p] += planes[4 * p + k] * (isSun ? -light.direction[k] : light.position[k]);
    if (!isSun && atLight[p] < -light.range) return false;
  }
  outline.planeCount = 0;
  for (let inner = 0; inner < planeCount; inner++) {
    for (let outer = 0; outer < planeCount; outer++) {
      if (atLight[inner] < 0 || atLight[outer] >= 0) continue;
      const at = 4 * outline.planeCount++;
      for (let k = 0; k < 4; k++) {
        outline.planes[at + k] = atLight[inner] * planes[4 * outer + k] - atLight[outer] * planes[4 * inner + k];
      }
    }
  }
  return true;
}

function findLines({ planes, planeCount, lines }: Outline, frame: LightFrame, axes: Float64Array): void {
  for (let p = 0; p < planeCount; p++) {
    let a = 0;
    let b = 0;
    let atAnchor = frame.isSun ? planes[4 * p + 3] : 0;
    for (let k = 0; k < 3; k++) {
      a += planes[4 * p + k] * axes[ACROSS + k];
      b += planes[4 * p + k] * axes[UP + k];
      atAnchor += planes[4 * p + k] * (frame.isSun ? frame.anchor[k] : axes[AHEAD + k]);
    }
    lines[3 * p] = a;
    lines[3 * p + 1] = b;
    lines[3 * p + 2] =
      frame.scale * atAnchor - a * frame.anchorX - b * frame.anchorY + HALF_PAGE * (Math.abs(a) + Math.abs(b));
  }
}

function isInCone(
  { direction, coneAngle }: Light,
  frame: LightFrame,
  axes: Float64Array,
  x: number,
  y: number,
): boolean {
  const u = (x + 0.5 - frame.anchorX) / frame.scale;
  const v = (y + 0.5 - frame.anchorY) / frame.scale;
  let along = 0;
  for (let k = 0; k < 3; k++) along += direction[k] * (u * axes[ACROSS + k] + v * axes[UP + k] + axes[AHEAD + k]);
  const widest = Math.min(Math.PI, coneAngle + (Math.SQRT2 * HALF_PAGE) / frame.scale);
  return widest === Math.PI || along >= Math.cos(widest) * Math.sqrt(u * u + v * v + 1);
}

/** Writes a byte for each page of the face: 1 if it is seen. */
export function findSeenPages(seen: Uint8Array, outline: Outline, frame: LightFrame, face: number, light: Light): void {
  const { axes } = frame.faces[face];
  const { lines, planeCount } = outline;
  findLines(outline, frame, axes);
  for (let y = 0; y < frame.pages; y++) {
    let left = -Infinity;
    let right = Infinity;
    for (let p = 0; p < planeCount; p++) {
      const a = lines[3 * p];
      const rest = lines[3 * p + 1] * (y + 0.5) + lines[3 * p + 2];
      if (a > 0) left = Math.max(left, -rest / a);
      else if (a < 0) right = Math.min(right, -rest / a);
      else if (rest < 0) right = -Infinity;
    }
    for (let x = 0; x < frame.pages; x++) {
      const isInside = x + 0.5 >= left && x + 0.5 <= right;
      seen[y * frame.pages + x] = Number(isInside && (light.type !== 'spot' || isInCone(light, frame, axes, x, y)));
    }
  }
}
