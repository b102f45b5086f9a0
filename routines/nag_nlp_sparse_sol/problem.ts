// From the keyword arguments to the problem, its start and its functions.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import type { Spelling } from '../../compat/sparse/checks.js';
import type { Reals } from '../../compat/types.js';
import type { Outcome } from '../../src/sparse-sqp/types.js';
import { elementOf, type ArgumentNames } from '../sparse-nlp/checks.js';
import type { UserFunctions } from '../sparse-nlp/functions.js';
import type { Model, Sizes, Start } from '../sparse-nlp/model.js';
import type { NagNlpSparseFunction } from './keywords-type.js';
import type { Keywords } from './keywords.js';

export function sizesOf(n: number, m: number, keywords: Keywords): Sizes {
  return {
    n,
    m,
    count: keywords.a?.length ?? 1,
    nonlinearRows: keywords.num_nlin_con ?? 0,
    objectiveVariables: keywords.num_nlin_obj_var ?? 0,
    jacobianVariables: keywords.num_nlin_jac_var ?? 0,
    objectiveRow: keywords.obj_row ?? -1,
  };
}

export function argumentNames(n: number): ArgumentNames {
  const either =
    (variables: string, rows: string): Spelling =>
    (j) =>
      j < n ? `${variables}[${j}]` : `${rows}[${j - n}]`;
  return {
    sizes: {
      n: 'the length of x',
      m: 'the length of s',
      count: 'the length of a',
      nonlinearRows: 'num_nlin_con',
      objectiveVariables: 'num_nlin_obj_var',
      jacobianVariables: 'num_nlin_jac_var',
      objectiveRow: 'obj_row',
    },
    values: elementOf('a'),
    rows: elementOf('row_index'),
    starts: elementOf('col_ptr'),
    lower: either('x_lower', 's_lower'),
    upper: either('x_upper', 's_upper'),
    x: either('x', 's'),
    states: either('x_state', 's_state'),
    multipliers: elementOf('nlin_lambda'),
  };
}

/** One vector of the variables and then the rows, with `absent` in a part that is not given. */
function joined(
  { n, m }: Sizes,
  absent: number,
  variables?: ArrayLike<number>,
  rows?: ArrayLike<number>,
): Float64Array {
  const vector = new Float64Array(n + m).fill(absent);
  if (variables) copyInto(vector, variables, n);
  if (rows) copyInto(vector.subarray(n), rows, m);
  return vector;
}

/** Without `a`, the matrix is a single zero. */
export function modelOf(sizes: Sizes, keywords: Keywords): Model {
  return {
    ...sizes,
    values: keywords.a ?? [0],
    rows: keywords.row_index ?? [1],
    starts: keywords.col_ptr ?? new Int32Array(sizes.n + 1).fill(2).fill(1, 0, 1),
    lower: joined(sizes, -Infinity, keywords.x_lower, keywords.s_lower),
    upper: joined(sizes, Infinity, keywords.x_upper, keywords.s_upper),
    names: keywords.names,
  };
}

export function startOf(check: Arguments, sizes: Sizes, x: Reals, s: Reals, keywords: Keywords): Start {
  const { x_state, s_state, nlin_lambda } = keywords;
  if (keywords.cold_start !== false) {
    return { warm: false, x, states: joined(sizes, 0, x_state), multipliers: new Float64Array(sizes.nonlinearRows) };
  }
  check.reals('s', s, sizes.m);
  check.integers('s_state', s_state, sizes.m);
  check.reals('nlin_lambda', nlin_lambda, sizes.nonlinearRows);
  return {
    warm: true,
    x: joined(sizes, 0, x, s),
    states: joined(sizes, 0, x_state, s_state),
    multipliers: [
      ...(nlin_lambda?.slice(0, sizes.nonlinearRows) ?? []),
      ...(keywords.lin_lambda?.slice(0, sizes.m - sizes.nonlinearRows) ?? []),
    ],
  };
}

export function userFunctions({ obj_fun, con_fun, i_comm, r_comm }: Keywords): UserFunctions {
  const [carryOn, finish, objective] = [{ value: true }, { value: false }, { value: NaN }];
  function call<Result>(
    callback: NagNlpSparseFunction<Result>,
    x: Float64Array,
    result: Result,
    derivatives: Float64Array | undefined,
    nstate: number,
  ): Outcome {
    carryOn.value = true;
    finish.value = false;
    callback(nstate === 1, nstate >= 2, x, carryOn, finish, result, derivatives, i_comm, r_comm);
    return finish.value ? 'stop' : carryOn.value ? 'ok' : 'undefined';
  }
  return {
    constraints: (x, values, jacobian, need, nstate) =>
      call(con_fun!, x, values, need === 'values' ? undefined : jacobian, nstate),
    objective(x, value, gradient, need, nstate) {
      const answer = call(obj_fun!, x, objective, need === 'values' ? undefined : gradient, nstate);
      value[0] = objective.value;
      return answer;
    },
  };
}
