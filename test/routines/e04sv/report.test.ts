import { expect, test } from 'vitest';
import fixture from '../../../fixtures/examples/e04sv.json' with { type: 'json' };
import * as nag from '../../../routines/index.js';
import { capture } from '../../units.js';
import { define, solve } from './calls.js';
import { optimalityErrors } from './optimality.js';
import { bilinearEigenvalue, planted, theta } from './problems.js';

const PETERSEN = theta(fixture.input.vertices, fixture.input.edges);
const squeezed = (text: string) => text.split('\n').map((line) => line.trim().replace(/ +/g, ' '));

test("the example's log has the published sizes, choices and starting line", () => {
  const { output } = capture(() => solve(PETERSEN, ['Defaults', 'Initial X = Automatic']));
  expect(squeezed(output)).toEqual(
    expect.arrayContaining([
      'Number of variables 16 [eliminated 0]',
      'Matrix inequalities 1 0 [dense 1, sparse 0]',
      '[max dimension 10]',
      'Initial X = Automatic * U',
      'Hessian Density = Dense * S',
      'P Min = 1.05367E-08 * d',
      'Transform Constraints = No * S',
      'Linesearch Mode = Fullstep * S',
      '0 0.00000E+00 4.71E+01 1.00E+01 4.81E+01 1.60E+01 0',
      'Status: converged, an optimal solution found',
      'Final objective value 4.000000E+00',
      'DIMACS error 2 0.000000E+00',
    ]),
  );
  expect(output).toMatch(/^ +2 .* 6\.63E\+00 +\d+$/m);
});

test('the heading counts what presolve leaves', () => {
  const problem = bilinearEigenvalue(3, 1, 1);
  problem.bounds!.lower[0] = 1;
  problem.rows = { lower: [-1], upper: [1], entries: [[1, 2, 1]] };
  const { output } = capture(() => solve(problem, ['Print Level = 2']));
  expect(squeezed(output)).toEqual(
    expect.arrayContaining(['Number of variables 4 [eliminated 1]', '(Standard) inequalities 4 2 1']),
  );
});

test('each Newton step is listed under its own outer iteration', () => {
  const { output } = capture(() => solve(PETERSEN, ['Print Level = 4', 'Outer Iteration Limit = 3']));
  const sections = output.split(/^ Outer iteration \d+$/m).slice(1);
  const listed = sections.map((text) => text.match(/^ +\d+ .*E.*$/gm)?.length ?? 0);
  expect(listed).toEqual(sections.map((text) => Number(/Inner problem: (\d+)/.exec(text)?.[1] ?? 0)));
  expect(listed.map(Boolean)).toEqual([false, true, true, true]);
});

test('the log is an options file', () => {
  const { output } = capture(() => solve(PETERSEN, ['Print Level = 2', 'Task = Feasible Point', 'P Min = 1e-5']));
  const handle = define(PETERSEN);
  nag.attachUnit(21, { text: output });
  nag.e04zpf(handle, 21, nag.ref(0));
  nag.x04adf(21, nag.ref(0));
  expect([nag.e04zn(handle.value, 'Task').cvalue, nag.e04zn(handle.value, 'P Min').rvalue]).toEqual([
    'FEASIBLE POINT',
    1e-5,
  ]);
});

test('rinfo holds the measures of the point and multipliers that are returned', () => {
  const problem = planted({ n: 6, orders: [5, 3], rows: 4, bounds: true }, 1);
  const [before, answer] = [3, 4].map((limit) => solve(problem, [`Outer Iteration Limit = ${limit}`]));
  const { objective, residual, violation, complementarity } = optimalityErrors(problem, answer);
  const { rinfo } = answer;
  const change = Math.abs(objective - before.objective);
  const scale = 1 + Math.abs(objective);
  const expected = {
    0: objective,
    1: residual,
    2: violation,
    3: complementarity,
    5: change / scale,
    6: rinfo[8] / scale,
    7: change,
    17: residual / (1 + Math.hypot(...problem.c!)),
  };
  for (const [k, value] of Object.entries(expected)) expect(rinfo[Number(k)] / value).toBeCloseTo(1, 1.5);
  expect([rinfo[2], rinfo[3], rinfo[4]]).toEqual([
    Math.max(rinfo[12], rinfo[13]),
    Math.max(rinfo[15], rinfo[16]),
    Math.min(rinfo[9], rinfo[10]),
  ]);
});
