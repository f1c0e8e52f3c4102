import { messageOf } from './file-errors.ts';
import { checkLimit } from './limits.ts';

/** Reads a file that a model refers to. The path is relative to the model, unescaped, and uses `/`. */
export type SideFileReader = (relativePath: string) => Promise<Uint8Array>;

/** Whether a reference has a scheme, a host, a drive or a root. URL parsers skip blanks and controls, so this does. */
export function isAbsolute(path: string): boolean {
  return /^([a-z][a-z\d+.-]*:|[/\\])/i.test(path.replace(/[\p{Cc} ]/gu, ''));
}

/** Reads a file beside the model. Never follows an absolute reference, so a model cannot choose a host. */
export async function readBeside(path: string, readSideFile: SideFileReader | undefined): Promise<Uint8Array> {
  if (isAbsolute(path)) {
    throw new Error(
      `it refers to "${path}", and only relative paths are followed. Put that file beside the model and refer to it by name.`,
    );
  }
  if (!readSideFile) throw new Error(`it needs the side file "${path}". Supply that too, or export one GLB file.`);
  try {
    const bytes = await readSideFile(path.replaceAll('\\', '/'));
    checkLimit(bytes.length, 'bytes');
    return bytes;
  } catch (error) {
    throw new Error(`cannot read its side file "${path}": ${messageOf(error)}`, { cause: error });
  }
}

/** The relative URI of a path. */
export function escapePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
