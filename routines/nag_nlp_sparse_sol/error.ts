// The error argument of the fl90 dialect.
import { Arguments } from '../../compat/arguments.js';
import { NagError, explain, type Outcome } from '../../compat/exits.js';
import { errorUnit, writeLine } from '../../compat/units.js';

/** How exits are handled. Level 1 is a warning, 2 a failure and 3 a fatal error. */
export interface NagErrorHandling {
  /** An exit of at least this level throws a {@link NagError}. By default 2; with 4 nothing is thrown. */
  halt_level?: number;
  /** An exit of at least this level writes its message. By default 1; with 4 nothing is written. */
  print_level?: number;
  /** Where messages go. By default the error unit. */
  unit?: number;
}

/** The `error` argument: how exits are handled, and the last exit. */
export interface NagErrorArgument extends NagErrorHandling {
  /** 0 for success. */
  level: number;
  code: number;
  msg: string;
}

const SETTINGS = ['halt_level', 'print_level', 'unit'] as const;

/** Refuses a structure with a component that its type does not have: that is a misspelling, and would be ignored. */
export function checkComponents(check: Arguments, name: string, value: unknown, known: readonly string[]): void {
  check.object(name, value);
  const stray = Object.keys(value as object).find((key) => !known.includes(key));
  if (stray !== undefined) throw new TypeError(`${check.routine}: ${name} has nothing called ${stray}`);
}

/** The handling that is in force, with the defaults in place of what is absent. */
export function handlingOf(check: Arguments, given: NagErrorHandling = {}): Required<NagErrorHandling> {
  check.object('error', given);
  const { halt_level = 2, print_level = 1, unit = errorUnit() } = given;
  const handling = { halt_level, print_level, unit };
  for (const name of SETTINGS) check.integer(name, handling[name]);
  return handling;
}

/**
 * Prepares the `error` argument of an fl90 procedure.
 *
 * @param error - Out: any object. It gets the three settings, and `level`, `code` and `msg` as for a success.
 * @param handling - In: any of `halt_level`, `print_level` and `unit`.
 */
export function nag_set_error(
  error: Partial<NagErrorArgument>,
  handling: NagErrorHandling = {},
): asserts error is NagErrorArgument {
  const check = new Arguments('nag_set_error');
  check.object('error', error);
  checkComponents(check, 'the list of keywords', handling, SETTINGS);
  Object.assign(error, handlingOf(check, handling), { level: 0, code: 0, msg: '' });
}

const LEVELS = ['', 'Warning', 'Failure', 'Fatal error'];

/** Ends an fl90 call: records the exit in `error`, then writes and throws as `handling` says. */
export function finishFl90(
  routine: string,
  error: Partial<NagErrorArgument> | undefined,
  handling: Required<NagErrorHandling>,
  exit: Outcome,
): void {
  const [code, level] = [exit.ifail, Math.floor(exit.ifail / 100)];
  const msg = level === 0 ? '' : `${routine}: ${LEVELS[level]}, code = ${code}. ${explain(exit)}`;
  if (error) Object.assign(error, { level, code, msg });
  if (level === 0) return;
  if (level >= handling.print_level) writeLine(handling.unit, ` ** ${msg}`);
  if (level >= handling.halt_level) throw new NagError(routine, code, msg);
}
