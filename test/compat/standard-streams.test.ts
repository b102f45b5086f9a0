import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const N = 20_000;
const PROGRAM = `
  import { e04dg, e04dk, e04wb } from '${new URL('../../dist/index.js', import.meta.url)}';
  const save = e04dk('Print Level = 1', ...e04wb('e04dg').slice(1, 4)).slice(0, 3);
  console.log('first');
  e04dg((mode, n, x) => [mode, x.reduce((sum, t) => sum + t * t, 0), x.map((t) => 2 * t)], Array(${N}).fill(1), ...save);
  console.log('last');`;

function piped(ending: string, rest: string) {
  const command = `"${process.execPath}" --input-type=module ${rest}`;
  return spawnSync('sh', ['-c', command], { input: PROGRAM + ending, encoding: 'utf8', maxBuffer: 1e8 });
}

test.skipIf(process.platform === 'win32').each(['process.exit(0);', 'throw 1;'])(
  'a long listing reaches a slow pipe whole and in order before %s',
  (ending) => {
    const { stdout } = piped(ending, '2>&1 | (read line; echo $line; sleep 0.5; cat)');
    expect(stdout.match(/Varbl/g)).toHaveLength(N);
    expect(stdout).toMatch(/^first\n[^]*Final objective value.*\nlast\n/);
  },
);

test.skipIf(process.platform === 'win32')('a reader that closes the pipe early causes no error', () => {
  expect(piped('', '| head -n 1')).toMatchObject({ stdout: 'first\n', stderr: '' });
});
