// npm has no solver for semidefinite programs, so the peer is this package without WebAssembly.
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { solve, type Problem } from '../../routines/e04sv/calls.js';
import { maxCut, maxCutOfOddCycle, planted, randomEdges, theta } from '../../routines/e04sv/problems.js';
import type { Benchmark, Family } from '../benchmark.js';

/** The size is the order of the block, or else the number of blocks or variables. */
function family(
  name: string,
  scales: number[],
  tenfold: Family['tenfold'],
  problemOf: (size: number) => Problem & { optimum?: number },
): Family {
  const make: Family['make'] = (size) => {
    const problem = problemOf(size);
    const ours = () => {
      const { ifail, objective } = solve(problem);
      return ifail === 0 ? objective : NaN;
    };
    const peers = size === scales.at(-1) ? undefined : { 'plain JavaScript': () => withoutSimd(ours) };
    return { size, ours, peers, expected: problem.optimum, tolerance: 1e-5 };
  };
  return { name, scales, tenfold, make };
}

export const benchmark: Benchmark = {
  title: 'Semidefinite programming (e04sv)',
  families: () => [
    family('Lovász number', [25, 50, 100, 200], [50, 500], (order) => theta(order, randomEdges(order, 4 * order, 1))),
    family('max cut, dense', [40, 80, 160, 320], [100, 1000], (order) =>
      maxCut(order, randomEdges(order, order ** 2 / 8, 2)),
    ),
    family('max cut, sparse', [51, 101, 201, 401], [201, 2001], maxCutOfOddCycle),
    family('many small blocks', [10, 30, 100, 300], [300, 3000], (count) =>
      planted({ n: 40, orders: new Array(count).fill(4), density: 0.05 }, 3),
    ),
    family('sparse QP', [300, 1000, 3000, 10_000], [10_000, 100_000], (n) =>
      planted({ n, bounds: true, quadratic: true }, 4),
    ),
  ],
};
