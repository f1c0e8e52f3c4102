import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type InlineConfig, mergeConfig, preview } from 'vite';

export interface Site {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

/** Cross-origin isolation makes `performance.now()` precise to microseconds. */
const HEADERS = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Builds the Vite project at `root` into a temporary folder and serves it on a free local port. */
export async function serveSite(root: string, config: InlineConfig = {}): Promise<Site> {
  const outDir = mkdtempSync(join(tmpdir(), 'splitplane-site-'));
  const remove = () => rmSync(outDir, { recursive: true, force: true });
  const merged = mergeConfig(config, {
    root,
    logLevel: 'error',
    build: { outDir, emptyOutDir: true, minify: false, reportCompressedSize: false },
    preview: { host: '127.0.0.1', port: 0, open: false, headers: HEADERS },
  } satisfies InlineConfig);
  try {
    await build(merged);
    const server = await preview(merged);
    return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}
