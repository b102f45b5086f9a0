import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { nagCompat } from '../command.js';

const DISC = readFileSync('fixtures/sdpa/disc.dat-s', 'utf8');

test.each([
  ['disc.dat-s', DISC],
  ['DISC.DAT-S.GZ', gzipSync(DISC)],
  ['disc', Buffer.from(`\ufeff${DISC}`, 'utf16le')],
])('%s is solved', (name, contents) => {
  const { status, stdout } = nagCompat(['solve', name, '--json'], { [name]: contents });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    routine: 'e04sv',
    ifail: 0,
    objective: expect.closeTo(-4.8, 5),
    x: [expect.closeTo(-0.6, 5), expect.closeTo(-0.8, 5)],
  });
});

test('options apply, and a log does not break the JSON', () => {
  const files = {
    'disc.dat-s': DISC,
    options: 'Begin\nOuter Iteration Limit = 2\nPrint Level = 2\nMonitor Frequency = 1\nEnd\n',
  };
  const { status, stdout, stderr } = nagCompat(['solve', 'disc.dat-s', '--json', '--options', 'options'], files);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Status: outer iteration limit')]);
  expect(JSON.parse(stdout)).toMatchObject({ ifail: 22, solved: false, iterations: 2 });
});

test.each([
  ['a bad entry', { 'p.dat-s': `${DISC}3 1 1 1 1\n`, options: 'Begin\nEnd' }, /p\.dat-s: line 16: matrix 3/],
  ['a bad option', { 'p.dat-s': DISC, options: 'Begin\nTask = Rest\nEnd' }, /options: .*Line 2: Task takes/],
  [
    'a block too large for memory',
    { 'p.dat-s': '1\n1\n900000\n1\n1 1 1 1 1\n', options: 'Begin\nEnd' },
    /p\.dat-s: The problem needs \d+ MB/,
  ],
])('%s is refused', (_, files, message) => {
  const { status, stderr } = nagCompat(['solve', 'p.dat-s', '--options', 'options'], files);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
