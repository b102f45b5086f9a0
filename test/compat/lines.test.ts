import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextLine } from '../../compat/lines.js';
import { LineReader } from '../../compat/text.js';

test('lines end at LF, CRLF or CR in any mixture, and are counted as they are read', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', ' ', '\r', '\n', '\r\n'), maxLength: 20 });
  const property = fc.property(texts, fc.nat(3), (text, length) => {
    const expected = text.split(/\r\n|\r|\n/);
    if (expected.at(-1) === '') expected.pop();
    const reader = new LineReader(text);
    const long = expected.filter((line) => line.length >= length).length;
    expect([reader.hasMoreLines(Math.max(0, long - 1), length), reader.hasMoreLines(long, length)]).toEqual([
      long > 0,
      false,
    ]);
    expect([...expected, 'end'].map(() => reader.next())).toEqual([...expected, undefined]);
    expect([reader.lineNumber, reader.remaining]).toEqual([expected.length, 0]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a file past the limit on lines is refused before any is read', () => {
  const reader = new LineReader('\r\n'.repeat(10_000_001));
  expect(() => nextLine(reader)).toThrow('line 10000001: the file is past the limit of 10000000 lines');
  expect(reader.lineNumber).toBe(0);
});
