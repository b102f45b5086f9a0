import quadprog from 'quadprog';
import { e04nf, e04nh, e04wb, h02cb, h02cd } from '../../../routines/index.js';
import { highsSolver } from '../../src/dense-qp/highs.js';
import { list, randomProblem, type Problem } from '../../src/dense-qp/problems.js';
import type { Benchmark, Case, Family } from '../benchmark.js';

function withE04nf({ a, lower, upper, cost, h }: Problem): number {
  const [, ...fresh] = e04wb('e04nf');
  const [lwsav, iwsav, rwsav] = e04nh(`Problem Type = ${h ? 'QP' : 'LP'}`, fresh[0], fresh[1], fresh[2]);
  const [istate, x] = [new Int32Array(lower.length), new Float64Array(cost.length)];
  const { obj, ifail } = e04nf(a, lower, upper, cost, h, null, istate, x, lwsav, iwsav, rwsav);
  return ifail === 0 ? obj : NaN;
}

function withH02cb({ a, lower, upper, cost, h }: Problem, integers: number[]): number {
  h02cd(`Problem Type = ${h ? 'QP' : 'LP'}`);
  const [intvar, istate, xs] = [
    integers.map((j) => j + 1),
    new Int32Array(lower.length),
    new Float64Array(cost.length),
  ];
  const { obj, ifail } = h02cb(a, lower, upper, cost, h, null, intvar, istate, xs, 2, null, { mdepth: 1000 });
  return ifail === 0 ? obj : NaN;
}

/** quadprog counts from 1, takes only one-sided constraints, and needs a little room between two that meet. */
function withQuadprog({ a, lower, upper, cost, h }: Problem): { value: number; x: number[] } {
  const normals = [...cost.map((_, j) => cost.map((_, k) => Number(j === k))), ...a];
  const sides = normals
    .flatMap((normal, j) => [
      { normal, sign: 1, bound: lower[j] - 1e-10 },
      { normal, sign: -1, bound: -upper[j] - 1e-10 },
    ])
    .filter(({ bound }) => bound > -Infinity);
  const pad = <T>(values: T[]) => [0, ...values] as any;
  const columns = cost.map((_, j) => pad(sides.map(({ normal, sign }) => sign * normal[j])));
  const result = quadprog.solveQP(
    pad(h!.map(pad)),
    pad(cost.map((c) => -c)),
    pad(columns),
    pad(sides.map(({ bound }) => bound)),
  );
  return result.message ? { value: Infinity, x: [] } : { value: result.value[1], x: result.solution.slice(1) };
}

/** Branch and bound in the same order as ours, with each node solved by quadprog. */
function branchWithQuadprog(problem: Problem, integers: number[], best = Infinity): number {
  const { value, x } = withQuadprog(problem);
  if (value >= best) return best;
  const j = integers.find((k) => Math.abs(x[k] - Math.round(x[k])) > 1e-6);
  if (j === undefined) return value;
  const down = { ...problem, upper: problem.upper.with(j, Math.floor(x[j])) };
  const up = { ...problem, lower: problem.lower.with(j, Math.ceil(x[j])) };
  const children = Math.round(x[j]) < x[j] ? [down, up] : [up, down];
  return children.reduce((least, child) => branchWithQuadprog(child, integers, least), best);
}

/** A problem with a whole point inside it, and costs that are not whole. */
function mixedProblem(n: number, curvature: 'linear' | 'definite'): Problem {
  const shape = { seed: n, n, m: n / 2, curvature };
  return { ...randomProblem({ ...shape, degenerate: true }), cost: randomProblem(shape).cost };
}

export const benchmark: Benchmark = {
  title: 'Dense linear, quadratic and mixed-integer programs: e04nf and h02cb',
  async families() {
    const withHighs = await highsSolver();
    const continuous = (name: string, curvature: 'linear' | 'definite'): Family => ({
      name,
      scales: [10, 30, 100, 300],
      tenfold: [100, 1000],
      make(size) {
        const problem = randomProblem({ seed: size, n: size, m: size / 2, curvature });
        const peers = {
          ...(problem.h && { quadprog: () => withQuadprog(problem).value }),
          highs: () => withHighs(problem).objective,
        };
        return { size, ours: () => withE04nf(problem), peers };
      },
    });
    const mixed = (name: string, curvature: 'linear' | 'definite'): Family => ({
      name,
      scales: [10, 20, 40],
      make(size) {
        const [problem, integers] = [mixedProblem(size, curvature), list(size / 2, (k) => 2 * k)];
        const peers: Case['peers'] = problem.h
          ? { quadprog: () => branchWithQuadprog(problem, integers) }
          : { highs: () => withHighs(problem, integers).objective };
        return { size, ours: () => withH02cb(problem, integers), peers };
      },
    });
    return [
      continuous('convex QP', 'definite'),
      continuous('LP', 'linear'),
      mixed('mixed-integer QP', 'definite'),
      mixed('mixed-integer LP', 'linear'),
    ];
  },
};
