import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attachUnit, formatRecords, readList, ref } from '../../../routines/index.js';

const fixture = (name: string) => readFileSync(`fixtures/gfortran/${name}`, 'utf8');

test('the writer gives what gfortran does', () => {
  const cases = fixture('write.txt').trimEnd().split('\n');
  const valueOf = (text: string) => ({ word: 'word', true: true })[text] ?? Number(text);
  const ours = cases.map((line) => {
    const [format, values] = line.split('|');
    return [format, values, formatRecords(format, ...values.split(' ').map(valueOf)).replaceAll('\n', '~'), ''].join(
      '|',
    );
  });
  expect(cases.length).toBeGreaterThan(600);
  expect(ours.flatMap((line, i) => (line === cases[i] ? [] : `${line} is not ${cases[i]}`))).toEqual([]);
});

test.each([
  ['(I5,Q)', [1], "cannot be read at 'Q)'"],
  ['(2(I5)', [1], 'closing parenthesis'],
  ['(F8)', [1], 'cannot be read'],
  ['(1X)', [1], 'no descriptor'],
  ['(I5)', [2.5], '2.5, cannot be written with I5'],
  ['(F8.2)', ['text'], 'cannot be written with F8'],
])('%s with %j is refused', (format, values, message) => {
  expect(() => formatRecords(format, ...values)).toThrow(message);
});

test.each(['\n', '\r\n'])('the reader takes what gfortran does, with lines that end in %j', (ending) => {
  attachUnit(30, { text: fixture('read.dat').replaceAll('\n', ending) });
  const [n, m, x, z] = [ref(0), ref(0), new Float64Array(5), new Float64Array(6)];
  const [words, flags, k] = [['', '', ''], new Uint8Array(4), new Int32Array(6).fill(-1)];
  for (const items of [[], [n, m], [x], [z], [words], [flags], [k]]) readList(30, ...items);
  const padded = words.map((word) => word.padEnd(12));
  const first = formatRecords('(2I3/5F8.2/6F6.1/3A12/4L2/6I4)', n.value, m.value, x, z, padded, flags, k);
  readList(30, k);
  expect(`${first}\n${formatRecords('(6I4)', k)}\n`).toBe(fixture('read.txt'));
});

test.each([
  ['1\n2.5', new Int32Array(2), "line 2: '2.5' is not an integer"],
  ['1 2\n\n', new Float64Array(3), 'line 2: the file ends'],
  ['1 (2,3)', new Float64Array(2), "line 1: '(2,3)' is not a number"],
  ["'open", [''], 'the file ends'],
  ['0*1', [0], 'repeat count'],
])('%j is refused with its line', (text, item, message) => {
  attachUnit(30, { text });
  expect(() => readList(30, item)).toThrow(message);
});

test('any text is read, or refused with its line', () => {
  const piece = fc.constantFrom(...'1 2* , / ( ) \' " . d - T'.split(' '), ' ', '\n', '999999999*');
  const property = fc.property(fc.array(piece), (pieces) => {
    attachUnit(30, { text: pieces.join('') });
    const x = new Float64Array(3);
    try {
      readList(30, x, ref(''), ref(true));
    } catch (error) {
      return /^line \d+: /.test((error as Error).message);
    }
    return !x.some(Number.isNaN);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});
