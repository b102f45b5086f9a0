import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as api from '../../../routines/index.js';
import { lattice, randomMatrix } from '../../hermitian.js';
import { capture } from '../../units.js';
import {
  c,
  f11jnArguments,
  f11zpArguments,
  factorized,
  fortran,
  solveArguments,
  type Named,
  type Routine,
} from './calls.js';

const SEEDED = { seed: 14, numRuns: 20 };
const orders = fc.integer({ min: 1, max: 60 });
const methods = fc.constantFrom('CG', 'SYMMLQ');

const complex = (pairs: Float64Array) =>
  Array.from({ length: pairs.length / 2 }, (_, i) => ({ re: pairs[2 * i], im: pairs[2 * i + 1] }));

/** The named outputs of the Fortran form, as the Toolbox returns them, once the C form has given the same. */
function expectedOutputs(routine: Routine, args: Named, names: string): unknown[] {
  const outputs = (result: Named) =>
    names
      .split(' ')
      .map((name) => ('axy'.includes(name) ? complex(result[name]) : (result[name].value ?? result[name])));
  const expected = outputs(fortran(routine, structuredClone(args)));
  if (routine !== 'f11xs') expect(outputs(c(routine, structuredClone(args)))).toEqual(expected);
  return [...expected, 0];
}

test('f11jn, f11jq and f11jp agree to the bit in every dialect', () => {
  const property = fc.property(orders, fc.nat(), methods, (n, seed, method) => {
    const matrix = randomMatrix(n, seed);
    const controls = { lfill: 1, mic: 'M', dscale: 0.1, pstrat: 'M' };
    const first = f11jnArguments(matrix, controls);
    const factor = api.f11jn(first.nnz, complex(first.a), first.irow, first.icol, 1, 0, 'M', 0.1, first.ipiv);
    expect([...factor]).toEqual(expectedOutputs('f11jn', first, 'a irow icol ipiv istr nnzc npivm'));

    const [a, irow, icol, ipiv, istr] = factor;
    const args = solveArguments(factorized(matrix, controls), { method });
    const solved = api.f11jq(
      method,
      args.nnz,
      a,
      irow,
      icol,
      ipiv,
      istr,
      complex(args.b),
      args.tol,
      args.maxitn,
      complex(args.x),
    );
    expect([...solved]).toEqual(expectedOutputs('f11jq', args, 'x rnorm itn'));
    expect([...api.f11jp(a, irow, icol, ipiv, istr, 'C', complex(args.y))]).toEqual(
      expectedOutputs('f11jp', args, 'x'),
    );
  });
  fc.assert(property, SEEDED);
});

test('f11js, f11jr, f11xs and f11zp agree to the bit in every dialect', () => {
  const property = fc.property(orders, fc.nat(), methods, fc.constantFrom(...'NJS'), (n, seed, method, precon) => {
    const matrix = randomMatrix(n, seed);
    const args = solveArguments(matrix, { method, precon });
    const { irow, icol, omega, tol, maxitn, rdiag } = args;
    const [a, b] = [complex(args.a), complex(args.b)];
    const solved = api.f11js(method, precon, a, irow, icol, omega, b, tol, maxitn, complex(args.x));
    expect([...solved]).toEqual(expectedOutputs('f11js', args, 'x rnorm itn rdiag'));
    expect([...api.f11jr(a, irow, icol, rdiag, omega, 'C', b)]).toEqual(expectedOutputs('f11jr', args, 'x'));
    expect([...api.f11xs(a, irow, icol, 'C', b)]).toEqual(expectedOutputs('f11xs', { ...args, x: args.b }, 'y'));
    const sorted = api.f11zp(n, matrix.nnz, a.toReversed(), irow.toReversed(), icol.toReversed(), 'F', 'F');
    expect([...sorted]).toEqual(expectedOutputs('f11zp', f11zpArguments(matrix), 'nnz a irow icol istr'));
    expect(sorted.nnz).toBe(sorted.nz);
  });
  fc.assert(property, SEEDED);
});

test('arrays may be plain, with the room for the factor unset, or slices of one array', () => {
  const matrix = lattice(10);
  const { x, la } = fortran('f11jq', solveArguments(factorized(matrix)));
  const plain = (array: ArrayLike<number>, length: number) => Object.assign(new Array(length), array);
  const arrays = { a: plain(matrix.a, 2 * la), irow: plain(matrix.irow, la), icol: plain(matrix.icol, la) };
  const { a, irow, icol, ipiv, istr } = factorized(matrix, { ...arrays, ipiv: new Array(100), istr: new Array(101) });
  const args = { ...solveArguments(matrix), a, la, irow, icol, ipiv, istr };
  expect(fortran('f11jq', { ...args, x: new Array(200).fill(0) }).x).toEqual([...x]);

  const pool = new Float64Array(403).fill(7, 401);
  pool.set(args.b, 1);
  fortran('f11jq', { ...args, b: pool.subarray(1), x: pool.subarray(201) });
  expect([...pool.subarray(201)]).toEqual([...x, 7, 7]);
});

test('words ignore case and trailing blanks, and a one-letter argument may be spelt out', () => {
  const matrix = lattice(4);
  const { x } = fortran('f11js', solveArguments(matrix, { method: 'SYMMLQ', precon: 'J' }));
  expect(fortran('f11js', solveArguments(matrix, { method: 'Symmlq  ', precon: 'jacobi' })).x).toEqual(x);
  expect(c('f11js', solveArguments(matrix, { method: api.Nag_SparseSym_Lanczos, precon: 'J' })).x).toEqual(x);
});

test('the Toolbox takes its sizes from the arrays, unless they are given', () => {
  const call = (...optional: any) =>
    api.f11js('CG', 'N', [2, 4, 99], [1, 2], [1, 2], 1, [2, 8], 0, 9, [0, 0], ...optional);
  expect(() => call()).toThrow('f11js: irow must have as many elements as a, 3, but has 2');
  expect(() => call({ nz: 3 })).toThrow('f11js: irow must have nz = 3 elements');
  for (const { x } of [call({ nz: 2 }), call('nnz', 2, 'n', 2)]) expect(x[1].re).toBeCloseTo(2, 12);
  const { result, errors } = capture(() => call({ nz: 2, n: -1 }));
  expect(result.ifail).toBe(1);
  expect(errors).toContain('n is -1');
  expect(api.f11xs(3, 1, 1, 'C', { re: 1, im: 2 }).y).toEqual([{ re: 3, im: 6 }]);
});

test.each([
  ['f11jnc', 'chol_fac', 'precon_ilu'],
  ['f11jqc', 'chol_sol', 'solve_ilu'],
  ['f11jsc', 'sol', 'solve_jacssor'],
  ['f11jrc', 'precon_ssor_solve', 'precon_ssor_solve'],
  ['f11jpc', 'precon_ichol_solve', 'precon_ilu_solve'],
  ['f11zpc', 'sort', 'sort'],
])('%s and its Toolbox form have their long names', (name, inC, inToolbox) => {
  const named = api as Named;
  expect(named[`nag_sparse_herm_${inC}`].name).toBe(name);
  expect(named[`nag_sparse_complex_herm_${inToolbox}`].name).toBe(name.slice(0, -1));
});
