import { SHADOW_EXTENSIONS } from '@splitplane/renderer-regl';
import createRegl, { type Regl } from 'regl';

export type Gl = WebGLRenderingContext | WebGL2RenderingContext;

export interface Size {
  width: number;
  height: number;
}

export interface CanvasOptions extends Size {
  /** Extensions that the context pretends not to have. */
  hide?: readonly string[];
  attributes?: WebGLContextAttributes;
}

export function createCanvas({ width, height, hide = [], attributes }: CanvasOptions): Regl {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const gl = canvas.getContext('webgl', {
    stencil: true,
    antialias: false,
    preserveDrawingBuffer: true,
    ...attributes,
  });
  if (!gl) throw new Error('This browser gives no WebGL context.');
  checkSize(gl, { width, height });
  const hidden = hide.map((name) => name.toLowerCase());
  const getExtension = gl.getExtension.bind(gl);
  Object.assign(gl, {
    getExtension: (name: string) => (hidden.includes(name.toLowerCase()) ? null : getExtension(name)),
  });
  return createRegl({
    gl,
    extensions: ['OES_standard_derivatives', 'OES_element_index_uint'],
    optionalExtensions: SHADOW_EXTENSIONS,
  });
}

/** Frees the context at once: a browser keeps only a few alive. */
export function destroyCanvas(regl: Regl): void {
  regl.destroy();
  regl._gl.getExtension('WEBGL_lose_context')?.loseContext();
}

/** A driver silently gives a smaller canvas than it is asked for. */
export function checkSize({ drawingBufferWidth: width, drawingBufferHeight: height }: Gl, wanted: Size): void {
  if (width === wanted.width && height === wanted.height) return;
  throw new Error(`This driver gives a canvas of only ${width}x${height}. Ask for a smaller size.`);
}

/** Throws if the context was lost, since it then draws nothing, and quickly. */
export function checkContext(gl: Gl): void {
  if (gl.isContextLost()) throw new Error('The WebGL context was lost while drawing. Ask for a smaller size.');
}

/** RGBA, bottom row first. Reading waits until everything has been drawn. */
export function readPixels(gl: Gl, { width, height }: Size): Uint8Array {
  const pixels = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}
