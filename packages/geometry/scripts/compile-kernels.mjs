// Compiles a package's assembly/index.ts. When run in a package's folder, writes the binary into its source, so that
// users configure no bundler.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FLAGS = '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --outFile kernels.wasm';

export async function compileKernels(folder) {
  let binary;
  const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', folder, ...FLAGS.split(' ')], {
    writeFile: (_name, bytes) => {
      binary = bytes;
    },
  });
  if (error) throw new Error(stderr.toString());
  return Buffer.from(binary).toString('hex');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const heading = '// Generated from assembly/ by compile-kernels.mjs. Hex gzips better than base 64.';
  const source = `${heading}\nexport const SIMD_BINARY: string =\n  '${await compileKernels(process.cwd())}';\n`;
  writeFileSync('src/kernel/simd-binary.ts', source);
}
