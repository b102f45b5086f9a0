import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { Nag_Warm, attachUnit } from '../../../routines/index.js';
import { costOf, dot, expectSound, list, sampleOf, solveSample, verdictOf, violationsOf } from './samples.js';

const highs = await loadHighs();

function forSamples(numRuns: number, check: (sample) => void, linear = false): void {
  fc.assert(
    fc.property(fc.integer(), (seed) => void check(sampleOf(seed, linear))),
    { seed: 6, numRuns },
  );
}

function expectSame(result, expected): void {
  expect(verdictOf(result)).toBe(verdictOf(expected));
  expect(['Optimal', 'Infeasible', 'Unbounded']).toContain(verdictOf(result));
  if (verdictOf(result) === 'Optimal') expect(result.obj).toBeCloseTo(expected.obj, 4);
}

/**
 * Minimizes `weight` times the signed objective, plus `price` times the violations that `helast` allows. Variable j is
 * z_j - v_j + w_j, with z_j within its bounds.
 */
function byHighs(sample, weight = 1, price = 0, helast = []) {
  const { rows, bl, bu, sign } = sample;
  const term = (a, name) => `${a < 0 ? '-' : '+'} ${Math.abs(a)} ${name}`;
  const sum = (row) => row.map((a, j) => term(a, `x${j}`)).join(' ');
  const number = (bound) => String(bound).replace('Infinity', 'inf');
  const n = rows[0].length;
  const text = [
    `Minimize\n ${sum(costOf(sample).map((a) => weight * sign * a))}`,
    ...bl.map((_, j) => ` + ${price} v${j} + ${price} w${j}`),
    'Subject To',
    ...bl.map((_, j) => ` ${j < n ? `x${j}` : sum(rows[j - n])} - z${j} + v${j} - w${j} = 0`),
    'Bounds',
    ...list(n, (j) => ` x${j} free`),
    ...bl.map((lower, j) => ` ${number(lower)} <= z${j} <= ${number(bu[j])}`),
    ...bl.flatMap((_, j) => [helast[j] & 1 ? '' : ` v${j} = 0`, helast[j] & 2 ? '' : ` w${j} = 0`]),
    'End',
  ];
  const { Status, ObjectiveValue } = highs.solve(text.join('\n'), { presolve: 'off' });
  return { code: Status, obj: ObjectiveValue };
}

describe('beside HiGHS', () => {
  it('an LP has the same verdict and optimum', () => {
    const verdicts = new Set();
    const check = (sample) => {
      const [result, peer] = [solveSample(sample), byHighs(sample)];
      expectSound(sample, result);
      expectSame(result, { ...peer, obj: sample.sign * peer.obj });
      verdicts.add(peer.code);
    };
    forSamples(80, check, true);
    expect(verdicts.size).toBe(3);
  });

  it.each([
    [2, 0, 1, 0],
    [2, 1, 1, 2.5],
    [1, 1, 1, 2.5],
    [1, 2, 0, 1],
    [2, 2, 0, 1],
  ])('Elastic Mode %i with Elastic Objective %i reaches the same minimum', (mode, objective, weight, price) => {
    const check = (sample) => {
      const helast = sample.bl.map(() => sample.pick(4));
      const options = [`Elastic Mode ${mode}`, `Elastic Objective ${objective}`, 'Elastic Weight 2.5'];
      const [plain, result] = [solveSample(sample), solveSample(sample, options, { helast })];
      expectSound(sample, result);
      const deferred = mode === 1 || objective === 2;
      if (deferred && verdictOf(plain) !== 'Infeasible') return expectSame(result, plain);
      const peer = byHighs(sample, weight, price, helast);
      if (peer.code !== 'Optimal') return expect(verdictOf(result)).toBe(deferred ? 'Infeasible' : peer.code);
      const violation = violationsOf(sample, result.x).reduce((total, excess) => total + excess);
      expect(weight * sample.sign * result.obj + price * violation).toBeCloseTo(peer.obj, 4);
    };
    forSamples(25, check, true);
  });
});

function restart(sample, output: string, input: string) {
  const cut = solveSample(sample, [`${output} = 21`, 'Iterations Limit = 2']);
  attachUnit(30, { text: cut.lines[21].join('\n') });
  return solveSample(sample, [`${input} = 30`]);
}

const anyStart = ({ bl, pick }, states) => ({ hs: bl.map(() => pick(states)), x: bl.map(() => pick(5)) });

function afterOtherBounds(sample) {
  const shifts = sample.bl.map(() => sample.pick(3) - 1);
  const [bl, bu] = [sample.bl, sample.bu].map((bounds) => bounds.map((bound, j) => bound + shifts[j]));
  const { hs, x } = solveSample({ ...sample, bl, bu });
  return solveSample(sample, [], { start: Nag_Warm, hs, x });
}

describe('the verdict is true, and is the same', () => {
  it.each([
    ['from hints', (sample) => solveSample(sample, [], anyStart(sample, 6))],
    ['from any warm start', (sample) => solveSample(sample, [], { start: Nag_Warm, ...anyStart(sample, 4) })],
    ['from the solution for other bounds', afterOtherBounds],
    ['from a basis map', (sample) => restart(sample, 'New Basis File', 'Old Basis File')],
    ['from a Punch file', (sample) => restart(sample, 'Punch File', 'Insert File')],
    ['from a Dump file', (sample) => restart(sample, 'Dump File', 'Load File')],
  ])('%s', (_, otherwise) => {
    forSamples(40, (sample) => {
      const result = otherwise(sample);
      expectSound(sample, result);
      expectSame(result, solveSample(sample));
    });
  });

  it('with the rows and columns in another order and other units', () => {
    forSamples(100, (sample) => {
      const { rows, bl, bu, hessian, random } = sample;
      const shuffled = (length) =>
        list(length, (k) => ({ k, key: random(), scale: 10 ** (6 * random() - 3) })).sort((a, b) => a.key - b.key);
      const [across, down, cost] = [shuffled(rows[0].length), shuffled(rows.length), costOf(sample)];
      const moved = (bounds) => [
        ...across.map(({ k, scale }) => bounds[k] / scale),
        ...down.map(({ k, scale }) => bounds[across.length + k] * scale),
      ];
      const transformed = (matrix, sides) =>
        sides.map((i) => across.map((j) => (matrix[i.k]?.[j.k] ?? 0) * i.scale * j.scale));
      const other = {
        ...{ ...sample, iobj: 0, bl: moved(bl), bu: moved(bu), c: across.map(({ k, scale }) => cost[k] * scale) },
        ...{ rows: transformed(rows, down), hessian: hessian.length > 0 ? transformed(hessian, across) : [] },
      };
      expectSame(solveSample(other), solveSample(sample));
    });
  });
});

it('Feasible Point ends with no multipliers, or with those of the sum of the violations', () => {
  forSamples(60, (sample) => {
    const { rows, bl } = sample;
    const { code, x, pi, rc, obj, sinf } = solveSample(sample, ['Feasible Point', 'Scale Option 0']);
    const [n, violations] = [rows[0].length, violationsOf(sample, x)];
    expect([code, obj]).toEqual([
      verdictOf(solveSample(sample)) === 'Infeasible' ? 'NW_NOT_FEASIBLE' : 'NE_NOERROR',
      0,
    ]);
    expect(sinf).toBeCloseTo(
      violations.reduce((total, excess) => total + excess),
      5,
    );
    const errors = bl.map((lower, j) => {
      const slope = violations[j] > 1e-5 ? Math.sign(x[j] - lower) : 0;
      const column = rows.map((row, i) => (j < n ? row[j] : -Number(i === j - n)));
      return Math.abs(slope - dot(column, pi) - rc[j]);
    });
    expect(Math.max(...errors)).toBeLessThan(1e-9);
  });
});
