import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attachUnit, e04uqa, e04us, e04wb, ref, x04adf } from '../../../routines/index.js';
import { randomVector, seededRandom } from '../../random.js';
import { capture } from '../../units.js';
import { solveSquares, type Fit } from '../e04uf/drivers.js';
import { distance, optimalityError, smooth } from '../e04uf/programs.js';

/** Exact data, from the model at `truth`. */
function fitOf(truth: number[], x: number[], times: number[], model: (t: number, ...x: number[]) => number[]): Fit {
  const row: Fit['row'] = (at, i, gradient) => {
    const [value, ...derivatives] = model(times[i], ...at);
    gradient.set(derivatives);
    return value;
  };
  return { x, row, y: times.map((t) => model(t, ...truth)[0]) };
}

const TIMES = [0, 1, 2, 3, 4, 5, 6, 7];
const decay = (t: number, a: number, k: number) => [a * Math.exp(-k * t), Math.exp(-k * t), -a * t * Math.exp(-k * t)];
const DECAY = fitOf([5, 0.3], [1, 1], TIMES, decay);
const LINE = { ...fitOf([0, 0], [1, 1], [0, 1, 2, 3], (t, a, b) => [a + b * t, 1, t]), y: [1, 3, 2, 6] };
const blind = (fit: Fit): Fit => ({ ...fit, row: (x, i) => fit.row(x, i, new Float64Array(x.length)) });

const saturation = (t: number, a: number, k: number) => [
  a * (1 - Math.exp(-k * t)),
  1 - Math.exp(-k * t),
  a * t * Math.exp(-k * t),
];
const FITS: [string, number[], number[], number[], Parameters<typeof fitOf>[3]][] = [
  ['a decay from a rate of the wrong sign', [5, 0.3], [1, -2], TIMES, decay],
  ['a start at zero, where J is singular', [5, 0.3], [0, 0], TIMES, decay],
  ['a start that is all but zero', [5, 0.3], [1e-12, 1e-12], TIMES, decay],
  ['a narrow curved valley', [240, 5e-4], [500, 1e-4], TIMES.map((t) => 100 * t), saturation],
  ['a line with large coefficients', [3e7, -2e6], [0, 1], TIMES, (t, a, b) => [a + b * t, 1, t]],
];

it.each(FITS)('fits %s, with and without derivatives', (_, truth, x, times, model) => {
  const fit = fitOf(truth, x, times, model);
  for (const result of [solveSquares(fit), solveSquares(blind(fit), ['Derivative Level = 0'])]) {
    expect([result.ifail, ...result.x.map((value, j) => value / truth[j])]).toEqual([
      0,
      expect.closeTo(1, 5),
      expect.closeTo(1, 5),
    ]);
  }
});

it('fits fewer observations than parameters', () => {
  expect(solveSquares(fitOf([5, 0.3], [1, 1], [2], decay))).toMatchObject({ ifail: 0, objf: expect.closeTo(0, 10) });
});

it('returns f and its Jacobian at the solution, within their leading dimension', () => {
  const { x, objf, f, fjac } = solveSquares(LINE, [], { ldfj: 5, fjac: new Float64Array(10).fill(7) });
  expect(distance([...x, objf, ...f], [0.9, 1.4, 2.1, 0.9, 2.3, 3.7, 5.1])).toBeLessThan(1e-10);
  expect([...fjac]).toEqual([1, 1, 1, 1, 7, 0, 1, 2, 3, 7]);
});

it("returns the factor of J'J for standard errors", () => {
  const { r } = solveSquares(blind(LINE), ['Hessian = Yes', 'Derivative Level = 0']);
  expect(distance(r, [2, 0, 3, Math.sqrt(5)])).toBeLessThan(1e-5);
});

it("solves a linear fit at once from J'J, and not from the identity", () => {
  expect(solveSquares(LINE).iter).toBe(1);
  expect(solveSquares(LINE, ['Unit Initial Hessian']).iter).toBeGreaterThan(1);
  expect(solveSquares(LINE, ['Unit Initial Hessian', 'JTJ Initial Hessian']).iter).toBe(1);
});

it.each([1, 3, 5])('resets the Hessian after %i iterations', (frequency) => {
  const powers = [0, 1, 2, 3, 4, 5, 6];
  const polynomial = fitOf(
    powers.map(() => 1),
    powers.map(() => 0.5),
    TIMES,
    (t, ...x) => {
      const basis = powers.map((k) => (t / 4) ** k);
      return [basis.reduce((sum, value, k) => sum + value * x[k], 0), ...basis];
    },
  );
  expect(solveSquares(polynomial, ['Unit Initial Hessian', `Reset Frequency = ${frequency}`]).iter).toBe(frequency + 1);
});

it('asks for one subfunction where only its derivative is unset', () => {
  const alone = new Set<number>();
  const objfun = (mode: any, m: number, n: number, ld: number, needfi: number, x: any, f: any, fjac: any) => {
    if (needfi > 0) alone.add(needfi + 10 * mode.value);
    TIMES.forEach((t, i) => {
      const [value, byA, byK] = decay(t, x[0], x[1]);
      f[i] = needfi < 0 || needfi === i + 1 ? value : NaN;
      fjac[i] = byA;
      if (i !== 3) fjac[i + ld] = byK;
    });
  };
  const { ifail, x } = solveSquares(DECAY, ['Derivative Level = 2'], { objfun });
  expect([ifail, distance(x, [5, 0.3]) < 1e-6, ...alone]).toEqual([0, true, 4]);
});

const spoiled = (change: (value: number, i: number, gradient: Float64Array) => number): Fit => ({
  ...DECAY,
  row: (x, i, gradient) => change(DECAY.row(x, i, gradient), i, gradient),
});
const product = smooth(
  (a, k) => a * k,
  (a, k) => [k, a],
);

it.each<[string, Fit, Record<string, unknown>, number, RegExp]>([
  ['m', DECAY, { m: 0 }, 9, /m = 0/],
  ['ldfj', DECAY, { ldfj: 7 }, 9, /ldfj = 7/],
  ['lwork', DECAY, { lwork: 79 }, 9, /needs 6 and 80/],
  ['NaN in y', { ...DECAY, y: DECAY.y.with(2, NaN) }, {}, 9, /y\(3\) is NaN/],
  ['the save arrays of no solver', DECAY, { iwsav: new Int32Array(610) }, 9, /e04wbf/],
  ['NaN in f', spoiled((value, i) => (i === 4 ? NaN : value)), {}, 6, /f\(5\) is NaN/],
  ['an overflowing sum', spoiled(() => 1e200), {}, 6, /overflows/],
  [
    'a wrong element',
    spoiled((value, i, gradient) => ((gradient[1] *= i === 2 ? -1 : 1), value)),
    {},
    7,
    /fjac\(3,2\)/,
  ],
  ['linear infeasibility', { ...DECAY, a: [[1, 1]], bl: [0, 0, 5], bu: [1, 1, 6] }, {}, 2, /linear constraints/],
  ['nonlinear infeasibility', { ...DECAY, constraints: [product], bl: [0, 0, 5], bu: [1, 1, 6] }, {}, 3, /nonlinear/],
  ['a stop', DECAY, { objfun: (mode: any) => (mode.value = -4) }, -4, /asked to stop/],
])('reports %s', (_, fit, changes, ifail, message) => {
  const { result, errors } = capture(() => solveSquares(fit, [], changes));
  expect(result.ifail).toBe(ifail);
  expect(errors).toMatch(message);
});

it('reads an options file, and lists its own options', () => {
  const [, lwsav, iwsav, rwsav] = e04wb('e04us');
  const inform = ref(-1);
  attachUnit(7, { text: 'Begin\nReset Frequency 4\nMa It 1\nPrint Level 10\nEnd\n' });
  e04uqa(7, lwsav, iwsav, rwsav, inform);
  x04adf(7, ref(0));
  const { result, output } = capture(() => solveSquares(DECAY, [], { lwsav, iwsav, rwsav }));
  expect([inform.value, result.ifail]).toEqual([0, 4]);
  expect(output).toMatch(/Subfunctions\.+ +8[^]*JTJ initial Hessian.*Reset frequency\.+ +4/);
});

it('converges quickly where the residuals are large and J is nearly singular', () => {
  const random = seededRandom(2);
  for (let k = 0; k < 20; k++) {
    const rows = Array.from({ length: 12 }, () => randomVector(4, random));
    const row: Fit['row'] = (x, i, gradient) => {
      const angle = rows[i].reduce((sum, element, j) => sum + element * x[j], 0);
      gradient.set(rows[i].map((element) => element * Math.cos(angle)));
      return Math.sin(angle);
    };
    expect(
      solveSquares({ x: [0, 0, 0, 0], y: [...randomVector(12, random)].map((value) => 3 * value), row }).ifail,
    ).toBe(0);
  }
});

it('gives the same bits in the Toolbox', () => {
  const [, lwsav, iwsav, rwsav] = e04wb('e04us');
  const out = e04us(
    [],
    [-1e20, -1e20],
    [1e20, 1e20],
    DECAY.y,
    null,
    (mode, m, n, ld, needfi, [a, k]) => [
      mode,
      TIMES.map((t) => decay(t, a, k)[0]),
      TIMES.map((t) => decay(t, a, k).slice(1)),
    ],
    [0, 0],
    [],
    TIMES.map(() => [0, 0]),
    [0, 0],
    [
      [0, 0],
      [0, 0],
    ],
    DECAY.x,
    lwsav,
    iwsav,
    rwsav,
  );
  const { x, f, objf, iter } = solveSquares(DECAY);
  expect(out).toMatchObject({ x, f, objf, iter });
});

it('meets the optimality conditions of random constrained fits with large residuals', () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), (seed, n) => {
    const random = seededRandom(seed);
    const rows = Array.from({ length: 12 }, () => randomVector(n, random));
    const y = [...randomVector(12, random)];
    const row: Fit['row'] = (x, i, gradient) => {
      const value = Math.tanh(rows[i].reduce((sum, element, j) => sum + element * x[j], 0));
      gradient.set(rows[i].map((element) => element * (1 - value * value)));
      return value;
    };
    const objective = (x: Float64Array, gradient: Float64Array) => {
      const normal = new Float64Array(n);
      return y.reduce((sum, observed, i) => {
        const residual = row(x, i, normal) - observed;
        normal.forEach((element, j) => (gradient[j] += residual * element));
        return sum + residual ** 2 / 2;
      }, 0);
    };
    const ball = smooth(
      (...x) => Math.hypot(...x) ** 2,
      (...x) => x.map((value) => 2 * value),
    );
    const [bl, bu] = [
      [...Array(n).fill(-0.5), -0.2, -Infinity],
      [...Array(n).fill(2), 0.2, random()],
    ];
    const fit = { x: [...randomVector(n, random)], y, row, a: [Array(n).fill(1)], constraints: [ball], bl, bu };
    const result = solveSquares(fit);
    expect(result.ifail).toBe(0);
    expect(optimalityError({ ...fit, objective }, result)).toBeLessThan(2e-5);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

it.each([3, 0])(
  'fits from a start where J lacks rank, and with a redundant parameter, at Derivative Level %i',
  (level) => {
    const times = Array.from({ length: 20 }, (_, i) => i);
    const withGradient = (gradient: Float64Array, elements: number[]) => level > 0 && gradient.set(elements);
    const decay: Fit = {
      x: [0, 0, 0],
      y: times.map((t) => 5 * Math.exp(-0.3 * t) + 1),
      row([a, b, c], t, gradient) {
        withGradient(gradient, [Math.exp(-b * t), -a * t * Math.exp(-b * t), 1]);
        return a * Math.exp(-b * t) + c;
      },
    };
    const line: Fit = {
      x: [1, 1, 1],
      y: times.map((t) => 3 * t + Math.sin(t)),
      row([a, b, c], t, gradient) {
        withGradient(gradient, [b * t, a * t, 1]);
        return a * b * t + c;
      },
    };
    const results = [decay, line].map((fit) => solveSquares(fit, [`Derivative Level = ${level}`]));
    expect(results.map(({ ifail, iter }) => [ifail, iter < 15])).toEqual([
      [0, true],
      [0, true],
    ]);
    expect(results[0].x[1]).toBeCloseTo(0.3, 6);
  },
);

it('damps JᵀJ after a deep cut, where it is singular at a solution that leaves residuals', () => {
  // Fletcher's Chebyquad: nodes whose means of the Chebyshev polynomials are nearest to their integrals.
  const ten = Array.from({ length: 10 }, (_, i) => i + 1);
  const fit: Fit = {
    x: ten.map((j) => j / 11),
    y: ten.map((degree) => (degree % 2 ? 0 : 1 / (1 - degree * degree))),
    row: (x, i, gradient) =>
      x.reduce((mean, node, j) => {
        const z = 2 * node - 1;
        let [last, value, lastSlope, slope] = [1, z, 0, 2];
        for (let k = 0; k < i; k++) {
          [last, value, lastSlope, slope] = [value, 2 * z * value - last, slope, 4 * value + 2 * z * slope - lastSlope];
        }
        gradient[j] = slope / 10;
        return mean + value / 10;
      }, 0),
  };
  const { ifail, objf } = solveSquares(fit);
  expect([ifail, 2 * objf]).toEqual([0, expect.closeTo(6.50395e-3, 7)]);
});
