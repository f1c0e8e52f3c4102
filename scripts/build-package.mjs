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

const packages = readdirSync(join(root, 'packages')).map((name) => [name, `packages/${name}/src/index.ts`]);
await build({
  config: false,
  cwd: root,
  entry: { ...Object.fromEntries(packages), cli: 'tools/cli/src/main.ts' },
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: { oxc: true },
  logLevel: 'error',
  outputOptions: { chunkFileNames: 'shared-[hash].js' },
});
mkdirSync(join(root, 'dist', 'draco3dgltf'), { recursive: true });
copyFileSync(require.resolve(DRACO), join(root, 'dist', DRACO));
