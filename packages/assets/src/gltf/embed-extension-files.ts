import { isAbsolute, type SideFileReader } from '../side-files.ts';
import { extensionValues } from './extension-values.ts';
import type { GltfFile } from './gltf.ts';
import { readUri, toDataUri, unescapeUri } from './read-uri.ts';

/** glTF's own name for a reference, alone or as in `schemaUri`. Such a property may hold a data URI. */
const URI_PROPERTY = /^uris?$|(Uri|URI|_uri)s?$/;
const FILE_NAME = /^[^\n]{1,250}\.[a-z][a-z\d]{1,7}$/i;

/**
 * Turns the side files that extensions refer to into data URIs. Nothing says what such a file should hold, so only one
 * in or below the model's folder is taken in, never a hidden one, and a warning names each.
 */
export async function embedExtensionFiles(
  { json }: GltfFile,
  readSideFile: SideFileReader | undefined,
  warnings: string[],
): Promise<void> {
  const reads = new Map<string, Uint8Array | undefined>();
  const notes = new Set<string>();
  for (const { extension, name, value, replace } of extensionValues(json)) {
    if (typeof value !== 'string' || value === '' || value.startsWith('#') || isAbsolute(value)) continue;
    const isUri = URI_PROPERTY.test(name);
    if (!isUri && !FILE_NAME.test(value)) continue;
    // No step of the path starts with a dot, unless it is `./`. That rules out both `..` and hidden files.
    const inFolder = !/(^|[/\\])\.(?![/\\])/.test(unescapeUri(value));
    if (inFolder && !reads.has(value)) reads.set(value, await readUri(value, readSideFile).catch(() => undefined));
    const bytes = reads.get(value);
    if (isUri && bytes) {
      replace(toDataUri(bytes));
      notes.add(`The side file "${value}" of ${extension} is now inside the output, as a data URI.`);
    } else if (isUri || bytes || !inFolder) {
      notes.add(`${extension} refers to "${value}", which stays a link. Keep that file at that path from the output.`);
    }
  }
  for (const note of notes) warnings.push(note);
}
