// npm has no solver for semidefinite programs, so the peer is this package without WebAssembly.
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { solve, type Problem } from '../../routines/e04sv/calls.js';
import { maxCut, maxCutOfOddCycle, planted, randomEdges, theta } from '../../routines/e04sv/problems.js';
import type { Benchmark, Case } from '../benchmark.js';

type Family = [name: string, sizes: number[], make: (size: number) => Problem & { optimum?: number }];

/** The size is the order of the block, or else the number of blocks or variables. */
const FAMILIES: Family[] = [
  ['Lovász number', [25, 50, 100, 200], (order) => theta(order, randomEdges(order, 4 * order, 1))],
  ['max cut, dense', [40, 80, 160, 320], (order) => maxCut(order, randomEdges(order, order ** 2 / 8, 2))],
  ['max cut, sparse', [51, 101, 201, 401], maxCutOfOddCycle],
  [
    'many small blocks',
    [10, 30, 100, 300],
    (count) => planted({ n: 40, orders: new Array(count).fill(4), density: 0.05 }, 3),
  ],
  ['sparse QP', [300, 1000, 3000, 10_000], (n) => planted({ n, bounds: true, quadratic: true }, 4)],
];

export const benchmark: Benchmark = {
  title: 'Semidefinite programming (e04sv)',
  *cases(): Iterable<Case> {
    for (const [family, sizes, make] of FAMILIES) {
      for (const size of sizes) {
        const problem = make(size);
        const ours = () => {
          const { ifail, objective } = solve(problem);
          return ifail === 0 ? objective : NaN;
        };
        const peers = size === sizes.at(-1) ? undefined : { 'plain JavaScript': () => withoutSimd(ours) };
        yield { family, size, ours, peers, expected: problem.optimum, tolerance: 1e-5 };
      }
    }
  },
};
