// Bundles the workspace into dist/, the one installable package. npm runs it before packing and after a git install.
import { createRequire } from 'node:module';
import { bareShaders } from './bare-shaders.mjs';
import { embedLoaders, NODE_NAMES } from './embed-loaders.mjs';
import { ENTRIES } from './entries.mjs';
import { install, root } from './workspace.mjs';

// pnpm runs this too, while it sets up the workspace, which needs no bundle.
if (process.env.SPLITPLANE_INSTALLING) process.exit(0);

try {
  createRequire(import.meta.url).resolve('tsdown');
} catch {
  // `npm pack` in a fresh clone installs nothing first.
  install();
}
const { build } = await import('tsdown');

/** regl is an optional peer, and a program without it must still type-check against the root entry. */
const optionalReglTypes = {
  name: 'optional-regl-types',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.d.ts'))) {
      chunk.code = chunk.code.replace(/^import .*"regl";$/gm, '// @ts-ignore\n$&');
    }
  },
};

await build({
  config: false,
  cwd: root,
  entry: ENTRIES,
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  define: NODE_NAMES,
  dts: { oxc: true },
  plugins: [optionalReglTypes, bareShaders, embedLoaders],
  // Folds named constants into the code, which a game's minifier does only in part. Names and lines stay readable.
  minify: { compress: { sequences: false, joinVars: false }, mangle: false, codegen: { removeWhitespace: false } },
  logLevel: 'error',
  outputOptions: { chunkFileNames: 'shared-[hash].js' },
});
