import type { WebGLRenderer } from 'three';
import type { SceneShadows } from '../scene/scene-shadows.ts';
import { runsOnSwiftShader } from '../scene/swiftshader.ts';

/** What a receiver's shader is compiled for. */
export interface Variant {
  /** Differs between attachments too, since a program that three.js has kept may have lost our uniforms. */
  readonly key: string;
  readonly smoothEdges: boolean;
  readonly cutOuts: boolean;
  readonly hasLamps: boolean;
  readonly isMultisampled: boolean;
  readonly isSwiftShader: boolean;
  readonly mostLights: number;
}

let attachmentCount = 0;

/**
 * Makes a function that gives the variant for the draw at hand: the same object for as long as it serves. Shaders only
 * grow, so that a light which comes and goes, or targets that take turns, compile nothing more.
 */
export function createVariantChooser(
  renderer: WebGLRenderer,
  shadows: SceneShadows,
  isAntialiased: boolean,
): (smoothEdges: boolean) => Variant {
  const id = attachmentCount++;
  const needs = {
    smoothEdges: true,
    cutOuts: false,
    hasLamps: false,
    isMultisampled: isAntialiased,
    isSwiftShader: runsOnSwiftShader(renderer.getContext()),
    mostLights: 1,
  };
  let variant: Variant | undefined;

  function need<Name extends keyof typeof needs>(name: Name, value: (typeof needs)[Name]): void {
    if (needs[name] !== value) variant = undefined;
    needs[name] = value;
  }

  return (smoothEdges) => {
    const { shadowed } = shadows;
    need('smoothEdges', smoothEdges);
    if (shadows.hasCutOuts()) need('cutOuts', true);
    if (renderer.getRenderTarget()?.samples) need('isMultisampled', true);
    if (shadowed.length > needs.mostLights) need('mostLights', shadowed.length);
    for (let i = 0; !needs.hasLamps && i < shadowed.length; i++) need('hasLamps', 'distance' in shadowed[i]);
    variant ??= { ...needs, key: `splitplane ${[id, ...Object.values(needs)]}` };
    return variant;
  };
}
