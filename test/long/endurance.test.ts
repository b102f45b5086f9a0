import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PROGRAMS } from '../../cli/programs.generated.js';

test.each(Object.keys(PROGRAMS))(
  '10,000 solves of %s, among failures and exceptions, give one answer in level memory',
  (routine) => {
    const input = JSON.stringify(Object.values(PROGRAMS[routine]));
    const output = execFileSync(process.execPath, ['--expose-gc', 'test/long/endurance.js', '10000'], {
      input,
      encoding: 'utf8',
      timeout: 110_000,
    });
    const { changed, growth } = JSON.parse(output);
    expect(changed).toBe(0);
    expect(growth).toBeLessThan(2);
  },
);
