// The alpha of a PNG of any kind, after the W3C's PNG specification. Colour is never reconstructed unless it decides alpha.
import type { AlphaImage } from '@splitplane/geometry';
import { checkLimit } from '../limits.ts';

const PALETTE = 3;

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

interface Png {
  readonly width: number;
  readonly height: number;
  /** Bits a sample. */
  readonly depth: number;
  readonly colorType: number;
  readonly interlaced: boolean;
  /** The tRNS chunk: an alpha for each palette entry, or else the one colour that is transparent. */
  readonly transparency?: Uint8Array;
  readonly compressed: Uint8Array[];
}

const damaged = (): Error => new Error('it is a damaged PNG. Save it again.');

/** Undefined when the image has neither an alpha channel nor a tRNS chunk. */
export async function decodePngAlpha(bytes: Uint8Array): Promise<AlphaImage | undefined> {
  const png = readChunks(bytes);
  const { width, height, depth } = png;
  const { channels, hasAlpha } = KINDS[png.colorType];
  if (!hasAlpha && !png.transparency) return undefined;
  checkLimit(width * height, 'texels');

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
  const firstLane = hasAlpha ? texelBytes - depth / 8 : 0;
  const alphaAt = alphaReader(png);
  const data = new Uint8Array(width * height);
  let at = 0;
  for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += 1 + rowBytes) {
      const row = filtered.subarray(at + 1, at + 1 + rowBytes);
      for (let lane = firstLane; lane < texelBytes; lane++) unfilter(filtered[at], row, above, lane, texelBytes);
      const start = (top + y * stepY) * width + left;
      for (let x = 0; x < columns; x++) data[start + x * stepX] = alphaAt(row, x);
      above = row;
    }
  }
  return { width, height, data };
}

function readChunks(bytes: Uint8Array): Png {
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
    interlaced: interlace === 1,
    transparency: chunks.find(({ type }) => type === 'tRNS')?.data,
    compressed: chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data),
  };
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

function alphaReader({
  colorType,
  depth,
  transparency = new Uint8Array(),
}: Png): (row: Uint8Array, x: number) => number {
  const { channels, hasAlpha } = KINDS[colorType];
  const largest = 2 ** depth - 1;
  if (hasAlpha && depth === 8) return (row, x) => row[channels * x + channels - 1];
  if (hasAlpha) return (row, x) => Math.round((255 * sampleAt(row, channels * x + channels - 1, depth)) / largest);
  if (colorType === PALETTE) return (row, x) => transparency[sampleAt(row, x, depth)] ?? 255;
  const key = Array.from({ length: channels }, (_, channel) => sampleAt(transparency, channel, 16) & largest);
  return (row, x) => (key.every((value, channel) => sampleAt(row, channels * x + channel, depth) === value) ? 0 : 255);
}

/** Samples are packed with the most significant bit first. */
function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return (row[2 * index] << 8) | row[2 * index + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
