import { expect, it } from 'vitest';
import { newBytes, newIntegers, newReals } from '../../../src/sparse/slab.js';

it('gives zeroed arrays that never overlap, whatever their types and lengths', () => {
  const arrays = Array.from({ length: 600 }, (_, k) => {
    const length = (37 * k) % 1100;
    const array = [newBytes, newReals, newIntegers][k % 3](length);
    expect(array.length).toBe(length);
    expect(array.every((value) => value === 0)).toBe(true);
    return array.fill(1 + (k % 251));
  });
  arrays.forEach((array, k) => expect(array.every((value) => value === 1 + (k % 251))).toBe(true));
});
