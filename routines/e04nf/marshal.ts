// The arguments that e04nf and h02cb share, from each dialect.
import { isArray, type Arguments } from '../../compat/arguments.js';
import { callbackOutputs, elementsOf, flatMatrix, integerVector, realVector } from '../../compat/toolbox.js';
import type { Matrix, Vector } from '../../compat/toolbox.js';
import type { Box, Reals } from '../../compat/types.js';
import { fortranArray, isSupplied, type HessianArray, type HessianSource } from './hessian.js';
import type { QpCall } from './problem.js';

const SUPPLIED_NAMES = ['e54nfu', 'e04nfu', 'nag_opt_qp_dense_sample_qphess'];

/** The Hessian of a Fortran call. A caller's `qphess` gets `extra` after its usual arguments. */
export function fortranHessian(
  check: Arguments,
  qphess: unknown,
  h: unknown,
  ldh: number,
  extra: unknown[],
): HessianSource {
  if (isSupplied(qphess)) return fortranArray(check, h, check.integer('ldh', ldh));
  check.callback('qphess', qphess);
  return {
    kind: 'product',
    column(j, unit) {
      const hx = new Float64Array(unit.length);
      (qphess as (...args: unknown[]) => void)(unit.length, j + 1, h, ldh, unit, hx, ...extra);
      return hx;
    },
  };
}

/** `h` as an array of rows, of which only the part on and above the diagonal need be set. */
function toolboxArray(check: Arguments, h: unknown): HessianArray {
  const given = typeof h === 'number' ? [h] : h;
  if (!isArray(given)) throw check.wrongType('h', 'an array of rows', h);
  return {
    kind: 'array',
    ldh: given.length,
    open(rows, columns) {
      const matrix: ArrayLike<unknown>[] = [];
      for (let i = 0; i < rows; i++) {
        const row = typeof given[i] === 'number' ? [given[i]] : given[i];
        if (!isArray(row) || row.length < columns) throw check.wrongType(`h[${i}]`, `a row of ${columns}`, row);
        matrix.push(row);
      }
      return (i, j) => {
        const value = matrix[i][j];
        return typeof value === 'number' ? value : check.real(`h[${i}][${j}]`, value);
      };
    },
  };
}

/** The Hessian of a Toolbox call. A caller's `qphess` gets `passed` after its usual inputs, and may return them anew. */
export function toolboxHessian(check: Arguments, qphess: unknown, h: unknown, passed: unknown[]): HessianSource {
  const named = typeof qphess === 'string' && SUPPLIED_NAMES.includes(qphess.trimEnd().toLowerCase());
  if (named || isSupplied(qphess)) return toolboxArray(check, h);
  check.callback('qphess', qphess);
  const ldh = isArray(h) ? h.length : 1;
  return {
    kind: 'product',
    column(j, unit) {
      const returned = (qphess as (...args: unknown[]) => unknown)(unit.length, j + 1, h, ldh, unit.slice(), ...passed);
      const [hx, ...rest] = callbackOutputs(check, 'qphess', returned, ['hx']);
      rest.slice(0, passed.length).forEach((value, k) => (passed[k] = value));
      const column = elementsOf(check, 'hx', hx);
      check.reals('hx', column, unit.length);
      return column;
    },
  };
}

export interface ToolboxInputs {
  readonly a: Matrix;
  readonly bl: Vector;
  readonly bu: Vector;
  readonly cvec: Vector;
  readonly hessian: () => HessianSource;
  readonly istate: Vector;
  readonly x: Vector;
  readonly xName: string;
  readonly n: number | undefined;
  readonly nclin: number | undefined;
}

/** A call whose outputs are new arrays. */
export interface ToolboxCall extends QpCall {
  readonly istate: Int32Array;
  readonly x: Float64Array;
  readonly obj: Box<number>;
  readonly ax: Float64Array;
  readonly clamda: Float64Array;
}

export function toolboxCall(check: Arguments, inputs: ToolboxInputs): ToolboxCall {
  const x = realVector(check, inputs.xName, inputs.x);
  const n = check.integer('n', inputs.n ?? x.length);
  const a = flatMatrix(check, 'a', inputs.nclin === 0 ? [] : inputs.a);
  const bl = elementsOf(check, 'bl', inputs.bl) as Reals;
  // With no general rows, programs pass a single column as a placeholder.
  const placeholder = a.columns === 0 || (a.columns === 1 && n > 1 && bl.length === n);
  const nclin = check.integer('nclin', inputs.nclin ?? (placeholder ? 0 : a.rows));
  check.array(inputs.xName, x, n);
  if (nclin > 0 && nclin <= a.rows && a.columns < n) {
    throw new RangeError(`${check.routine}: a must have at least ${n} columns, but has ${a.columns}`);
  }
  const total = n > 0 && nclin >= 0 && nclin <= a.rows ? n + nclin : 0;
  const istate = integerVector(check, 'istate', inputs.istate);
  return {
    check,
    n,
    nclin,
    a: a.values,
    lda: nclin > 0 ? a.rows : 1,
    bl,
    bu: elementsOf(check, 'bu', inputs.bu) as Reals,
    cvec: () => elementsOf(check, 'cvec', inputs.cvec) as Reals,
    hessian: inputs.hessian,
    istate: total > 0 && istate.length > total ? istate.slice(0, total) : istate,
    x: n > 0 && x.length > n ? x.slice(0, n) : x,
    xName: inputs.xName,
    obj: { value: 0 },
    ax: new Float64Array(Math.max(1, total - Math.max(0, n))),
    clamda: new Float64Array(total),
  };
}
