import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodePngAlpha, decodePngColors } from '../src/images/decode-png.ts';
import { leafPng, writePng } from './png.ts';

const KINDS = [
  ['grey', 0, 1, [1, 2, 4, 8, 16]],
  ['RGB', 2, 3, [8, 16]],
  ['palette', 3, 1, [1, 2, 4, 8]],
  ['grey and alpha', 4, 2, [8, 16]],
  ['RGBA', 6, 4, [8, 16]],
].flatMap(([name, colorType, channels, depths]) => depths.map((depth) => ({ name, colorType, channels, depth })));

const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const side = fc.integer({ min: 1, max: 11 });

it.each(KINDS)('reads any $name PNG of $depth bits', ({ colorType, channels, depth }) => {
  const largest = 2 ** depth - 1;
  const toByte = (sample) => Math.round((255 * sample) / largest);
  const texel = exactly(fc.nat(largest), channels);
  const images = fc.tuple(side, side).chain(([width, height]) => exactly(exactly(texel, width), height));
  const palette = Array.from({ length: colorType === 3 ? largest + 1 : 0 }, (_, i) => [i, 255 - i, (7 * i) % 256]);
  const filterLists = fc.array(fc.nat(4), { minLength: 1 });

  const property = fc.asyncProperty(images, fc.boolean(), filterLists, async (rows, interlaced, filters) => {
    const clear = rows[0][0];
    // The last entry of a palette is left without an alpha.
    const tRNS = {
      0: clear.flatMap((sample) => [sample >> 8, sample & 255]),
      3: palette.slice(1).map(([value]) => value),
    }[colorType === 2 ? 0 : colorType];
    const bytes = writePng(rows, { colorType, depth, interlaced, filters, tRNS, palette: palette[0] && palette });
    const expected = rows.flat().map((samples) => {
      if (colorType === 3) return [...palette[samples[0]], tRNS[samples[0]] ?? 255];
      const alpha = tRNS ? (String(samples) === String(clear) ? 0 : 255) : toByte(samples.at(-1));
      return [...[0, 1, 2].map((k) => toByte(samples[channels < 3 ? 0 : k])), alpha];
    });
    const decoded = [...(await decodePngColors(bytes)), await decodePngAlpha(bytes)];
    expect(decoded[3]).toMatchObject({ width: rows[0].length, height: rows.length });
    expect(expected.map((_, i) => decoded.map(({ data }) => data[i]))).toEqual(expected);
  });
  return fc.assert(property, { seed: 1, numRuns: 15 });
});

it('a PNG that is cut or changed anywhere gives an image or a deliberate error', async () => {
  const bytes = leafPng(0, 90, 255);
  const outcomes = new Set();
  for (let at = 8; at < bytes.length; at++) {
    for (const damaged of [bytes.slice(0, at), bytes.with(at, bytes[at] ^ 0x81)]) {
      const outcome = await decodePngAlpha(damaged).then(
        () => 'image',
        ({ message }) => message.split(/[.:]/)[0],
      );
      outcomes.add(outcome);
    }
  }
  expect([...outcomes].sort()).toEqual(['image', 'it is a damaged PNG', 'too large']);
});
