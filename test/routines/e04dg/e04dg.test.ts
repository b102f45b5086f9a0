import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  attachUnit,
  e04dg,
  e04dga,
  e04dgf,
  e04dja,
  e04djf,
  e04dka,
  e04dkf,
  ref,
  type Objfun,
} from '../../../routines/index.js';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { randomVector, seededRandom } from '../../random.js';
import { capture } from '../../units.js';
import { minimize, rosenbrock, rosenbrockStart, saveArrays, type Smooth } from './problems.js';

const START = [-1.2, 1];
const withGradient =
  (change: (g: number[]) => number[]): Smooth =>
  (x) => [rosenbrock(x)[0], change(Array.from(rosenbrock(x)[1]))];
const wrongSecond = withGradient(([a, b]) => [a, -b]);

describe('exits', () => {
  test.each<[number, Smooth, number[], string[], string]>([
    [3, rosenbrock, START, ['Itns = 2'], 'iteration limit'],
    [3, ([t]) => [-t, [-1]], [0], [], 'iteration limit'],
    [3, (x) => [1e7 + rosenbrock(x)[0], rosenbrock(x)[1]], START, ['Maximum Step Length = 1e-8'], 'iteration limit'],
    [6, ([t]) => [t > 1e5 ? NaN : -t, [-1]], [1], [], 'No lower point'],
    [4, rosenbrock, START, ['Maximum Step Length = 1e-20'], 'Maximum Step Length'],
    [6, withGradient((g) => g.map((value) => -value)), START, ['Verify = -1'], 'No lower point'],
    [7, withGradient((g) => g.map((value) => -value)), START, [], 'Verify Level = 1'],
    [7, wrongSecond, START, ['Verify'], 'Element 2 is 88.0000'],
    [8, rosenbrock, [1, 1], [], 'too small'],
    [9, rosenbrock, [], [], 'n = 0'],
    [9, rosenbrock, [1, NaN], [], 'x(2) = NaN'],
    [9, () => [Infinity, [1]], [1], [], 'objf = Infinity'],
    [9, () => [1, [NaN]], [1], [], 'objgrd(1) = NaN'],
  ])('ifail %i, case %#', (code, f, x, options, message) => {
    expect(minimize(f, x, ...options)).toMatchObject({ ifail: code, errors: expect.stringContaining(message) });
  });

  test('a stop returns the last iterate with its value', () => {
    let calls = 0;
    const { result } = capture(() =>
      e04dg((mode, n, x) => [++calls > 20 ? -2 : mode, ...rosenbrock(x)], START, ...saveArrays([])),
    );
    expect([result.ifail, result.objf]).toEqual([-2, rosenbrock(result.x)[0]]);
    expect(result.iter).toBeGreaterThan(5);
  });

  test('a size past the limit is refused before anything is allocated', () => {
    const ifail = ref(1);
    e04dgf(1e9, () => {}, ref(0), ref(0), [], [], [], [], null, null, ifail);
    expect(ifail.value).toBe(-999);
  });

  test('save arrays that were never initialized are refused', () => {
    const blank = [new Uint8Array(120), new Int32Array(610), new Float64Array(475)] as const;
    expect(capture(() => e04dg(() => [0, 0], START, ...blank)).errors).toMatch(/ifail = 9.*not been initialized/);
  });
});

describe('options', () => {
  const plain = minimize(rosenbrock, START);

  test('Estimated Optimal Function Value sets the first trial step', () => {
    const [value, gradient] = rosenbrock(Float64Array.from(START));
    const firstStep = (...options: string[]) =>
      (START[0] - minimize(rosenbrock, START, 'Verify = -1', ...options).points[1][0]) / gradient[0];
    expect(firstStep()).toBeCloseTo(1, 12);
    expect(firstStep('Es = 4')).toBeCloseTo((2 * (value - 4)) / (gradient[0] ** 2 + gradient[1] ** 2), 12);
  });

  test.each(['Optimality Tolerance = 1e-3', 'Function Precision = 1e-4', 'Linesearch Tolerance = 0.01'])(
    '%s takes fewer iterations',
    (option) => {
      const { ifail, iter } = minimize(rosenbrock, START, option);
      expect([ifail, iter < plain.iter]).toEqual([0, true]);
    },
  );

  test('Maximum Step Length bounds every trial', () => {
    const { points } = minimize(rosenbrock, START, 'Maximum Step Length = 0.01', 'Itns = 3');
    expect(Math.max(...points.map(([u, v]) => Math.hypot(u - START[0], v - START[1])))).toBeLessThan(0.0301);
  });

  test('the cheap check costs one evaluation, and the element checks keep to their range', () => {
    expect(plain.points.length - minimize(rosenbrock, START, 'Verify Level = -1').points.length).toBe(1);
    expect(minimize(wrongSecond, START, 'Verify', 'Stop Objective Check = 1').ifail).not.toBe(7);
    const { output } = minimize(wrongSecond, START, 'Verify', 'Start Objective Check = 2', 'Print Level = 1');
    expect(output.match(/^ +\d .*(OK|BAD\?)$/gm)).toEqual([expect.stringMatching(/^ +2 .*BAD\?$/)]);
  });

  test.each([
    [0, false, false],
    [1, false, true],
    [5, true, false],
    [10, true, true],
  ])('Print Level %i', (level, log, solution) => {
    const { output } = minimize(rosenbrock, START, `Print Level = ${level}`);
    expect([output.includes('Norm (X(k-1)-X(k))'), /Varbl +2 +1\.0000/.test(output)]).toEqual([log, solution]);
    expect(output.split('\n').filter((line) => line.length >= 80)).toEqual([]);
  });

  test.each([
    ['Begin\n Itns 2\nEnd', 0],
    ['Begin\n Itns 2\n', 2],
    ['Itns 2\nEnd', 3],
    ['Begin\n Itns 2\n Colour 3\nEnd', 5],
  ])('the file %j gives inform %i', (text, code) => {
    const [inform, save] = [ref(-1), saveArrays([])];
    attachUnit(21, { text });
    const { result } = capture(() => {
      e04dja(21, ...save, inform);
      return e04dg((mode, n, x) => [mode, ...rosenbrock(x)], START, ...save);
    });
    expect([inform.value, result.iter]).toEqual([code, code === 3 ? plain.iter : 2]);
  });

  test('save arrays stored with layout 1 still hold their options', () => {
    const { lwsav, iwsav, rwsav } = JSON.parse(readFileSync('fixtures/stored/e04dg-save-arrays.json', 'utf8'));
    const { result, output } = capture(() =>
      e04dg((mode, n, x) => [mode, ...rosenbrock(x)], START, lwsav, iwsav, rwsav),
    );
    const fresh = minimize(rosenbrock, START, 'Es = 1', 'Itns = 7', 'Linesearch = 0.3', 'Print Level = 5', 'Verify');
    expect([result.x, output]).toEqual([fresh.x, fresh.output]);
  });
});

describe('dialects', () => {
  const objfun: Objfun = (mode, n, x, objf, objgrd) => {
    const [value, gradient] = rosenbrock(x);
    objf.value = value;
    objgrd.set(gradient);
  };
  const fortranArguments = (x: any, n = x.length) =>
    [n, objfun, ref(0), ref(0), new Array(n), x, new Int32Array(n + 1), new Float64Array(13 * n), 0, 0] as const;

  test('agree to the bit, with and without WebAssembly, on plain arrays and slices', () => {
    const start = rosenbrockStart(200).map((value, i) => value + Math.sin(i) / 10);
    const expected = [...minimize(rosenbrock, start, 'Itns = 40').x];
    expect([...withoutSimd(() => minimize(rosenbrock, start, 'Itns = 40')).x]).toEqual(expected);
    const [plain, large, save] = [start.slice(), Float64Array.of(7, ...start, 7), saveArrays([])];
    const { output } = capture(() => {
      e04dka('Itns = 40', ...save, ref(0));
      e04dga(...fortranArguments(plain), ...save, ref(1));
      attachUnit(22, { text: 'Begin\nNolist\nItns = 40\nPrint Level = 0\nEnd' });
      e04djf(22, ref(0));
      e04dgf(...fortranArguments(large.subarray(1), 200), ref(1));
      e04dkf('Defaults');
    });
    expect([plain, [...large], output.trim()]).toEqual([expected, [7, ...expected, 7], 'Defaults']);
  });

  test('e04dgf prints by default, and warns of an unknown option', () => {
    const { output } = capture(() => {
      e04dkf('Colour = 3');
      e04dgf(...fortranArguments(START.slice()), ref(0));
    });
    expect(output).toMatch(/'Colour = 3' is not an option[^]*Itn +Step[^]*Optimal solution found/);
  });

  test('a callback that throws leaves x as it was', () => {
    const [x, args] = [START.slice(), [...fortranArguments([], 2)] as any];
    [args[1], args[5]] = [
      () => {
        throw new URIError('mine');
      },
      x,
    ];
    expect(() => (e04dga as any)(...args, ...saveArrays([]), ref(0))).toThrow(URIError);
    expect(x).toEqual(START);
  });
});

test('NaN outside the domain shortens the step', () => {
  const barrier: Smooth = (x) => [x.reduce((sum, t) => sum + 1e6 * t - Math.log(t), 0), x.map((t) => 1e6 - 1 / t)];
  const { ifail, x } = minimize(barrier, [1e-5, 3e-6], 'Itns = 500');
  expect(ifail).toBe(0);
  expect([...x].map((t) => t * 1e6)).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 6)]);
});

test('a first step that overflows many times over is recovered from', () => {
  const { ifail, x } = minimize(([t]) => [Math.cosh(t), [Math.sinh(t)]], [100], 'Itns = 500');
  expect([ifail, x[0]]).toEqual([0, expect.closeTo(0, 5)]);
});

test('a gradient whose square overflows is still followed downhill', () => {
  const cosh: Smooth = ([s, t]) => [Math.cosh(s) + Math.cosh(t - 1), [Math.sinh(s), Math.sinh(t - 1)]];
  const { ifail, objf } = minimize(cosh, [400, -380], 'Iteration Limit = 5000');
  expect([ifail, objf]).toEqual([0, expect.closeTo(2, 9)]);
});

test('a solve inside a callback leaves the outer one as it would have been', () => {
  const nested: Smooth = (x) => {
    e04dg((mode, n, y) => [mode, ...rosenbrock(y)], rosenbrockStart(5000), ...saveArrays(['Itns = 1']));
    return rosenbrock(x);
  };
  expect(minimize(nested, rosenbrockStart(100)).x).toEqual(minimize(rosenbrock, rosenbrockStart(100)).x);
});

test('on badly scaled convex problems it succeeds, no right gradient is condemned, and the gradient test holds', () => {
  const property = fc.property(fc.integer(), fc.integer({ min: 1, max: 60 }), (seed, n) => {
    const random = seededRandom(seed);
    const [weights, centre] = [randomVector(n, random).map((t) => 10 ** (3 * t)), randomVector(n, random)];
    const f: Smooth = (x) => {
      const sum = x.reduce((total, t) => total + t, 0);
      const value = x.reduce((total, t, i) => total + weights[i] * Math.cosh(t - centre[i]), sum ** 2);
      return [value, x.map((t, i) => weights[i] * Math.sinh(t - centre[i]) + 2 * sum)];
    };
    const { ifail, x } = minimize(f, [...randomVector(n, random)], 'Verify', 'Itns = 5000');
    expect(ifail).toBe(0);
    expect(Math.hypot(...Array.from(f(x)[1]))).toBeLessThanOrEqual(1.5e-4 * (1 + f(x)[0]));
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

test.each(['Verify = 0', 'Verify = 1'])('under %s the right gradient of a noisy function is not condemned', (level) => {
  const random = seededRandom(5);
  const waves: Smooth = (x) => [x.reduce((sum, t) => sum + Math.sin(3 * t), 0), x.map((t) => 3 * Math.cos(3 * t))];
  for (const f of [rosenbrock, waves]) {
    for (const precision of [1e-4, 1e-3, 1e-2]) {
      const noisy: Smooth = (x) => {
        const [value, gradient] = f(x);
        return [value + precision * (2 * random() - 1) * (1 + Math.abs(value)), gradient];
      };
      const options = [level, `Function Precision = ${precision}`, 'Iters = 0'];
      for (let trial = 0; trial < 10; trial++)
        expect(minimize(noisy, Array.from(randomVector(4, random)), ...options).ifail).not.toBe(7);
    }
  }
});
