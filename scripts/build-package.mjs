// Bundles the workspace into dist/, the one installable package. npm runs it before packing and after a git install.
import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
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
const { shortNames } = await import('./short-names.mjs');

const entriesOf = (names) => Object.fromEntries(names.map((name) => [name, `packages/${name}/src/index.ts`]));
const common = {
  config: false,
  cwd: root,
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  logLevel: 'error',
  outputOptions: { chunkFileNames: 'shared-[hash].js' },
};
await build({
  ...common,
  entry: { ...entriesOf(readdirSync(join(root, 'packages'))), cli: 'tools/cli/src/main.ts' },
  dts: { oxc: true },
});
// What a game ships is bundled once more, on its own, so that no other entry meets its shortened names.
await build({
  ...common,
  entry: entriesOf(['ecs', 'renderer-regl']),
  dts: false,
  clean: false,
  minify: { compress: true, mangle: false, codegen: false },
  plugins: [shortNames(join(root, 'dist'))],
});
mkdirSync(join(root, 'dist', 'draco3dgltf'), { recursive: true });
copyFileSync(require.resolve(DRACO), join(root, 'dist', DRACO));
