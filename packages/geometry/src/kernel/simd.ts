const compiled = new Map<string, WebAssembly.Module | null>();

/** Compiles a binary, given in hex, once. Null where the scalar twins must serve instead. */
export function compileSimd(binary: string): WebAssembly.Module | null {
  if (!compiled.has(binary)) {
    try {
      const bytes = Uint8Array.from(binary.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16));
      compiled.set(binary, new WebAssembly.Module(bytes));
    } catch {
      // No WebAssembly, no SIMD, or a content security policy forbids it.
      compiled.set(binary, null);
    }
  }
  return compiled.get(binary) ?? null;
}

export function instantiateSimd<Kernels>(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;
}
