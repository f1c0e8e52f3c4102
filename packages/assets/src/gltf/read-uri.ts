import { corrupt } from '../file-errors.ts';
import { checkLimit } from '../limits.ts';
import { readBeside, type SideFileReader } from '../side-files.ts';

export function isDataUri(uri: string): boolean {
  return /^data:/i.test(uri);
}

/** The bytes behind a buffer's or an image's URI. */
export async function readUri(uri: string, readSideFile: SideFileReader | undefined): Promise<Uint8Array> {
  if (isDataUri(uri)) return decodeDataUri(uri);
  const path = unescapeUri(uri);
  if (path === uri) return readBeside(path, readSideFile);
  // Some exporters escape nothing, so that "100%25.bin" is the file's real name.
  return readBeside(path, readSideFile).catch((error) =>
    readBeside(uri, readSideFile).catch(() => Promise.reject(error)),
  );
}

export function unescapeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

function decodeDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',');
  let text = uri.slice(comma + 1).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  try {
    if (/;base64$/i.test(uri.slice(0, comma))) text = atob(text);
  } catch {
    throw corrupt('its embedded data is not valid base64');
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function toDataUri(bytes: Uint8Array): string {
  checkLimit(Math.ceil(bytes.length / 3) * 4, 'bytes of text');
  const step = 3 * 4096;
  const pieces = ['data:application/octet-stream;base64,'];
  for (let at = 0; at < bytes.length; at += step)
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + step))));
  return pieces.join('');
}
