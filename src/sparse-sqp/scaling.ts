// The scales of the subproblems.
import { computeScales } from '../sparse-qp/scaling.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import type { Run } from './run.js';

/** The unscaled matrix at the iterate. Its Jacobian is zero until there has been an evaluation. */
function currentMatrix({ model, point }: Run): SparseMatrix {
  const { n, m, columnStart, rowIndex, values } = model.problem;
  const value = values.slice();
  model.scatter(point.jacobian, value);
  return { rows: m, columns: n, start: columnStart, index: rowIndex, value };
}

/** Option 1 leaves out whatever is nonlinear, which may be everything. Returns the option that is in effect. */
export function chooseScales(run: Run, wanted: number): number {
  const { model, settings } = run;
  const { n, nonlinearRows, lower, upper } = model.problem;
  if (wanted === 0 || (wanted === 1 && model.nonlinearVariables === n)) return 0;
  const fixed = wanted === 1 ? { fixedRows: nonlinearRows, fixedColumns: model.nonlinearVariables } : {};
  const report = computeScales(currentMatrix(run), lower, upper, {
    option: wanted,
    tolerance: settings.scaleTolerance,
    ...fixed,
  });
  run.subproblem.rescale(report.scales);
  run.observer.subproblem?.scaled?.(report);
  return wanted;
}

/** Scales down the rows whose entries are so large that rounding errors exceed the feasibility tolerance. */
export function shrinkLargeRows(run: Run): void {
  const { columns, start, index, value } = currentMatrix(run);
  const scales = run.subproblem.scales.slice();
  for (let j = 0; j < columns; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      const row = columns + index[k];
      scales[row] = Math.max(scales[row], 2 ** Math.floor(Math.log2(Math.abs(value[k]) * scales[j])));
    }
  }
  run.subproblem.rescale(scales);
  run.elastic.followScales();
}
