import { expect, test } from 'vitest';
import { nagCompat } from './command.js';

test('validate prints published and computed figures side by side', () => {
  const { status, stdout } = nagCompat(['validate', 'E04XAF']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/h\(3\) +57\.99 +57\.99 +ok/)]);
});

test('validate --json gives one object for each routine', () => {
  const results = JSON.parse(nagCompat(['validate', 'e04dg', 'e04xa', '--json']).stdout);
  expect(results).toMatchObject([
    { routine: 'e04dg', ok: true },
    { routine: 'e04xa', ok: true },
  ]);
  expect(results[0].figures.at(-1)).toMatchObject({ kind: 'depends on the path', published: '8.3e-07' });
});

test('no example prints its own log over the JSON', () => {
  const { status, stdout, stderr } = nagCompat(['validate', '--json']);
  expect([status, stderr, JSON.parse(stdout).every(({ ok }: any) => ok)]).toEqual([0, '', true]);
});

test('the help lists the commands, and each command its flags', () => {
  expect(nagCompat(['--help']).stdout).toMatch(/validate[^]*solve FILE/);
  expect(nagCompat(['solve', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--json') });
});

test.each([
  [['frobnicate'], "no command 'frobnicate'"],
  [['validate', 'e04zz'], "no example for 'e04zz'"],
  [['validate', '--jsno'], '--jsno'],
  [['solve'], 'one file'],
  [['solve', 'absent.mtx'], 'absent.mtx: there is no such file'],
  [['solve', 'notes.txt'], 'notes.txt: line 1'],
])('%j is bad input', (args, message) => {
  expect(nagCompat(args, { 'notes.txt': 'Dear diary\n' })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
