// A PNG writer that follows the specification texel by texel, and shares nothing with the reader.
import { deflateSync } from 'node:zlib';
import { checksum } from '../src/extension/checksum.ts';
import { concat } from './fixtures.ts';

/** Which Adam7 pass holds each texel of an 8 by 8 block. */
const PASSES = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];

const word = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type, data) {
  const body = concat(type, data);
  return concat(word(data.length), body, Buffer.from(checksum([body]), 'hex'));
}

function pack(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}

function guess(filter, left, up, corner) {
  const plane = left + up - corner;
  const nearest = [left, up, corner].sort((a, b) => Math.abs(plane - a) - Math.abs(plane - b))[0];
  return [0, left, up, (left + up) >> 1, nearest][filter];
}

/** `rows` hold texels, and a texel is a list of samples. */
export function writePng(rows, { colorType = 6, depth = 8, interlaced = false, filters = [0], palette, tRNS } = {}) {
  const back = Math.ceil((rows[0][0].length * depth) / 8);
  const passOf = (x, y) => (interlaced ? PASSES[y % 8][x % 8] : '1');
  const filtered = [...'1234567'].flatMap((pass) => {
    const lines = rows
      .map((row, y) => row.filter((_, x) => passOf(x, y) === pass).flat())
      .filter((samples) => samples.length > 0)
      .map((samples) => pack(samples, depth));
    return lines.flatMap((line, y) => {
      const [filter, above] = [filters[y % filters.length], lines[y - 1] ?? []];
      const guessAt = (i) => guess(filter, line[i - back] ?? 0, above[i] ?? 0, above[i - back] ?? 0);
      return [filter, ...line.map((byte, i) => byte - guessAt(i))];
    });
  });
  const compressed = deflateSync(Uint8Array.from(filtered));
  return concat(
    [0x89],
    'PNG\r\n\x1a\n',
    chunk('IHDR', [...word(rows[0].length), ...word(rows.length), depth, colorType, 0, 0, Number(interlaced)]),
    palette ? chunk('PLTE', palette.flat()) : [],
    tRNS ? chunk('tRNS', tRNS) : [],
    chunk('IDAT', compressed.subarray(0, 5)),
    chunk('IDAT', compressed.subarray(5)),
    chunk('IEND', []),
  );
}

/** One row of green texels with these alphas. */
export const leafPng = (...alphas) => writePng([alphas.map((alpha) => [0, 200, 0, alpha])]);

/** Enough of each file to tell its format. */
export const JPEG = concat([0xff, 0xd8, 0xff, 0xe0], 'JFIF');
export const webpStarting = (type, flags = 0) => concat('RIFF\0\0\0\0WEBP', type, [10, 0, 0, 0, flags]);
