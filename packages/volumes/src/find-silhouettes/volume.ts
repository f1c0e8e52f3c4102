import { AS_DRAWN, BOX, boxMeets, CLOSED, identity, type Matrix, transformBox } from '@splitplane/geometry/internal';
import type { Caster } from '../find-casters/caster.ts';
import { BOTH_HALVES, FAR_HALF, NEAR_HALF } from '../kernel/layout.ts';
import { pathMeetsBox } from '../space/boxes.ts';
import type { View } from '../view/view.ts';
import type { Piece } from './pieces.ts';
import { createSilhouette, type Silhouette } from './silhouette.ts';

/** The shadow volume of one piece of a caster, as the stages hand it on. */
export interface Volume {
  readonly caster: Caster;
  piece: Piece;
  /** The piece's box, in view space. */
  readonly box: Float64Array;
  /** The caster's, if a lamp may lie in the piece's shell or on it. */
  lampBox: Float64Array | null;
  /** Which of the piece's triangles cast. */
  halves: number;
  /** Which triangles of the light cap a ray from the camera can pass through before it meets a surface. */
  seeThrough: 'none' | 'culled' | 'all';
  /** Plain Z-pass is exact when this is false. */
  mayHoldNearBox: boolean;
  /** Filled by `FindSilhouette`. */
  readonly silhouette: Silhouette;
  /** Filled by `FarEnds`: from the shape's space, along the light's rays, to the volume's far end in view space. */
  readonly toFarEnd: Matrix;
  /** Set by an algorithm that has counted the volume in every pixel's starting value. */
  inBaseCount: boolean;
}

/** Its piece is unset until it is placed. */
export const createVolume = (caster: Caster): Volume => ({
  caster,
  piece: null as unknown as Piece,
  box: new Float64Array(BOX),
  lampBox: null,
  halves: BOTH_HALVES,
  seeThrough: 'all',
  mayHoldNearBox: false,
  silhouette: createSilhouette(),
  toFarEnd: identity(),
  inBaseCount: false,
});

/**
 * Every triangle blocks light, but a closed shell with the light outside needs only one half (Laine, section 6). The
 * far half makes the safer cap, since no lit surface lies on it. It leaves the inside lit, so it serves only while the
 * camera cannot see in.
 */
function chooseCastingTriangles(volume: Volume): void {
  const { caster, piece } = volume;
  const { body } = caster;
  const { boxes, kinds } = body.shape;
  const kind = kinds[piece.shell];
  const cameraIsOutside = !caster.mayShadowNearBox || !pathMeetsBox(caster.nearBox, null, boxes, piece.shellBoxAt);
  const hidesItsInside = kind === (CLOSED | AS_DRAWN) && cameraIsOutside;
  if (!(kind & CLOSED) || volume.lampBox) volume.halves = BOTH_HALVES;
  else volume.halves = hidesItsInside ? FAR_HALF : NEAR_HALF;

  if (!body.receives || !cameraIsOutside) volume.seeThrough = 'all';
  else if (hidesItsInside || body.doubleSided) volume.seeThrough = 'none';
  // A ray from behind can graze a proxy, in by a culled face and out by a front one, and never meet the drawn surface.
  else volume.seeThrough = caster.forAnyCamera || body.mesh.behindDrawn ? 'all' : 'culled';
}

/** Makes it the volume of one of its caster's pieces. */
export function placeVolume(volume: Volume, piece: Piece, view: View): void {
  const { caster, box } = volume;
  const { boxes } = caster.body.shape;
  volume.piece = piece;
  volume.inBaseCount = false;
  transformBox(box, 0, caster.toView, boxes, piece.boxAt);
  volume.mayHoldNearBox =
    caster.mayShadowNearBox &&
    pathMeetsBox(caster.nearBox, caster.light, boxes, piece.boxAt) &&
    boxMeets(view.nearBoxCasters, box, 0);
  const mayHoldLamp = view.light[3] === 1 && pathMeetsBox(caster.lampBox, null, boxes, piece.shellBoxAt);
  volume.lampBox = mayHoldLamp ? caster.lampBox : null;
  chooseCastingTriangles(volume);
}
