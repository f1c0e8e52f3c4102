import { corrupt, truncated } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import type { Words } from './words.ts';

export interface PlyType {
  readonly size: number;
  /** The value that stands for full brightness in a colour of this type. */
  readonly full: number;
  read(view: DataView, at: number, littleEndian: boolean): number;
}

export interface PlyProperty {
  readonly name: string;
  readonly type: PlyType;
  /** For a list, the type of its length. */
  readonly lengthType?: PlyType;
}

export interface PlyElement {
  readonly name: string;
  readonly count: number;
  readonly properties: PlyProperty[];
}

export interface PlyHeader {
  readonly format: string;
  readonly elements: PlyElement[];
  readonly texture?: string;
}

const FORMATS = ['ascii', 'binary_little_endian', 'binary_big_endian'];
const TYPES: [string[], PlyType][] = [
  [['char', 'int8'], { size: 1, full: 127, read: (view, at) => view.getInt8(at) }],
  [['uchar', 'uint8'], { size: 1, full: 255, read: (view, at) => view.getUint8(at) }],
  [['short', 'int16'], { size: 2, full: 255, read: (view, at, little) => view.getInt16(at, little) }],
  [['ushort', 'uint16'], { size: 2, full: 65535, read: (view, at, little) => view.getUint16(at, little) }],
  [['int', 'int32'], { size: 4, full: 255, read: (view, at, little) => view.getInt32(at, little) }],
  [['uint', 'uint32'], { size: 4, full: 255, read: (view, at, little) => view.getUint32(at, little) }],
  [['int64'], { size: 8, full: 255, read: (view, at, little) => Number(view.getBigInt64(at, little)) }],
  [['uint64'], { size: 8, full: 255, read: (view, at, little) => Number(view.getBigUint64(at, little)) }],
  [['float', 'float32'], { size: 4, full: 1, read: (view, at, little) => view.getFloat32(at, little) }],
  [['double', 'float64'], { size: 8, full: 1, read: (view, at, little) => view.getFloat64(at, little) }],
];

/** Reads up to and including `end_header`. */
export function parsePlyHeader(words: Words): PlyHeader {
  const elements: PlyElement[] = [];
  let format = '';
  let texture: string | undefined;
  const nextWord = (): string => words.onLine().toLowerCase();
  function typeNamed(name: string): PlyType {
    const type = TYPES.find(([names]) => names.includes(name))?.[1];
    if (!type) throw words.fault(`has the unknown type "${name.slice(0, 40)}"`);
    return type;
  }

  for (let keyword = words.next().toLowerCase(); keyword !== 'end_header'; keyword = words.next().toLowerCase()) {
    if (keyword === '') throw truncated('its header has no "end_header"');
    if (keyword === 'format') format = nextWord();
    if (keyword === 'comment' && nextWord() === 'texturefile') texture ??= words.restOfLine();
    if (keyword === 'element') {
      const name = nextWord();
      const count = words.toNumber(words.onLine());
      if (!Number.isInteger(count) || count < 0) throw words.fault(`has ${count} for a count`);
      if (name === 'vertex' || name === 'face') checkLimit(count, name === 'face' ? 'triangles' : 'vertices');
      elements.push({ name, count, properties: [] });
    }
    if (keyword === 'property') {
      const first = nextWord();
      const lengthType = first === 'list' ? typeNamed(nextWord()) : undefined;
      const type = typeNamed(lengthType ? nextWord() : first);
      elements.at(-1)?.properties.push({ name: nextWord(), type, lengthType });
    }
    words.dropLine();
  }
  if (!FORMATS.includes(format)) throw corrupt('its header does not name a PLY format');
  return { format, elements, texture };
}
