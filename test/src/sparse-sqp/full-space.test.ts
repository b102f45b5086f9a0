import { describe, expect, it } from 'vitest';
import { BASIC, SUPERBASIC } from '../../../src/sparse-qp/types.js';
import type { SparseNlpResult } from '../../../src/sparse-sqp/types.js';
import { cart, catenary, joined, membrane } from './large-programs.js';
import { build, dense, element, equal, errorsOf, objectiveOf, solve, type Program } from './program.js';
import { circle, pendulum, randomProgram, range, square } from './programs.js';

function expectOptimal(program: Program, result: SparseNlpResult) {
  const { feasibility, optimality } = errorsOf(program, result);
  expect(result.status).toBe('optimal');
  expect(Math.max(feasibility, optimality)).toBeLessThan(1.1e-8);
}

/** Enough variables beside a small program to send its subproblems to the full space. */
const padded = (program: Program) => joined([pendulum(40), program]);

describe('large subproblems', () => {
  it.each([
    ['a chain', catenary(100), 60],
    ['a membrane', membrane(15), 100],
    ['a cart', cart(150), 30],
    ['a pendulum', pendulum(300), 30],
  ])('solve %s in few iterations, and leave a basis', (_, program, mostMajors) => {
    const { n, m, lower, upper } = build(program);
    const result = solve(program);
    const { x, states, multipliers, superbasics, majorIterations, minorIterations } = result;
    expectOptimal(program, result);
    expect(majorIterations).toBeLessThan(mostMajors);
    expect(minorIterations).toBeLessThan(n);
    const count = (wanted: number) => states.filter((state) => state === wanted).length;
    expect([count(BASIC), count(SUPERBASIC)]).toEqual([m, superbasics]);
    for (const j of range(n).filter((j) => Math.abs(multipliers[j]) > 1e-4)) {
      expect(x[j]).toBeCloseTo([lower, upper][states[j]][j], 6);
    }
    expect(solve(program, { from: result })).toMatchObject({ status: 'optimal', majorIterations: 0 });
  });

  it.each([0, 2])('find the minimum of independent convex programs, with scale option %i', (scaleOption) => {
    const parts = range(20).map((k) => randomProgram(20 * scaleOption + k, true));
    const result = solve(joined(parts), { settings: { scaleOption } });
    expectOptimal(joined(parts), result);
    expect(objectiveOf(result)).toBeCloseTo(
      parts.reduce((sum, part) => sum + objectiveOf(solve(part)), 0),
      4,
    );
  });

  it.each([0, 1])('keep the multipliers of repeated rows small (%i)', (seed) => {
    const once = joined(range(20).map((k) => randomProgram(20 * seed + k, true)));
    const twice = { ...once, rows: once.rows!.flatMap((row) => [row, row]) };
    const result = solve(twice);
    expectOptimal(twice, result);
    expect(Math.max(...result.multipliers.map(Math.abs))).toBeLessThan(1e3);
    expect(solve(joined([twice, { x0: [0], cost: [1] }])).status).toBe('unbounded');
  });

  it('leave no variable large that has no reason to be', () => {
    const program = joined([cart(100), { x0: [0], lower: [0], upper: [1e9] }]);
    const result = solve(program);
    expectOptimal(program, result);
    expect(Math.max(...result.x)).toBeLessThan(20);
  });

  it('turn elastic where a linearization has no feasible point', () => {
    const program = padded({ x0: [0, 0], objective: [square(0, 2)], rows: [{ element: circle, ...equal(1) }] });
    const reasons: string[] = [];
    expectOptimal(program, solve(program, { observer: { elastic: ({ reason }) => reasons.push(reason) } }));
    expect(reasons).toEqual(['infeasible']);
  });

  it.each<[string, Program]>([
    ['linear-infeasible', { x0: [0, 0], upper: [1, 1], rows: [{ linear: dense(1, 1), lower: 3 }] }],
    ['nonlinear-infeasible', { x0: [3, 1], lower: [2, 0], rows: [{ element: circle, upper: 1 }] }],
    ['unbounded', { x0: [0], lower: [0], cost: [-1] }],
    ['diverging', { x0: [1], objective: [element([0], (x) => [-(x ** 4), -4 * x ** 3])] }],
  ])('can end as %s', (status, part) => {
    expect(solve(padded(part)).status).toBe(status);
  });

  it('count towards the limit on all minor iterations', () => {
    expect(solve(cart(100), { settings: { iterationLimit: 12 } })).toMatchObject({
      status: 'iteration-limit',
      minorIterations: 12,
    });
  });

  it('need no storage for superbasic variables', () => {
    const result = solve(membrane(15), { settings: { superbasicsLimit: 10, reducedHessianDimension: 10 } });
    expect(result.status).toBe('optimal');
    expect(result.superbasics).toBeGreaterThan(100);
  });

  it('are the same whether or not snapshots are taken', () => {
    const watched = solve(cart(60), { observer: { major: ({ snapshot }) => void snapshot() } });
    expect(watched).toEqual(solve(cart(60)));
  });
});
