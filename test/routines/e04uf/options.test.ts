import { describe, expect, it } from 'vitest';
import { attachUnit, e04uda, e04udf, e04uef, e04uff, ref, x04adf } from '../../../routines/index.js';
import { capture } from '../../units.js';
import { argumentsFor, resultOf, solveByRequests, step, type Args, type Program } from './drivers.js';
import { HS71, ROSENBROCK, distance, plantedProgram, recording, smooth, withoutDerivatives } from './programs.js';

function run(program: Program, ...options: string[]) {
  const recorded = recording(program);
  const { result, output, errors, lines } = capture(() => solveByRequests(recorded, options), [9]);
  return { ...result, points: recorded.points, output, errors, monitor: lines[9].join('\n') };
}
type Ran = ReturnType<typeof run>;

const bowl = smooth(
  (u, v) => (u - 1) ** 2 + 10 * (v - 2) ** 2,
  (u, v) => [2 * (u - 1), 20 * (v - 2)],
);
const BOWL: Program = { x: [3, 1], objective: bowl };
const NEAR_BOUND: Program = { x: [0.05, 1], bl: [0, -10], bu: [10, 10], objective: bowl };
const BARELY_INFEASIBLE: Program = { ...HS71, bu: HS71.bu.with(4, 3.9999), bl: HS71.bl.with(6, 0) };
const TIGHT_CURVE: Program = { ...HS71, bu: HS71.bu.with(5, 3.9999), bl: HS71.bl.with(6, 0) };
const SLOPE: Program = {
  x: [0],
  bl: [-1e9],
  bu: [1e9],
  objective: smooth(
    (u) => -u,
    () => [-1],
  ),
};
const BLIND = withoutDerivatives(BOWL);
const blindOptions = ['Derivative Level = 0'];
const checked = ({ output }: Ran) => [...output.matchAll(/^ (\S+).* OK$/gm)].map((match) => match[1]).join(' ');
const printing = ['Major Print Level = 1'];

/** An option, the problem and the other options that show it, what to look at, and that without and with the option. */
const EFFECTS: [string, Program, string[], (ran: Ran) => unknown, unknown, unknown][] = [
  ['Crash Tolerance = 0.1', NEAR_BOUND, [], (ran) => ran.points[0][0], 0.05, 0],
  ['Difference Interval = 1e-3', BLIND, blindOptions, (ran) => Math.abs(ran.points[1][0] - 3.004) < 1e-12, false, true],
  [
    'Central Difference Interval = 0.25',
    BLIND,
    blindOptions,
    (ran) => ran.points.at(-1)![1].toFixed(3),
    '2.000',
    '1.500',
  ],
  ['Function Precision = 1d-4', ROSENBROCK, [], (ran) => ran.objf < 1e-10, true, false],
  ['Optimality Tolerance = 1.00000E-03', ROSENBROCK, [], (ran) => [ran.ifail, ran.objf < 1e-10], [0, true], [0, false]],
  ['Linear Feasibility Tolerance = 1e-3', BARELY_INFEASIBLE, [], (ran) => ran.ifail, 2, 0],
  ['Nonlinear Feasibility Tolerance = 1e-3', TIGHT_CURVE, [], (ran) => ran.ifail, 3, 0],
  ['FEASIBILITY  TOLERANCE 1e-3', BARELY_INFEASIBLE, [], (ran) => ran.ifail, 2, 0],
  ['Feasibility Tolerance = 1e-3', TIGHT_CURVE, [], (ran) => ran.ifail, 3, 0],
  ['Infinite Bound Size = 1e+06', SLOPE, [], (ran) => ran.ifail, 0, 6],
  ['Infinite Step Size = 100', SLOPE, [], (ran) => ran.ifail, 0, 6],
  ['Line Search Tolerance = 0.001', ROSENBROCK, [], (ran) => ran.iter < 25, false, true],
  [
    'Step Limit = 0.01',
    BOWL,
    ['Verify = -1'],
    (ran) => distance(ran.points[1], BOWL.x) <= 0.01 * (1 + Math.sqrt(10)),
    false,
    true,
  ],
  ['Iters 3', ROSENBROCK, [], (ran) => [ran.ifail, ran.iter === 3], [0, false], [4, true]],
  ['Major Iteration Limit = 0', HS71, [], (ran) => [ran.ifail, ran.iter > 0], [0, true], [4, false]],
  ['Minor Iteration Limit = 1', plantedProgram(1, { n: 30, nclin: 20, ncnln: 0 }), [], (ran) => ran.ifail, 0, 2],
  ['Verify = -1', BOWL, [], (ran) => distance(ran.points[1], BOWL.x) < 1e-5, true, false],
  ['Verify Objective Gradients', HS71, printing, checked, '', 'objgrd(1) objgrd(2) objgrd(3) objgrd(4)'],
  ['Verify Constraint Gradients', HS71, printing, (ran) => checked(ran).match(/cjac/g)?.length, undefined, 8],
  ['Verify', HS71, printing, (ran) => checked(ran).split(' ').length, 1, 12],
  ['Verify Yes', HS71, printing, (ran) => checked(ran).split(' ').length, 1, 12],
  ['Verify Level = 11', { ...HS71, x: [0, 5, 5, 1] }, [], (ran) => [ran.ifail, ran.points[0][0]], [0, 1], [0, 0]],
  [
    'Start Objective Check At Variable 2',
    BOWL,
    [...printing, 'Verify Level 1'],
    checked,
    'objgrd(1) objgrd(2)',
    'objgrd(2)',
  ],
  ['Stop Objective Check = 1', BOWL, [...printing, 'Verify Level 1'], checked, 'objgrd(1) objgrd(2)', 'objgrd(1)'],
  [
    'Start Constraint Check = 4',
    HS71,
    [...printing, 'Verify Level 2'],
    (ran) => checked(ran).slice(0, 9),
    'cjac(1,1)',
    'cjac(1,4)',
  ],
  [
    'Stop Constraint Check = 1',
    HS71,
    [...printing, 'Verify Level 2'],
    (ran) => checked(ran).slice(-9),
    'cjac(2,4)',
    'cjac(2,1)',
  ],
  ['Defaults', ROSENBROCK, ['Itns = 1'], (ran) => ran.ifail, 4, 0],
];

it.each(EFFECTS)('%s has its effect', (option, program, others, look, without, with_) => {
  expect(look(run(program, ...others))).toEqual(without);
  expect(look(run(program, ...others, option))).toEqual(with_);
});

it.each([
  'Iterations Limit = -1',
  'Iteration Limit = 99999999',
  'Function Precision = 1.0D-16',
  'Crash Tolerance = 2',
  'Derivative Level = 4',
  'Step Limit = 0.0',
  'Verify Level = 7',
  'Optimality Tolerance = 1e-20',
  'Linesearch Tolerance = 1',
  'Infinite Bound Size = -1',
  'Cold Start',
  'Hessian No',
  'No List',
])('%s changes nothing', (option) => {
  expect(run(HS71, option)).toEqual(run(HS71));
});

it('does not take a low Minor Iteration Limit for infeasibility', () => {
  const ran = run(plantedProgram(1, { n: 30, nclin: 0, ncnln: 10 }), 'Minor Iteration Limit = 2');
  expect([ran.ifail, ran.objf]).toEqual([0, expect.closeTo(1, 6)]);
});

describe('Hessian and Warm Start', () => {
  const gram = (r: Float64Array, n: number) =>
    Array.from({ length: n * n }, (_, k) =>
      r.slice(0, n).reduce((sum, _, i) => sum + r[i + n * (k % n)] * r[i + n * Math.floor(k / n)], 0),
    );
  const trace = (r: Float64Array) => r.reduce((sum, value) => sum + value * value, 0);

  it('gives the factor of the Hessian in the natural order, even without derivatives', () => {
    const { r } = run(BLIND, 'Hessian = Yes', 'Line Search Tolerance = 1e-4', ...blindOptions);
    expect(gram(r, 2)).toEqual([2, 0, 0, 20].map((value) => expect.closeTo(value, 2)));
    expect(r[1]).toBe(0);
  });

  it('otherwise gives that of an orthogonal transformation of it', () => {
    const [natural, transformed] = [run(HS71, 'Hessian = Yes').r, run(HS71).r];
    expect(trace(transformed)).toBeCloseTo(trace(natural), 10);
    expect(distance(transformed.map(Math.abs), natural.map(Math.abs))).toBeGreaterThan(0.01);
  });

  it('corrects a working set, multipliers and a factor that make no sense', () => {
    const changes = { istate: [3, 4, -2, 2, 1, 1, 2], clamda: Array(7).fill(NaN), r: new Float64Array(16) };
    expect(solveByRequests(HS71, ['Warm Start'], changes)).toMatchObject({
      ifail: 0,
      objf: expect.closeTo(17.0140173, 6),
    });
  });
});

describe('printing', () => {
  const parts = (text: string) =>
    Object.entries({
      list: /Parameters/,
      log: /Maj {2}Mnr/,
      long: /Nfun/,
      table: /Varbl State/,
      minor: / Itn /,
      x: /Values of the variables/,
      t: /Diagonals of T/,
    })
      .flatMap(([name, pattern]) => (pattern.test(text) ? [name] : []))
      .join(' ');

  it.each([
    [['Print Level 0', 'Monitoring File 9'], '', ''],
    [['Print Level 1'], 'table', ''],
    [['Print Level 5'], 'log', ''],
    [['Print Level 10', 'Monitoring File 9'], 'list log table', 'log long'],
    [['Print Level 20', 'Monitoring File 9'], 'list log table', 'log long x'],
    [['Print Level 30', 'Monitoring File 9'], 'list log table', 'log long x t'],
    [['Minor Print Level 1'], 'table', ''],
    [['Minor Print Level 5', 'Monitoring File 9'], 'minor', 'minor'],
  ])('%j', (options, advisory, monitored) => {
    const ran = run(HS71, ...options);
    expect([parts(ran.output), parts(ran.monitor)]).toEqual([advisory, monitored]);
    expect(ran.x).toEqual(run(HS71).x);
  });

  it('prints the published gradients and violations, table and workspace', () => {
    const { output } = run(HS71, 'Major Print Level = 10');
    const columns = [...output.matchAll(/^ +\d +\d \S+ +\S+ (\S+ \S+) 1\.0E\+00$/gm)].map((match) => match[1]);
    expect(columns.slice(0, 5)).toEqual([
      '7.1E-01 1.2E+01',
      '4.6E-02 1.9E+00',
      '2.1E-02 8.8E-02',
      '3.1E-04 5.4E-04',
      '7.0E-06 9.9E-08',
    ]);
    expect(output).toMatch(/N +2 +LL +25\.0000 +25\.0000 +None +0\.5523/);
    expect(output).toMatch(/we need +IWORK\( +17\), +WORK\( +192\)/);
    expect(
      Math.max(
        ...output
          .split('\n')
          .filter((line) => /^ +\d/.test(line))
          .map((line) => line.length),
      ),
    ).toBeLessThan(80);
  });

  it('marks a violated constraint in the table, though it is in the working set', () => {
    const { output, istate } = run(HS71, 'Print Level 1', 'Major Iteration Limit = 1');
    expect([...istate.subarray(5)]).toEqual([2, 1]);
    expect(output).toMatch(/N +1 I \+\+ .*\n N +2 I -- /);
  });

  it('leaves the multiplier and the slack blank for a variable with no bounds', () => {
    expect(run(BOWL, 'Print Level 1').output).toMatch(/V +1 +FR +1\.00000 +None +None$/m);
  });

  it('leaves out the summary where the monitoring file is the advisory unit', () => {
    expect(run(HS71, 'Print Level 5', 'Monitoring File 6').output.match(/Maj /g)).toHaveLength(1);
  });

  it('flags central differences and infeasible subproblems', () => {
    expect(run(withoutDerivatives(HS71), 'Print Level 5', ...blindOptions).output).toMatch(/\d C$/m);
    expect(run(TIGHT_CURVE, 'Print Level 5').output).toMatch(/\d M?I$/m);
  });
});

describe('options files', () => {
  const text = 'Begin E04UCF\r\n  * a comment\r\n  Major Iteration Limit = 2\r\nEnd';
  function read(reader: (inform: { value: number }) => void) {
    const inform = ref(-1);
    attachUnit(7, { text });
    reader(inform);
    x04adf(7, ref(0));
    return inform.value;
  }
  function finish(p: Args, call?: (p: Args) => void) {
    while (step(HS71, p, call));
    return resultOf(p);
  }

  it('reach e04ufa through its arrays', () => {
    const p = argumentsFor(HS71);
    expect(read((inform) => e04uda(7, p.lwsav, p.iwsav, p.rwsav, inform))).toBe(0);
    expect(capture(() => finish(p)).result.iter).toBe(2);
  });

  it('reach e04uff through the module, though its work array is sliced anew for each call', () => {
    // prettier-ignore
    const call = (p: Args) => e04uff(p.irevcm, p.n, p.nclin, p.ncnln, p.lda, p.ldcj, p.ldr, p.a, p.bl, p.bu, p.iter,
      p.istate, p.c, p.cjac, p.clamda, p.objf, p.objgrd, p.r, p.x, p.needc, p.iwork, p.liwork, p.work.subarray(0),
      p.lwork, p.ifail);
    const { result, output } = capture(() => {
      read((inform) => e04udf(7, inform));
      const limited = finish(argumentsFor(HS71), call);
      e04uef('Defaults');
      return [limited.ifail, finish(argumentsFor(HS71), call)];
    });
    expect(result).toEqual([4, solveByRequests(HS71)]);
    expect(output).toContain('Major Iteration Limit = 2');
  });
});
