import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMps } from '../../../compat/mps/read.js';
import { FormatError, LineReader } from '../../../compat/text.js';

const SAMPLER = readFileSync('fixtures/mps/sampler.mps', 'utf8');
const read = (text: string, wanted = {}) =>
  readMps(new LineReader(text), { objective: '', rhs: '', ranges: '', bounds: '', ...wanted });
const problemOf = (text: string) => ({ ...read(text), freeFormatLine: 0 });
const plain = (matrix) => [matrix.start, matrix.row, matrix.value].map((array) => Array.from(array));

describe('a file with every section', () => {
  const model = read(SAMPLER);

  it('gives the matrix without its zeros', () => {
    expect(model).toMatchObject({ name: 'SAMPLER', n: 9, m: 7, maximize: true, objectiveRow: 1, freeFormatLine: 0 });
    expect(plain(model.matrix)).toEqual([
      [0, 3, 5, 7, 8, 9, 10, 11, 12, 13],
      [1, 2, 0, 1, 3, 2, 4, 5, 6, 2, 3, 3, 6],
      [3, 1, 9, 2, 1.5, 2, 1, -1, 1, 0.5, 1, 1, 2],
    ]);
  });

  it('applies each bound type and each kind of range', () => {
    const I = Infinity;
    expect([...model.lower]).toEqual([-1, -I, 0, -I, 2, 0, 1, -I, 0, -I, -I, 6, 2, 1, -1, 4]);
    expect([...model.upper]).toEqual([4, I, I, I, 2, 1, 6, -2, I, I, I, 10, 5, 3, 1, 4]);
    expect(model.integers).toEqual([2, 5, 6]);
  });

  it('keeps the constant and the lower triangle of H', () => {
    expect(model.constant).toBe(7);
    expect(plain(model.hessian)).toEqual([
      [0, 2, 3],
      [0, 1, 1],
      [-2, 0.5, -1],
    ]);
  });

  it('takes the sets that are asked for', () => {
    expect(model.selection).toEqual({ objective: 'PROFIT', rhs: 'FIRST', ranges: 'WIDTHS', bounds: 'LIMITS' });
    const other = read(SAMPLER, { objective: 'SPARE', rhs: 'SECOND' });
    expect([other.objectiveRow, other.constant, other.upper[11], other.upper[15]]).toEqual([0, 0, 20, 0]);
    expect(() => read(SAMPLER, { bounds: 'NONE' })).toThrow(/no BOUNDS set named .NONE/);
  });
});

describe('a line with no name for its set', () => {
  const text = 'ROWS\n L a\n L b\n L c\nCOLUMNS\n x a 1\nRHS\n c 9\n one a 1\n b 2\n two a 3\n b 4\nENDATA';
  it.each([
    ['', [1, 2, 9]],
    ['one', [1, 2, 9]],
    ['two', [3, 4, 9]],
  ])('carries on with the set above it, when %j is asked for', (rhs, upper) => {
    expect([...read(text, { rhs }).upper.slice(1)]).toEqual(upper);
  });
});

describe('other ways of writing the same problem', () => {
  const keywords = /^(NAME|OBJ\w+|ROWS|COLUMNS|RHS|RANGES|BOUNDS|QUADOBJ|ENDATA)\b|^ \w\w? |'\w+'|MAX/gm;
  it.each<[string, (text: string) => string]>([
    ['single blanks', (text) => text.replace(/ +/g, ' ')],
    ['tabs', (text) => text.replace(/ +/g, '\t')],
    ['data in column 1', (text) => text.replace(/^ +/gm, '')],
    ['indented headings', (text) => text.replace(/^(?!\*)/gm, '  ')],
    ['trailing blanks and blank lines', (text) => text.replaceAll('\n', '  \n\n')],
    ['lower-case keywords', (text) => text.replace(keywords, (word) => word.toLowerCase())],
    ['D exponents', (text) => text.replace('-1.0E0', '-.1d+1')],
    ['sequence numbers', (text) => text.replace(/^ {4}\w+ +\w+.*|^ \w.*/gm, (line) => line.padEnd(72) + '00000010')],
    ['a $ comment', (text) => text.replace('SPARE              9.0', '$&   $$ unused')],
    ['the sense on its heading', (text) => text.replace('OBJSENSE\n    MAX', 'OBJSENSE MAXIMIZE')],
    ['a number too long for its field', (text) => text.replace('1.5', '1.5000000000000')],
    ['infinite bounds spelt out', (text) => text.replace('MI LIMITS    B', 'LO LIMITS B -Inf')],
    ['the other triangle', (text) => text.replace('-2.0   B                  0.5', '-2.0\n B A 0.25\n B A 0.25')],
    ['QMATRIX', (text) => text.replace('QUADOBJ', 'QMATRIX\n B A 0.5')],
    ['text after ENDATA', (text) => `${text}anything`],
  ])('%s', (_, change) => {
    expect(change(SAMPLER)).not.toBe(SAMPLER);
    expect(problemOf(change(SAMPLER))).toEqual(problemOf(SAMPLER));
  });

  it('allows blanks in names in fixed columns', () => {
    const model = read(SAMPLER.replace(/NEED( {2})?/g, (_, blanks) => (blanks ? 'NE ED ' : 'NE ED')));
    expect(read(SAMPLER.replace('SAMPLER', 'PLAN 7    for May')).name).toBe('PLAN 7');
    expect([model.names[12], model.lower[12], model.freeFormatLine]).toEqual(['NE ED', 2, 0]);
  });

  it('allows long names and unnamed sets in free format', () => {
    const model = read(
      'ROWS\n G demand_in_may\nCOLUMNS\n x demand_in_may 2\nRHS\n demand_in_may 3\nBOUNDS\n UP x 5\nENDATA',
    );
    expect(model).toMatchObject({ names: ['x', 'demand_in_may'], objectiveRow: -1, freeFormatLine: 2 });
    expect([...model.lower, ...model.upper]).toEqual([0, 3, 5, Infinity]);
  });

  it('tells a set named RHS from the heading', () => {
    expect(read('ROWS\n L r\nCOLUMNS\nx r 1\nRHS\nRHS r 3\nENDATA').upper[1]).toBe(3);
  });
});

describe('a malformed file', () => {
  it.each([
    ['ENDATA\n', '', 49, /without ENDATA/],
    [' L  CAP', ' X  CAP', 10, /not a row type/],
    [' G  NEED', ' G  CAP', 11, /already a row/],
    ['SPARE              9.0', 'OTHER              9.0', 17, /no row named .OTHER/],
    ['SPARE              9.0', 'CAP                9.0', 17, /twice/],
    ['SPARE              9.0', 'SPARE', 17, /COLUMNS line/],
    ['1.5', '1,5', 18, /not a finite number/],
    ['1.5', 'NaN', 18, /not a finite number/],
    ['    I  ', '    A  ', 27, /not all together/],
    ["'INTORG'", "'INTEND'", 19, /INTORG/],
    ['SECOND    CAP', 'FIRST     CAP', 32, /twice/],
    ['LIMITS    F', 'LIMITS F 1 2', 43, /BOUNDS line/],
    [' UI ', ' SC ', 45, /semicontinuous/],
    [' UI ', ' ZZ ', 45, /not a bound type/],
    ['LIMITS    H', 'LIMITS    Z', 46, /no column named/],
    ['RANGES', 'RANGE', 33, /not a section/],
    ['RANGES', 'SOS', 33, /not supported/],
    ['RANGES', 'RHS', 33, /already a RHS/],
    ['ROWS', 'BOUNDS', 7, /before any COLUMNS/],
    ['    MAX', '    MAX\n    MIN', 5, /takes one value/],
    ['    MAX', '*', 3, /takes one value/],
    ['    MAX', '    UP', 4, /neither MIN nor MAX/],
    ['    PROFIT\n', '    CAP\n', 6, /not a free row/],
  ])('with %j as %j names line %i', (from, to, line, cause) => {
    const attempt = () => read(SAMPLER.replace(from, to));
    expect(attempt).toThrow(cause);
    expect(attempt).toThrow(expect.objectContaining({ line }));
  });

  it('is refused at its first fault, without reading on', () => {
    const reader = new LineReader('junk\n'.repeat(100));
    expect(() => readMps(reader)).toThrow(/line 1: 'junk' comes before/);
    expect(reader.lineNumber).toBe(1);
  });

  it('is refused for a line past the limit', () => {
    expect(() => read(`ROWS\n N ${'x'.repeat(1e5)}`)).toThrow(/line 2: .*100000 characters/);
  });

  it('never passes for a whole one when cut short', () => {
    for (let end = 0; end < SAMPLER.length - 1; end++) expect(() => read(SAMPLER.slice(0, end))).toThrow(FormatError);
  });

  it('ends in a sound model or a FormatError, however it is damaged', () => {
    const piece = fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('\n', '\t', '1e999', '-inf', '\nRHS\n', '$'));
    const edits = fc.array(fc.tuple(fc.nat(SAMPLER.length), fc.nat(12), piece), { minLength: 1, maxLength: 3 });
    const property = fc.property(edits, (list) => {
      const text = list.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), SAMPLER);
      let model;
      try {
        model = read(text);
      } catch (error) {
        return error instanceof FormatError && error.line >= 1;
      }
      const { matrix, hessian, lower, upper, m } = model;
      const finite = [...matrix.value, ...hessian.value, model.constant].every(Number.isFinite);
      return finite && matrix.row.every((i) => i < m) && ![...lower, ...upper].some(Number.isNaN);
    });
    fc.assert(property, { seed: 4, numRuns: 800 });
  });
});
