// Whether a solver would accept the option string in a call of its setter or getter.
import { findOption, parseOption } from '../../compat/options/parse.js';
import { ABOUTS } from '../../routines/abouts.generated.js';
import { KEYWORD, type Call } from './calls.js';
import type { Signature } from './judge.js';

const OPTION_ARGUMENT = /^(str|string|optstr|buffer):/;
/** A routine that passes the value apart takes the keyword alone. */
const VALUE_ARGUMENT = /\b[ir]value\b/;

/** Only a string constant can be judged. */
export function optionFault(
  { routine, parameters, call: form }: Signature,
  { args = [], strings }: Call,
): string | undefined {
  const { options, optionFault: ownRule } = ABOUTS[routine];
  const named = args.findIndex((argument) => OPTION_ARGUMENT.test(`${KEYWORD.exec(argument)?.[1].toLowerCase()}:`));
  const text = strings[named >= 0 ? named : parameters.findIndex((parameter) => OPTION_ARGUMENT.test(parameter))];
  if (!options || text === undefined) return undefined;
  const keywordAlone = VALUE_ARGUMENT.test(form);
  if (ownRule && !keywordAlone) return ownRule(text);
  const parsed = keywordAlone ? findOption(options, text.split('=')[0]) : parseOption(options, text);
  return parsed.kind === 'fault' ? parsed.message : undefined;
}
