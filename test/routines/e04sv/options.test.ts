// Every option changes what it should.
import { expect, test } from 'vitest';
import { OPTIONS, type Options } from '../../../routines/e04sv/options.js';
import * as nag from '../../../routines/index.js';
import { capture } from '../../units.js';
import { call, define, solve, word, type Answer, type Problem } from './calls.js';
import { optimalityErrors } from './optimality.js';
import { bilinearEigenvalue, identity, outputFeedback, planted, thetaOfOddCycle } from './problems.js';

const THETA = thetaOfOddCycle(5);
const MIXED = planted({ n: 6, orders: [4], rows: 4, bounds: true }, 1);
const BILINEAR = bilinearEigenvalue(3, 3, 2);
const AT_START = 'Outer Iteration Limit = 0';
const LOOSE = ['Stop Tolerance 1 = 0.01', 'Stop Tolerance 2 = 0.01', 'Stop Tolerance Feasibility = 0.01'];

const outer = ({ stats }: Answer) => stats[0];
const inner = ({ stats }: Answer) => stats[1];
const log = (options: string[], problem: Problem = THETA) =>
  capture(() => solve(problem, ['Print Level = Default', ...options]), [20]);

/** What an option reads after a solve. */
function chosen(problem: Problem, name: string, options: string[] = []): string {
  const handle = define(problem, options);
  call(handle, problem);
  return word(handle, name);
}

function secondSolve(options: string[]) {
  const handle = define(MIXED);
  const first = call(handle, MIXED);
  for (const option of options) nag.e04zm(handle.value, option);
  return { first, second: call(handle, MIXED, first), handle };
}

function slowerWith(option: string, problem: Problem, others: string[] = []) {
  const answer = solve(problem, [...others, option]);
  expect(answer.ifail).toBe(0);
  expect(outer(answer)).toBeGreaterThan(outer(solve(problem, others)));
}

const EFFECTS: Record<keyof Options, () => void> = {
  outerLimit() {
    expect(outer(solve(THETA, ['Outer Iteration Limit = 4']))).toBe(4);
    expect(solve(THETA, [AT_START], { x: [7, 0, 0, 0, 0, 0] })).toMatchObject({ ifail: 22, objective: 7 });
    expect(solve(THETA, [AT_START, 'Initial U = User'], solve(THETA)).ifail).toBe(0);
  },
  innerLimit: () => expect(log(['Inner Iteration Limit = 2']).output).toMatch(/^ +1 .* 2 M$/m),
  infiniteBound() {
    const problem = { n: 1, c: [-1], bounds: { lower: [0], upper: [2000] } };
    const handle = define(problem, ['Infinite Bound Size = 1000']);
    expect(call(handle, problem).objective).toBeCloseTo(-2000, 3);
    nag.e04rh(handle.value, 0, 2000);
    expect(call(handle, problem).ifail).toBe(52);
  },
  initialX() {
    const problem = { n: 2, c: [1, 1], bounds: { lower: [2, -1], upper: [5, 1] } };
    expect([...solve(problem, [AT_START], { x: [9, 9] }).x]).toEqual([9, 9]);
    expect([...solve(problem, [AT_START, 'Initial X = Automatic'], { x: [NaN, 9] }).x]).toEqual([2, 0]);
  },
  initialU() {
    expect(outer(secondSolve([]).second)).toBeGreaterThan(5);
    for (const choice of ['User', 'Keep Previous'])
      expect(outer(secondSolve([`Initial U = ${choice}`]).second)).toBeLessThan(2);
    expect(chosen(MIXED, 'Initial U', ['Initial U = Keep Previous'])).toBe('AUTOMATIC');
    expect(solve(MIXED, ['Initial U = User']).objective).toBeCloseTo(MIXED.optimum, 5);
    const negative = { u: new Array(20).fill(-1), ua: new Array(10).fill(-1) };
    expect(solve(MIXED, ['Initial U = User'], negative).objective).toBeCloseTo(MIXED.optimum, 5);
  },
  initialP() {
    const { first, second, handle } = secondSolve(['Initial P = Keep Previous', AT_START]);
    expect(second.rinfo.slice(9, 11)).toEqual(first.rinfo.slice(9, 11));
    expect(word(handle, 'Initial P')).toBe('KEEP PREVIOUS');
    expect(chosen(MIXED, 'Initial P', ['Initial P = Keep Previous'])).toBe('AUTOMATIC');
  },
  hessianDensity() {
    const banded = planted({ n: 200, bounds: true, quadratic: true }, 1);
    expect([chosen(THETA, 'Hessian Density'), chosen(banded, 'Hessian Density')]).toEqual(['DENSE', 'SPARSE']);
    expect(chosen(banded, 'Hessian Density', ['Hessian Density = Dense'])).toBe('DENSE');
    expect(chosen(MIXED, 'Hessian Density', ['Hessian Density = Sparse'])).toBe('SPARSE');
    expect(solve(MIXED, ['Hessian Density = Sparse']).objective).toBeCloseTo(MIXED.optimum, 5);
  },
  firstP: () => expect(solve(MIXED, [AT_START, 'Init Value P = 0.25']).rinfo[9]).toBe(0.25),
  firstPmat: () =>
    expect([100, 3].map((value) => solve(THETA, [AT_START, `Init Value Pmat = ${value}`]).rinfo[10])).toEqual([
      100, 12,
    ]),
  detectBlocks() {
    const diagonal = { n: 1, c: [1], matrices: [{ order: 3, linear: [identity(3), identity(3)] }] };
    expect(log([], diagonal).output).toMatch(/inequalities +0 +3 +0\n[^]*max dimension +0/);
    expect(log(['Presolve Block Detect = No'], diagonal).output).toMatch(/inequalities +0 +0 +0\n[^]*max dimension +3/);
  },
  printFile() {
    const { output, lines } = log(['Print File = 20']);
    expect([output, lines[20].join('\n'), log(['Print File = -1']).output]).toEqual([
      '',
      log([]).output.replace(/ 6 +\* d/, '20     * U'),
      '',
    ]);
  },
  printLevel() {
    const marks = [
      /Status: converged/,
      /Final objective value +2\.23606\dE\+00/,
      /pen min/,
      /Outer iteration 3/,
      /augm\. Lagr\./,
    ];
    const found = [0, 1, 2, 3, 4, 5].map((level) =>
      marks.map((mark) => Number(mark.test(log([`Print Level = ${level}`]).output))).join(''),
    );
    expect(found).toEqual(['00000', '11000', '11100', '11010', '11011', '11011']);
  },
  printOptions: () =>
    expect([log([]), log(['Print Options = No'])].map(({ output }) => output.includes('Begin of Options'))).toEqual([
      true,
      false,
    ]),
  monitoringFile: () =>
    expect(log(['Monitoring File = 20', 'Print Options = No']).lines[20].join('\n')).toMatch(
      /Begin of Options[^]*augm\. Lagr\./,
    ),
  monitoringLevel: () => expect(log(['Monitoring File = 20', 'Monitoring Level = 1']).lines[20]).toHaveLength(4),
  monitorFrequency() {
    const handle = define(THETA, ['Monitor Frequency = 4']);
    expect([1, 1].map((inform) => outer(call(handle, THETA, { inform })))).toEqual([4, 8]);
  },
  statsTime() {
    expect(solve(THETA).stats.slice(6).some(Boolean)).toBe(false);
    expect(
      solve(THETA, ['Stats Time = Wall Clock'])
        .stats.slice(7, 18)
        .every((seconds) => seconds > 0),
    ).toBe(true);
    expect(log(['Stats Time = CPU']).output).toMatch(/Timing\n +Total time +\d+ h[^]*Feasibility check +[\d.]+ sec \(/);
  },
  leastP: () => expect(solve(MIXED, ['P Min = 0.01', 'P Update Speed = 2']).rinfo[9]).toBe(0.01),
  leastPmat: () => expect(solve(MIXED, ['Pmat Min = 0.01', 'P Update Speed = 2']).rinfo[10]).toBe(0.01),
  uRestriction: () => slowerWith('U Update Restriction = 0.95', planted({ n: 6, bounds: true, quadratic: true }, 1)),
  umatRestriction: () => slowerWith('Umat Update Restriction = 0.9', THETA),
  preference() {
    const dense = planted({ n: 7, orders: [22] }, 1);
    const [speed, memory] = ['Speed', 'Memory'].map((choice) => solve(dense, [`Preference = ${choice}`]));
    expect(memory.x).not.toEqual(speed.x);
    expect(memory.objective).toBeCloseTo(speed.objective, 6);
  },
  transform() {
    const equality: Problem = { n: 1, c: [1], rows: { lower: [1], upper: [1], entries: [[1, 1, 1]] } };
    expect(chosen(THETA, 'Transform Constraints')).toBe('NO');
    expect(chosen(equality, 'Transform Constraints', ['Transform Constraints = No'])).toBe('EQUALITIES');
  },
  dimacs() {
    const large = { ...THETA, c: [1000, 0, 0, 0, 0, 0] };
    const [check, compute, no] = ['Check', 'Compute', 'No'].map((choice) =>
      solve(large, [`DIMACS Measures = ${choice}`]),
    );
    expect([check, compute, no].map(({ rinfo }) => rinfo[22] > 0)).toEqual([true, true, false]);
    expect([check, compute].map((answer) => optimalityErrors(large, answer).complementarity < 1e-7)).toEqual([
      false,
      true,
    ]);
    expect(chosen(BILINEAR, 'DIMACS Measures')).toBe('NO');
  },
  stopCriteria: () =>
    expect(
      ['Soft', 'Strict'].map(
        (choice) => solve(MIXED, ['Stop Tolerance 2 = 2e-16', `Stop Criteria = ${choice}`]).ifail === 50,
      ),
    ).toEqual([true, false]),
  tolerance1: () => slowerWith('Stop Tolerance 1 = 1e-6', MIXED, LOOSE),
  tolerance2: () => slowerWith('Stop Tolerance 2 = 1e-6', MIXED, LOOSE),
  feasibilityTolerance: () => slowerWith('Stop Tolerance Feasibility = 1e-9', MIXED, LOOSE),
  lineSearch() {
    expect([chosen(THETA, 'Linesearch Mode'), chosen(BILINEAR, 'Linesearch Mode')]).toEqual(['FULLSTEP', 'GOLDSTEIN']);
    const [armijo, goldstein] = ['Armijo', 'Goldstein'].map((choice) =>
      solve(BILINEAR, [`Linesearch Mode = ${choice}`]),
    );
    expect([armijo.ifail, goldstein.ifail]).toEqual([0, 0]);
    expect(armijo.stats[2]).not.toBe(goldstein.stats[2]);
  },
  innerTolerance() {
    const [tight, loose] = [1e-9, 1].map(
      (value) => solve(THETA, ['Outer Iteration Limit = 1', `Inner Stop Tolerance = ${value}`]).rinfo[1],
    );
    expect([tight < 1e-9, loose < 1, loose > 1e-3]).toEqual([true, true, true]);
  },
  innerCriteria: () =>
    expect(inner(solve(MIXED, ['Inner Stop Criteria = Strict']))).toBeGreaterThan(inner(solve(MIXED))),
  task() {
    const negated = { ...MIXED, c: MIXED.c!.map((value) => -value) };
    const maximum = solve(negated, ['Task = Maximize']);
    expect(maximum.objective).toBeCloseTo(-MIXED.optimum, 5);
    expect(optimalityErrors(negated, maximum, -1).dual).toBeLessThan(1e-6);
    const feasible = solve(THETA, ['Task = Feasible Point']);
    expect([feasible.ifail, outer(feasible), optimalityErrors(THETA, feasible).violation < 1e-7]).toEqual([0, 1, true]);
    expect(chosen({ ...THETA, c: undefined }, 'Task')).toBe('FEASIBLE POINT');
  },
  penaltySpeed() {
    const [first, second] = [1, 2].map(
      (limit) => solve(THETA, [`Outer Iteration Limit = ${limit}`, 'P Update Speed = 20']).rinfo[10],
    );
    expect(second / first).toBeCloseTo((2 ** -26.5 / first) ** (1 / 40), 12);
  },
  list: () =>
    expect(capture(() => define(THETA, ['List = Yes', 'P Min = 1d-3', 'List = No'])).output).toBe(
      '      List = Yes\n      P Min = 1d-3',
    ),
};

test.each(
  Object.entries(EFFECTS).map(([key, effect]) => [OPTIONS.options[key as keyof Options].keyword, effect] as const),
)('%s', (_, effect) => effect());

test('the solver chooses again in each solve', () => {
  const handle = define(THETA);
  call(handle, THETA);
  nag.e04rf(handle.value, 1, 1, 2, 2, 1);
  call(handle, THETA);
  expect([word(handle, 'Linesearch Mode'), word(handle, 'Dimacs Measures')]).toEqual(['GOLDSTEIN', 'NO']);
});

test('multipliers that are asked for but not given are chosen as the automatic ones are', () => {
  const [user, automatic] = ['User', 'Automatic'].map((choice) =>
    nag.e04sv(define(outputFeedback(2, 1), [`Initial U = ${choice}`]).value, [0, 0, 0, 0], [], [], [], 0),
  );
  expect(user.stats).toEqual(automatic.stats);
});

test('kept multipliers are dropped when a constraint has been added', () => {
  const handle = define(THETA, ['Initial U = Keep Previous']);
  call(handle, THETA);
  nag.e04rj(handle.value, 3, Infinity, 1, 1, 1);
  const { rinfo, ifail } = nag.e04sv(handle.value, new Float64Array(6), [], [], [], 0);
  expect([ifail, word(handle, 'Initial U')]).toEqual([0, 'AUTOMATIC']);
  expect(rinfo[0]).toBeCloseTo(3, 5);
});
