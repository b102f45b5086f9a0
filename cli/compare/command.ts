import { parseNumber } from '../../compat/text.js';
import { InputError, STATUS, print, readInput, tabulate, type Command, type Flags } from '../command.js';
import { differences } from './differences.js';
import type { Line } from './lines.js';

const MOST_SHOWN = 500;

function tolerance(flags: Flags, name: string): number {
  const value = parseNumber(String(flags[name] ?? 0));
  if (value === undefined || value < 0)
    throw new InputError(`--${name} must be a number, 0 or more, but is '${flags[name]}'.`);
  return value;
}

function cells(line: Line | undefined): string[] {
  return line ? [String(line.number), line.text.trim().replace(/\s{2,}|\t/g, '  ')] : ['', '(no such line)'];
}

export const compare: Command = {
  operands: 'EXPECTED ACTUAL',
  summary: "Compare the original program's output with the port's.",
  details:
    'Numbers are compared by value, to the digits printed, and text regardless of spacing. Any difference gives exit status 1.',
  flags: {
    rtol: { value: 'R', help: 'also allow this relative difference' },
    atol: { value: 'A', help: 'also allow this absolute difference, for numbers that should be zero' },
  },
  run(paths, flags) {
    if (paths.length !== 2) throw new InputError(`compare takes two files, but was given ${paths.length}.`);
    const tolerances = { relative: tolerance(flags, 'rtol'), absolute: tolerance(flags, 'atol') };
    const [expected, actual] = paths.map((path) => readInput(path, (text) => text));
    const found = differences(expected, actual, tolerances);
    if (found.length === 0) {
      print(expected.trim() === '' ? 'Both outputs are empty.' : 'The outputs agree.');
      return STATUS.success;
    }
    const rows = found.slice(0, MOST_SHOWN).map((pair) => [...cells(pair.expected), '|', ...cells(pair.actual)]);
    print(tabulate([['line', paths[0], '|', 'line', paths[1]], ...rows], [0, 3]).join('\n'));
    print(
      `\n${found.length} ${found.length === 1 ? 'line differs' : 'lines differ'}${found.length > MOST_SHOWN ? `; the first ${MOST_SHOWN} are shown` : ''}.`,
    );
    return STATUS.failure;
  },
};
