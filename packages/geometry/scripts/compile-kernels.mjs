// Compiles assembly/kernels.ts and, when run, writes the binary into the source so that users configure no bundler.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

export async function compileKernels() {
  const baseDir = fileURLToPath(new URL('..', import.meta.url));
  const flags = '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --outFile kernels.wasm';
  // Names would weigh on every game's download, so kernels are exported by their place in the file: _0, _1 and so on.
  const source = readFileSync(`${baseDir}assembly/kernels.ts`, 'utf8');
  const names = [...source.matchAll(/^export function (\w+)/gm)].map(([, name], i) => `${name} as _${i}`);
  const numbered = `${source.replace(/^export /gm, '')}\nexport { ${names} };`;
  let binary;
  const { error, stderr } = await asc.main(['assembly/kernels.ts', '--baseDir', baseDir, ...flags.split(' ')], {
    readFile: (name) => (name.endsWith('kernels.ts') ? numbered : null),
    writeFile: (_name, bytes) => {
      binary = bytes;
    },
  });
  if (error) throw new Error(stderr.toString());
  return Buffer.from(binary).toString('hex');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const heading =
    '// Generated from assembly/kernels.ts by scripts/compile-kernels.mjs. Hex gzips better than base 64.';
  const source = `${heading}\nexport const SIMD_BINARY: string =\n  '${await compileKernels()}';\n`;
  writeFileSync(new URL('../src/kernel/simd-binary.ts', import.meta.url), source);
}
