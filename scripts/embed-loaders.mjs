// glTF-Transform and Draco's decoder import Node's modules, at which webpack, Rspack and esbuild stop a game's build.
// So the package does not depend on them. It holds the parts of them that it uses, and their licences.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The root's devDependencies pin these, since a git install builds without the workspace and its lockfile. */
export const EMBEDDED = ['@gltf-transform/core', '@gltf-transform/extensions', 'draco3dgltf'];

/** webpack and Parcel take these names for a need of Node, even where the code first asks whether they exist. */
export const NODE_NAMES = { __filename: 'undefined', Buffer: 'globalThis.Buffer' };

const require = createRequire(new URL('../packages/assets/package.json', import.meta.url));

/** The folder of the installed package that a module belongs to, or nothing for the project's own. */
const packageOf = (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];

function licenceOf(folder) {
  const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8') : `https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\n${repository.url ?? repository}\n\n${text.trim()}\n`;
}

export const embedLoaders = {
  name: 'embed-loaders',
  load(id) {
    if (!id.endsWith('draco-binary.ts')) return null;
    const text = readFileSync(require.resolve('draco3dgltf/draco_decoder_gltf.wasm'), 'base64');
    return `export const binary = { wasmBinary: Uint8Array.from(atob('${text}'), (byte) => byte.charCodeAt(0)) };`;
  },
  // Given its binary, the decoder reads no file, so its branch for Node can go.
  transform(code, id) {
    return id.endsWith('draco_decoder_gltf_nodejs.js')
      ? code.replace(/\bif\(\w+\)(?=\w+=require\()/, 'if(false)')
      : null;
  },
  generateBundle(_, bundle) {
    const folders = new Set(Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds.map(packageOf)));
    const source = [...folders]
      .filter(Boolean)
      .map(licenceOf)
      .sort()
      .join(`\n${'-'.repeat(80)}\n\n`);
    if (source) this.emitFile({ type: 'asset', fileName: 'third-party-licences.txt', source });
  },
};
