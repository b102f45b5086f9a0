import fc from 'fast-check';
import { expect, it } from 'vitest';
import { presolve } from '../../../src/sparse-qp/presolve/presolve.js';
import { SparseQpSolver } from '../../../src/sparse-qp/solver.js';
import { blankIterate, optimalityError, randomProblem, tightSettings } from './problems.js';

it('brings back a basis that is almost always optimal as it stands', () => {
  let [rows, rowsLeft, mended] = [0, 0, 0];
  const size = fc.integer({ min: 2, max: 60 });
  const property = fc.property(fc.nat(), size, size, (seed, m, n) => {
    const problem = randomProblem(seed, { m, n });
    const iterate = blankIterate(problem);
    let [order, onWhole] = [m, 0];
    const solver = new SparseQpSolver(
      {
        factorized(report) {
          order = report.order;
          expect(report.replaced).toBe(0);
        },
        iterated: () => (onWhole += +(order === m)),
      },
      (tableau) => {
        const presolved = presolve(tableau);
        rows += m;
        rowsLeft += presolved?.tableau.m ?? m;
        if ((presolved?.tableau.m ?? m) === m) onWhole = -Infinity;
        return presolved;
      },
    );
    expect(solver.solve(problem, tightSettings({ crashOption: 0 }), 'cold', iterate).status).toBe('optimal');
    expect(optimalityError(problem, iterate)).toBeLessThan(1e-7);
    if (onWhole > 0) mended++;
  });
  fc.assert(property, { seed: 2, numRuns: 400 });
  expect(rowsLeft).toBeLessThan(rows / 2);
  expect(mended).toBeLessThan(8);
});
