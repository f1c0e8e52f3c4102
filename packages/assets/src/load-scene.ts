import { messageOf, namingFile } from './file-errors.ts';
import { checkLimit } from './limits.ts';
import type { ReadOptions } from './read-model.ts';
import { readScene } from './read-scene.ts';
import type { Scene } from './scene.ts';
import { escapePath } from './side-files.ts';

const FROM_DISK = 'Give a whole URL, or read the file from disk and pass its bytes to readScene.';
const NO_URL =
  "loadScene was given no URL. For a file's contents, call readScene(new Uint8Array(buffer), { name }) instead.";

/** What errors call the file. Refuses bytes and a model's text, which they would quote in full, and textless objects. */
function nameOf(url: unknown): string {
  if (!url || ArrayBuffer.isView(url)) throw new TypeError(NO_URL);
  const text = String(url);
  if (/^data:/i.test(text)) return 'data URL';
  if (/^\[object (?!Request)|\n/.test(text.trim())) throw new TypeError(NO_URL);
  return text.replace(/[?#].*/, '');
}

/**
 * Fetches a model and reads it as `readScene` does.
 * Its side files are fetched by relative path from the same place; a model cannot name another host.
 */
export function loadScene(url: string | URL): Promise<Scene>;
/** The same, with options. A signature of its own lets `urls.map(loadScene)` type-check. */
export function loadScene(url: string | URL, options?: Pick<ReadOptions, 'tolerance'>): Promise<Scene>;
export async function loadScene(url: string | URL, options?: Pick<ReadOptions, 'tolerance'>): Promise<Scene> {
  const name = nameOf(url);
  const { bytes, base } = await namingFile(name, () => download(url));
  return readScene(bytes, {
    name,
    tolerance: options?.tolerance,
    readSideFile: async (path) => (await download(new URL(escapePath(path), base))).bytes,
  });
}

async function download(url: string | URL): Promise<{ bytes: Uint8Array; base: string }> {
  const response = await fetch(url).catch((error) => {
    const cure =
      /^https?:/i.test(String(url)) || 'location' in globalThis ? 'Check the URL and the connection.' : FROM_DISK;
    throw new Error(`the request failed (${messageOf(error)}). ${cure}`, { cause: error });
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}. Check the URL.`);
  checkLimit(Number(response.headers.get('content-length')), 'bytes');
  return { bytes: new Uint8Array(await response.arrayBuffer()), base: response.url };
}
