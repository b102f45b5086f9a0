import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHermitianMatrix } from '../../../compat/matrix-market/hermitian.js';
import { readVector } from '../../../compat/matrix-market/vector.js';
import { FormatError } from '../../../compat/text.js';

/** A file from the end of its banner and its lines, separated by semicolons. */
const file = (kind: string, lines: string) => `%%MatrixMarket matrix ${kind}\n${lines.replaceAll(/; ?/g, '\n')}\n`;

function entries(text: string) {
  const { count, rows, columns, values } = readHermitianMatrix(text).matrix;
  return Array.from({ length: count }, (_, k) => `${rows[k]} ${columns[k]} ${values[2 * k]} ${values[2 * k + 1]}`).join(
    '; ',
  );
}

const LOWER = '1 1 40 0; 2 1 1 2; 2 2 5 0; 3 3 6 0';
const PLAIN = file('coordinate complex hermitian', `% a comment; 3 3 4; ${LOWER}`);
const GENERAL = file('coordinate complex general', `3 3 5; 1 2 1 -2; ${LOWER}`);
const DENSE = file('array complex hermitian', '3 3; 40 0; 1 2; 0 0; 5 0; 0 0; 6 0');

test.each([
  ['the lower triangle', PLAIN],
  [
    'the upper triangle, in any order',
    file('coordinate complex hermitian', '3 3 4; 3 3 6 0; 1 2 1 -2; 2 2 5 0; 1 1 40 0'),
  ],
  ['both triangles', GENERAL],
  ['both triangles, unequal by rounding', GENERAL.replace('1 -2', '1.000000000000001 -2').replace('5 0', '5 1e-17')],
  ['a full triangle', DENSE],
  ['a full matrix', file('array complex general', '3 3; 40 0; 1 2; 0 0; 1 -2; 5 0; 0 0; 0 0; 0 0; 6 0')],
  ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
  ['CR', PLAIN.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${PLAIN}`],
  ['tabs, blanks and blank lines', `\n ${PLAIN.replaceAll(' ', ' \t').replaceAll('\n', ' \n\n ')}`],
  ['no final newline', PLAIN.trimEnd()],
  ['capitals', PLAIN.toUpperCase()],
  ['lower case', PLAIN.toLowerCase()],
  ['D exponents, and indices written as reals', PLAIN.replace('1 1 40', '1.0e+00 1. +4.0D+01')],
  ['comments among the entries', PLAIN.replace('5 0', '5 0 % here\n% and here')],
])('a Hermitian matrix is read from %s', (_, text) => {
  expect(entries(text)).toBe(LOWER);
  expect(readHermitianMatrix(text).repeats).toBe(0);
});

test('real and integer files are read, and repeats are added', () => {
  const text = file('coordinate integer symmetric', '2 2 3; 2 1 3; 1 1 1; 2 1 4');
  expect(entries(text)).toBe('1 1 1 0; 2 1 7 0');
  expect(readHermitianMatrix(text)).toMatchObject({ complex: false, repeats: 1 });
});

const REAL = 'coordinate real symmetric';

test.each([
  ['', 'line 1: the file must start with a banner'],
  ['1 1 1\n1 1 2', 'line 1: the file must start with a banner'],
  [file('coordinate real', '1 1 1'), "line 1: the banner's symmetry is missing"],
  [file('sparse real general', '1 1 1'), "line 1: the banner's format is 'sparse'"],
  [file('coordinate pattern symmetric', '1 1 1; 1 1'), 'line 1: a pattern file has no values'],
  [file('coordinate real skew-symmetric', '2 2 1; 2 1 1'), 'line 1: a skew-symmetric'],
  [file(REAL, '% nothing'), 'line 2: the file ends before the numbers of rows'],
  [file(REAL, '2 2'), 'line 2: expected the numbers of rows, columns and entries'],
  [file(REAL, '2 3 1'), 'line 2: a symmetric matrix must be square'],
  [file('coordinate real general', '2 3 1'), 'line 2: the matrix must be square'],
  [file(REAL, '2 2 0'), 'line 2: the matrix has no entries'],
  [file('array real general', '1 1; 0'), 'line 3: the matrix is zero'],
  [file(REAL, '2 2 2; 1 1 1'), 'line 3: the file ends after 1 of its 2 entries'],
  [file(REAL, '2 2 1; 1 1 1; 2 2 1'), 'line 4: there are more than the 1 entries'],
  [file(REAL, '2 2 1; 0 0 1'), "line 3: the row is '0'"],
  [file(REAL, '2 2 1; 1 3 1'), "line 3: the column is '3'"],
  [file(REAL, '2 2 1; 1 1 1 0'), 'line 3: expected a row, a column and a value'],
  [file(REAL, '2 2 1; 1 1 1,5'), "line 3: '1,5' is not a finite number"],
  [file(REAL, '2 2 1; 1 1 1e999'), "line 3: '1e999' is not a finite number"],
  [file(REAL, '2 2 1; 1 1 \u001b[2J'), "line 3: '\ufffd[2J' is not"],
  [file(REAL, '1 1 2; 1 1 1e308; 1 1 1e308'), 'line 4: the entries at (1, 1) are too large'],
  [file(REAL, '2 2 2; 2 1 1; 1 2 1'), 'line 4: both (2, 1) and (1, 2) are given'],
  [
    file('coordinate real general', '2 2 2; 2 1 1; 1 2 3'),
    'line 4: the matrix is not symmetric: (2, 1) is 1 and (1, 2) is 3',
  ],
  [file('coordinate real general', '2 2 1; 1 2 3'), 'line 3: the matrix is not symmetric: (2, 1) is 0'],
  [GENERAL.replace('1 -2', '1 2'), 'line 5: the matrix is not Hermitian: (2, 1) is 1 + 2i and (1, 2) is 1 + 2i'],
  [PLAIN.replace('5 0', '5 1'), 'line 6: the matrix is not Hermitian: (2, 2) is 5 + 1i'],
  [PLAIN.replace('hermitian', 'symmetric'), 'line 5: the matrix is complex symmetric'],
  [file(REAL, '9 9 1000000000000'), "line 2: the number of entries is '1000000000000'"],
  [file(REAL, '2000000000 2000000000 2000000000; 1 1 1'), 'line 3: the file ends after 1 of'],
  [file(REAL, '2000000000 2000000000 1; 1 1 1'), 'line 2: the matrix is singular'],
  [file('array real general', '1000000 1000000; 1'), 'line 3: the file ends after 1 of its 1000000000000'],
])('refusal %#: %j', (text, message) => {
  expect(() => readHermitianMatrix(text)).toThrow(message);
});

test.each([
  file('array real general', '3 1; 1; 0; 2'),
  file('array complex general', '1 3; 1 0; 0 0; 2 0'),
  file('coordinate real general', '3 1 2; 3 1 2; 1 1 1'),
  '1\n0\n2',
  '1 0\n0 0\n2 0\n',
])('a vector is read from %j', (text) => {
  expect([...readVector(text, 3)]).toEqual([1, 0, 0, 0, 2, 0]);
});

test.each([
  [file('array real general', '2 2; 1; 2; 3; 4'), 'line 2: the right-hand side must be 4 by 1'],
  ['1\n2\n3\n', 'line 3: the file ends after 3 elements'],
  ['1\n2\n3\n4\n5\n', 'line 5: there are more elements'],
  ['4 1\n1\n2\n3\n4\n', 'line 2: expected a real and an imaginary part'],
])('a vector is refused in %j', (text, message) => {
  expect(() => readVector(text, 4)).toThrow(message);
});

test('any damage to a file ends in a valid matrix or an error with a line', () => {
  const pieces = fc.constantFrom('', ' ', '\n', '%', '-', '.', 'e', '0', '1', '2', '9', '99999999999', 'NaN', '\0');
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), pieces), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(PLAIN, GENERAL, DENSE), edits, (whole, list) => {
    const text = list.reduce(
      (old, [place, length, piece]) =>
        old.slice(0, place % old.length) + piece + old.slice((place % old.length) + length),
      whole,
    );
    let matrix;
    try {
      ({ matrix } = readHermitianMatrix(text));
    } catch (error) {
      return error instanceof FormatError && error.line !== undefined;
    }
    const { n, count, rows, columns, values } = matrix;
    const place = (k: number) => rows[k] * n + columns[k];
    const inOrder = (row: number, k: number) =>
      columns[k] >= 1 && columns[k] <= row && row <= n && (k === 0 || place(k - 1) < place(k));
    return rows.subarray(0, count).every(inOrder) && values.every(Number.isFinite);
  });
  fc.assert(property, { seed: 15, numRuns: 4000 });
});
