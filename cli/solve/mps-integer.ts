// Solves an MPS file that has integer variables by h02cb, which takes dense matrices and only minimizes.
import { Arguments } from '../../compat/arguments.js';
import { explain } from '../../compat/exits.js';
import type { MpsModel } from '../../compat/mps/model.js';
import { FormatError } from '../../compat/text.js';
import { ref } from '../../compat/types.js';
import type { HessianSource } from '../../routines/e04nf/hessian.js';
import type { QpCall } from '../../routines/e04nf/problem.js';
import { EXITS } from '../../routines/h02cb/exits.js';
import type { Monit } from '../../routines/h02cb/monit.js';
import { OPTIONS } from '../../routines/h02cb/options.js';
import { solve } from '../../routines/h02cb/solve.js';
import { requireMemory } from '../../src/allocation.js';
import { transpose } from '../../src/sparse/matrix.js';
import type { SolveReport, SolveRequest } from './format.js';
import { optionsFrom } from './options.js';

const LIMITS = ['Feasibility Phase Iteration Limit = 1000000', 'Optimality Phase Iteration Limit = 1000000'];
/** The greatest depth of the search, which is reached only where integer variables have no bounds. */
const DEPTH = 100_000;
/** The value of `strtgy` that tries the nearer integer first. */
const NEAREST = 2;

/** Row j of the lower triangle is column j of the upper one, which is all that h02cb reads. */
function hessianOf({ n, hessian: { start, row, value } }: MpsModel, sign: number): HessianSource {
  const order = start.length - 1;
  const upper = transpose({ rows: n, columns: order, start, index: row, value });
  return {
    kind: 'product',
    column(j) {
      const column = new Float64Array(n);
      for (let k = upper.start[j]; k < upper.start[j + 1]; k++) column[upper.index[k]] = sign * upper.value[k];
      return column;
    },
  };
}

/** The objective row becomes the cost, and stays among the rows as an empty, free one. */
function callFor(model: MpsModel, sign: number): QpCall {
  const { n, m, objectiveRow } = model;
  const { start, row, value } = model.matrix;
  requireMemory(Float64Array.BYTES_PER_ELEMENT * m * n);
  const [a, cost] = [new Float64Array(m * n), new Float64Array(n)];
  for (let j = 0; j < n; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      if (row[k] === objectiveRow) cost[j] = sign * value[k];
      else a[row[k] + j * m] = value[k];
    }
  }
  return {
    ...{ check: new Arguments('h02cb'), n, nclin: m, a, lda: m, bl: model.lower, bu: model.upper },
    ...{ cvec: () => cost, hessian: () => hessianOf(model, sign), istate: new Int32Array(n + m) },
    ...{ x: new Float64Array(n), xName: 'xs', obj: ref(0), ax: new Float64Array(m), clamda: new Float64Array(n + m) },
  };
}

export function solveInteger(model: MpsModel, { flags, progress }: SolveRequest): SolveReport {
  const { n, m, integers, constant } = model;
  const sign = model.maximize ? -1 : 1;
  const type = model.hessian.value.length > 0 ? 'QP2' : 'LP';
  const store = optionsFrom(OPTIONS, [`Problem Type = ${type}`, ...LIMITS], flags);
  const call = callFor(model, sign);
  let [nodes, solutions] = [0, 0];
  const monit: Monit = (found, solved, depth, obj, x, best) => {
    [nodes, solutions] = [solved, found];
    progress?.(() => `node ${solved}, depth ${depth}, best ${found > 0 ? constant + sign * best.value : 'none yet'}`);
  };
  const tree = { intvar: integers.map((j) => j + 1), lintvr: integers.length, mdepth: DEPTH, strtgy: NEAREST, monit };

  const started = performance.now();
  const exit = solve(call, { ...tree, liwrk: Infinity, lwrk: Infinity }, store, false);
  const seconds = (performance.now() - started) / 1000;
  if (exit.ifail === EXITS.invalidData.ifail) throw new FormatError(explain(exit));

  // Without an integer solution, `obj` is no value of this problem.
  const objective = solutions > 0 && { objective: constant + sign * call.obj.value };
  return {
    routine: 'h02cb',
    ifail: exit.ifail,
    solved: exit.ifail === 0,
    message: exit.ifail === 0 ? undefined : explain(exit),
    iterations: nodes,
    seconds,
    figures: { ...objective, n, m, integers: integers.length },
    x: Array.from(call.x),
    names: model.names.slice(0, n),
  };
}
