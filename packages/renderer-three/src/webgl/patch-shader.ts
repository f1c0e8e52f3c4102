// Adds the lookup to a material's shaders, after its own `onBeforeCompile` has had them.
import { lookupGlsl, ROUNDING } from '@splitplane/traced';
import { ShaderChunk } from 'three';
import { LIGHT_KINDS } from '../scene/lights.ts';

/** What a receiver's shader is compiled for. */
export interface Variant {
  /** Differs between any two variants, even of different attachments. */
  readonly key: string;
  readonly smoothEdges: boolean;
  readonly cutOuts: boolean;
  readonly mostLights: number;
}

export interface Shaders {
  vertexShader: string;
  fragmentShader: string;
}

export const CHUNK = 'splitplane_shadows';
export const INCLUDE: string = `#include <${CHUNK}>`;

/** What the include gives once the shadows are gone. */
export const UNSHADOWED_CHUNK = `
float splitplaneShadow(vec3 viewPosition, int light) { return 1.0; }
float splitplaneShadow(vec3 viewPosition) { return 1.0; }`;

const MAIN = /\bvoid\s+main\s*\(/;
const LIGHTS_BEGIN = '#include <lights_fragment_begin>';
const LIGHTS_START = /\bIncidentLight\s+directLight\s*;/;
const LIGHT_INFO = new RegExp(
  String.raw`\bget(${LIGHT_KINDS.join('|')})LightInfo\s*\([^;{]*\bdirectLight\s*\)\s*;`,
  'g',
);
const SHADOW_MASK = /(?<!float\s+)\bgetShadowMask\s*\(\s*\)/g;
const VIEW_POSITION = /\bvViewPosition\s*=[^;]*;/g;
const SHADOW_VERTEX = '#include <shadowmap_vertex>';
const COUNTS = {
  Directional: 'NUM_DIR_LIGHTS',
  Spot: 'NUM_SPOT_LIGHTS',
  Point: 'NUM_POINT_LIGHTS',
  Sun: 'NUM_SUN_LIGHTS',
};

/** With MSAA, a pixel's middle may lie outside its triangle and under the next. A centroid never does. */
const varyingsOf = (way: 'in' | 'out'): string =>
  `centroid ${way} highp vec3 vTracedCentroid;\n${way} highp vec3 vTracedView;\n`;

const lookupOf = (variant: Variant): string => `
${lookupGlsl(variant).replaceAll('texture2D(', 'texture(')}
uniform int tracedCount;
uniform highp mat4 tracedLights[${variant.mostLights}];
uniform float tracedIntensities[${variant.mostLights}];

struct TracedPixel { vec3 point, dx, dy; float rounding; };

TracedPixel tracedPixel(vec3 within, vec3 middle) {
  mat3 turn = mat3(tracedFromView);
  vec3 turned = turn * within;
  float rounding = ${(ROUNDING / 2).toExponential()} * tracedMost(abs(turned));
  return TracedPixel(turned + tracedFromView[3].xyz, turn * dFdx(middle), turn * dFdy(middle), rounding);
}

float tracedShare(TracedPixel pixel, int light) {
  return mix(1.0, tracedVisibility(pixel.point, pixel.dx, pixel.dy, pixel.rounding, tracedLights[light]), tracedIntensities[light]);
}

// As in three.js's own mask, a light casts no shadow where it does not shine.
float tracedMask(TracedPixel pixel, int first, int end) {
  float mask = 1.0;
  for (int light = first; light < min(end, tracedCount); light++) {
    if (tracedRay(pixel.point, tracedLights[light]).reaches) mask *= tracedShare(pixel, light);
  }
  return mask;
}

float splitplaneShadow(vec3 viewPosition, int light) { return tracedMask(tracedPixel(viewPosition, viewPosition), light, light + 1); }
float splitplaneShadow(vec3 viewPosition) { return tracedMask(tracedPixel(viewPosition, viewPosition), 0, tracedCount); }
`;

/** three.js unrolls its loops over lights, so every lookup is made before them, in one loop that stays rolled. */
const lookUpAll = ({ mostLights }: Variant): string => `
float tracedShares[${mostLights + 1}] = float[](${new Array(mostLights + 1).fill('1.0')});
TracedPixel tracedHere = tracedPixel(vTracedCentroid, vTracedView);
${mostLights === 1 ? 'if (receiveShadow && tracedCount > 0) tracedShares[1] = tracedShare(tracedHere, 0);' : 'for (int light = 0; light < (receiveShadow ? tracedCount : 0); light++) tracedShares[light + 1] = tracedShare(tracedHere, light);'}
`;

const slotsOf = (kind: keyof typeof COUNTS): string =>
  `#if ${COUNTS[kind]} > 0\nuniform int traced${kind}Slots[${COUNTS[kind]}];\n#endif\n`;

function shadowEachLight(fragment: string, variant: Variant): string | undefined {
  const whole = fragment.replace(LIGHTS_BEGIN, () => ShaderChunk.lights_fragment_begin);
  const kinds = new Set<keyof typeof COUNTS>();
  const shadowed = whole.replace(LIGHT_INFO, (call, kind) => {
    kinds.add(kind);
    return `${call}\ndirectLight.color *= tracedShares[ traced${kind}Slots[ i ] ];`;
  });
  if (kinds.size === 0 || !LIGHTS_START.test(shadowed)) return undefined;
  return shadowed
    .replace(LIGHTS_START, `$&${lookUpAll(variant)}`)
    .replace(MAIN, `\n${[...kinds].map(slotsOf).join('')}$&`);
}

function shadowMask(fragment: string): string | undefined {
  const mask = 'tracedMask(tracedPixel(vTracedCentroid, vTracedView), 0, receiveShadow ? tracedCount : 0)';
  const shadowed = fragment.replace(SHADOW_MASK, `($& * ${mask})`);
  return shadowed === fragment ? undefined : shadowed;
}

function passViewPosition(vertex: string): string | undefined {
  const pass = (position: string): string => `$&\nvTracedCentroid = vTracedView = ${position};`;
  let passed = vertex.replace(VIEW_POSITION, pass('-vViewPosition'));
  // Whatever feeds three.js's own shadow maps has a world position, if only while those are in use.
  const hasViewPosition = /\bmvPosition\b|<project_vertex>/.test(vertex.split(SHADOW_VERTEX)[0]);
  if (passed === vertex)
    passed = vertex.replace(
      SHADOW_VERTEX,
      pass(hasViewPosition ? 'mvPosition.xyz' : '(viewMatrix * worldPosition).xyz'),
    );
  return passed === vertex ? undefined : passed.replace(MAIN, `\n${varyingsOf('out')}$&`);
}

/** Returns what it looked for in vain, if anything; the shaders are then as they were. */
export function patchShaders(shaders: Shaders, variant: Variant): string | undefined {
  const { vertexShader, fragmentShader } = shaders;
  if (fragmentShader.includes(INCLUDE)) {
    shaders.fragmentShader = fragmentShader.replace(INCLUDE, lookupOf(variant));
    return undefined;
  }
  const lit = shadowEachLight(fragmentShader, variant);
  const fragment = shadowMask(lit ?? fragmentShader) ?? lit;
  if (!fragment) return `\`${LIGHTS_BEGIN}\` or \`getShadowMask()\` in its fragment shader`;
  const vertex = passViewPosition(vertexShader);
  if (!vertex) return `\`vViewPosition = …\` or \`${SHADOW_VERTEX}\` in its vertex shader`;
  shaders.vertexShader = vertex;
  shaders.fragmentShader = `${varyingsOf('in')}${lookupOf(variant)}\n${fragment}`;
  return undefined;
}
