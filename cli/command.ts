// What the commands share: their shape, their exit statuses, and how they refuse bad input.
import { FileError, readTextFile } from '../compat/files.js';
import { FormatError, printable } from '../compat/text.js';

export const STATUS = { success: 0, failure: 1, badInput: 2 } as const;

export interface Flag {
  /** What the flag's value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

/** The flags that were given: a string for one with a value, `true` for a switch. */
export type Flags = Readonly<Partial<Record<string, string | boolean>>>;

export interface Command {
  /** What follows the command's name, such as `FILE`. */
  readonly operands: string;
  /** A line for the list of commands. */
  readonly summary: string;
  /** More for the command's own help. */
  readonly details?: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Returns the exit status. */
  run(operands: readonly string[], flags: Flags): number;
}

/** The user's arguments or files are at fault. The command prints the message and exits with status 2. */
export class InputError extends Error {}

/** Runs `work`, naming `path` in any complaint about a file. */
export function naming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatError) throw new InputError(`${path}: ${error.message}`);
    throw error instanceof FileError ? new InputError(error.message) : error;
  }
}

/** Reads a file, or standard input for `-`, and passes its text to `parse`. */
export function readInput<T>(path: string, parse: (text: string) => T): T {
  return naming(path, () => parse(readTextFile(path === '-' ? 0 : path)));
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Lines of cells in aligned columns. Those that `rightAligned` lists suit numbers. */
export function tabulate(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  const pad = (cell: string, i: number): string =>
    rightAligned.includes(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
