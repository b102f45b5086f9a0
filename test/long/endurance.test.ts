import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { test } from 'vitest';
import { PROGRAMS } from '../../cli/programs.generated.js';

test.concurrent.for(Object.keys(PROGRAMS))(
  '10,000 solves of %s, among failures and exceptions, give one answer in level memory',
  { timeout: 400_000 },
  async (routine, { expect }) => {
    const run = promisify(execFile)(process.execPath, ['--expose-gc', 'test/long/endurance.js', '10000'], {
      timeout: 390_000,
    });
    run.child.stdin!.end(JSON.stringify(Object.values(PROGRAMS[routine])));
    const { changed, growth } = JSON.parse((await run).stdout);
    expect(changed).toBe(0);
    expect(growth).toBeLessThan(2);
  },
);
