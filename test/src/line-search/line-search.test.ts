import fc from 'fast-check';
import { expect, test } from 'vitest';
import { advanceLineSearch, createLineSearch, startLineSearch } from '../../../src/line-search/line-search.js';

type Curve = (t: number) => [value: number, slope: number];

function searchAlong(curve: Curve, changes = {}, withSlopes = true) {
  const [value, slope] = curve(0);
  let search = createLineSearch();
  startLineSearch(search, {
    value,
    slope,
    firstStep: 1,
    maxStep: 1e20,
    minStep: 1e-30,
    tolerance: 0.9,
    noise: 1e-15,
    maxTrials: 30,
    ...changes,
  });
  for (;;) {
    const [trialValue, trialSlope] = curve(search.step);
    const status = advanceLineSearch(search, trialValue, withSlopes ? trialSlope : undefined);
    if (status !== 'evaluate') return { status, ...search };
    search = structuredClone(search);
  }
}

const bowl =
  (least: number, power: number): Curve =>
  (t) => [(t / least - 1) ** power, (power / least) * (t / least - 1) ** (power - 1)];

test('an accepted step meets the strong Wolfe conditions, whatever the scale', () => {
  const property = fc.property(
    fc.integer({ min: -12, max: 8 }),
    fc.constantFrom(2, 4, 6),
    fc.constantFrom(0.01, 0.5, 0.9),
    (exponent, power, tolerance) => {
      const curve = bowl(1.7 * 10 ** exponent, power);
      const { status, step, slope } = searchAlong(curve, { tolerance });
      expect(status).toBe('accepted');
      expect(curve(step)[0]).toBeLessThanOrEqual(1 + 1e-4 * step * slope);
      expect(Math.abs(curve(step)[1])).toBeLessThanOrEqual(-tolerance * slope);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a step too long by ten powers of ten is mended within 11 trials', () => {
  expect(searchAlong(bowl(1e-10, 4), { maxTrials: 11 }).status).toBe('accepted');
});

test.each([true, false])('NaN shortens the step (slopes: %s)', (withSlopes) => {
  const { status, step } = searchAlong((t) => (t > 0.01 ? [NaN, NaN] : bowl(0.008, 2)(t)), {}, withSlopes);
  expect(status).toBe('accepted');
  expect(step).toBeLessThanOrEqual(0.01);
});

test('the step stops at its bound', () => {
  expect(searchAlong((t) => [-t, -1], { maxStep: 40 })).toMatchObject({ status: 'accepted', step: 40 });
});

test('a slope that lies ends in failure', () => {
  expect(searchAlong((t) => [t, -1], { minStep: 1e-12 })).toMatchObject({ status: 'failed', step: 0 });
});
