import { CUT_OUT_GLSL } from './drawn-cut-outs.ts';

/** How the scene's own shader learns how much of a lamp reaches a pixel. */
export interface Shadowing {
  /** The top of the fragment shader: `SHADER_TOP` or the like, then declarations. */
  readonly glsl: string;
  /** What those read, as regl takes uniforms. */
  readonly uniforms: Record<string, unknown>;
  /**
   * A GLSL expression from 0 to 1, for the lamp at that place in the list. It may use `surface` and `normal`, in view
   * space; and `fromEye` and its derivatives `dx` and `dy`, in the world's axes.
   */
  visibility(lamp: number): string;
}

export const SHADER_TOP = '#extension GL_OES_standard_derivatives : enable\nprecision highp float;\n';
export const NO_SHADOWING: Shadowing = { glsl: SHADER_TOP, uniforms: {}, visibility: () => '1.0' };

/** The model and view matrices are multiplied in double precision, so the scene may be far from the origin. */
export function vertexShader(cutOut: boolean): string {
  return `
attribute vec3 position;
uniform mat4 modelView, projection;
uniform mat3 viewToWorld;
varying vec3 surface, fromEye;
${cutOut ? 'attribute vec2 uv; uniform mat3 uvTransform; varying vec2 imageUv;' : ''}
invariant gl_Position;
void main() {
  ${cutOut ? 'imageUv = (uvTransform * vec3(uv, 1.0)).xy;' : ''}
  surface = (modelView * vec4(position, 1.0)).xyz;
  fromEye = viewToWorld * surface;
  gl_Position = projection * vec4(surface, 1.0);
}`;
}

/** A shader that can discard loses the early depth test, so solid surfaces get one that cannot. */
export function fragmentShader(lampCount: number, shadowing: Shadowing, cutOut: boolean): string {
  const each = (line: (i: number) => string) => Array.from({ length: lampCount }, (_, i) => line(i)).join('\n');
  return `${shadowing.glsl}
varying vec3 surface, fromEye;
${each((i) => `uniform mat4 lamp${i};`)}
${cutOut ? CUT_OUT_GLSL : ''}
// The columns: position; the axis towards the light and the cone's cosine; range and slot; colour.
bool shines(mat4 lamp, vec3 normal) {
  vec3 toLight = lamp[0].xyz - surface * lamp[0].w;
  float far = length(toLight);
  return dot(normal, toLight) > 0.0 && dot(toLight, lamp[1].xyz) >= lamp[1].w * far && far <= lamp[2].x;
}
void main() {
  vec3 normal = normalize(cross(dFdx(surface), dFdy(surface)));
  vec3 dx = dFdx(fromEye), dy = dFdy(fromEye);
  // A step past a plane's horizon turns the normal over.
  if (length(dx) + length(dy) > length(fromEye)) normal = faceforward(normal, surface, normal);
  gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
  bool isShown = ${cutOut ? '!isHole()' : 'true'};
  ${each((i) => `if (isShown && shines(lamp${i}, normal)) gl_FragColor += lamp${i}[3] * ${shadowing.visibility(i)};`)}
  ${cutOut ? '// Last, because derivatives are undefined beside a pixel that has been discarded.\n  if (!isShown) discard;' : ''}
}`;
}
