// What a kind of problem file gives the solve command.
import type { Flag, Flags } from '../command.js';

export interface SolveRequest {
  readonly text: string;
  readonly flags: Flags;
  /** Shows a line of progress on a terminal. It is cheap to call at every iteration; undefined where none is shown. */
  readonly progress: ((line: () => string) => void) | undefined;
}

export interface SolveReport {
  readonly routine: string;
  readonly ifail: number;
  /** Whether `ifail` means that x is a solution. */
  readonly solved: boolean;
  /** What a nonzero `ifail` means. */
  readonly message?: string;
  readonly iterations: number;
  /** The time of the solve, without that of reading the file. */
  readonly seconds: number;
  /** The format's own results, such as `objective` or `rnorm`, and sizes worth showing. */
  readonly figures: Readonly<Record<string, number | string | boolean>>;
  readonly x: readonly (number | { re: number; im: number })[];
  /** The variables' names, where the file has them. */
  readonly names?: readonly string[];
}

export interface FileFormat {
  readonly name: string;
  /** In lower case, with the dot, and without `.gz`. */
  readonly extensions: readonly string[];
  /** The flags that apply to this format. */
  readonly flags: Readonly<Record<string, Flag>>;
  /** Whether the start of a file with some other extension looks like this format. */
  recognizes(start: string): boolean;
  /** Throws a `FormatError` for a fault in the file, which the command names, and an `InputError` for any other. */
  solve(request: SolveRequest): SolveReport;
}

/** The flag of the formats whose solvers have options. */
export const OPTIONS_FLAG: Flag = { value: 'FILE', help: "MPS, SDPA: the solver's options, from Begin to End" };
