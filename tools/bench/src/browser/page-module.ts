import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import type { Plugin } from 'vite';
import { bareShaders } from '../../../../scripts/bare-shaders.mjs';
import { type Site, serveSite } from './serve.ts';

type Remote<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export interface PageModule<Module> {
  page: Page;
  /** The module's exported functions, run in the page. Arguments and results are plain data or typed arrays. */
  call: Remote<Module>;
  /** See `watchErrors`. */
  errors: string[];
}

/** Collects a page's uncaught errors, console errors and WebGL warnings as they happen. */
export function watchErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' || /INVALID_|WebGL warning/.test(message.text())) errors.push(message.text());
  });
  return errors;
}

/** Bundles one TypeScript module and serves it beside an empty page, for `openModule`. `alias` swaps imports. */
export function serveModule(entry: URL, alias: Record<string, string> = {}): Promise<Site> {
  const input = fileURLToPath(entry);
  const emptyPage: Plugin = {
    name: 'empty-page',
    generateBundle() {
      const source = '<!doctype html><link rel="icon" href="data:,"><body style="margin:0">';
      this.emitFile({ type: 'asset', fileName: 'index.html', source });
    },
  };
  return serveSite(dirname(input), {
    configFile: false,
    resolve: { alias, dedupe: ['bitecs'] },
    plugins: [emptyPage, bareShaders],
    build: {
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict', output: { entryFileNames: 'module.js' } },
    },
  });
}

export async function openModule<Module>(browser: Browser, site: Site): Promise<PageModule<Module>> {
  const page = await browser.newPage();
  const errors = watchErrors(page);
  await page.goto(site.url);
  // A string, because test runners rewrite `import()` in functions.
  const module = await page.evaluateHandle<Record<string, (...args: unknown[]) => unknown>>(
    "import('./module.js').then((module) => ({ ...module }))",
  );
  const remote =
    (name: string) =>
    async (...args: unknown[]) =>
      module.evaluate((exports, call) => exports[call.name](...call.args), { name, args });
  const names = await module.evaluate((exports) => Object.keys(exports));
  return { page, errors, call: Object.fromEntries(names.map((name) => [name, remote(name)])) as Remote<Module> };
}
