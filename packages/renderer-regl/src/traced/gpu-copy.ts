import { type DataTexture, takeChangedRows } from '@splitplane/traced';
import { TEXEL } from '@splitplane/traced/layout';
import type { Texture2D } from 'regl';
import type { Device } from '../gl/device.ts';

type Data = Float32Array | Uint8Array;

/** The GPU's copy of a data texture. */
export interface GpuCopy {
  readonly texture: Texture2D;
  /** Sends the rows that have changed, and returns how many bytes. */
  update(source: DataTexture<Data>): number;
  /** The next update sends everything. */
  forget(): void;
}

export function createGpuCopy(device: Device, type: 'float' | 'uint8'): GpuCopy {
  const gl = device.regl._gl;
  const texture = device.own(device.regl.texture());
  let data: Data | undefined;
  /** The data from each row on. WebGL 1 takes no offset, and a view made for each upload would be garbage. */
  let fromRow: Data[] = [];

  function send(firstRow: number, rowCount: number): void {
    const glType = type === 'float' ? gl.FLOAT : gl.UNSIGNED_BYTE;
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, firstRow, texture.width, rowCount, gl.RGBA, glType, fromRow[firstRow]);
  }

  function resize({ width, height, rowsUsed, changedRows, data: all }: DataTexture<Data>): void {
    texture({ type, width, height });
    data = all;
    fromRow = Array.from({ length: height }, (_, row) => all.subarray(TEXEL * row * width));
    changedRows.fill(1, 0, rowsUsed);
  }

  return {
    texture,
    update(source) {
      if (source.data !== data) resize(source);
      // regl's own `subimage` allocates, so the texture is bound past it, and what it had bound is put back.
      const bound = gl.getParameter(gl.TEXTURE_BINDING_2D);
      gl.bindTexture(gl.TEXTURE_2D, (texture as unknown as { _texture: { texture: WebGLTexture } })._texture.texture);
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      const bytes = takeChangedRows(source, send);
      gl.bindTexture(gl.TEXTURE_2D, bound);
      return bytes;
    },
    forget() {
      data = undefined;
    },
  };
}
