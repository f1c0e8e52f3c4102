// The SIMD kernels, in AssemblyScript. src/kernel/signatures.ts documents each, and the twins beside it explain the geometry.
// Rebuild src/kernel/simd-binary.ts with `pnpm --filter @splitplane/traced wasm`.
export { binTriangles, divideBin } from './bin';
export { takeCensus, writeLists } from './lists';
export { projectTriangles, projectVertices, transformVertices } from './project';
