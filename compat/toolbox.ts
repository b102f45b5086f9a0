// Marshalling for the Toolbox dialect: optional inputs, vectors and matrices in, named tuples out.
import { isArray, type Arguments } from './arguments.js';
import type { Integers, Logicals, Reals } from './types.js';

/** A vector. As in MATLAB, a number stands for a vector of one element. */
export type Vector = ArrayLike<number> | number;
/** A matrix as an array of rows; `[]` has none. A number stands for a 1 by 1 matrix. */
export type Matrix = ArrayLike<ArrayLike<number> | number> | number;

/** A complex number, by its real and imaginary parts. */
export interface Complex {
  re: number;
  im: number;
}
/** A complex vector, in which a plain number is a real element. */
export type ComplexVector = ArrayLike<Complex | number> | Complex | number;

/** The optional inputs of a call: one object, or `'name', value` pairs. */
export type OptionalInputs<Inputs> =
  [optional?: Partial<Inputs>] | [name: keyof Inputs, value: Inputs[keyof Inputs], ...pairs: unknown[]];

/** A tuple of outputs that also carries each one under its name. */
export type Outputs<Tuple extends unknown[], Names extends readonly string[]> = Tuple & {
  [I in keyof Names & keyof Tuple & `${number}` as Names[I] & string]: Tuple[I];
};

export function outputs<Tuple extends unknown[], Names extends readonly string[]>(
  names: Names,
  values: [...Tuple],
): Outputs<Tuple, Names> {
  const named = values as unknown as Record<string, unknown>;
  for (let i = 0; i < names.length; i++) named[names[i]] = values[i];
  return values as Outputs<Tuple, Names>;
}

/** Gathers the optional inputs, refusing a name that the routine does not have. Their values are not checked. */
export function optionalInputs<Inputs>(
  check: Arguments,
  given: OptionalInputs<Inputs>,
  names: readonly (keyof Inputs & string)[],
): Partial<Inputs> {
  const [first] = given;
  if (given.length <= 1 && first === undefined) return {};
  const asObject = given.length === 1 && typeof first === 'object' && first !== null && !isArray(first);
  const pairs: unknown[] = asObject ? Object.entries(first).flat() : given;
  const inputs: Record<string, unknown> = {};
  for (let i = 0; i < pairs.length; i += 2) {
    const name = typeof pairs[i] === 'string' ? (pairs[i] as string).toLowerCase() : '';
    if (!(names as readonly string[]).includes(name)) {
      throw check.wrongType('the name of an optional input', `one of ${names.join(', ')}`, pairs[i]);
    }
    if (i + 1 === pairs.length) throw new TypeError(`${check.routine}: the optional input ${name} has no value`);
    inputs[name] = pairs[i + 1];
  }
  return inputs as Partial<Inputs>;
}

/** A vector's elements, not copied. A matrix of one row or one column is a vector too, as in MATLAB. */
export function elementsOf(check: Arguments, name: string, value: unknown): ArrayLike<number> {
  if (typeof value === 'number') return [value];
  if (!isArray(value)) throw check.wrongType(name, 'an array', value);
  if (!Array.isArray(value) || !isArray(value[0])) return value as ArrayLike<number>;
  if (value.length === 1) return value[0] as ArrayLike<number>;
  return value.map((row: unknown) => (isArray(row) && row.length === 1 ? row[0] : row)) as number[];
}

/** A copy of a real vector. */
export function realVector(check: Arguments, name: string, value: unknown): Float64Array {
  const elements = elementsOf(check, name, value);
  check.reals(name, elements, elements.length);
  return new Float64Array(elements);
}

/** A copy of an integer vector. */
export function integerVector(check: Arguments, name: string, value: unknown): Int32Array {
  const elements = elementsOf(check, name, value);
  check.integers(name, elements, elements.length);
  return new Int32Array(elements);
}

/** A complex vector as re, im pairs. */
export function complexVector(check: Arguments, name: string, value: unknown): Float64Array {
  const elements = (isArray(value) ? elementsOf(check, name, value) : [value]) as ArrayLike<Complex | number>;
  const pairs = new Float64Array(2 * elements.length);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (typeof element === 'number') pairs[2 * i] = element;
    else if (typeof element?.re === 'number' && typeof element.im === 'number') {
      pairs[2 * i] = element.re;
      pairs[2 * i + 1] = element.im;
    } else throw check.wrongType(`${name}[${i}]`, 'a number or { re, im }', element);
  }
  return pairs;
}

/** The inverse of `complexVector`. */
export function complexElements(pairs: Float64Array): Complex[] {
  return Array.from({ length: pairs.length / 2 }, (_, i) => ({ re: pairs[2 * i], im: pairs[2 * i + 1] }));
}

/** A matrix stored by columns, with `rows` as its leading dimension. */
export interface FlatMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/** A column-major copy of an array of rows. A number in place of a row is a row of one element. */
export function flatMatrix(check: Arguments, name: string, value: unknown): FlatMatrix {
  const matrix = typeof value === 'number' ? [value] : value;
  if (!isArray(matrix)) throw check.wrongType(name, 'an array of rows', value);
  const rows = matrix.length;
  const columns = rows === 0 ? 0 : elementsOf(check, `${name}[0]`, matrix[0]).length;
  const values = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    const row = typeof matrix[i] === 'number' ? [matrix[i]] : matrix[i];
    if (!isArray(row) || row.length !== columns) throw check.wrongType(`${name}[${i}]`, `a row of ${columns}`, row);
    for (let j = 0; j < columns; j++) {
      const element = row[j];
      values[i + j * rows] = typeof element === 'number' ? element : check.real(`${name}[${i}][${j}]`, element);
    }
  }
  return { rows, columns, values };
}

/** The leading `rows` by `columns` part of a column-major matrix, as an array of rows. */
export function matrixRows(values: Reals, rows: number, columns: number, leading: number = rows): number[][] {
  const matrix: number[][] = [];
  for (let i = 0; i < rows; i++) {
    const row: number[] = [];
    for (let j = 0; j < columns; j++) row.push(values[i + j * leading]);
    matrix.push(row);
  }
  return matrix;
}

/** What a callback returned, which must be an array of its outputs. Those past `required` may be left out. */
export function callbackOutputs(
  check: Arguments,
  callback: string,
  returned: unknown,
  required: readonly string[],
): unknown[] {
  if (!Array.isArray(returned) || returned.length < required.length) {
    throw check.wrongType(`what ${callback} returns`, `an array that starts [${required.join(', ')}]`, returned);
  }
  return returned;
}

/** Copies of the three save arrays, which a Toolbox routine changes and returns. */
export function copySaveArrays(
  check: Arguments,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
): [lwsav: Uint8Array, iwsav: Int32Array, rwsav: Float64Array] {
  check.array('lwsav', lwsav, 1);
  check.array('iwsav', iwsav, 1);
  check.array('rwsav', rwsav, 1);
  return [new Uint8Array(lwsav as ArrayLike<number>), new Int32Array(iwsav), new Float64Array(rwsav)];
}
