// Takes a PNG of any kind apart into rows of samples, after the W3C's PNG specification.
import { checkLimit } from '../limits.ts';

export const PALETTE = 3;

/** By colour type. */
const KINDS: Record<number, { channels: number; depths: number[]; hasAlpha?: true }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16], hasAlpha: true },
  6: { channels: 4, depths: [8, 16], hasAlpha: true },
};

/** The texels of each pass: first x, first y, step in x, step in y. */
const ONE_PASS = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export interface Png {
  readonly width: number;
  readonly height: number;
  /** Bits a sample. */
  readonly depth: number;
  readonly colorType: number;
  readonly channels: number;
  /** Whether the last channel is alpha. */
  readonly hasAlpha: boolean;
  readonly interlaced: boolean;
  /** Red, green and blue for each entry. */
  readonly palette?: Uint8Array;
  /** The tRNS chunk: an alpha for each palette entry, or else the one colour that is transparent. */
  readonly transparency?: Uint8Array;
  readonly compressed: Uint8Array[];
}

/** One row of one pass. Its texel `x` is texel `start + x * step` of the image. */
export interface Row {
  readonly bytes: Uint8Array;
  readonly columns: number;
  readonly start: number;
  readonly step: number;
}

const damaged = (): Error => new Error('it is a damaged PNG. Save it again.');

export function parsePng(bytes: Uint8Array): Png {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: { type: string; data: Uint8Array }[] = [];
  // After an 8-byte signature, each chunk is its length, its type, its data and a checksum.
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IEND') break;
    chunks.push({ type, data: bytes.subarray(at + 8, at + 8 + view.getUint32(at)) });
  }
  if (chunks[0]?.type !== 'IHDR' || chunks[0].data.length < 13) throw damaged();
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth, colorType, , , interlace] = chunks[0].data.subarray(8);
  if (width === 0 || height === 0 || !KINDS[colorType]?.depths.includes(depth)) throw damaged();
  return {
    width,
    height,
    depth,
    colorType,
    channels: KINDS[colorType].channels,
    hasAlpha: KINDS[colorType].hasAlpha ?? false,
    palette: chunks.find(({ type }) => type === 'PLTE')?.data,
    interlaced: interlace === 1,
    transparency: chunks.find(({ type }) => type === 'tRNS')?.data,
    compressed: chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data),
  };
}

/** The image's rows. Only the channels from `firstChannel` on are restored; the others hold nonsense. */
export async function readRows(png: Png, firstChannel: number): Promise<Row[]> {
  const { width, height, depth, channels } = png;
  checkLimit(width * height, 'texels');
  checkLimit(Math.max(width, height), 'texels along a side');
  const passes = (png.interlaced ? ADAM7 : ONE_PASS)
    .map(([left, top, stepX, stepY]) => {
      const columns = Math.ceil((width - left) / stepX);
      const rows = Math.ceil((height - top) / stepY);
      return { left, top, stepX, stepY, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  // Each row follows one byte that names its filter.
  const filtered = await inflate(
    png.compressed,
    passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0),
  );

  const texelBytes = Math.ceil((channels * depth) / 8);
  const firstLane = (firstChannel * depth) / 8;
  const restored: Row[] = [];
  let at = 0;
  for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += 1 + rowBytes) {
      const bytes = filtered.subarray(at + 1, at + 1 + rowBytes);
      for (let lane = firstLane; lane < texelBytes; lane++) unfilter(filtered[at], bytes, above, lane, texelBytes);
      restored.push({ bytes, columns, start: (top + y * stepY) * width + left, step: stepX });
      above = bytes;
    }
  }
  return restored;
}

/** The first `length` bytes of a zlib stream. Whatever follows them is never inflated. */
async function inflate(pieces: Uint8Array[], length: number): Promise<Uint8Array> {
  const stream = new Blob(pieces.map((piece) => piece.slice())).stream();
  const reader = stream.pipeThrough(new DecompressionStream('deflate')).getReader();
  const bytes = new Uint8Array(length);
  for (let filled = 0; filled < length; ) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) throw damaged();
    bytes.set(value.subarray(0, length - filled), filled);
    filled += value.length;
  }
  reader.cancel().catch(() => {});
  return bytes;
}

/**
 * A filter stores each byte as its difference from a guess, made from the same byte of three neighbouring texels:
 *
 *     corner  up
 *     left    this
 *
 * So a lane, which is one byte of every texel in the row, can be restored without the others.
 */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, lane: number, texelBytes: number): void {
  if (filter === 0) return;
  if (filter > 4) throw damaged();
  let left = 0;
  let corner = 0;
  for (let i = lane; i < row.length; i += texelBytes) {
    const up = above[i];
    row[i] += filter === 1 ? left : filter === 2 ? up : filter === 3 ? (left + up) >> 1 : paeth(left, up, corner);
    left = row[i];
    corner = up;
  }
}

/** The neighbour nearest to the plane through all three. */
function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** Samples are packed with the most significant bit first. */
export function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return (row[2 * index] << 8) | row[2 * index + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
