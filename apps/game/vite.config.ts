import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';

const root = import.meta.dirname;
const pages = readdirSync(root).filter((name) => name.endsWith('.html'));

export default defineConfig({
  // Relative addresses let the built site sit in any folder of any host.
  base: './',
  clearScreen: false,
  build: { rolldownOptions: { input: pages.map((page) => join(root, page)) } },
});
