// The same problems, solved by HiGHS.
import loadHighs from 'highs';
import { list, type Matrix, type Problem } from './problems.js';

const STATUS: Record<number, string> = { 7: 'optimal', 8: 'infeasible', 10: 'unbounded' };

function compress(rows: Matrix) {
  const entries = rows.map((row) => row.flatMap((value, j) => (value === 0 ? [] : [[j, value]])));
  const starts = [0];
  for (const row of entries) starts.push(starts.at(-1)! + row.length);
  return { starts, indices: entries.flat().map(([j]) => j), values: entries.flat().map(([, value]) => value) };
}

/** Returns a solver. Its status is undefined where HiGHS reaches no verdict. */
export async function highsSolver() {
  const highs: any = await loadHighs();
  return ({ a, lower, upper, cost, h }: Problem, integers: number[] = []) => {
    const [n, m] = [cost.length, a.length];
    const triangle = h?.map((row, i) => row.map((value, j) => (j < i ? 0 : value)));
    const model = highs.createModel({
      numCols: n,
      numRows: m,
      colCost: cost,
      // Without presolve, HiGHS needs whole bounds on integer variables.
      colLower: list(n, (j) => (integers.includes(j) ? Math.ceil(lower[j]) : lower[j])),
      colUpper: list(n, (j) => (integers.includes(j) ? Math.floor(upper[j]) : upper[j])),
      rowLower: lower.slice(n),
      rowUpper: upper.slice(n),
      matrix: { format: 'csr', numRows: m, numCols: n, ...compress(a) },
      ...(triangle && { hessian: { format: 'triangular', dimension: n, ...compress(triangle) } }),
      ...(integers.length > 0 && { integrality: list(n, (j) => Number(integers.includes(j))) }),
    });
    try {
      model.options.set({ output_flag: false, presolve: 'off', mip_rel_gap: 0, qp_iteration_limit: 100_000 });
      model.run();
      return { status: STATUS[model.getModelStatus()], objective: model.getObjectiveValue() as number };
    } catch {
      return { status: undefined, objective: NaN };
    } finally {
      model.dispose();
    }
  };
}
