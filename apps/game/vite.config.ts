import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createServer, defineConfig, type Plugin } from 'vite';

const root = import.meta.dirname;
const pages = readdirSync(root).filter((name) => name.endsWith('.html'));
const ADDRESSES = { 'The three.js example': 'example/', 'The game': '', 'The lab': 'lab.html' };

/** For `npm start`: serves apps/example under the same address, and links to it. A copy of the game can drop this. */
const exampleBeside: Plugin = {
  name: 'example-beside',
  apply: 'serve',
  async configureServer(server) {
    // Vitest starts a server that does not listen.
    if (!server.httpServer) return;
    const example = await createServer({
      root: join(root, '../example'),
      base: '/example/',
      clearScreen: false,
      server: { middlewareMode: true, hmr: { server: server.httpServer } },
    });
    server.httpServer.once('close', () => example.close());
    server.middlewares.use((request, response, next) =>
      request.url?.startsWith('/example/') ? example.middlewares(request, response, next) : next(),
    );
    server.printUrls = () => {
      for (const url of [...(server.resolvedUrls?.local ?? []), ...(server.resolvedUrls?.network ?? [])]) {
        for (const [name, path] of Object.entries(ADDRESSES)) console.log(`  ${name.padEnd(22)}${url}${path}`);
      }
    };
  },
  transformIndexHtml: (html) => html.replace('<!-- example link -->', '<a href="./example/">three.js example</a>'),
};

export default defineConfig({
  // Relative addresses let the built site sit in any folder of any host.
  base: './',
  clearScreen: false,
  plugins: [exampleBeside],
  build: { rolldownOptions: { input: pages.map((page) => join(root, page)) } },
});
