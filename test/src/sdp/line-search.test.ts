import { expect, test } from 'vitest';
import { searchLine } from '../../../src/sdp/line-search.js';
import type { LineSearch } from '../../../src/sdp/settings.js';

/** Searches along f, whose value is 0 and slope -1 at the start. */
function search(rule: LineSearch, f: (step: number) => number, noise = 0) {
  const trials: number[] = [];
  const step = searchLine(rule, {
    value: 0,
    slope: -1,
    noise: () => noise,
    at: (step) => f(trials[trials.push(step) - 1]),
  });
  if (step > 0) expect(trials.at(-1)).toBe(step);
  return step;
}

const RULES = ['fullStep', 'armijo', 'goldstein'] as const;

test.each(RULES)('%s takes the Newton step of a quadratic, and keeps within the domain', (rule) => {
  expect(search(rule, (t) => t * (t / 2 - 1))).toBe(1);
  const step = search(rule, (t) => (t < 0.1 ? t * (t - 1) : Infinity));
  expect(step).toBeGreaterThan(0.04);
  expect(step).toBeLessThan(0.1);
});

test.each(RULES)('%s finds no step where F is undefined, but passes a rise that is only rounding', (rule) => {
  expect(search(rule, () => Infinity)).toBe(0);
  expect(search(rule, () => 1, 20)).toBe(1);
});

test('only the full step accepts a step that gains nothing', () => {
  expect(RULES.map((rule) => search(rule, (t) => t * (t - 1)))).toEqual([1, 0.5, 0.5]);
});

test("only Goldstein's rule lengthens a step", () => {
  expect(RULES.map((rule) => search(rule, (t) => t * (t / 100 - 1)))).toEqual([1, 1, 16]);
});

test("Goldstein's rule interpolates a cubic", () => {
  expect(search('goldstein', (t) => 300 * t ** 3 - t)).toBeCloseTo(1 / 30, 12);
});
