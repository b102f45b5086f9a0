// The Hessian, from the array `h` or from a caller's `qphess`.
import { Arguments } from '../../compat/arguments.js';
import { resolveOptions } from '../../compat/options/store.js';
import { moduleOptions } from '../../compat/save-arrays.js';
import type { Integers, Reals } from '../../compat/types.js';
import { OPTIONS, type Options } from './options.js';

type Layout = Pick<Options, 'problemType' | 'hessianRows'>;

/** The array `h`, in the form of its dialect. */
export interface HessianArray {
  readonly kind: 'array';
  /** Its leading dimension. */
  readonly ldh: number;
  /** Checks that it has `rows` by `columns` elements, and returns a reader of them. */
  readonly open: (rows: number, columns: number) => (i: number, j: number) => number;
}

/** A caller's `qphess`: the product with `unit`, which is column `j` of the identity, counted from 0. */
export interface HessianProduct {
  readonly kind: 'product';
  readonly column: (j: number, unit: Float64Array) => ArrayLike<number>;
}

export type HessianSource = HessianArray | HessianProduct;

/** An element of the Hessian is NaN or infinite. */
export class HessianFault extends Error {}

/** The layout of the solve whose `qphess` is running, for a `qphess` that calls the library's. */
let current: Layout | undefined;

const isFactor = ({ problemType }: Layout): boolean => problemType === 'QP3' || problemType === 'QP4';

/** How many columns of `h` are read. */
const columnsOf = (layout: Layout, n: number): number => (isFactor(layout) ? n : layout.hessianRows);

function fillFromArray(n: number, source: HessianArray, layout: Layout, matrix: Float64Array): void {
  const columns = columnsOf(layout, n);
  const element = source.open(layout.hessianRows, columns);
  const row = new Array<number>(n).fill(0);
  for (let i = 0; i < layout.hessianRows; i++) {
    for (let j = i; j < columns; j++) {
      row[j] = element(i, j);
      if (!Number.isFinite(row[j])) throw new HessianFault(`h(${i + 1}, ${j + 1}) = ${row[j]}.`);
    }
    if (!isFactor(layout)) {
      for (let j = i; j < columns; j++) matrix[i * n + j] = row[j];
      continue;
    }
    for (let j = i; j < n; j++) {
      const weight = row[j];
      if (weight !== 0) for (let k = j; k < n; k++) matrix[j * n + k] += weight * row[k];
    }
  }
}

function fillFromProducts(n: number, source: HessianProduct, layout: Layout, matrix: Float64Array): void {
  const outer = current;
  current = layout;
  try {
    const unit = new Float64Array(n);
    for (let j = 0; j < n; j++) {
      unit.fill(0)[j] = 1;
      const column = source.column(j, unit);
      for (let i = 0; i < n; i++) {
        if (!Number.isFinite(column[i])) throw new HessianFault(`With jthcol = ${j + 1}, hx(${i + 1}) = ${column[i]}.`);
        if (i <= j) matrix[i * n + j] = column[i];
      }
    }
  } finally {
    current = outer;
  }
}

/** Writes the upper triangle of the n by n Hessian into a row-major matrix of zeros. */
export function fillHessian(n: number, source: HessianSource, layout: Layout, matrix: Float64Array): void {
  if (source.kind === 'array') fillFromArray(n, source, layout, matrix);
  else fillFromProducts(n, source, layout, matrix);
}

/** `h` as the Fortran dialect has it. */
export function fortranArray(check: Arguments, h: unknown, ldh: number): HessianArray {
  return {
    kind: 'array',
    ldh,
    open(rows, columns) {
      check.array('h', h, rows > 0 ? ldh * (columns - 1) + rows : 0);
      const values = h as ArrayLike<unknown>;
      return (i, j) => {
        const value = values[i + j * ldh];
        return typeof value === 'number' ? value : check.real(`h[${i + j * ldh}]`, value);
      };
    },
  };
}

function multiply(check: Arguments, layout: Layout, n: number, h: Reals, ldh: number, x: Reals, hx: Reals): void {
  check.reals('x', x, n);
  check.realsOut('hx', hx, n);
  const columns = columnsOf(layout, n);
  const element = fortranArray(check, h, check.integer('ldh', ldh)).open(layout.hessianRows, columns);
  hx.fill(0, 0, n);
  for (let i = 0; i < layout.hessianRows; i++) {
    let product = 0;
    for (let j = i; j < columns; j++) product += element(i, j) * x[j];
    if (isFactor(layout)) {
      for (let j = i; j < n; j++) hx[j] += element(i, j) * product;
    } else {
      hx[i] += product;
      for (let j = i + 1; j < columns; j++) hx[j] += element(i, j) * x[i];
    }
  }
}

/**
 * The `qphess` that the library supplies for e04nff and h02cbf. It reads the upper triangle or trapezium of `h`, as the
 * Problem Type and Hessian Rows of the running solve say; outside a solve, as those of e04nff say.
 *
 * @param n - In: the number of variables.
 * @param jthcol - In: j if `x` is column j of the identity, else 0.
 * @param h - In [ldh, n]: the Hessian, or its factor.
 * @param ldh - In: the leading dimension of `h`.
 * @param x - In [n]: a vector.
 * @param hx - Out [n]: the Hessian times `x`.
 */
export function e04nfu(n: number, jthcol: number, h: Reals, ldh: number, x: Reals, hx: Reals): void {
  const check = new Arguments('e04nfu');
  const problem = { n: check.integer('n', n), nclin: 0, prints: false };
  multiply(check, current ?? resolveOptions(OPTIONS, moduleOptions(OPTIONS), problem), n, h, ldh, x, hx);
}

/**
 * As {@link e04nfu}, for e04nfa. Outside a solve it takes `h` to be the symmetric matrix of order n.
 *
 * @param n - In: the number of variables.
 * @param jthcol - In: j if `x` is column j of the identity, else 0.
 * @param h - In [ldh, n]: the Hessian, or its factor.
 * @param ldh - In: the leading dimension of `h`.
 * @param x - In [n]: a vector.
 * @param hx - Out [n]: the Hessian times `x`.
 * @param iuser - In: not used.
 * @param ruser - In: not used.
 * @param iwsav - In [610]: not used.
 */
export function e54nfu(
  n: number,
  jthcol: number,
  h: Reals,
  ldh: number,
  x: Reals,
  hx: Reals,
  iuser?: unknown,
  ruser?: unknown,
  iwsav?: Integers,
): void {
  const check = new Arguments('e54nfu');
  multiply(check, current ?? { problemType: 'QP2', hessianRows: n }, check.integer('n', n), h, ldh, x, hx);
}

/** Whether `qphess` stands for the library's own. */
export function isSupplied(qphess: unknown): boolean {
  return qphess === null || qphess === e04nfu || qphess === e54nfu;
}
