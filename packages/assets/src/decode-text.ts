import { checkLimit } from './limits.ts';

/** The UTF-16 byte order a file's first bytes show, by its byte-order mark or by the zeros in ASCII text. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken for Windows-1252:
 * the syntax of every format is ASCII, so a wrong guess can only misspell a name.
 */
export function decodeText(bytes: Uint8Array): string {
  checkLimit(bytes.length, 'bytes of text');
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(text);
  } catch {
    return new TextDecoder('windows-1252').decode(text);
  }
}

/** The first characters of a file that may well be binary. */
export function peekText(bytes: Uint8Array, length = 1024): string {
  return decodeText(bytes.subarray(0, length));
}
