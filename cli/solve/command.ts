import { AllocationError } from '../../src/allocation.js';
import { closeUnit, connectUnit } from '../../compat/units.js';
import { printable } from '../../compat/text.js';
import { InputError, STATUS, print, readInput, tabulate, type Command, type Flags } from '../command.js';
import type { FileFormat, SolveReport } from './format.js';
import { MATRIX_MARKET } from './matrix-market.js';
import { MPS } from './mps.js';
import { withProgress } from './progress.js';
import { SDPA } from './sdpa.js';

const FORMATS: readonly FileFormat[] = [MATRIX_MARKET, MPS, SDPA];
const SHOWN_VARIABLES = 10;
const STANDARD_OUTPUT = 6;

function formatOf(path: string, text: string): FileFormat {
  const name = path.toLowerCase().replace(/\.gz$/, '');
  const format =
    FORMATS.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension))) ??
    FORMATS.find((candidate) => candidate.recognizes(text.slice(0, 100_000)));
  if (format) return format;
  const known = FORMATS.map((candidate) => `${candidate.name} (${candidate.extensions.join(', ')})`).join(', ');
  throw new InputError(
    `${path}: ${text.trim() === '' ? 'the file is empty' : `line 1: this starts no known format: ${known}`}`,
  );
}

/** Solves the problem in a file's text. */
export function solveText(path: string, text: string, flags: Flags): SolveReport {
  const format = formatOf(path, text);
  const foreign = Object.keys(flags).find((flag) => flag !== 'json' && !(flag in format.flags));
  if (foreign) throw new InputError(`--${foreign} does not apply to ${format.name} files.`);
  // Any log that the options ask for must not break the JSON.
  if (flags.json) connectUnit(STANDARD_OUTPUT, { write: (line) => process.stderr.write(`${printable(line)}\n`) });
  try {
    return withProgress((progress) => format.solve({ text, flags, progress }));
  } catch (error) {
    throw error instanceof AllocationError ? new InputError(`${path}: ${error.message}`) : error;
  } finally {
    if (flags.json) closeUnit(STANDARD_OUTPUT);
  }
}

function shown(value: SolveReport['x'][number] | string | boolean): string {
  if (typeof value === 'object') return `${shown(value.re)} ${value.im < 0 ? '-' : '+'} ${shown(Math.abs(value.im))}i`;
  return typeof value === 'number' ? String(Number(value.toPrecision(11))) : String(value);
}

function summary({ routine, ifail, solved, message, iterations, seconds, figures, x, names }: SolveReport): string {
  const rows = [
    ...Object.entries({ ifail, iterations, ...figures }).map(([name, value]) => [name, shown(value)]),
    ['seconds', seconds.toPrecision(3)],
    ...x.slice(0, SHOWN_VARIABLES).map((value, i) => [names?.[i] ?? `x(${i + 1})`, shown(value)]),
  ];
  const rest = x.length > SHOWN_VARIABLES ? [`  ... --json prints all ${x.length} variables`] : [];
  return [
    `${routine}: ${solved ? 'solved' : 'not solved'}${message ? `. ${message}` : ''}`,
    ...tabulate(rows.map((row) => ['', ...row])),
    ...rest,
  ].join('\n');
}

export const solve: Command = {
  operands: 'FILE',
  summary: 'Solve the problem in a Matrix Market, MPS, QPS or SDPA file.',
  details:
    'The file may be compressed by gzip, and - is standard input. Exit status: 0 solved, 1 not solved, 2 bad input.',
  flags: Object.assign({ json: { help: 'print one object, with all of x' } }, ...FORMATS.map(({ flags }) => flags)),
  run(paths, flags) {
    if (paths.length !== 1) throw new InputError(`solve takes one file, but was given ${paths.length}.`);
    const report = readInput(paths[0], (text) => solveText(paths[0], text, flags));
    const { figures, x, names, ...head } = report;
    print(flags.json ? JSON.stringify({ ...head, ...figures, names, x }) : summary(report));
    return report.solved ? STATUS.success : STATUS.failure;
  },
};
