import { describe, expect, it } from 'vitest';
import { capture } from '../../units.js';
import { byE04uga, byE04ugf, byFl90, bySnopt, byToolbox } from './faces.js';
import {
  DISC,
  DISC_SOLUTION,
  RAY,
  ROSENBROCK,
  altered,
  randomLp,
  randomNlp,
  type Fn,
  type Problem,
} from './problems.js';

const answer = ({ code, x, states, multipliers }: any) => ({ code, x, states, multipliers });

/** Each option whose default differs between the documents, with one value for all. */
const ALIKE: [option: string, component: string, value: number][] = [
  ['Major Feasibility Tolerance', 'major_feas_tol', 1e-8],
  ['Major Optimality Tolerance', 'major_opt_tol', 1e-7],
  ['Minor Feasibility Tolerance', 'minor_feas_tol', 1e-8],
  ['Minor Optimality Tolerance', 'minor_opt_tol', 1e-8],
  ['Function Precision', 'fun_prec', 1e-13],
  ['Pivot Tolerance', 'pivot_tol', 1e-11],
  ['LU Singularity Tolerance', 'lu_sing_tol', 1e-11],
  ['LU Factor Tolerance', 'lu_fac_tol', 5],
  ['LU Update Tolerance', 'lu_upd_tol', 5],
  ['Major Iteration Limit', 'major_iter_lim', 1000],
  ['Minor Iteration Limit', 'minor_iter_lim', 500],
  ['Iteration Limit', 'iter_lim', 10000],
  ['Superbasics Limit', 'superbasics_lim', 30],
  ['Unbounded Step Size', 'unbounded_step_size', 1e20],
];

describe('the three routines', () => {
  it('give one answer at their defaults', () => {
    for (const face of [byE04uga, byFl90, bySnopt]) {
      const { code, x, objective } = face(DISC);
      const [u, v] = DISC_SOLUTION;
      expect([code, x[0], x[1], objective]).toEqual([
        0,
        ...[u, v, (u - 2) ** 2 + (v - 1) ** 2 + v / 10].map((value) => expect.closeTo(value, 5)),
      ]);
    }
  });

  it.each([30, 120])('agree to the bit under the same options, on %i variables', (n) => {
    const options = ['Hessian Limited Memory', ...ALIKE.map(([option, , value]) => `${option} ${value}`)];
    const control = Object.fromEntries(ALIKE.map(([, component, value]) => [component, value]));
    const problem = randomNlp(3, 8, n);
    const expected = answer(byE04uga(problem, options));
    expect(expected.code).toBe(0);
    for (const result of [byToolbox(problem, options), byFl90(problem, control), bySnopt(problem, options)]) {
      expect(answer(result)).toEqual(expected);
    }
    expect(answer(capture(() => byE04ugf(problem)).result)).toEqual(answer(byE04uga(problem)));
  });

  it('shorten a step to where the objective is NaN or refused', () => {
    for (const outside of [-1, [[NaN], [NaN, NaN]]] as ReturnType<Fn>[]) {
      const objective: Fn = ([u, v]) => (u > 0 ? [[9 * u - Math.log(u) + v * v], [9 - 1 / u, 2 * v]] : outside);
      for (const face of [byE04uga, byToolbox, byFl90, bySnopt]) {
        expect(face({ ...ROSENBROCK, x: [3, 1], objective })).toMatchObject({
          code: 0,
          x: [expect.closeTo(1 / 9, 5), expect.closeTo(0, 5), expect.anything()],
        });
      }
    }
  });
});

const never: Fn = () => expect.unreachable('a function was called');
const ONE_ROW = { ...DISC, matrix: [[NaN, NaN]], lower: [-5, -5, -Infinity], upper: [5, 5, 1], iobj: 0 };
const CHECKED = [['Verify Level 3'], { cheap_test: false }] as const;

/** The problem, its options as strings and as components, and the codes of e04ug, nag_nlp_sparse_sol and snopt. */
const EXITS: [string, Problem, readonly string[], object, number[]][] = [
  [
    'infeasible linear rows',
    { ...DISC, lower: DISC.lower.with(0, 3).with(1, 3), objective: never, constraints: never },
    [],
    {},
    [1, 203, 1],
  ],
  ['infeasible nonlinear rows', { ...DISC, upper: DISC.upper.with(2, -1) }, [], {}, [1, 203, 1]],
  ['a ray', RAY, [], {}, [2, 204, 2]],
  ['a falling objective', { ...ROSENBROCK, objective: ([u]) => [[-(u ** 4)], [-4 * u ** 3, 0]] }, [], {}, [3, 205, 2]],
  ['the major limit', ROSENBROCK, ['Major Iteration Limit 2'], { major_iter_lim: 2 }, [4, 102, 3]],
  ['the minor limit', randomLp(1), ['Iteration Limit 2'], { iter_lim: 2 }, [4, 102, 3]],
  [
    'a slightly wrong gradient',
    { ...ROSENBROCK, objective: ([u, v]) => [[1 + u * u + v ** 4], [2 * u + 3e-7 * Math.sign(u || 1), 4 * v ** 3]] },
    ['Major Optimality Tolerance 1e-7', 'Major Iterations 999', 'Itns 9999'],
    { major_opt_tol: 1e-7 },
    [5, 101, 4],
  ],
  [
    'too many superbasics',
    { ...ROSENBROCK, lower: [0, 0, -Infinity], x: [0, 0] },
    ['Superbasics Limit 1'],
    { superbasics_lim: 1 },
    [6, 206, 5],
  ],
  [
    'a wrong gradient',
    { ...DISC, objective: altered(DISC.objective, (f, g) => [f, [g[0], 99]]) },
    ...CHECKED,
    [8, 207, 7],
  ],
  [
    'a wrong Jacobian',
    { ...DISC, constraints: altered(DISC.constraints, (f, g) => [f, [99, g[1]]]) },
    ...CHECKED,
    [9, 208, 8],
  ],
  [
    'an uphill gradient',
    { ...ROSENBROCK, objective: altered(ROSENBROCK.objective, (f, g) => [f, g.map((v) => -v)]) },
    [],
    {},
    [10, 209, 9],
  ],
  ['no usable pivot', DISC, ['Pivot Tolerance 100'], { pivot_tol: 100 }, [11, 210, 10]],
  [
    'a basis that is always singular',
    randomNlp(1),
    ['LU Singularity Tolerance 0.99', 'Factorization Frequency 1'],
    { lu_sing_tol: 0.99, fac_freq: 1 },
    [14, 212, 22],
  ],
  ['NaN at the start', { ...ONE_ROW, constraints: () => [[NaN], [1, 1]] }, [], {}, [10, 202, 9]],
  ['a refusal at the start', { ...DISC, objective: () => -1 }, [], {}, [-1, 202, 6]],
  [
    'a stop',
    { ...DISC, objective: altered(DISC.objective, (f, g, x) => (x[0] > 0 ? -7 : [f, g])) },
    [],
    {},
    [-7, 201, 6],
  ],
];

describe.each(EXITS)('%s', (_, problem, options, control, [nag, fl90, snopt]) => {
  it('has its code in each routine', () => {
    const { result, errors } = capture(() => [
      byE04uga(problem, options),
      byToolbox(problem, options),
      byFl90(problem, control),
      bySnopt(problem, options),
    ]);
    expect(result.map(({ code }) => code)).toEqual([nag, nag, fl90, snopt]);
    expect(errors).toContain(`e04uga: ifail = ${nag}.`);
    for (const { x } of result) expect(x.slice(0, problem.x.length).every(Number.isFinite)).toBe(true);
  });
});

describe('nstate', () => {
  it.each([
    ['e04uga', (problem: Problem) => byE04uga(problem, ['Major Iterations 1']), 6],
    ['snopt', (problem: Problem) => bySnopt(problem, ['Major Iterations 1']), 5],
    ['nag_nlp_sparse_sol', (problem: Problem) => byFl90(problem, { major_iter_lim: 1 }), 2],
  ])('marks the first and last calls of %s, with the constraints first', (_, solve, last) => {
    let [calls, final] = ['', 0];
    const watch =
      (letter: string, fn?: Fn): Fn =>
      (x, nstate) => {
        [calls, final] = [calls + letter + nstate, x[0]];
        return fn!(x, nstate);
      };
    const { result } = capture(() =>
      solve({ ...DISC, objective: watch('f', DISC.objective), constraints: watch('c', DISC.constraints) }),
    );
    expect(calls).toMatch(new RegExp(`^c1f1([cf]0)+c${last}f${last}$`));
    expect(final).toBe(result.x[0]);
  });
});

it('refuses a dense matrix that is too large, at once', () => {
  const n = 60_000;
  const zeros = (length: number) => new Array<number>(length).fill(0);
  const wide: Problem = {
    ...ROSENBROCK,
    matrix: [zeros(n).with(0, 1)],
    x: zeros(n),
    nonln: n,
    lower: zeros(n + 1),
    upper: zeros(n + 1).fill(1),
    objective: () => [[0], zeros(n)],
  };
  const full = ['Hessian Full Memory'];
  const { result, errors } = capture(() => [
    byE04uga(wide, full),
    byFl90(wide, { hess_lim_mem: false }),
    bySnopt(wide, full),
  ]);
  expect(result.map(({ code }) => code)).toEqual([-999, 320, 44]);
  expect(errors).toMatch(/needs \d+ MB/);
});
