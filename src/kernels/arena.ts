// The one owner of kernel memory.
//
// Growing a WebAssembly memory empties every view onto it. So a solve leases a whole memory, which is grown before
// any view exists and never while leased. A solve that starts inside another's callback leases a second memory, and
// an engine that outgrows its arena leases a larger one and copies. Released memories serve the next solve.
import { AllocationError, requireMemory } from '../allocation.js';
import type { Team } from '../threads/team.js';
import { instantiate, simdAvailable, type KernelSet } from './kernel-set.js';

/** What a solve will take from its arena. */
export interface ArenaRequest {
  /** The total length of its `Float64Array`s. */
  readonly reals: number;
  /** The total length of its `Int32Array`s. */
  readonly integers?: number;
  /** How many arrays there are, if more than 64: each is padded to a multiple of 16 bytes. */
  readonly arrays?: number;
  /** Whether the work is large enough to pay for the SIMD kernels. If not, nothing is compiled. */
  readonly simd: boolean;
  /** For a shared memory, whose kernels may use worker threads: what `teamOf` returns. It needs `simd`. */
  readonly team?: TeamRequest;
}

/** How to get threads. It is passed in, so that a bundle of engines that use none holds no code for them. */
export interface TeamRequest {
  readonly threads: number;
  readonly start: (memory: WebAssembly.Memory) => Team;
}

const PAGE_BYTES = 65_536;
const ALIGNMENT = 16;
/** The low addresses are left to a module's static data. */
const FIRST_ADDRESS = 1024;
/** An idle block larger than this is held weakly, so that the collector may give it back to the system. */
const KEPT_BYTES = 67_108_864;
const KEPT_BLOCKS = 4;

/** A buffer that outlives its leases, with the kernels that have been started on it. */
interface Block {
  readonly memory: WebAssembly.Memory | undefined;
  readonly kernels: Map<object, unknown>;
  readonly team?: Team;
  buffer: ArrayBuffer;
  /** Bytes past this address have never been handed out, and so are zero. */
  dirty: number;
}

type Idle = (Block | WeakRef<Block>)[];
const idleSimd: Idle = [];
const idlePlain: Idle = [];
const idleShared: Idle = [];

function takeIdle(idle: Idle): Block | undefined {
  for (let entry = idle.pop(); entry; entry = idle.pop()) {
    const block = entry instanceof WeakRef ? entry.deref() : entry;
    if (block) return block;
  }
  return undefined;
}

function simdBlock(pages: number): Block {
  const block = takeIdle(idleSimd);
  if (!block?.memory) {
    const memory = new WebAssembly.Memory({ initial: pages });
    return { memory, kernels: new Map(), buffer: memory.buffer, dirty: 0 };
  }
  const missing = pages - block.buffer.byteLength / PAGE_BYTES;
  if (missing > 0) {
    block.memory.grow(missing);
    block.buffer = block.memory.buffer;
  }
  return block;
}

/** A shared memory is replaced when it is too small, since workers would have to be told that it has grown. */
function sharedBlock(pages: number, { threads, start }: TeamRequest): Block {
  const block = takeIdle(idleShared);
  if (block?.team?.threads === threads && block.buffer.byteLength >= pages * PAGE_BYTES) return block;
  block?.team?.dismiss();
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  return { memory, kernels: new Map(), team: start(memory), buffer: memory.buffer, dirty: 0 };
}

function plainBlock(pages: number): Block {
  const block = takeIdle(idlePlain);
  if (block && block.buffer.byteLength >= pages * PAGE_BYTES) return block;
  return { memory: undefined, kernels: new Map(), buffer: new ArrayBuffer(pages * PAGE_BYTES), dirty: 0 };
}

/** Memory that kernels can address. Its arrays start as zeros, and are valid until it is released. */
export class Arena {
  private readonly block: Block;
  private end: number;
  private next = FIRST_ADDRESS;

  /** Leases an arena. The caller must `release` it in a `finally`; `withArena` does both. */
  constructor({ reals, integers = 0, arrays = 64, simd, team }: ArenaRequest) {
    this.end = FIRST_ADDRESS + 8 * reals + 4 * integers + ALIGNMENT * arrays;
    requireMemory(this.end);
    const pages = Math.ceil(this.end / PAGE_BYTES);
    try {
      if (!simd || !simdAvailable()) this.block = plainBlock(pages);
      else this.block = team ? sharedBlock(pages, team) : simdBlock(pages);
    } catch (error) {
      throw error instanceof RangeError ? new AllocationError(this.end) : error;
    }
  }

  /** Whether `kernels` gives the SIMD forms. */
  get simd(): boolean {
    return this.block.memory !== undefined;
  }

  reals(length: number): Float64Array {
    const stale = this.next < this.block.dirty;
    const array = new Float64Array(this.block.buffer, this.take(8 * length), length);
    return stale ? array.fill(0) : array;
  }

  integers(length: number): Int32Array {
    const stale = this.next < this.block.dirty;
    const array = new Int32Array(this.block.buffer, this.take(4 * length), length);
    return stale ? array.fill(0) : array;
  }

  /** A set's kernels for the arrays of this arena. */
  kernels<Kernels, Raw>(set: KernelSet<Kernels, Raw>): Kernels {
    const { memory, kernels, team } = this.block;
    if (!memory) return set.twin;
    if (!kernels.has(set)) kernels.set(set, instantiate(set, memory, team));
    return kernels.get(set) as Kernels;
  }

  /** Gives the memory back. No array of this arena may be used afterwards. */
  release(): void {
    if (this.end === 0) return;
    this.end = 0;
    const { block } = this;
    block.dirty = Math.max(block.dirty, this.next);
    if (block.team?.broken) return;
    const idle = block.team ? idleShared : block.memory ? idleSimd : idlePlain;
    if (idle.length < KEPT_BLOCKS) idle.push(block.buffer.byteLength > KEPT_BYTES ? new WeakRef(block) : block);
  }

  private take(bytes: number): number {
    const address = this.next;
    const next = address + Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (next > this.end) throw new Error('nag-compat: an engine took more kernel memory than it leased');
    this.next = next;
    return address;
  }
}

/** Runs `work` with an arena, which is released however `work` ends. */
export function withArena<T>(request: ArenaRequest, work: (arena: Arena) => T): T {
  const arena = new Arena(request);
  try {
    return work(arena);
  } finally {
    arena.release();
  }
}
