// How a call ends, and how each dialect tells its caller.
import { AllocationError } from '../src/allocation.js';
import type { Arguments } from './arguments.js';
import type { Box } from './types.js';
import { errorUnit, writeLine } from './units.js';

/** A row of a routine's exit table. */
export interface Exit {
  /** The code in the Fortran and Toolbox dialects. */
  readonly ifail: number;
  /** The code in the C dialect, where the routine has one. */
  readonly code?: string;
  /** A sentence, for the message and the reference. */
  readonly meaning: string;
}

export type ExitTable = Readonly<Record<string, Exit>>;

/** The end of one call: an exit, and a sentence with the values that led to it. */
export interface Outcome extends Exit {
  readonly detail?: string;
}

export const SUCCESS: Exit = { ifail: 0, code: 'NE_NOERROR', meaning: 'Success.' };

export const ALLOCATION_FAILURE: Exit = { ifail: -999, code: 'NE_ALLOC_FAIL', meaning: 'There is not enough memory.' };

/** The table's row for any negative `mode`; `userStop` makes the outcome. */
export const USER_STOP: Exit = { ifail: -1, meaning: 'The caller asked to stop; ifail is the negative value given.' };

export function outcome(exit: Exit, detail: string): Outcome {
  return { ...exit, detail };
}

export function userStop(mode: number): Outcome {
  return { ...USER_STOP, ifail: mode };
}

/** Runs a solve, and turns a refusal of memory into the routine's exit for that. */
export function guardMemory(solve: () => Outcome, exit: Exit = ALLOCATION_FAILURE): Outcome {
  try {
    return solve();
  } catch (error) {
    if (error instanceof AllocationError) return outcome(exit, error.message);
    throw error;
  }
}

/** Thrown where the caller asked for a failure to stop the program: `ifail` 0 on entry, or a null `fail`. */
export class NagError extends Error {
  /** The name that was called. */
  readonly routine: string;
  /** The exit code, as the Fortran dialect numbers it. */
  readonly ifail: number;
  /** The exit code of the C dialect, where the routine has one. */
  readonly code: string | undefined;

  /**
   * @param routine - In: the name that was called.
   * @param ifail - In: the exit code.
   * @param message - In: the whole message.
   * @param code - In: the C dialect's exit code.
   */
  constructor(routine: string, ifail: number, message: string, code?: string) {
    super(message);
    this.name = 'NagError';
    this.routine = routine;
    this.ifail = ifail;
    this.code = code;
  }
}

/** The meaning of an exit, followed by its detail. */
export function explain({ meaning, detail }: Outcome): string {
  return detail ? `${meaning} ${detail}` : meaning;
}

function writeMessage(routine: string, result: Outcome): string {
  const message = `${routine}: ifail = ${result.ifail}. ${explain(result)}`;
  writeLine(errorUnit(), ` ** ${message}`);
  return message;
}

/**
 * Ends a Fortran call. `onEntry` is what `ifail` held when the call began: a callback may have used the same box since.
 * 0 writes the message and throws; a negative value writes it and returns; a positive one returns quietly.
 */
export function finishFortran(routine: string, ifail: Box<number>, onEntry: number, result: Outcome): void {
  ifail.value = result.ifail;
  if (result.ifail === 0 || onEntry > 0) return;
  const message = writeMessage(routine, result);
  if (onEntry === 0) throw new NagError(routine, result.ifail, message, result.code);
}

/** A whole Fortran call: checks `ifail`, runs `solve` under `guardMemory`, and reports its outcome. */
export function callFortran(check: Arguments, ifail: Box<number>, solve: () => Outcome): void {
  const onEntry = check.integerBox('ifail', ifail);
  finishFortran(check.routine, ifail, onEntry, guardMemory(solve));
}

/** A whole Toolbox call: runs `solve` under `guardMemory`, writes any message, and returns `ifail`. */
export function callToolbox(check: Arguments, solve: () => Outcome): number {
  const result = guardMemory(solve);
  if (result.ifail !== 0) writeMessage(check.routine, result);
  return result.ifail;
}

/** The C dialect's last argument. */
export interface NagFail {
  /** `NE_NOERROR`, or the exit code. */
  code: string;
  /** The code's meaning, with the values that led to it. */
  message: string;
  /** Whether a failure also writes its message to the error unit. */
  print: boolean;
}

/**
 * Makes the `fail` argument of a C routine, as INIT_FAIL would leave it.
 *
 * @returns An object with `code` NE_NOERROR, an empty `message`, and `print` false.
 */
export function nagError(): NagFail {
  return { code: 'NE_NOERROR', message: '', print: false };
}

/** A whole C call: checks `fail`, runs `solve` under `guardMemory`, and reports its outcome. A null `fail` throws. */
export function callC(check: Arguments, fail: NagFail | null, solve: () => Outcome): void {
  if (fail !== null) check.object('fail', fail);
  const result = guardMemory(solve);
  const code = result.code ?? (result.ifail === 0 ? 'NE_NOERROR' : 'NE_INTERNAL_ERROR');
  const message = `${check.routine}: ${code}. ${explain(result)}`;
  if (fail) {
    fail.code = code;
    fail.message = message;
  }
  if (code === 'NE_NOERROR') return;
  if (!fail || fail.print) writeLine(errorUnit(), message);
  if (!fail) throw new NagError(check.routine, result.ifail, message, code);
}
