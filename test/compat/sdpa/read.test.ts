import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSdpa } from '../../../compat/sdpa/read.js';
import { FormatError, LineReader } from '../../../compat/text.js';

const DISC = readFileSync('fixtures/sdpa/disc.dat-s', 'utf8');
const read = (text: string) => readSdpa(new LineReader(text));

test('entries are grouped by matrix, and a diagonal block is split', () => {
  expect(read(DISC)).toEqual({
    cvec: Float64Array.of(4, 3),
    blksizea: Int32Array.of(2, 1, 1),
    nnza: Int32Array.of(4, 3, 2),
    irowa: Int32Array.of(1, 2, 3, 4, 1, 2, 3, 1, 4),
    icola: Int32Array.of(1, 2, 3, 4, 1, 2, 3, 2, 4),
    a: Float64Array.of(-1, -1, -0.6, -2.5, 1, -1, 1, 1, -1),
  });
});

test.each<[string, (text: string) => string]>([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replaceAll(' ', '\t')],
  ['blank lines and blanks at both ends', (text) => text.replaceAll('\n', '  \n\n ')],
  ['no final newline', (text) => text.trimEnd()],
  ['D exponents and plus signs', (text) => text.replaceAll(' 1.0', ' +0.1D+01')],
  ['commas', (text) => text.replace('2 1 1 2 1.0', '2,1,1,2,1.0')],
  ['words after the numbers', (text) => text.replace('-0.6\n', '-0.6 the bound on x1\n* a note\n')],
  ['an entry below the diagonal', (text) => text.replace('2 1 1 2', '2 1 2 1')],
  ['lists over several lines', (text) => text.replaceAll(', ', ',\n').replace(/^.*?2 = var/s, '2 = var')],
])('%s makes no difference', (_, change) => expect(read(change(DISC))).toEqual(read(DISC)));

test.each([
  ['', 'line 1: the file ends before the number of variables'],
  ['two', 'line 1: expected the number of variables'],
  ['1000000000000\n1\n1', 'line 1: the number of variables is 1000000000000, past the limit'],
  ['1\n0', 'line 2: expected the number of blocks'],
  ['1\n2\n3', 'line 3: the file ends after 1 of the 2 block sizes'],
  ['1\n1\n0', 'line 3: block 1 has size 0'],
  ['1\n1\n-2000000000', 'line 3: the blocks have 2000000000 rows, past the limit'],
  ['1\n1\n2\n1,5', 'line 4: expected 1 objective coefficients'],
  ['6\n1\n2\n1\n0 1 1 1 1\n1 1 1 1 1', 'line 5: this looks like an entry, but follows only 1 of the 6'],
  ['1\n1\n2\n1', 'line 4: the file ends before the first entry'],
  ['1\n1\n2\n1\n1 1 1', 'line 5: expected five numbers'],
  ['1\n1\n2\n1\n1 1 1 1 0,5', 'line 5: expected five numbers'],
  ['1\n1\n2\n1\n1 1 1 1 NaN', 'line 5: expected five numbers'],
  ['1\n1\n2\n1\n1 1 1 1 1e999', "line 5: '1e999' is too large"],
  ['1\n1\n2\n1\n2 1 1 1 1', 'line 5: matrix 2 is not one of 0 to 1'],
  ['1\n1\n2\n1\n1 2 1 1 1', 'line 5: block 2 is not one of 1 to 1'],
  ['1\n1\n2\n1\n1 1 1 3 1', 'line 5: (1, 3) is outside block 1'],
  ['1\n1\n-2\n1\n1 1 1 2 1', 'line 5: (1, 2) is off the diagonal'],
  [
    '1\n1\n2\n1\n1 1 1 2 1\n0 1 1 2 1\n1 1 2 1 1',
    'line 7: this entry of matrix 1, or its mirror image, is on line 5 too',
  ],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('a damaged file gives a consistent model or an error with a line', () => {
  const insertion = fc.oneof(
    fc.constantFrom('', '\n', ' ', '-', '9', '.', 'e', '99999999999', '"', '\0'),
    fc.string({ maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(DISC.length), fc.nat(4), insertion), { minLength: 1, maxLength: 4 });
  const property = fc.property(edits, (changes) => {
    const text = changes.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), DISC);
    try {
      const { cvec, nnza, irowa, icola, a, blksizea } = read(text);
      const order = blksizea.reduce((sum, size) => sum + size);
      const counted = nnza.length === cvec.length + 1 && nnza.reduce((sum, count) => sum + count) === a.length;
      return (
        counted &&
        [...cvec, ...a].every(Number.isFinite) &&
        irowa.every((i, k) => i >= 1 && i <= icola[k] && icola[k] <= order)
      );
    } catch (error) {
      return error instanceof FormatError && error.line! >= 1;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a file with too many entries is refused before any is read', () => {
  const text = `1\n1\n1\n1\n${'1 1 1 1 1\n'.repeat(10_000_001)}`;
  expect(() => read(text)).toThrow('line 4: the rest of the file is past the limit of 10000000 entries');
});
