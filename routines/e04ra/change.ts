// Calls that change a handle. They name its data, and so stay out of the files whose types are published.
import { Arguments } from '../../compat/arguments.js';
import { callFortran, callToolbox, type Outcome } from '../../compat/exits.js';
import { outputs } from '../../compat/toolbox.js';
import type { Box } from '../../compat/types.js';
import type { HandleBox } from './fortran.js';
import { changeHandle, type HandleData } from './handle.js';
import type { HandleOutputs } from './toolbox.js';
import type { Handle } from './types.js';

/** A whole Fortran call that changes a handle. */
export function changeInFortran(
  routine: string,
  handle: HandleBox,
  ifail: Box<number>,
  change: (check: Arguments, data: HandleData) => Outcome,
): void {
  const check = new Arguments(routine);
  check.box('handle', handle);
  callFortran(check, ifail, () => changeHandle(handle.value, (data) => change(check, data)));
}

/** A whole Toolbox call that changes a handle. */
export function changeInToolbox(
  check: Arguments,
  handle: Handle | null,
  change: (data: HandleData) => Outcome,
): HandleOutputs {
  return outputs(['handle', 'ifail'] as const, [handle, callToolbox(check, () => changeHandle(handle, change))]);
}
