import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIAGNOSIS, firstTrialInterval, selectInterval } from '../../../src/differences/interval.js';
import { judgeDerivative } from '../../../src/differences/verification.js';

const precision = 4.4e-15;
const searchAt = (f: (x: number) => number, x: number, oneSided = false) =>
  selectInterval({ value: f(x), precision, firstTrial: firstTrialInterval(x, precision), oneSided }, (h) => f(x + h));

test('a forward difference over the chosen interval is within its error bound', () => {
  const property = fc.property(
    fc.integer({ min: -20, max: 20 }),
    fc.integer({ min: -10, max: 10 }),
    fc.boolean(),
    (k, at, oneSided) => {
      const [rate, x] = [10 ** (k / 10), at / 100];
      const f = (t: number) => Math.exp(rate * t);
      const search = searchAt(f, x, oneSided);
      expect(Math.abs((f(x + search.forward) - f(x)) / search.forward - rate * f(x))).toBeLessThanOrEqual(
        2 * search.errorBound,
      );
      expect(judgeDerivative(rate * f(x), search)).toBe('ok');
      expect(judgeDerivative(-rate * f(x), search)).not.toBe('ok');
    },
  );
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test.each([
  ['constant', () => 3],
  ['linear', (t: number) => 2 * t + 1],
  ['linear', (t: number) => t ** 3],
  ['singular', Math.abs],
  ['singular', Math.sqrt],
  ['regular', Math.cos],
] as const)('the diagnosis at 0 is %s for function %#', (diagnosis, f) => {
  expect(searchAt(f, 0).diagnosis).toBe(DIAGNOSIS[diagnosis]);
});
