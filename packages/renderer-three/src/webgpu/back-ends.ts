// What WebGPURenderer has no public way to do, for each of its back ends.
import type { DataTexture as Rows } from '@splitplane/traced';
import { TEXEL } from '@splitplane/traced/layout';
import type { Renderer, Texture } from 'three/webgpu';
import { runsOnSwiftShader } from '../scene/swiftshader.ts';

interface WebGpuBackEnd {
  readonly device: {
    readonly adapterInfo?: { readonly architecture: string };
    readonly limits: { readonly maxTextureDimension2D: number };
    readonly queue: { writeTexture(to: object, data: ArrayBufferView, layout: object, size: number[]): void };
  };
  get(texture: Texture): { texture: unknown };
}

interface WebGlBackEnd {
  readonly gl: WebGL2RenderingContext;
  readonly state: { bindTexture(type: number, texture: WebGLTexture): void };
  readonly textureUtils: { setTextureParameters(type: number, texture: Texture): void };
  get(texture: Texture): { textureGPU: WebGLTexture; glFormat: number; glType: number };
}

const backEndOf = ({ backend }: Renderer) => backend as unknown as WebGpuBackEnd | WebGlBackEnd;

/** Known only once the renderer is initialized, since it may fall back to WebGL. */
export const usesWebGl = (renderer: Renderer): boolean => 'isWebGLBackend' in renderer.backend;

export function usesSwiftShader(renderer: Renderer): boolean {
  const backEnd = backEndOf(renderer);
  return 'gl' in backEnd ? runsOnSwiftShader(backEnd.gl) : backEnd.device.adapterInfo?.architecture === 'swiftshader';
}

export function largestTextureOf(renderer: Renderer): number {
  const backEnd = backEndOf(renderer);
  if ('gl' in backEnd) return backEnd.gl.getParameter(backEnd.gl.MAX_TEXTURE_SIZE);
  return backEnd.device.limits.maxTextureDimension2D;
}

/** Writes some rows of a texture that is on the GPU already. three.js itself would send all of them. */
export function sendRows(
  renderer: Renderer,
  texture: Texture,
  { data, width }: Rows<Float32Array | Uint8Array>,
  firstRow: number,
  rowCount: number,
): void {
  const backEnd = backEndOf(renderer);
  if ('gl' in backEnd) {
    const { gl, state, textureUtils } = backEnd;
    const { textureGPU, glFormat, glType } = backEnd.get(texture);
    state.bindTexture(gl.TEXTURE_2D, textureGPU);
    // This also undoes the flipping and premultiplying that the last upload may have asked for.
    textureUtils.setTextureParameters(gl.TEXTURE_2D, texture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, firstRow, width, rowCount, glFormat, glType, data, TEXEL * firstRow * width);
  } else {
    const bytesPerRow = TEXEL * width * data.BYTES_PER_ELEMENT;
    const to = { texture: backEnd.get(texture).texture, origin: [0, firstRow] };
    backEnd.device.queue.writeTexture(to, data, { offset: firstRow * bytesPerRow, bytesPerRow }, [width, rowCount]);
  }
}
