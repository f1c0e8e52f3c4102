// The GLSL that finds what share of each of three.js's lights arrives, from 0 to 1. three.js unrolls its loops over
// lights, so every lookup is made before them, from one copy of the code. A light that waits for its lookup holds a
// negative number in place of its share: its slot, which says where it is in `tracedLights`. Each turn of the loop looks
// up the light with the least slot, until none is negative.
import type { LIGHT_KINDS } from '../scene/lights.ts';
import { pixelOf } from './glsl.ts';
import type { Variant } from './variants.ts';

export type LightKind = (typeof LIGHT_KINDS)[number];

/** The slot of a light that is not traced, which is also its share. The traced ones have -1, -2 and so on. */
export const NO_SLOT = 1;
export const slotOf = (place: number): number => (place < 0 ? NO_SLOT : -1 - place);

const COUNTS = {
  Directional: 'NUM_DIR_LIGHTS',
  Spot: 'NUM_SPOT_LIGHTS',
  Point: 'NUM_POINT_LIGHTS',
  Sun: 'NUM_SUN_LIGHTS',
};

/** Unrolled, since an array with a computed subscript is slow. three.js's unroller wants exactly this spelling. */
const forEachLight = (kinds: readonly LightKind[], bodyOf: (share: string, kind: LightKind) => string): string =>
  kinds
    .map(
      (kind) => `
  #if ${COUNTS[kind]} > 0
  #pragma unroll_loop_start
  for ( int i = 0; i < ${COUNTS[kind]}; i ++ ) {
    ${bodyOf(`traced${kind}Shares[ i ]`, kind)}
  }
  #pragma unroll_loop_end
  #endif`,
    )
    .join('');

const arraysOf = (kind: LightKind): string => `
#if ${COUNTS[kind]} > 0
uniform float traced${kind}Slots[${COUNTS[kind]}];
float traced${kind}Shares[${COUNTS[kind]}];
#endif`;

export const sharesOf = (kinds: readonly LightKind[]): string => `
bool tracedIsKept = true;
void tracedFindShares(bool receives, vec3 normal);${kinds.map(arraysOf).join('')}
`;

/** Goes before the alpha test. A driver may run on after `discard`, and would walk the lists for nothing. */
export const NOTE_KEPT = `
#ifdef USE_ALPHATEST
tracedIsKept = diffuseColor.a >= alphaTest;
#endif
`;

const mark = (share: string, kind: LightKind): string => `
    get${kind}LightInfo(${kind.toLowerCase()}Lights[ i ], ${kind === 'Spot' || kind === 'Point' ? '-vViewPosition, ' : ''}incident);
    ${share} = mix(1.0, traced${kind}Slots[ i ], all(bvec3(receives, incident.color != vec3(0), dot(normal, incident.direction) >= 0.0)));
    next = min(next, ${share});`;

const settle = (share: string): string => `
    ${share} = ${share} == slot ? found : ${share};
    next = min(next, ${share});`;

/**
 * Without this a software driver runs one more turn, for no pixel. A `do` loop would end as early, but SwiftShader gets
 * one wrong where neighbours leave it at different turns.
 */
const LEAVE_WHEN_DONE = 'if (next >= 0.0) break;';

/**
 * Neighbouring pixels run in step, so each goes through only its own marked lights: they then take as many turns as
 * the most lit of them needs, however many lights there are. No light behind `normal` is marked; give it zero where such
 * a light may still show. This goes last, after three.js's lights.
 */
export const findSharesOf = (variant: Variant, kinds: readonly LightKind[]): string => `
void tracedFindShares(bool receives, vec3 normal) {
  TracedPixel pixel = ${pixelOf(variant)};
  IncidentLight incident;
  float next = 0.0;${forEachLight(kinds, mark)}
  ${variant.mostLights > 1 ? 'while' : 'if'} (next < 0.0) {
    float slot = next, found = max(0.0, tracedShare(pixel, ${variant.mostLights > 1 ? 'int(-1.0 - slot)' : '0'}));
    next = 0.0;${forEachLight(kinds, settle)}
    ${variant.mostLights > 1 ? LEAVE_WHEN_DONE : ''}
  }
}
`;
