import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PROGRAMS } from '../../cli/programs.generated.js';
import { EXAMPLES } from '../../routines/examples.generated.js';
import { capture } from '../units.js';
import { nagCompat } from './command.js';

const RUNS = EXAMPLES.flatMap(({ routine, dialects }) => dialects.map((one) => ({ routine, ...one })));
const plain = (key: string, value: unknown) => (ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value);

test.each(RUNS)(
  'the $dialect program of $routine runs as it is, and computes what its example does',
  ({ routine, dialect, run }) => {
    // Inside the package's own folder, Node resolves 'nag-compat' to the build.
    const input = `console.log = (result) => process.stdout.write('\\n' + JSON.stringify(result, ${plain}));\n${PROGRAMS[routine][dialect]}`;
    const output = execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8', stdio: 'pipe' });
    expect(output.split('\n').at(-1)).toBe(JSON.stringify(capture(run).result, plain));
  },
);

test('the dialect comes from the flag, or else from the name', () => {
  expect(nagCompat(['example', 'e04dg', '--dialect', 'toolbox']).stdout).toBe(PROGRAMS.e04dg.toolbox);
  expect(nagCompat(['example', 'F11JNC']).stdout).toBe(PROGRAMS.f11jn.c);
  expect(nagCompat(['example', 'e04dgc'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('fortran, toolbox'),
  });
});

test('a long name or a companion leads to the example too', () => {
  expect(nagCompat(['example', 'nag_opt_lsq_gencon_deriv']).stdout).toBe(PROGRAMS.e04us.toolbox);
  expect(nagCompat(['example', 'e04urf']).stdout).toBe(PROGRAMS.e04us.fortran);
});
