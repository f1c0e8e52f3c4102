// Bundles the workspace into dist/, the one installable package. npm runs it before packing and after a git install.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ENTRIES } from './entries.mjs';
import { install, root } from './workspace.mjs';

// pnpm runs this too, while it sets up the workspace, which needs no bundle.
if (process.env.SPLITPLANE_INSTALLING) process.exit(0);

const require = createRequire(import.meta.url);
const DRACO = 'draco3dgltf/draco_decoder_gltf.wasm';
try {
  require.resolve('tsdown');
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

/** Operators and punctuation whose spaces can go. A minus keeps them before what may be another. */
const SPACED = / ([+*/?:<>]|[<>=!+*-]?=|&&|\|\||-(?! [-$])) |([,;{]|\b(?:if|for)(?= \()) | ([{}])/g;

/** Breaks after a statement, unless what follows may have to start a line. */
const BREAKS = /([;{])\n(?![#$`/]|uniform)/g;

/** A game's minifier cannot see into shader text, so its comments and white space would be downloaded. */
const bareShaders = {
  name: 'bare-shaders',
  transform(code, id) {
    if (!/(glsl|wgsl)\.ts$/.test(id)) return null;
    const tighten = (line) => line.replace(SPACED, '$1$2$3');
    // Doc comments stay as they are, for the type declarations.
    const bare = code.replace(/^ *(\/\/.*)?\n|^ +/gm, '');
    return id.endsWith('wgsl.ts') ? bare : bare.replace(/^[^/*\n].*/gm, tighten).replace(BREAKS, '$1');
  },
};

await build({
  config: false,
  cwd: root,
  entry: ENTRIES,
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: { oxc: true },
  plugins: [optionalReglTypes, bareShaders],
  // Folds named constants into the code, which a game's minifier does only in part. Names and lines stay readable.
  minify: { compress: { sequences: false, joinVars: false }, mangle: false, codegen: { removeWhitespace: false } },
  logLevel: 'error',
  outputOptions: { chunkFileNames: 'shared-[hash].js' },
});
mkdirSync(join(root, 'dist', 'draco3dgltf'), { recursive: true });
copyFileSync(require.resolve(DRACO), join(root, 'dist', DRACO));
