// The SIMD kernels, in AssemblyScript. src/kernel/kernels.ts documents each, and scalar-kernels.ts holds their twins.
// Rebuild src/kernel/simd-binary.ts with `pnpm --filter @splitplane/geometry wasm`.
export { measure } from './measure';
export { morph, skin } from './pose';
