import type { Draw, StencilRule } from '../shadow-pass.ts';
import { createStream, type DrawStyle, type Stream } from './stream.ts';

/**
 * A light cap lies on its caster, whose depth the game wrote with its own shaders. Pushed away from the camera by
 * a fraction of a pixel's slope, it is behind that surface for certain, which is right from either side.
 */
const CAP_OFFSET = { offsetFactor: 0.13, offsetUnits: 8 } as const;
/** On a culled face it has nothing to hide behind, and pushing it would sink it into the faces that it meets. */
const BARE_CAP_OFFSET = { offsetFactor: 0.005, offsetUnits: 8 } as const;
/** A footprint lies on its receiver and must be in front of it. */
export const FOOTPRINT_OFFSET = { offsetFactor: -0.13, offsetUnits: -8 } as const;

/** The draws that a volume goes into, for one way of counting. */
export interface Route {
  readonly sides: Stream;
  /** The sides that two casting triangles fold over, when the route can count them in one go. */
  readonly doubledSides: Stream | null;
  readonly lightCap: Stream;
  /** The light cap on faces known to be culled. */
  readonly bareCap: Stream;
  readonly darkCap: Stream | null;
}

export interface Routes {
  readonly zPass: Route;
  /** Z-pass from the eye itself, with depth clamp. */
  readonly zPassFromEye: Route;
  /** The same two, cut down to rectangles of the screen. */
  readonly zPassInWindows: Route;
  readonly zPassFromEyeInWindows: Route;
  readonly zFail: Route;
  /** Routes in clip space have what lies beyond the far plane flattened onto it, in place of depth clamp. */
  readonly zFailFlattened: Route;
  /** Laine's steps 2 to 4, and the same with the light cap in all pixels for a caster that can be seen through. */
  readonly split: Route;
  readonly splitSeeThrough: Route;
  readonly nearCorrection: Stream;
  readonly splitNearCorrection: Stream;
  readonly footprints: Stream;
  /** Every stream above. */
  readonly counted: Stream[];
}

export function createRoutes(): Routes {
  const counted: Stream[] = [];
  const stream = (style: DrawStyle, clipSpace: boolean): Stream =>
    counted[counted.push(createStream(style, clipSpace)) - 1];
  const route = (rule: StencilRule, clipSpace: boolean, depthClamp = false): Route => {
    const region: Draw['region'] = rule === 'split' ? 'z-fail' : 'everywhere';
    const cap = { topology: 'triangles', rule: rule === 'split' ? 'z-fail' : rule, region, depthClamp } as const;
    const sides = { kind: 'sides', topology: clipSpace ? 'triangles' : 'quads', rule, depthClamp } as const;
    return {
      sides: stream(sides, clipSpace),
      doubledSides: rule === 'z-pass' ? stream({ ...sides, weight: 2 }, clipSpace) : null,
      lightCap: stream({ kind: 'light-cap', ...cap, ...CAP_OFFSET }, clipSpace),
      bareCap: stream({ kind: 'light-cap', ...cap, ...BARE_CAP_OFFSET }, clipSpace),
      darkCap: rule === 'z-pass' ? null : stream({ kind: 'dark-cap', ...cap }, clipSpace),
    };
  };
  const split = route('split', true);
  const correction = { kind: 'near-correction', topology: 'triangles', rule: 'always' } as const;
  return {
    zPass: route('z-pass', false),
    zPassFromEye: route('z-pass', false, true),
    zPassInWindows: route('z-pass', true),
    zPassFromEyeInWindows: route('z-pass', true, true),
    zFail: route('z-fail', false, true),
    zFailFlattened: route('z-fail', true),
    split,
    splitSeeThrough: {
      ...split,
      lightCap: stream({ kind: 'light-cap', topology: 'triangles', rule: 'split', ...CAP_OFFSET }, true),
      bareCap: stream({ kind: 'light-cap', topology: 'triangles', rule: 'split', ...BARE_CAP_OFFSET }, true),
    },
    nearCorrection: stream(correction, true),
    splitNearCorrection: stream({ ...correction, region: 'z-pass' }, true),
    footprints: stream({ kind: 'footprint', topology: 'triangles', rule: 'z-pass', ...FOOTPRINT_OFFSET }, true),
    counted,
  };
}
