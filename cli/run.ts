// Choosing a command, parsing its flags, and the help.
import { parseArgs } from 'node:util';
import { printable } from '../compat/text.js';
import manifest from '../package.json' with { type: 'json' };
import { InputError, STATUS, print, tabulate, type Command, type Flags } from './command.js';
import { compare } from './compare/command.js';
import { example } from './example.js';
import { scan } from './scan/command.js';
import { solve } from './solve/command.js';
import { validate } from './validate/command.js';

const COMMANDS: Readonly<Record<string, Command>> = { validate, solve, example, scan, compare };

const indented = (rows: string[][]): string => tabulate(rows.map((row) => ['', ...row])).join('\n');

function overview(): string {
  const rows = Object.entries(COMMANDS).map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]);
  return `Usage: nag-compat COMMAND [FLAGS]\n\n${indented(rows)}\n
'nag-compat COMMAND --help' lists a command's flags, and 'nag-compat --version' prints the version.
Exit status: 0 success, 1 not solved or not matching, 2 bad input.`;
}

function helpOf(name: string, { operands, summary, details, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value, help }]) => [`--${flag} ${value ?? ''}`, help]);
  return [`Usage: nag-compat ${name} ${operands} [FLAGS]`, summary, details, indented(rows)]
    .filter(Boolean)
    .join('\n\n');
}

function parse(name: string, command: Command, args: string[]): { positionals: string[]; values: Flags } {
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([flag, { value }]) => [flag, { type: value ? 'string' : 'boolean' } as const]),
  );
  // parseArgs takes a negative number after a flag for another flag, unless it is joined with '='.
  const joined = args.flatMap((arg, i) => {
    const takesNegative = (k: number): boolean =>
      options[args[k]?.slice(2)]?.type === 'string' && /^-[\d.]/.test(args[k + 1] ?? '');
    if (takesNegative(i)) return `${arg}=${args[i + 1]}`;
    return takesNegative(i - 1) ? [] : arg;
  });
  try {
    return parseArgs({
      args: joined,
      allowPositionals: true,
      options: { ...options, help: { type: 'boolean', short: 'h' } },
    });
  } catch (error) {
    throw new InputError(`${(error as Error).message.split('. ')[0]}. See 'nag-compat ${name} --help'.`);
  }
}

function dispatch([name, ...args]: string[]): number {
  if (name === undefined) throw new InputError(`a command is needed.\n\n${overview()}`);
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help']);
  if (['--help', '-h', 'help'].includes(name)) print(overview());
  else if (name === '--version') print(manifest.version);
  else if (!Object.hasOwn(COMMANDS, name)) throw new InputError(`there is no command '${name}'.\n\n${overview()}`);
  else {
    const { positionals, values } = parse(name, COMMANDS[name], args);
    if (!values.help) return COMMANDS[name].run(positionals, values);
    print(helpOf(name, COMMANDS[name]));
  }
  return STATUS.success;
}

/** Runs the command line, and returns the exit status. */
export function run(args: string[]): number {
  try {
    return dispatch(args);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.stderr.write(`nag-compat: ${printable(error.message)}\n`);
    return STATUS.badInput;
  }
}
