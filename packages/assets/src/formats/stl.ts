import { decodeText, detectUtf16, peekText } from '../decode-text.ts';
import { truncated } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import { createList } from '../number-list.ts';
import type { Polygons } from './polygons.ts';
import { readWords } from './words.ts';

const HEADER = 84;
const FACET = 50;

function claimedFacets(bytes: Uint8Array): number {
  return bytes.length < HEADER ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER - 4, true);
}

/** Binary STL has no signature, and its header may well start with "solid": only its length gives it away. */
export function hasBinaryStlLength(bytes: Uint8Array): boolean {
  return bytes.length === HEADER + FACET * claimedFacets(bytes);
}

export function parseStl(bytes: Uint8Array): Polygons {
  const start = peekText(bytes);
  const isText =
    !hasBinaryStlLength(bytes) &&
    (detectUtf16(bytes) ? /\bsolid/i.test(start) : !start.slice(0, HEADER + FACET).includes('\0'));
  const facets = isText ? parseText(decodeText(bytes)) : parseBinary(bytes);
  return { ...facets, corners: new Int32Array(facets.positions.length / 3).map((_, corner) => corner) };
}

type Facets = Omit<Polygons, 'corners'>;

function parseBinary(bytes: Uint8Array): Facets {
  if (bytes.length < HEADER) throw truncated('it ends inside its header');
  const room = Math.floor((bytes.length - HEADER) / FACET);
  // A program that streams its output may never go back to fill in the count.
  const count = claimedFacets(bytes) || room;
  checkLimit(count, 'triangles');
  if (count > room) throw truncated(`its header promises ${count} triangles and it has ${room}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const positions = new Float64Array(9 * count);
  // Programs disagree on how a facet's last two bytes hold a colour, and some fill them all with the same padding.
  const lastBytesOf = (facet: number): number => view.getUint16(HEADER + FACET * (facet + 1) - 2);
  let colored = false;
  for (let facet = 0; facet < count; facet++) {
    // The stored normal, which comes first, is ignored.
    for (let k = 0; k < 9; k++) positions[9 * facet + k] = view.getFloat32(HEADER + FACET * facet + 12 + 4 * k, true);
    colored ||= lastBytesOf(facet) !== lastBytesOf(0);
  }
  return { positions, faceSizes: new Int32Array(count).fill(3), leftOut: colored ? ['facet colours'] : [] };
}

function parseText(text: string): Facets {
  const words = readWords(text);
  const positions = createList(Float64Array);
  const faceSizes = createList(Int32Array);
  let size = 0;
  let inSolid = false;
  for (let word = words.next(); word; word = words.next()) {
    // Some programs write "end loop" and "end solid".
    const keyword = (/^end$/i.test(word) ? word + words.next() : word).toLowerCase();
    if (keyword === 'vertex') {
      for (let k = 0; k < 3; k++) positions.push(words.toNumber(words.next()));
      size++;
      inSolid = true;
    } else if (keyword === 'endloop') {
      if (size < 3) throw words.fault('ends a facet that has fewer than three vertices');
      faceSizes.push(size);
      size = 0;
    } else if (size > 0) {
      throw words.fault(`has "${word.slice(0, 40)}" where "vertex" or "endloop" should be`);
    } else if (keyword === 'solid' || keyword.startsWith('endsolid')) {
      inSolid = keyword === 'solid';
      // A name is free text, and may hold any keyword.
      words.dropLine();
    }
  }
  if (inSolid) throw truncated('it has no closing "endsolid"');
  return { positions: positions.view(), faceSizes: faceSizes.view() };
}
