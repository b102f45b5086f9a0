import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyOption, applyOptionLines } from '../../compat/options/apply.js';
import { newStore, resolveOptions } from '../../compat/options/store.js';
import { LineReader, decodeText } from '../../compat/text.js';
import { OPTIONS } from '../../routines/e04dg/options.js';
import { capture } from '../units.js';

function settingsAfter(...options: string[]) {
  const store = newStore();
  for (const option of options) expect(applyOption(OPTIONS, store, option)).toBeUndefined();
  return resolveOptions(OPTIONS, store, { n: 20, prints: false });
}

test.each([
  ['Print Level 1', { printLevel: 1 }],
  ['PRINT   LEVEL=5  * a comment', { printLevel: 5 }],
  ['PrintLevel = 5', { printLevel: 5 }],
  ['pr le 5', { printLevel: 5 }],
  ['Verify = -1', { verifyLevel: -1 }],
  ['Verify', { verifyLevel: 1 }],
  ['Verify = YES', { verifyLevel: 1 }],
  ['Verify Objective Gradients', { verifyLevel: 1 }],
  ['Es = 1.0', { estimatedOptimum: 1 }],
  ['Iterations = 7', { iterationLimit: 7 }],
  ['Iterations Limit = 1e+06', { iterationLimit: 1e6 }],
  ['Iteration Limit = 99999999999', { iterationLimit: 2 ** 31 - 1 }],
  ['Iterations Limit = -1', { iterationLimit: 100 }],
  ['Line Search Tolerance\t1d-2', { lineSearchTolerance: 0.01 }],
  ['Linesearch = .5', { lineSearchTolerance: 0.5 }],
  ['Optimality Tolerance = 1.00000E-08', { optimalityTolerance: 1e-8 }],
  ['Function Precision = 1.0D-16', { functionPrecision: (2 ** -53) ** 0.9 }],
  ['Function Precision = 1d-5', { optimalityTolerance: 1e-5 ** 0.8 }],
  ['No List', {}],
  ['   * nothing', {}],
])('%s', (option, expected) => {
  expect(settingsAfter(option)).toMatchObject(expected);
});

test('Defaults resets what was set', () => {
  expect(settingsAfter('Itns = 3', 'Verify', 'Defaults')).toEqual(settingsAfter());
});

test.each([
  ['Iteration Limits = 3', 'is not an option of e04dg'],
  ['St = 3', 'could mean Stop Objective Check at Variable or Start Objective Check at Variable'],
  ['Iteration Limit = 2.5', 'takes an integer'],
  ['Iteration Limit', 'takes an integer'],
  ['Function Precision = 1,5', 'is not'],
  ['Maximum Step Length = NaN', 'takes a number'],
])('%s is refused, and changes nothing', (option, cause) => {
  const store = newStore();
  expect(applyOption(OPTIONS, store, option)?.message).toContain(cause);
  expect(store).toEqual(newStore());
});

const FILE = ['a title', 'Begin E04DGF', '  Itns = 9 * été', '', '  Print Level 5', 'End of options', 'Itns = 1'];

test.each([
  ['UTF-8', Buffer.from(FILE.join('\n'))],
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${FILE.slice(1).join('\r\n')}`)],
  ['Latin-1 and CR', Buffer.from(FILE.join('\r'), 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${FILE.join('\r\n')}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(FILE.join('\n'), 'utf16le').swap16()],
  ['lower case and tabs', Buffer.from(FILE.join('\t\n').toLowerCase())],
])('a file saved with %s reads the same, and reading stops after End', (_, bytes) => {
  const [store, reader] = [newStore(), new LineReader(decodeText(bytes))];
  expect(applyOptionLines(OPTIONS, store, reader)).toEqual({ status: 'read', faults: [] });
  expect(resolveOptions(OPTIONS, store, { n: 1, prints: false })).toMatchObject({ iterationLimit: 9, printLevel: 5 });
  expect(reader.next()).toMatch(/^itns = 1/i);
});

test('List echoes a file, and Nolist as its first option hides Begin too', () => {
  const echoed = (text: string) =>
    capture(() => applyOptionLines(OPTIONS, newStore(true), new LineReader(text))).output;
  expect(
    echoed('Begin\nItns 4\nEnd')
      .split(/\n\s*/)
      .map((line) => line.trim()),
  ).toEqual(['Begin', 'Itns 4', 'End']);
  expect(echoed('Begin\n* quiet\nNolist\nItns 4\nEnd')).toBe('');
});

test('any text ends in a result or a fault that names its line', () => {
  const word = fc.oneof(
    fc.constantFrom('Begin', 'End', '\n', '=', '*', 'Verify', 'It', 'Level', '1d', '1e999', '-1', 'constructor'),
    fc.string(),
  );
  const property = fc.property(fc.array(word), (words) => {
    const { faults } = applyOptionLines(OPTIONS, newStore(), new LineReader(`Begin\n${words.join(' ')}`), -1);
    for (const fault of faults) expect(fault).toMatch(/line \d+/i);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('a file that runs on without End is given up on early', () => {
  const reader = new LineReader(`Begin\n${'\n'.repeat(1e6)}End`);
  expect(applyOptionLines(OPTIONS, newStore(), reader).status).toBe('no-end');
  expect(reader.lineNumber).toBeLessThan(11_000);
});
