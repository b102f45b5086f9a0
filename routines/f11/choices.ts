// The arguments that pick one of a few alternatives: a word in Fortran and the Toolbox, a constant in C.
import { describe, type Arguments } from '../../compat/arguments.js';
import { outcome, type Exit, type Outcome } from '../../compat/exits.js';

/** Each row is a word, the end of the C constant's name, and what both mean. */
export type Alternatives<T> = readonly (readonly [word: string, constant: string, value: T])[];

/** What the caller chose, or why that is no choice. */
export type Choice<T> =
  { readonly value: T; readonly fault?: never } | { readonly value?: never; readonly fault: string };

export const METHODS: Alternatives<'cg' | 'symmlq'> = [
  ['CG', 'CG', 'cg'],
  ['SYMMLQ', 'SYMMLQ', 'symmlq'],
  ['SYMMLQ', 'Lanczos', 'symmlq'],
];

export const CHECKS: Alternatives<boolean> = [
  ['C', 'Check', true],
  ['N', 'NoCheck', false],
];

function refusal(name: string, given: string, allowed: string[]): Choice<never> {
  return { fault: `${name} is ${describe(given)}, and must be one of ${[...new Set(allowed)].join(', ')}.` };
}

/** A character argument. As in Fortran, one that is declared with one letter reads only the first. */
export function chooseWord<T>(check: Arguments, name: string, given: string, alternatives: Alternatives<T>): Choice<T> {
  const keyword = check.keyword(name, given);
  const row = alternatives.find(([word]) => word === (word.length === 1 ? keyword[0] : keyword));
  return row
    ? { value: row[2] }
    : refusal(
        name,
        given,
        alternatives.map(([word]) => `'${word}'`),
      );
}

/** An enumeration of the C dialect. */
export function chooseConstant<T>(
  check: Arguments,
  name: string,
  given: string,
  alternatives: Alternatives<T>,
): Choice<T> {
  const constants = alternatives.map(([, constant]) => `Nag_SparseSym_${constant}`);
  const row = alternatives[constants.indexOf(check.string(name, given))];
  return row ? { value: row[2] } : refusal(name, given, constants);
}

/** The exit for the first of `choices` that is none. */
export function badChoice(exits: { readonly badChoice: Exit }, ...choices: Choice<unknown>[]): Outcome {
  return outcome(exits.badChoice, choices.find(({ fault }) => fault)?.fault ?? '');
}
