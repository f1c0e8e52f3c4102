import { TEXEL } from '../layout.ts';

/** An RGBA texture's contents, for a host to mirror on the GPU. It grows by rows. */
export interface DataTexture<Data extends Float32Array | Uint8Array> {
  readonly width: number;
  height: number;
  /** No row after these has ever been written. */
  rowsUsed: number;
  /** Row by row. Replaced when the texture grows; the host must then send every used row. */
  data: Data;
  /** 1 for each row written since `takeChangedRows`. */
  changedRows: Uint8Array;
}

export function createDataTexture<Data extends Float32Array | Uint8Array>(
  data: Data,
  width: number,
): DataTexture<Data> {
  const height = data.length / (width * TEXEL);
  return { width, height, rowsUsed: height, data, changedRows: new Uint8Array(height).fill(1) };
}

/** A host must send a grown texture anew, which stalls a frame, so it grows in large steps. */
const GROWTH = 3;

/** Gives the texture several times the rows that it uses, or as many as are allowed. */
export function leaveRoom(texture: DataTexture<Float32Array | Uint8Array>, mostRows: number): void {
  const { data, width, rowsUsed } = texture;
  const height = Math.min(mostRows, GROWTH * rowsUsed);
  if (height <= texture.height) return;
  texture.height = height;
  texture.data = new (data.constructor as new (length: number) => typeof data)(width * TEXEL * height);
  texture.data.set(data.subarray(0, width * TEXEL * rowsUsed));
  texture.changedRows = new Uint8Array(height).fill(1, 0, rowsUsed);
}

/** Makes the first `rows` usable. */
export function useRows(texture: DataTexture<Float32Array | Uint8Array>, rows: number, mostRows: number): void {
  texture.rowsUsed = Math.max(texture.rowsUsed, rows);
  if (rows > texture.height) leaveRoom(texture, mostRows);
}

/** Reports each run of changed rows, and forgets it. Returns the bytes in them all. */
export function takeChangedRows(
  { changedRows, width, height, data }: DataTexture<Float32Array | Uint8Array>,
  send: (firstRow: number, rowCount: number) => void,
): number {
  let rows = 0;
  for (let first = changedRows.indexOf(1); first >= 0; first = changedRows.indexOf(1, first)) {
    let end = first;
    while (end < height && changedRows[end]) changedRows[end++] = 0;
    send(first, end - first);
    rows += end - first;
  }
  return rows * width * TEXEL * data.BYTES_PER_ELEMENT;
}
