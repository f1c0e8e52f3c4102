// Compiles assembly/kernels.ts and, when run, writes the binary into the source so that users configure no bundler.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

export async function compileKernels() {
  const baseDir = fileURLToPath(new URL('..', import.meta.url));
  const flags = '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --outFile kernels.wasm';
  let binary;
  const { error, stderr } = await asc.main(['assembly/kernels.ts', '--baseDir', baseDir, ...flags.split(' ')], {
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
