// Solves the linear or quadratic program of an MPS file by e04nq.
import { Arguments } from '../../compat/arguments.js';
import { explain } from '../../compat/exits.js';
import type { MpsMatrix, MpsModel } from '../../compat/mps/model.js';
import { FormatError } from '../../compat/text.js';
import { ref } from '../../compat/types.js';
import type { Call, HessianProduct } from '../../routines/e04nq/call.js';
import { EXITS } from '../../routines/e04nq/exits.js';
import { OPTIONS } from '../../routines/e04nq/options.js';
import { solve } from '../../routines/e04nq/solve.js';
import type { SolveReport, SolveRequest } from './format.js';
import { optionsFrom } from './options.js';

/** The routine's own defaults can stop short of the digits that a published optimum has. */
const DEFAULTS = ['Iterations Limit = 99999999', 'Feasibility Tolerance = 1e-8', 'Optimality Tolerance = 1e-9'];

/** Adds Hx to `hx`, from the lower triangle of H. */
function productWith({ start, row, value }: MpsMatrix): HessianProduct {
  return (x, hx) => {
    for (let j = 0; j < start.length - 1; j++) {
      let sum = 0;
      for (let k = start[j]; k < start[j + 1]; k++) {
        sum += value[k] * x[row[k]];
        if (row[k] !== j) hx[row[k]] += value[k] * x[j];
      }
      hx[j] += sum;
    }
  };
}

function callFor({ name, n, m, matrix, hessian, objectiveRow, constant, lower, upper, names }: MpsModel): Call {
  const product = productWith(hessian);
  return {
    ...{ start: 'cold', startText: 'Cold', qphx: product, product, prob: name, names, nname: n + m },
    ...{ m, n, ne: matrix.value.length, lenc: 0, c: null, ncolh: hessian.start.length - 1 },
    ...{ iobj: objectiveRow + 1, objadd: constant, bl: lower, bu: upper },
    ...{ acol: matrix.value, inda: matrix.row.map((i) => i + 1), loca: matrix.start.map((k) => k + 1) },
    ...{ helast: new Int32Array(n + m), hs: new Int32Array(n + m) },
    ...{ x: new Float64Array(n + m), pi: new Float64Array(m), rc: new Float64Array(n + m) },
    ...{ ns: ref(0), ninf: ref(0), sinf: ref(0), obj: ref(0) },
  };
}

export function solveContinuous(model: MpsModel, { flags, progress }: SolveRequest): SolveReport {
  const store = optionsFrom(OPTIONS, [...DEFAULTS, model.maximize ? 'Maximize' : 'Minimize'], flags);
  const call = callFor(model);
  let [iterations, objective] = [0, NaN];
  call.watcher = {
    iterated:
      progress &&
      ((iteration, view) =>
        progress(() => {
          const record = view.record();
          const level = (model.constant + record.objective).toExponential(7);
          return `iteration ${iteration}, objective ${level}, ${record.infeasibilities} infeasibilities`;
        })),
    finished(result) {
      iterations = result.iterations;
      objective = model.constant + result.linearObjective + result.quadraticObjective;
    },
  };

  const started = performance.now();
  const exit = solve(new Arguments('e04nq'), call, store);
  const seconds = (performance.now() - started) / 1000;
  if (exit.ifail === EXITS.badArgument.ifail || exit.ifail === EXITS.allocation.ifail)
    throw new FormatError(explain(exit));

  const { n, m, ne, ninf, sinf } = call;
  return {
    routine: 'e04nq',
    ifail: exit.ifail,
    solved: exit.ifail === 0 || exit.ifail === EXITS.weak.ifail,
    message: exit.ifail === 0 ? undefined : explain(exit),
    iterations,
    seconds,
    figures: { objective, ...(ninf.value > 0 && { ninf: ninf.value, sinf: sinf.value }), n, m, nnz: ne },
    x: Array.from(call.x.slice(0, n)),
    names: model.names.slice(0, n),
  };
}
