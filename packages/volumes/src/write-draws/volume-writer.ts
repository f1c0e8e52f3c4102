import { identity, multiply } from '@splitplane/geometry/internal';
import type { Volume } from '../find-silhouettes/volume.ts';
import type { Arena } from '../kernel/arena.ts';
import { FAR_END, NEAR_END } from '../kernel/layout.ts';
import type { Draw, StencilRule } from '../shadow-pass.ts';
import type { View } from '../view/view.ts';
import { CAP_OFFSET, CLIP_Z_SHIFT, CULLED_CAP_OFFSET, findDepthError, SIDE_OFFSET } from './depth-offsets.ts';
import { type Cap, CULLED_LIGHT_CAP, createExtruder, DARK_CAP, DRAWN_LIGHT_CAP, LIGHT_CAP } from './extruder.ts';
import { createStream, type DrawStyle, type Stream } from './stream.ts';
import { createVertexList, type VertexList } from './vertex-list.ts';

/** A draw gets the largest bias that any of its caps needs. Up to this many pixel sizes, that harms none of them. */
const MOST_SHARED_BIAS = 1 / 64;

/** Cuts clip-space polygons, each of so many corners, and adds what is left to `out` as triangles. */
export type Clipper = (out: VertexList, polygons: VertexList, corners: number) => void;

/** How caps are counted. */
type CapRule = Pick<Draw, 'rule' | 'region'>;

export interface VolumeStyle {
  /** For the sides, and for the caps unless they have their own. Z-pass gets no dark cap. */
  readonly rule: StencilRule;
  readonly lightCap?: CapRule;
  readonly darkCap?: CapRule;
  readonly depthClamp?: boolean;
  /** Whether a side that two casting triangles fold over is drawn once, with a weight of 2. Only for Z-pass. */
  readonly mergeDoubledSides?: boolean;
  /** With one, the volumes are cut on the CPU. */
  readonly clipper?: Clipper;
}

/** Gathers volumes into a few draws. */
export interface VolumeWriter {
  readonly streams: readonly Stream[];
  /** The volume's silhouette and far end must have been found. */
  write(volume: Volume): void;
}

export function createVolumeWriter(arena: Arena, view: View, style: VolumeStyle): VolumeWriter {
  const { rule, depthClamp = false, clipper, mergeDoubledSides = false } = style;
  const shared = { rule, depthClamp, inClipSpace: clipper !== undefined };
  const side: DrawStyle = { ...shared, ...SIDE_OFFSET, kind: 'sides', topology: clipper ? 'triangles' : 'quads' };
  const cap: DrawStyle = { ...shared, ...CAP_OFFSET, ...style.lightCap, kind: 'light-cap', topology: 'triangles' };
  const sides = createStream(arena, side);
  const doubledSides = createStream(arena, { ...side, weight: 2 });
  const lightCaps = createStream(arena, cap);
  /** Of casters so wide that their depths need more bias than the rest should get. */
  const wideLightCaps = createStream(arena, cap);
  const culledLightCaps = createStream(arena, { ...cap, ...CULLED_CAP_OFFSET });
  const darkCaps = createStream(arena, { ...cap, ...SIDE_OFFSET, ...style.darkCap, kind: 'dark-cap' });

  const extruder = createExtruder(arena, view);
  const unclipped = createVertexList();
  const nearToClip = identity();
  const farToClip = identity();
  const depthError = new Float64Array(1);

  function setEnds({ caster, toFarEnd }: Volume): void {
    if (clipper) {
      multiply(nearToClip, view.toClip, caster.toView);
      multiply(farToClip, view.toClip, toFarEnd);
    }
    extruder.setEnd(NEAR_END, clipper ? nearToClip : caster.toView);
    extruder.setEnd(FAR_END, clipper ? farToClip : toFarEnd);
  }

  function writeSides({ vertices }: Stream, volume: Volume, first: number, count: number): void {
    unclipped.count = 0;
    extruder.writeSides(clipper ? unclipped : vertices, volume, first, count);
    clipper?.(vertices, unclipped, 4);
  }

  function writeCap({ vertices }: Stream, volume: Volume, which: Cap): void {
    unclipped.count = 0;
    extruder.writeCap(clipper ? unclipped : vertices, volume, which);
    clipper?.(vertices, unclipped, 3);
  }

  /** Writes triangles that the game may have drawn, deep enough to be behind its own. Changes the near end. */
  function writeCapOnSurface(volume: Volume, which: Cap): void {
    findDepthError(depthError, volume.box, view);
    const stream = depthError[0] > MOST_SHARED_BIAS * view.pixelDepth ? wideLightCaps : lightCaps;
    if (clipper) {
      nearToClip[CLIP_Z_SHIFT] += depthError[0];
      extruder.setEnd(NEAR_END, nearToClip);
    } else stream.depthBias = Math.max(stream.depthBias, depthError[0]);
    writeCap(stream, volume, which);
  }

  function writeLightCap(volume: Volume): void {
    const { seeThrough, caster } = volume;
    // Where it is known which triangles the game culls, they are written apart, because they take a smaller offset.
    const knowsCulled =
      seeThrough !== 'none' && caster.body.receives && !caster.body.doubleSided && !caster.forAnyCamera;
    if (knowsCulled) writeCap(culledLightCaps, volume, CULLED_LIGHT_CAP);
    // Z-pass needs no cap where a drawn face stops the ray first.
    if (rule !== 'z-pass' || seeThrough === 'all') writeCapOnSurface(volume, knowsCulled ? DRAWN_LIGHT_CAP : LIGHT_CAP);
  }

  return {
    streams: [sides, doubledSides, lightCaps, wideLightCaps, culledLightCaps, darkCaps],
    write(volume) {
      const { edgeCount, doubledCount } = volume.silhouette;
      const merged = mergeDoubledSides ? doubledCount : 0;
      setEnds(volume);
      if (merged > 0) writeSides(doubledSides, volume, 0, merged);
      writeSides(sides, volume, 2 * merged, edgeCount - 2 * merged);
      writeLightCap(volume);
      // A sun's rays meet at infinity, where w is 0, so a volume that goes that far is closed without a dark cap.
      const endsInOnePoint = view.light[3] === 0 && volume.toFarEnd[15] === 0;
      if (rule !== 'z-pass' && !endsInOnePoint) writeCap(darkCaps, volume, DARK_CAP);
    },
  };
}
