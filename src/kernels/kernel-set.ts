import type { Team } from '../threads/team.js';

/**
 * A family of kernels in its two forms. `Kernels` is the interface that engines call, on typed arrays; `Raw` is that
 * of the WebAssembly module, on byte addresses.
 */
export interface KernelSet<Kernels, Raw> {
  /** The module in base 64. */
  readonly binary: string;
  /** Plain JavaScript, for any arrays. It adds in the order of the SIMD lanes, and so gives the same bits. */
  readonly twin: Kernels;
  /**
   * Wraps the module's exports. The result takes only arrays of the arena that the module was started on. `share` is
   * there when that arena has threads.
   */
  readonly bind: (raw: Raw, share?: Share<Raw>) => Kernels;
}

/**
 * Calls the export `name` once for each task from `first` up or down to `last`, on several threads, and returns when
 * all are done. The task's number is the first argument, and `args` are the rest. Tasks must not depend on one another.
 * They start in that order, so the longest should come first.
 */
export type Share<Raw> = (name: keyof Raw & string, first: number, last: number, args: readonly number[]) => void;

/** The usual `Raw`: the same functions, with an address in place of each array. */
export type Addressed<Kernels> = {
  [Name in keyof Kernels]: Kernels[Name] extends (...args: infer Args) => infer Result
    ? (...args: { [I in keyof Args]: number }) => Result
    : never;
};

/** A module with one function, which returns a vector. */
const SIMD_PROBE = 'AGFzbQEAAAABBQFgAAF7AwIBAAoKAQgAQQD9D/1iCw==';

let modules: Record<'plain' | 'shared', Map<string, WebAssembly.Module>> | undefined;
let available: boolean | undefined;

const IMPORT_SECTION = 2;
/** An import section that asks only for env.memory, shared, of 0 to 65,536 pages. */
const SHARED_IMPORT = '\x02\x12\x01\x03env\x06memory\x02\x03\x00\x80\x80\x04';

/** A module for shared memory differs from the plain one only in its import section, which is under 128 bytes long. */
function importingSharedMemory(module: string): string {
  let at = 8;
  while (module.charCodeAt(at) !== IMPORT_SECTION) {
    let length = 0;
    let shift = 0;
    do {
      length |= (module.charCodeAt(++at) & 0x7f) << shift;
      shift += 7;
    } while (module.charCodeAt(at) & 0x80);
    at += 1 + length;
  }
  return module.slice(0, at) + SHARED_IMPORT + module.slice(at + 2 + module.charCodeAt(at + 1));
}

function compile(binary: string, shared: boolean = false): WebAssembly.Module {
  const text = shared ? importingSharedMemory(atob(binary)) : atob(binary);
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

/** Starts a set's module on a memory, compiling it on first use. A shared memory comes with its team. */
export function instantiate<Kernels, Raw>(
  set: KernelSet<Kernels, Raw>,
  memory: WebAssembly.Memory,
  team?: Team,
): Kernels {
  modules ??= { plain: new Map(), shared: new Map() };
  const compiled = team ? modules.shared : modules.plain;
  const module = compiled.get(set.binary) ?? compile(set.binary, team !== undefined);
  compiled.set(set.binary, module);
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return set.bind(exports as Raw, team?.enlist<Raw>(module, exports));
}
