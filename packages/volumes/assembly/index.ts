// The SIMD kernels, in AssemblyScript. src/kernel/kernels.ts documents each, and the scalar-*.ts files beside it hold
// their twins. Rebuild src/kernel/simd-binary.ts with `pnpm --filter @splitplane/volumes wasm`.
export { cropPolygons } from './crop';
export { writeCap, writeSides } from './extrude';
export { classify, classifyByCones, scanBorders, scanClusters, scanEdges } from './silhouette';
