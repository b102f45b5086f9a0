/** The most that one request may take: just under 4 GiB, the address space of a WebAssembly memory. */
export const MEMORY_LIMIT = 4_294_901_760;

/** A solve needs more memory than it can have. */
export class AllocationError extends RangeError {
  constructor(bytes: number) {
    const megabytes = (size: number): string => `${Math.ceil(size / 1e6)} MB`;
    const reason = bytes <= MEMORY_LIMIT ? 'which is not available' : `and the limit is ${megabytes(MEMORY_LIMIT)}`;
    super(`The problem needs ${megabytes(bytes)} of memory, ${reason}.`);
    this.name = 'AllocationError';
  }
}

/** Refuses a size from its computed figure, before anything is allocated. */
export function requireMemory(bytes: number): void {
  if (!(bytes <= MEMORY_LIMIT)) throw new AllocationError(bytes);
}
