// Zeroed workspace. A buffer of its own costs a short array far more than its elements do, and a small solve needs
// over a hundred of them, so short arrays are cut from a shared slab. No part of a slab is given out twice. These
// arrays are not for callers, who would not expect to find others in the same `buffer`.

const SLAB_BYTES = 32_768;
/** JavaScript engines keep the shortest arrays on their heap, which is cheaper still. */
const SHORTEST_BYTES = 64;
const LONGEST_BYTES = 4096;

let slab: ArrayBuffer;
let used = SLAB_BYTES;

/** The offset in `slab` of this many new bytes; or -1, if they are better off by themselves. */
function cut(bytes: number): number {
  if (!(bytes > SHORTEST_BYTES && bytes <= LONGEST_BYTES)) return -1;
  if (used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

export function newReals(length: number): Float64Array {
  const offset = cut(8 * length);
  return offset < 0 ? new Float64Array(length) : new Float64Array(slab, offset, length);
}

export function newIntegers(length: number): Int32Array {
  const offset = cut(4 * length);
  return offset < 0 ? new Int32Array(length) : new Int32Array(slab, offset, length);
}

export function newBytes(length: number): Uint8Array {
  const offset = cut(length);
  return offset < 0 ? new Uint8Array(length) : new Uint8Array(slab, offset, length);
}
