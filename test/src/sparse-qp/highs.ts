// The npm package `highs`, as an oracle and a peer.
import loadHighs from 'highs';
import { forEachEntry, fromColumns, type Problem } from './problems.js';

const STATUSES: Record<number, string> = { 7: 'optimal', 8: 'infeasible', 9: 'no optimum', 10: 'unbounded' };

function modelOf({ matrix, entries, lower, upper, cost }: Problem) {
  const { rows: m, columns: n } = matrix;
  const packed = ({ start, index, value }: Problem['matrix']) => ({ starts: start, indices: index, values: value });
  const triangle = Array.from({ length: n }, (): [number, number][] => []);
  if (entries) forEachEntry(entries, (i, j, a) => i >= j && triangle[j].push([i, a]));
  return {
    numCols: n,
    numRows: m,
    colCost: cost,
    colLower: lower.subarray(0, n),
    colUpper: upper.subarray(0, n),
    rowLower: lower.subarray(n),
    rowUpper: upper.subarray(n),
    matrix: { format: 'csc', numRows: m, numCols: n, ...packed(matrix) },
    ...(entries && { hessian: { format: 'triangular', dimension: n, ...packed(fromColumns(n, triangle)) } }),
  };
}

/** Returns a function that prepares a problem's solve by HiGHS. */
export async function highsSolver(seconds: number) {
  const highs: any = await (loadHighs as any)();
  return (problem: Problem) => {
    const data = modelOf(problem);
    return (): { status: string; objective: number } => {
      const model = highs.createModel();
      try {
        model.options.set({ output_flag: false, time_limit: seconds });
        model.passModel(data);
        const status = STATUSES[model.run().modelStatus] ?? 'undecided';
        return { status, objective: status === 'optimal' ? model.getObjectiveValue() : NaN };
      } catch (error) {
        if ((error as Error).name !== 'HighsError') throw error;
        return { status: 'undecided', objective: NaN };
      } finally {
        model.dispose();
      }
    };
  };
}
