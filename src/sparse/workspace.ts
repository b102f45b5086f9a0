import { AllocationError } from '../allocation.js';
import { Arena } from '../kernels/arena.js';
import { simdAvailable } from '../kernels/kernel-set.js';
import { SIMPLEX_KERNELS, type SimplexKernels } from '../kernels/simplex.js';
import { newBytes, newIntegers, newReals } from './slab.js';

function lease(bytes: number): Arena | undefined {
  try {
    return new Arena({ reals: Math.ceil(bytes / 8), simd: true });
  } catch (error) {
    if (error instanceof AllocationError) return undefined;
    throw error;
  }
}

/**
 * The arrays that the simplex kernels work on. How far factors will fill in is not known in advance, so the arena is
 * leased with room to spare, which costs nothing until it is touched. Should that be refused or run out, ordinary arrays follow and
 * the twin takes over, with the same results.
 */
export class Workspace {
  kernels: SimplexKernels = SIMPLEX_KERNELS.twin;
  private readonly arena: Arena | undefined;

  /** With no `room`, in bytes, there is no arena and nothing to release. */
  constructor(private room = 0) {
    this.arena = room > 0 && simdAvailable() ? lease(room) : undefined;
    if (this.arena) this.kernels = this.arena.kernels(SIMPLEX_KERNELS);
  }

  reals(length: number): Float64Array {
    return this.take(8 * length)?.reals(length) ?? newReals(length);
  }

  integers(length: number): Int32Array {
    return this.take(4 * length)?.integers(length) ?? newIntegers(length);
  }

  bytes(length: number): Uint8Array {
    const words = this.take(length + 3)?.integers((length + 3) >> 2);
    return words ? new Uint8Array(words.buffer, words.byteOffset, length) : newBytes(length);
  }

  release(): void {
    this.arena?.release();
  }

  private take(bytes: number): Arena | undefined {
    this.room -= bytes + 16;
    if (this.room >= 0) return this.arena;
    this.kernels = SIMPLEX_KERNELS.twin;
    return undefined;
  }
}
