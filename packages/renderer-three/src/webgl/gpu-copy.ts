import { type DataTexture as Rows, takeChangedRows } from '@splitplane/traced';
import { Box2, DataTexture, FloatType, type WebGLRenderer } from 'three';

/** A texture on the GPU that follows one of the tracer's. */
export interface GpuCopy {
  texture: DataTexture | null;
  /** Returns the bytes that it sent. */
  update(rows: Rows<Float32Array | Uint8Array>): number;
  dispose(): void;
}

const createTexture = ({ data, width, height }: Rows<Float32Array | Uint8Array>): DataTexture =>
  Object.assign(new DataTexture(data, width, height), data instanceof Float32Array && { type: FloatType });

export function createGpuCopy(renderer: WebGLRenderer): GpuCopy {
  const region = new Box2();
  /** The same data, never uploaded, so that three.js copies from memory. */
  let inMemory: DataTexture;

  function send(firstRow: number, rowCount: number): void {
    region.min.set(0, firstRow);
    region.max.set(inMemory.image.width, firstRow + rowCount);
    // Older releases bind the texture to the first unit, but write to whichever is active.
    renderer.state.activeTexture(renderer.getContext().TEXTURE0);
    renderer.copyTextureToTexture(inMemory, gpuCopy.texture as DataTexture, region, region.min);
  }

  /** Makes an empty texture, since most of a new one's rows are unused. */
  function replace(rows: Rows<Float32Array | Uint8Array>): void {
    gpuCopy.dispose();
    inMemory = createTexture(rows);
    gpuCopy.texture = Object.assign(createTexture(rows), { needsUpdate: true });
    gpuCopy.texture.source.dataReady = false;
    renderer.initTexture(gpuCopy.texture);
    // After a lost context, three.js sends all of it.
    gpuCopy.texture.source.dataReady = true;
    rows.changedRows.fill(1, 0, rows.rowsUsed);
  }

  const gpuCopy: GpuCopy = {
    texture: null,
    update(rows) {
      if (gpuCopy.texture?.image.data !== rows.data) replace(rows);
      return takeChangedRows(rows, send);
    },
    dispose() {
      gpuCopy.texture?.dispose();
      gpuCopy.texture = null;
    },
  };
  return gpuCopy;
}
