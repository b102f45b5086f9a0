import { expect, test } from 'vitest';
import { validateExample } from '../../cli/validate/comparison.js';
import { EXAMPLES } from '../../routines/examples.generated.js';
import { withoutSimd } from '../../src/kernels/kernel-set.js';

test.each(EXAMPLES)('$routine reproduces its published results in every dialect', (example) => {
  const result = validateExample(example);
  const asserted = result.figures.filter(({ kind }) => kind === 'must match');
  expect(asserted.length).toBeGreaterThan(0);
  expect(asserted.filter(({ matches }) => !matches)).toEqual([]);
  expect(result.figures.filter(({ computed }) => !Number.isFinite(computed))).toEqual([]);
});

test.each(EXAMPLES)('$routine gives the same bits without WebAssembly', (example) => {
  expect(withoutSimd(() => validateExample(example))).toEqual(validateExample(example));
});
