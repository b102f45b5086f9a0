/**
 * A family of kernels in its two forms. `Kernels` is the interface that engines call, on typed arrays; `Raw` is that
 * of the WebAssembly module, on byte addresses.
 */
export interface KernelSet<Kernels, Raw> {
  /** The module in base 64. */
  readonly binary: string;
  /** Plain JavaScript, for any arrays. It adds in the order of the SIMD lanes, and so gives the same bits. */
  readonly twin: Kernels;
  /** Wraps the module's exports. The result takes only arrays of the arena that the module was started on. */
  readonly bind: (raw: Raw) => Kernels;
}

/** The usual `Raw`: the same functions, with an address in place of each array. */
export type Addressed<Kernels> = {
  [Name in keyof Kernels]: Kernels[Name] extends (...args: infer Args) => infer Result
    ? (...args: { [I in keyof Args]: number }) => Result
    : never;
};

/** A module with one function, which returns a vector. */
const SIMD_PROBE = 'AGFzbQEAAAABBQFgAAF7AwIBAAoKAQgAQQD9D/1iCw==';

let modules: Map<string, WebAssembly.Module> | undefined;
let available: boolean | undefined;

function compile(binary: string): WebAssembly.Module {
  const text = atob(binary);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

/** Whether WebAssembly SIMD can be compiled here. A content security policy or `--jitless` may forbid it. */
export function simdAvailable(): boolean {
  if (available === undefined) {
    try {
      compile(SIMD_PROBE);
      available = true;
    } catch {
      available = false;
    }
  }
  return available;
}

/** Runs `work` as it would run where WebAssembly is forbidden. For tests and benchmarks. */
export function withoutSimd<T>(work: () => T): T {
  const before = available;
  available = false;
  try {
    return work();
  } finally {
    available = before;
  }
}

/** Starts a set's module on a memory, compiling it on first use. */
export function instantiate<Kernels, Raw>(set: KernelSet<Kernels, Raw>, memory: WebAssembly.Memory): Kernels {
  modules ??= new Map();
  const module = modules.get(set.binary) ?? compile(set.binary);
  modules.set(set.binary, module);
  return set.bind(new WebAssembly.Instance(module, { env: { memory } }).exports as Raw);
}
