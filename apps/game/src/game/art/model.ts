import type { MeshSource, Point } from '@splitplane/geometry';
import type { Color } from './palette.ts';

/** A mesh as the shadow system takes it, plus the colours the game draws it with. */
export interface Model extends MeshSource {
  readonly indices: ArrayLike<number>;
  /** One per triangle. */
  readonly colors: readonly Color[];
  /** A lighter mesh that casts in this one's place. */
  readonly shadowMesh?: MeshSource;
}

export interface Look {
  readonly model: Model;
  /**
   * A `lit` thing takes light and shadow, and the shadow system is told of it. The others are drawn afterwards: `tint`
   * multiplies what is under it, `glowing` shows its own colours, and `distant` is dimly moonlit.
   */
  readonly finish: 'lit' | 'tint' | 'glowing' | 'distant';
}

/** A model being built. In a skinned one every vertex follows two joints. */
export interface Draft extends Model {
  readonly positions: number[];
  readonly indices: number[];
  readonly colors: Color[];
  readonly joints?: number[];
  readonly weights?: number[];
}

/** The two joints a vertex follows, in equal shares. */
export type Skin = readonly [number, number];

/** A convex cross-section, or a single point for a tip. */
export type Ring = readonly Point[];

export const createDraft = (): Draft => ({ positions: [], indices: [], colors: [] });

export const createSkinnedDraft = (): Draft => ({ ...createDraft(), joints: [], weights: [] });

function addVertices(draft: Draft, ring: Ring, skin: Skin = [0, 0]): number[] {
  return ring.map((point) => {
    draft.joints?.push(...skin);
    draft.weights?.push(0.5, 0.5);
    return draft.positions.push(...point) / 3 - 1;
  });
}

function addFan(draft: Draft, corners: readonly number[], color: Color): void {
  for (let i = 2; i < corners.length; i++) {
    draft.indices.push(corners[0], corners[i - 1], corners[i]);
    draft.colors.push(color);
  }
}

/** Adds a convex polygon, counter-clockwise seen from its front. */
export function addFace(draft: Draft, ring: Ring, color: Color): void {
  addFan(draft, addVertices(draft, ring), color);
}

/** Adds a closed solid through the rings, facing outward. Closed solids make the cheapest shadows. */
export function addSolid(draft: Draft, rings: readonly Ring[], color: Color, skins: readonly Skin[] = []): void {
  const firstIndex = draft.indices.length;
  const loops = rings.map((ring, i) => addVertices(draft, ring, skins[Math.min(i, skins.length - 1)]));
  addFan(draft, loops[0].toReversed(), color);
  for (let level = 1; level < loops.length; level++) {
    const [low, high] = [loops[level - 1], loops[level]];
    for (let i = 0; i < Math.max(low.length, high.length); i++) {
      const quad = [low[i % low.length], low[(i + 1) % low.length], high[(i + 1) % high.length], high[i % high.length]];
      addFan(draft, [...new Set(quad)], color);
    }
  }
  addFan(draft, loops[loops.length - 1], color);
  // A negative volume means that the rings ran the other way round, and every triangle faces inward.
  if (signedVolume(draft, firstIndex) < 0) draft.indices.push(...draft.indices.splice(firstIndex).reverse());
}

/** Repaints the triangles, from the `first` on, that lie wholly at or above a height. */
export function paintAbove({ positions, indices, colors }: Draft, height: number, color: Color, first: number): void {
  for (let triangle = first; triangle < colors.length; triangle++) {
    const corners = indices.slice(triangle * 3, triangle * 3 + 3);
    if (corners.every((vertex) => positions[vertex * 3 + 1] >= height)) colors[triangle] = color;
  }
}

function signedVolume({ positions: p, indices }: Draft, firstIndex: number): number {
  let volume = 0;
  for (let i = firstIndex; i < indices.length; i += 3) {
    const [a, b, c] = [indices[i] * 3, indices[i + 1] * 3, indices[i + 2] * 3];
    volume +=
      p[a] * (p[b + 1] * p[c + 2] - p[b + 2] * p[c + 1]) +
      p[a + 1] * (p[b + 2] * p[c] - p[b] * p[c + 2]) +
      p[a + 2] * (p[b] * p[c + 1] - p[b + 1] * p[c]);
  }
  return volume / 6;
}
