/** Starts the assembled loops. They use vector instructions, and need little warm-up. */

/** TypeScript declares these only along with the DOM. */
declare const WebAssembly: {
  Module: new (code: Uint32Array) => object;
  Memory: new (size: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE_BYTES = 2 ** 16;

const modules = new Map<() => number[], object>();

export interface Started<Exports> {
  readonly exports: Exports;
  /** Zeroed. Its pages cost nothing until they are used. */
  readonly buffer: ArrayBuffer;
}

/** `undefined` where WebAssembly is missing or barred by a content policy, or cannot have the memory. */
export function startModule<Exports>(
  code: () => number[],
  byteCount: number,
  globals: Record<string, number> = {},
): Started<Exports> | undefined {
  try {
    const module = modules.get(code) ?? new WebAssembly.Module(new Uint32Array(code()));
    modules.set(code, module);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(byteCount / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(module, { given: { memory, ...globals } });
    return { exports: exports as Exports, buffer: memory.buffer };
  } catch {
    return undefined;
  }
}
