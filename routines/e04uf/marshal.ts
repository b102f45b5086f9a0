// The Toolbox inputs that e04uf, e04uc and e04us have in common, as the arguments of the Fortran form.
import type { Arguments } from '../../compat/arguments.js';
import { elementsOf, flatMatrix, matrixRows, realVector, type FlatMatrix } from '../../compat/toolbox.js';
import type { Matrix, Vector } from '../../compat/toolbox.js';
import type { Call } from './call.js';

export interface OptionalSizes {
  n: number;
  nclin: number;
  ncnln: number;
}

interface Inputs {
  readonly a: Matrix;
  readonly bl: Vector;
  readonly bu: Vector;
  readonly istate: Vector;
  readonly cjac: Matrix;
  readonly clamda: Vector;
  readonly r: Matrix;
  readonly x: Vector;
}

export interface ToolboxCall extends Call {
  readonly istate: Int32Array;
  readonly c: Float64Array;
  readonly clamda: Float64Array;
  readonly x: Float64Array;
}

function leadingBlock(check: Arguments, name: string, matrix: FlatMatrix, rows: number, columns: number): Float64Array {
  // A single row may be given as a vector.
  const fits = matrix.rows === rows || (rows === 1 && matrix.columns === 1);
  if (fits && matrix.values.length === rows * columns) return matrix.values;
  if (matrix.rows < rows || matrix.columns < columns) {
    const shapes = `${rows} rows of ${columns}, but has ${matrix.rows} of ${matrix.columns}`;
    throw new RangeError(`${check.routine}: ${name} must have ${shapes}`);
  }
  return new Float64Array(rows * columns).map((_, k) => matrix.values[(k % rows) + Math.floor(k / rows) * matrix.rows]);
}

/** The leading block of a matrix, by columns. One that need have no elements is not looked at. */
export function matrixInput(
  check: Arguments,
  name: string,
  value: unknown,
  rows: number,
  columns: number,
): Float64Array {
  if (rows <= 0 || columns <= 0) return new Float64Array(0);
  return leadingBlock(check, name, flatMatrix(check, name, value), rows, columns);
}

function leading<Elements extends Float64Array | Int32Array>(vector: Elements, length: number): Elements {
  return length > 0 && length < vector.length ? (vector.slice(0, length) as Elements) : vector;
}

export function toolboxCall(check: Arguments, inputs: Inputs, given: Partial<OptionalSizes>): ToolboxCall {
  const [x, bl] = [realVector(check, 'x', inputs.x), realVector(check, 'bl', inputs.bl)];
  const a = flatMatrix(check, 'a', given.nclin === 0 ? [] : inputs.a);
  const n = check.integer('n', given.n ?? x.length);
  const nclin = check.integer('nclin', given.nclin ?? (a.columns > 0 ? a.rows : 0));
  const ncnln = check.integer('ncnln', given.ncnln ?? bl.length - n - nclin);
  const total = n + nclin + ncnln;
  check.array('x', x, n);
  check.array('bl', bl, given.ncnln === undefined ? n + nclin : total);
  return {
    check,
    verbose: false,
    n,
    nclin,
    ncnln,
    lda: Math.max(1, nclin),
    ldcj: Math.max(1, ncnln),
    ldr: n,
    a: nclin > 0 && n > 0 ? leadingBlock(check, 'a', a, nclin, n) : a.values,
    bl,
    bu: realVector(check, 'bu', inputs.bu),
    iter: { value: 0 },
    istate: leading(new Int32Array(elementsOf(check, 'istate', inputs.istate)), total),
    c: new Float64Array(Math.max(1, ncnln)),
    cjac: matrixInput(check, 'cjac', inputs.cjac, ncnln, n),
    clamda: leading(new Float64Array(elementsOf(check, 'clamda', inputs.clamda)), total),
    objf: { value: 0 },
    r: matrixInput(check, 'r', inputs.r, n, n),
    x: leading(x, n),
  };
}

export function matricesOf({ n, ncnln, cjac, r }: Call): { cjac: number[][]; r: number[][] } {
  return { cjac: matrixRows(cjac, ncnln, n), r: matrixRows(r, n, n) };
}
