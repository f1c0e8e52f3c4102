// Adds the lookup to a material's shaders, after its own `onBeforeCompile` has had them.
import { ShaderChunk } from 'three';
import { LIGHT_KINDS } from '../scene/lights.ts';
import { declarationsOf, PIXEL_HERE, sharesOf, type Variant, varyingsOf } from './glsl.ts';

export interface Shaders {
  vertexShader: string;
  fragmentShader: string;
}

export const CHUNK = 'splitplane_shadows';
export const INCLUDE: string = `#include <${CHUNK}>`;

const MAIN = /\bvoid\s+main\s*\(/;
const LIGHTS_BEGIN = '#include <lights_fragment_begin>';
const LIGHTS_START = /\bIncidentLight\s+directLight\s*;/g;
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

const slotsOf = (kind: keyof typeof COUNTS): string =>
  `#if ${COUNTS[kind]} > 0\nuniform int traced${kind}Slots[${COUNTS[kind]}];\n#endif\n`;

/** The subscript with which the code last took a light of this kind from three.js's list. */
function lastSubscriptIn(code: string, kind: string): string | undefined {
  return [...code.matchAll(new RegExp(String.raw`\b${kind.toLowerCase()}Lights\s*(\[[^\]]*\])`, 'g'))].at(-1)?.[1];
}

function shadowEachLight(fragment: string, variant: Variant): string | undefined {
  const whole = fragment.replace(LIGHTS_BEGIN, () => ShaderChunk.lights_fragment_begin);
  const kinds = new Set<keyof typeof COUNTS>();
  const shadowed = whole.replace(LIGHT_INFO, (call, kind, at) => {
    const subscript = lastSubscriptIn(whole.slice(0, at) + call, kind);
    if (!subscript) return call;
    kinds.add(kind);
    return `${call}\ndirectLight.color *= tracedShares[traced${kind}Slots${subscript}];`;
  });
  const started = shadowed.replace(LIGHTS_START, '$&\ntracedFindShares(receiveShadow);');
  if (kinds.size === 0 || started === shadowed) return undefined;
  return `${sharesOf(variant)}${[...kinds].map(slotsOf).join('')}${started}`;
}

function shadowMask(fragment: string): string | undefined {
  const mask = `tracedMask(${PIXEL_HERE}, 0, receiveShadow ? tracedCount : 0)`;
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
    shaders.fragmentShader = fragmentShader.replace(INCLUDE, declarationsOf(variant));
    return undefined;
  }
  const lit = shadowEachLight(fragmentShader, variant);
  const fragment = shadowMask(lit ?? fragmentShader) ?? lit;
  if (!fragment) return `\`${LIGHTS_BEGIN}\` or \`getShadowMask()\` in its fragment shader`;
  const vertex = passViewPosition(vertexShader);
  if (!vertex) return `\`vViewPosition = …\` or \`${SHADOW_VERTEX}\` in its vertex shader`;
  shaders.vertexShader = vertex;
  shaders.fragmentShader = `${varyingsOf('in')}${declarationsOf(variant)}\n${fragment}`;
  return undefined;
}
