import { BOX, type Body, castsOn, type LoadedMesh, type Stage, withRoom } from '@splitplane/geometry/internal';
import { MOVING, STILL } from '../layout.ts';
import { type AlphaAtlas, holdImage, releaseImage } from '../memory/alpha-atlas.ts';
import { freeTexels, type Texels } from '../memory/texels.ts';

/**
 * A caster joins the still tier after this many steps without a change. Joining and leaving both rebuild the pages of
 * all that stands around it, so each time it must wait longer, unless it stayed for long enough to repay that.
 */
const STEPS_TO_SETTLE = 30;
const LONGER = 4;
const STEPS_TO_REPAY = 1000;
const ANY_LAYER = -1;

/** A body as the grids know it. It outlives a change to the body, so that its old shadow can be found and cleared. */
export interface Caster {
  readonly body: Body;
  readonly mesh: LoadedMesh;
  readonly box: Float64Array;
  /** The lights' layers that it casts on. */
  layers: number;
  /** `STILL` or `MOVING`. */
  tier: number;
  stepsToSettle: number;
  /** The step at which it last joined the still tier. */
  settledAt: number;
  /** Where its corners are stored; none are until a page needs them. */
  firstTexel: number;
  texelCount: number;
}

export interface Casters {
  /** By the body's id, with gaps. */
  readonly list: (Caster | undefined)[];
  /** By id too: the step at which a moving caster will join the still tier, and Infinity for all else. */
  settlesAt: Float64Array;
  /** The stage's step at the last update; -1 before the first. */
  seenAt: number;
  /** Totals over the list: the casters, their triangles and the logarithms of their radii. */
  count: number;
  triangleCount: number;
  logRadii: number;
}

export const createCasters = (): Casters => ({
  list: [],
  settlesAt: new Float64Array(0),
  seenAt: -1,
  count: 0,
  triangleCount: 0,
  logRadii: 0,
});

/** Adds the caster to the totals, or with a `sign` of -1 takes it out. */
function tally(casters: Casters, { box, mesh }: Caster, sign: number): void {
  let squared = 0;
  for (let i = 3; i < BOX; i++) squared += box[i] ** 2;
  casters.count += sign;
  casters.triangleCount += (sign * mesh.prepared.triangles.length) / 3;
  casters.logRadii += (sign * Math.log(squared)) / 2;
}

export function dropCorners(texels: Texels, caster: Caster): void {
  freeTexels(texels, caster.firstTexel, caster.texelCount);
  caster.texelCount = 0;
}

function addCaster(body: Body, atlas: AlphaAtlas): Caster {
  const { mesh } = body.shape;
  for (const { image } of mesh.prepared.cutOuts?.materials ?? []) holdImage(atlas, image);
  return {
    body,
    mesh,
    box: new Float64Array(BOX),
    layers: 0,
    tier: STILL,
    stepsToSettle: STEPS_TO_SETTLE,
    settledAt: 0,
    firstTexel: 0,
    texelCount: 0,
  };
}

function removeCaster({ mesh }: Caster, atlas: AlphaAtlas): undefined {
  for (const { image } of mesh.prepared.cutOuts?.materials ?? []) releaseImage(atlas, image);
}

/** The pages of every light that lie under a caster, in its tier. */
export interface PagesUnder {
  /**
   * Called just before and just after each change to a caster, which covers every place where a shadow went or came. So
   * it also grows the casters' extent to hold this one.
   */
  drop(caster: Caster): void;
  holdAnything(caster: Caster): boolean;
}

/**
 * Catches up with the stage. A new caster is taken to stand still if no built page is lost by that, as when a level is
 * loaded or a chunk of it streamed in. If it then moves, little is lost again.
 */
export function updateCasters(
  casters: Casters,
  stage: Stage,
  texels: Texels,
  atlas: AlphaAtlas,
  pages: PagesUnder,
): void {
  const { bodies, changedAt, steps } = stage;
  casters.settlesAt = withRoom(casters.settlesAt, bodies.length);
  const { list, settlesAt, seenAt } = casters;
  for (let id = 0; id < bodies.length; id++) {
    const hasChanged = changedAt[id] >= seenAt;
    if (!hasChanged && settlesAt[id] > steps) continue;
    const body = bodies[id];
    let caster = list[id];
    settlesAt[id] = Infinity;
    if (caster && !hasChanged) {
      pages.drop(caster);
      caster.tier = STILL;
      caster.stepsToSettle *= LONGER;
      caster.settledAt = steps;
      pages.drop(caster);
      continue;
    }
    const casts = body !== undefined && castsOn(body, ANY_LAYER) && body.shape.kinds.length > 0;
    if (caster) {
      pages.drop(caster);
      tally(casters, caster, -1);
      dropCorners(texels, caster);
      if (!casts || caster.body !== body || caster.mesh !== body.shape.mesh) caster = removeCaster(caster, atlas);
    }
    if (casts) {
      const isNew = !caster;
      caster ??= addCaster(body, atlas);
      if (caster.tier === STILL && steps - caster.settledAt > STEPS_TO_REPAY) caster.stepsToSettle = STEPS_TO_SETTLE;
      caster.box.set(body.box);
      tally(casters, caster, 1);
      caster.layers = body.layers;
      caster.tier = isNew && !pages.holdAnything(caster) ? STILL : MOVING;
      if (caster.tier === MOVING) settlesAt[id] = steps + caster.stepsToSettle;
      pages.drop(caster);
    }
    list[id] = caster;
  }
  casters.seenAt = steps;
}
