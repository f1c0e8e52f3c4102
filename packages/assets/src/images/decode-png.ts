// fast-png, which writes our PNGs, misreads interlaced ones of under 8 bits and cannot skip the colour channels.
import type { AlphaImage } from '@splitplane/geometry';
import { PALETTE, type Png, parsePng, type Row, readRows, sampleAt } from './png-rows.ts';

/** One byte a texel, top row first, as in an alpha image. */
export type Channel = AlphaImage;

/** Reads one channel of texel `x` of a row, from 0 to 255. */
type ChannelReader = (bytes: Uint8Array, x: number) => number;

/** Undefined when the image has neither an alpha channel nor a tRNS chunk. */
export async function decodePngAlpha(bytes: Uint8Array): Promise<AlphaImage | undefined> {
  const png = parsePng(bytes);
  if (!png.hasAlpha && !png.transparency) return undefined;
  return gather(png, await readRows(png, png.hasAlpha ? png.channels - 1 : 0), alphaReader(png));
}

/** Red, green and blue. */
export async function decodePngColors(bytes: Uint8Array): Promise<Channel[]> {
  const png = parsePng(bytes);
  const rows = await readRows(png, 0);
  return [0, 1, 2].map((channel) => gather(png, rows, colorReader(png, channel)));
}

function gather({ width, height }: Png, rows: readonly Row[], read: ChannelReader): Channel {
  const data = new Uint8Array(width * height);
  for (const { bytes, columns, start, step } of rows) {
    for (let x = 0; x < columns; x++) data[start + x * step] = read(bytes, x);
  }
  return { width, height, data };
}

function sampleReader({ channels, depth }: Png, channel: number): ChannelReader {
  if (depth === 8) return (bytes, x) => bytes[channels * x + channel];
  const largest = 2 ** depth - 1;
  return (bytes, x) => Math.round((255 * sampleAt(bytes, channels * x + channel, depth)) / largest);
}

function colorReader(png: Png, channel: number): ChannelReader {
  const { colorType, channels, depth, palette = [] } = png;
  if (colorType === PALETTE) return (bytes, x) => palette[3 * sampleAt(bytes, x, depth) + channel] ?? 0;
  return sampleReader(png, channels < 3 ? 0 : channel);
}

function alphaReader(png: Png): ChannelReader {
  const { colorType, channels, depth, hasAlpha, transparency = new Uint8Array() } = png;
  if (hasAlpha) return sampleReader(png, channels - 1);
  if (colorType === PALETTE) return (bytes, x) => transparency[sampleAt(bytes, x, depth)] ?? 255;
  const clear = Array.from({ length: channels }, (_, k) => sampleAt(transparency, k, 16) & (2 ** depth - 1));
  return (bytes, x) => (clear.every((value, k) => sampleAt(bytes, channels * x + k, depth) === value) ? 0 : 255);
}
