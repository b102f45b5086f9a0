import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { defaultSettings, type BasisPoint, type SparseQpSettings } from '../../../src/sparse-qp/types.js';
import { seededRandom } from '../../random.js';
import { highsSolver } from './highs.js';
import {
  blankIterate,
  optimalityError,
  randomProblem,
  rescaled,
  solve,
  violationSum,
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

  it('get the verdict and the objective of HiGHS', async () => {
    const highs = await highsSolver(1);
    const seen = new Set<string>();
    forProblems(250, 'any', (problem) => {
      const [ours, theirs] = [solve(problem), highs(problem)()];
      // HiGHS adds a little to the diagonal of H, which turns a QP's ray into a remote optimum.
      if (theirs.status === 'undecided' || (problem.hessian && theirs.objective < -1e5)) return;
      seen.add(ours.status);
      // Its QP solver can also stop short or see a false ray, so there the optimality conditions have the last word.
      if (problem.hessian && ours.status === 'optimal')
        expectOptimum(problem, ours, Math.min(ours.objective, theirs.objective || Infinity));
      else if (theirs.status === 'optimal') expectOptimum(problem, ours, theirs.objective);
      else
        expect(theirs.status === 'no optimum' ? ['infeasible', 'unbounded'] : [theirs.status]).toContain(ours.status);
    });
    expect([...seen].sort()).toEqual(['infeasible', 'optimal', 'unbounded']);
  });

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
