// What only JavaScript can get wrong, in the arguments that e04ug and snopt have in common.
import type { Arguments } from '../../compat/arguments.js';
import type { Integers, Reals } from '../../compat/types.js';
import { elementOf, type ArgumentNames } from './checks.js';
import { startLength, type Model, type Sizes } from './model.js';

/** The names of the arrays in both argument lists, but for the states and multipliers. */
export function fortranNames(
  sizes: ArgumentNames['sizes'],
  states: ArgumentNames['states'],
  multipliers: ArgumentNames['multipliers'],
): ArgumentNames {
  const [values, rows, starts, lower, upper, x] = ['a', 'ha', 'ka', 'bl', 'bu', 'xs'].map((name) => elementOf(name));
  return { sizes, values, rows, starts, lower, upper, x, states, multipliers };
}

export function checkSizeTypes(check: Arguments, sizes: Sizes, names: ArgumentNames['sizes']): void {
  for (const key of Object.keys(names) as (keyof Sizes)[]) check.integer(names[key], sizes[key]);
}

export function checkModelTypes(check: Arguments, model: Model): void {
  const { n, m, count } = model;
  if (model.nonlinearRows > 0) check.realsOut('a', model.values, count);
  check.reals('a', model.values, count);
  check.integers('ha', model.rows, count);
  check.integers('ka', model.starts, n + 1);
  check.reals('bl', model.lower, n + m);
  check.reals('bu', model.upper, n + m);
}

/** `start` says how much of the point and its states is read; all of both is written. */
export function checkPointTypes(
  check: Arguments,
  sizes: Sizes,
  start: 'cold' | 'warm' | 'unread',
  xs: Reals,
  [statesName, states]: readonly [string, Integers],
): void {
  const read = start === 'unread' ? 0 : startLength(sizes, start === 'warm');
  check.realsOut('xs', xs, sizes.n + sizes.m);
  check.reals('xs', xs, read);
  check.array(statesName, states, sizes.n + sizes.m);
  check.integers(statesName, states, read);
}

export function checkBoxes(check: Arguments, boxes: Readonly<Record<string, unknown>>): void {
  for (const name in boxes) check.box(name, boxes[name]);
}
