import { Nag_Cold, e04npc, e04nqc, e04nsc, nagError, ref } from '../../../routines/index.js';
import { seededRandom } from '../../random.js';
import { highsSolver } from '../../src/sparse-qp/highs.js';
import { fromColumns, withHessian, type Problem } from '../../src/sparse-qp/problems.js';
import type { Benchmark, Case, Run } from '../benchmark.js';

type Column = Map<number, number>;

function assemble(columns: Column[], cost: number[], bounds: number[][], rowBounds: number[][]): Problem {
  const [lower, upper] = [0, 1].map((side) => Float64Array.from([...bounds, ...rowBounds], (pair) => pair[side]));
  return { matrix: fromColumns(rowBounds.length, columns), lower, upper, cost: Float64Array.from(cost) };
}

/** Flow at least cost across a square grid, with capacities, from scattered sources to scattered sinks. */
function gridFlow(side: number): Problem {
  const random = seededRandom(side);
  const nodes = side * side;
  const [columns, cost, bounds]: [Column[], number[], number[][]] = [[], [], []];
  const supply = new Array<number>(nodes).fill(0);
  for (let from = 0; from < nodes; from++) {
    for (const to of [
      from % side > 0 ? from - 1 : -1,
      (from + 1) % side > 0 ? from + 1 : -1,
      from - side,
      from + side,
    ]) {
      if (to < 0 || to >= nodes) continue;
      const flow = random() < 0.2 ? Math.ceil(5 * random()) : 0;
      supply[from] += flow;
      supply[to] -= flow;
      columns.push(
        new Map([
          [from, 1],
          [to, -1],
        ]),
      );
      cost.push(1 + 9 * random());
      bounds.push([0, flow + Math.ceil(4 * random())]);
    }
  }
  return assemble(
    columns,
    cost,
    bounds,
    supply.map((amount) => [amount, amount]),
  );
}

/** A staircase: 20 products are made, stored or bought in each period, and share 5 machines. */
function productionPlan(periods: number): Problem {
  const random = seededRandom(periods);
  const [products, machines] = [20, 5];
  const block = products + machines;
  const hours = Array.from({ length: products }, () =>
    Array.from({ length: machines }, () => (random() < 0.5 ? 0.5 + random() : 0)),
  );
  const [columns, cost, rowBounds]: [Column[], number[], number[][]] = [[], [], []];
  for (let t = 0; t < periods; t++) {
    for (let p = 0; p < products; p++) {
      const [row, demand] = [t * block + p, 20 * random()];
      const use = hours[p].map((h, k) => [t * block + products + k, h] as const).filter(([, h]) => h > 0);
      const stored: Column = new Map([[row, -1]]);
      if (t + 1 < periods) stored.set(row + block, 0.98);
      columns.push(new Map([[row, 1], ...use]), stored, new Map([[row, 1]]));
      cost.push(2 + random(), 0.1 + 0.1 * random(), 6 + random());
      rowBounds.push([demand, demand]);
    }
    for (let k = 0; k < machines; k++) rowBounds.push([-Infinity, 70 + 60 * random()]);
  }
  return assemble(
    columns,
    cost,
    cost.map(() => [0, Infinity]),
    rowBounds,
  );
}

/** The same problem with a cost on the square of every variable. */
function withSquares(problem: Problem, weight: number): Problem {
  const n = problem.matrix.columns;
  return withHessian(
    problem,
    fromColumns(
      n,
      Array.from({ length: n }, (_, j) => new Map([[j, weight]])),
    ),
  );
}

function withE04nq({
  matrix: { rows: m, columns: n, start, index, value },
  lower,
  upper,
  cost,
  hessian,
}: Problem): Run {
  const [inda, loca] = [index, start].map((array) => array.map((k) => k + 1));
  const qphx = hessian ? (ncolh: number, x: any, hx: any) => hessian.multiply(x, hx) : null;
  return () => {
    const [state, fail, obj] = [{}, nagError(), ref(0)];
    const [helast, hs] = [new Int32Array(n + m), new Int32Array(n + m)];
    const [x, pi, rc] = [n + m, m, n + m].map((length) => new Float64Array(length));
    e04npc(state, null);
    e04nsc('Optimality Tolerance = 1e-8', state, null);
    // prettier-ignore
    e04nqc(Nag_Cold, qphx, m, n, value.length, 1, n, hessian?.size ?? 0, 0, 0, '', value, inda, loca, lower, upper, cost,
      [''], helast, hs, x, pi, rc, ref(0), ref(0), ref(0), obj, state, {}, fail);
    return ['NE_NOERROR', 'NW_SOLN_NOT_UNIQUE'].includes(fail.code) ? obj.value : NaN;
  };
}

export const benchmark: Benchmark = {
  title: 'Sparse LP and convex QP (e04nq), by the number of variables',
  async families() {
    const highs = await highsSolver(20);
    const beside =
      (problemOf: (scale: number) => Problem) =>
      (scale: number): Case => {
        const problem = problemOf(scale);
        const peer = highs(problem);
        return { size: problem.matrix.columns, ours: withE04nq(problem), peers: { highs: () => peer().objective } };
      };
    return [
      { name: 'LP, flow on a grid', scales: [10, 32, 100], tenfold: [70, 221], make: beside(gridFlow) },
      { name: 'LP, production plan', scales: [5, 50, 500], tenfold: [200, 2000], make: beside(productionPlan) },
      {
        name: 'QP, flow on a grid',
        scales: [6, 12, 24],
        tenfold: [16, 50],
        make: beside((side) => withSquares(gridFlow(side), 2)),
      },
      {
        name: 'QP, production plan',
        scales: [3, 10, 30],
        tenfold: [20, 200],
        make: beside((periods) => withSquares(productionPlan(periods), 0.05)),
      },
    ];
  },
};
