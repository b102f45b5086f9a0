import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { outputs, type Outputs } from '../../compat/toolbox.js';
import { ref } from '../../compat/types.js';
import type { Handle } from '../e04ra/types.js';
import { changeInToolbox } from '../e04ra/change.js';
import type { HandleOutputs } from '../e04ra/toolbox.js';
import { getOption, setOption } from './apply.js';

const OUTPUTS = ['ivalue', 'rvalue', 'cvalue', 'optype', 'ifail'] as const;

/** What {@link e04zn} returns. */
export type E04znOutputs = Outputs<
  [ivalue: number, rvalue: number, cvalue: string, optype: number, ifail: number],
  typeof OUTPUTS
>;

/**
 * Sets one option of e04sv in a handle, as {@link e04zmf} does.
 *
 * @param handle - In: the problem.
 * @param optstr - In: `name = value`, `name = Default`, or `Defaults`.
 * @returns The handle and the exit code.
 */
export function e04zm(handle: Handle | null, optstr: string): HandleOutputs {
  const check = new Arguments('e04zm');
  return changeInToolbox(check, handle, (data) => setOption(data, check.string('optstr', optstr)));
}

/**
 * Reads an option from a handle, as {@link e04znf} does.
 *
 * @param handle - In: the problem.
 * @param optstr - In: the option's name.
 * @returns The value as an integer, a real number or a word; which of those it is, as 1, 2 or 3; and the exit code.
 */
export function e04zn(handle: Handle | null, optstr: string): E04znOutputs {
  const check = new Arguments('e04zn');
  const [ivalue, rvalue, cvalue, optype] = [ref(0), ref(0), ref(''), ref(0)];
  const ifail = callToolbox(check, () =>
    getOption(handle, check.string('optstr', optstr), ivalue, rvalue, cvalue, optype),
  );
  return outputs(OUTPUTS, [ivalue.value, rvalue.value, cvalue.value, optype.value, ifail]);
}
