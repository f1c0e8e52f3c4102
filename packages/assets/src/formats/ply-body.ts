import { decodeText, detectUtf16 } from '../decode-text.ts';
import { corrupt, truncated } from '../file-errors.ts';
import { createList } from '../number-list.ts';
import { type PlyElement, type PlyHeader, type PlyType, parsePlyHeader } from './ply-header.ts';
import { parseNumber, readWords } from './words.ts';

/** One property's values over all items of its element. A list's are run together. */
export interface Column {
  readonly type: PlyType;
  readonly values: Float64Array;
  readonly lengths: Int32Array;
}

export type Table = Map<string, Column>;
type ValueReader = (type: PlyType) => number;

const LONGEST_HEADER = 2 ** 20;

/** Reads a PLY file of any of the three formats into a table per element, keeping the properties `wanted`. */
export function readPlyTables(
  bytes: Uint8Array,
  wanted: ReadonlySet<string>,
): { header: PlyHeader; tables: Map<string, Table> } {
  const { header, read } = openBody(bytes);
  return {
    header,
    tables: new Map(header.elements.map((element) => [element.name, readTable(element, read, wanted)])),
  };
}

function openBody(bytes: Uint8Array): { header: PlyHeader; read: ValueReader } {
  const ended = (): Error => truncated('it has less data than its header promises');
  const bodyStart = detectUtf16(bytes) ? undefined : findBinaryBody(bytes);
  const words = readWords(decodeText(bytes.subarray(0, bodyStart)));
  const header = parsePlyHeader(words);
  if (header.format === 'ascii') {
    const read = (): number => {
      const word = words.next();
      if (!word) throw ended();
      // Scanners write "nan" for normals they could not estimate.
      const value = parseNumber(word);
      return Number.isNaN(value) && !/^[-+]?(nan|inf)/i.test(word) ? words.toNumber(word) : value;
    };
    return { header, read };
  }

  if (bodyStart === undefined) throw corrupt('its binary data was saved as text');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = header.format === 'binary_little_endian';
  let at = bodyStart;
  const read = (type: PlyType): number => {
    at += type.size;
    if (at > bytes.length) throw ended();
    return type.read(view, at - type.size, littleEndian);
  };
  return { header, read };
}

/** Where the data of a binary file starts. Undefined for an ASCII file. */
function findBinaryBody(bytes: Uint8Array): number | undefined {
  // One character per byte, so that offsets agree.
  const start = new TextDecoder('latin1').decode(bytes.subarray(0, LONGEST_HEADER));
  const match = /^[ \t]*end_header[ \t]*(\r?\n|\r)/im.exec(start);
  if (!match || !/^[ \t]*format[ \t]+binary/im.test(start.slice(0, match.index))) return undefined;
  return match.index + match[0].length;
}

/** Lists grow with what is really there, so a false count in the header allocates nothing. */
function readTable({ count, properties }: PlyElement, read: ValueReader, wanted: ReadonlySet<string>): Table {
  const columns = properties.map((property) => ({
    ...property,
    kept: wanted.has(property.name),
    values: createList(Float64Array),
    lengths: createList(Int32Array),
  }));
  for (let item = 0; item < count && columns.length > 0; item++) {
    for (const { type, lengthType, kept, values, lengths } of columns) {
      const length = lengthType ? read(lengthType) : 1;
      if (!Number.isInteger(length) || length < 0) throw corrupt(`a list has the length ${length}`);
      if (kept && lengthType) lengths.push(length);
      for (let i = 0; i < length; i++) {
        const value = read(type);
        if (kept) values.push(value);
      }
    }
  }
  return new Map(
    columns.map(({ name, type, values, lengths }) => [name, { type, values: values.view(), lengths: lengths.view() }]),
  );
}
