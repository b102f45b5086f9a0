import { expect, test } from 'vitest';
import { AllocationError } from '../../../src/allocation.js';
import { withArena } from '../../../src/kernels/arena.js';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { VECTOR_KERNELS } from '../../../src/kernels/vector.js';

test('a large nested lease leaves the outer arrays valid', () => {
  withArena({ reals: 8, simd: true }, (outer) => {
    const x = outer.reals(8).fill(2);
    withArena({ reals: 1e6, simd: true }, (inner) => inner.reals(1e6).fill(7));
    expect(outer.kernels(VECTOR_KERNELS).dot(8, x, x)).toBe(32);
  });
});

test.each([true, false])('memory is reused after an exception, and starts as zeros (simd: %s)', (simd) => {
  let first: ArrayBufferLike | undefined;
  const abandoned = () =>
    withArena({ reals: 100, simd }, (arena) => {
      first = arena.reals(100).fill(1).buffer;
      throw new Error('abandoned');
    });
  expect(abandoned).toThrow('abandoned');
  withArena({ reals: 100, simd }, (arena) => {
    const x = arena.reals(100);
    expect(x.buffer).toBe(first);
    expect(x).toEqual(new Float64Array(100));
  });
});

test('the twin serves where WebAssembly is forbidden', () => {
  const kernels = withoutSimd(() => withArena({ reals: 1, simd: true }, (arena) => arena.kernels(VECTOR_KERNELS)));
  expect(kernels).toBe(VECTOR_KERNELS.twin);
});

test('a request past the limit is refused from its size', () => {
  expect(() => withArena({ reals: 1e12, simd: true }, () => 0)).toThrow(AllocationError);
});

test('taking more than was leased is an error', () => {
  expect(() => withArena({ reals: 1, simd: true }, (arena) => arena.reals(1000))).toThrow('more kernel memory');
});
