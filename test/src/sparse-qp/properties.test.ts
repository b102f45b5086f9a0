import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { defaultSettings, type BasisPoint, type SparseQpSettings } from '../../../src/sparse-qp/types.js';
import { seededRandom } from '../../random.js';
import { highsSolver } from './highs.js';
import {
  blankIterate,
  forEachEntry,
  fromColumns,
  optimalityError,
  randomProblem,
  rescaled,
  solve,
  times,
  violationSum,
  withHessian,
  withExplicitViolations,
  type Problem,
  type Shape,
} from './problems.js';

function forProblems(numRuns: number, kind: Shape['kind'], check: (problem: Problem, seed: number) => void) {
  const size = fc.integer({ min: 1, max: 40 });
  const shape = fc.record({ m: size, n: size, rank: fc.oneof(fc.constant(0), size) });
  const property = fc.property(fc.nat(), shape, (seed, sizes) => check(randomProblem(seed, { ...sizes, kind }), seed));
  fc.assert(property, { seed: 9, numRuns });
}

function expectOptimum(problem: Problem, answer: ReturnType<typeof solve>, objective: number) {
  expect(answer.status).toBe('optimal');
  expect(optimalityError(problem, answer)).toBeLessThan(1e-6);
  expect(Math.abs(answer.objective - objective)).toBeLessThan(1e-6 * (1 + Math.abs(objective)));
}

/** The LP on the points where Hx is near what it is at x. It has a ray if the QP has. */
function withGradientFixed({ matrix, entries, lower, upper, cost }: Problem, x: Float64Array): Problem {
  if (!entries) return { matrix, lower, upper, cost };
  const columns = Array.from({ length: matrix.columns }, () => new Map<number, number>());
  forEachEntry(matrix, (i, j, a) => columns[j].set(i, a));
  forEachEntry(entries, (i, j, a) => columns[j].set(matrix.rows + i, a));
  const bounds = (old: Float64Array, margin: number) =>
    Float64Array.from([...old, ...times(entries, x).map((g) => g + margin)]);
  return {
    matrix: fromColumns(matrix.rows + entries.rows, columns),
    lower: bounds(lower, -1),
    upper: bounds(upper, 1),
    cost,
  };
}

const { lu } = defaultSettings();
const VARIANTS: Record<string, Partial<SparseQpSettings>> = {
  'the defaults': {},
  'the primal method': { method: 'primal' },
  'short cycles': { method: 'primal', crashOption: 1, partialPrice: 5, expandFrequency: 7, checkFrequency: 1 },
  'no scaling or crash': { scaleOption: 0, crashOption: 0 },
  'a quasi-Newton factor': { subspaceSolver: 'quasi-newton' },
  'conjugate gradients': { subspaceSolver: 'conjugate-gradient' },
  'a small reduced Hessian': { reducedHessianLimit: 3 },
  'rook pivoting': { lu: { ...lu, pivoting: 'rook', factorTolerance: 2 }, factorizationFrequency: 3 },
};

describe('random degenerate LPs and QPs', () => {
  it.each(Object.keys(VARIANTS))('are solved with %s', (name) => {
    forProblems(50, 'solvable', (problem) => {
      const superbasicLimit = (problem.hessian?.size ?? 0) + 1;
      expectOptimum(problem, solve(problem, { ...VARIANTS[name], superbasicLimit }), solve(problem).objective);
    });
  });

  it('get the verdict of HiGHS', async () => {
    const highs = await highsSolver(1);
    const seen = new Set<string>();
    forProblems(300, 'any', (problem) => {
      const ours = solve(problem);
      seen.add(`${problem.hessian ? 'QP' : 'LP'} ${ours.status}`);
      if (problem.hessian && ours.status === 'optimal') return expectOptimum(problem, ours, ours.objective);
      // The QP solver of HiGHS is unreliable on such problems, so its LP solver judges their constraints and rays.
      const linear =
        ours.status === 'unbounded' ? withGradientFixed(problem, ours.x) : { ...problem, entries: undefined };
      const { status, objective } = highs(linear)();
      if (status === 'optimal') expectOptimum(problem, ours, objective);
      else expect(status === 'no optimum' ? ['infeasible', 'unbounded'] : [status]).toContain(ours.status);
    });
    expect(seen.size).toBe(6);
  });

  it('get the objective of HiGHS when they are strictly convex', async () => {
    const highs = await highsSolver(1);
    for (let seed = 0; seed < 20; seed++) {
      const diagonal = Array.from({ length: 30 }, (_, j) => new Map([[j, 1 + (j % 3)]]));
      const problem = withHessian(randomProblem(seed, { m: 15, n: 30 }), fromColumns(30, diagonal));
      expectOptimum(problem, solve(problem), highs(problem)().objective);
    }
  });

  it.each(['quasi-newton', 'conjugate-gradient'] as const)(
    'show a second optimum to the %s solver too',
    (subspaceSolver) => {
      const found = { both: 0, neither: 0, one: 0 };
      for (let seed = 0; seed < 120; seed++) {
        const problem = randomProblem(seed, { m: 4, n: 8, rank: 4 + (seed % 8) });
        const [exact, inexact] = [{}, { subspaceSolver }].map(
          (how) => solve(problem, { ...how, detectWeak: true }).weak,
        );
        found[exact !== inexact ? 'one' : exact ? 'both' : 'neither']++;
      }
      expect(Math.min(found.both, found.neither)).toBeGreaterThan(20);
      // At a degenerate point, whether an edge has room depends on the basis.
      expect(found.one).toBeLessThan(3);
    },
  );

  it('keep their optimum in other units', () => {
    forProblems(100, 'solvable', (problem, seed) => {
      const other = rescaled(problem, seed, 8);
      expectOptimum(other, solve(other), solve(problem).objective);
    });
  });

  it.each(['cold', 'warm', 'states'] as const)('are solved from any states and values (%s)', (start) => {
    forProblems(60, 'solvable', (problem, seed) => {
      const [random, iterate] = [seededRandom(seed), blankIterate(problem)];
      iterate.state.forEach((_, j) => {
        iterate.state[j] = Math.floor(random() * (start === 'cold' ? 6 : 4));
        iterate.x[j] = random() < 0.05 ? NaN : Math.round(20 * random() - 10);
      });
      expectOptimum(problem, solve(problem, {}, start, iterate), solve(problem).objective);
    });
  });

  it('take at most one iteration from their solution', () => {
    forProblems(100, 'solvable', (problem) => {
      const first = solve(problem);
      const again = solve(problem, {}, 'warm', { ...blankIterate(problem), state: first.state, x: first.x });
      expectOptimum(problem, again, first.objective);
      expect(again.iterations).toBeLessThanOrEqual(1);
    });
  });

  it('are finished from the iteration limit, and from a snapshot, which changes nothing', () => {
    forProblems(80, 'solvable', (problem) => {
      const plain = solve(problem);
      const half = plain.iterations >> 1;
      const stopped = solve(problem, { iterationLimit: half });
      const points: BasisPoint[] = [stopped];
      const watched = solve(problem, {}, 'cold', undefined, {
        iterated(iteration, progress) {
          expect(progress.record().iteration).toBe(iteration);
          if (iteration === half) points.push(progress.snapshot());
        },
      });
      expect(stopped.iterations).toBeLessThanOrEqual(half);
      expect(watched).toEqual(plain);
      for (const { state, x } of points) {
        expectOptimum(problem, solve(problem, {}, 'warm', { ...blankIterate(problem), state, x }), plain.objective);
      }
    });
  });

  it('have in elastic mode the optimum of the problem with explicit violations', () => {
    forProblems(120, 'any', (hard, seed) => {
      const random = seededRandom(seed);
      const problem = { ...hard, elastic: hard.lower.map(() => Math.floor(4 * random())) };
      const elasticWeight = [0.5, 3, 100][seed % 3];
      const explicit = solve(withExplicitViolations(problem, elasticWeight));
      const { status, objective, x } = solve(problem, { elasticMode: 'always', elasticWeight });
      expect(status === 'elastic-optimal' ? 'optimal' : status).toBe(explicit.status);
      if (explicit.status !== 'optimal') return;
      expect(objective + elasticWeight * violationSum(problem, x)).toBeCloseTo(explicit.objective, 4);
    });
  });

  it('give the same bits without SIMD', () => {
    const problem = randomProblem(1, { m: 20, n: 400, rank: 900 });
    const answer = solve(problem);
    expect(answer.superbasics).toBeGreaterThan(40);
    expect(withoutSimd(() => solve(problem))).toEqual(answer);
  });
});
