// Setting and getting options, for all three dialects.
import type { Arguments } from '../../compat/arguments.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import { applyOption, applyOptionFile } from '../../compat/options/apply.js';
import { findOption } from '../../compat/options/parse.js';
import { readOption, resolveOptions, type OptionStore } from '../../compat/options/store.js';
import type { AnyOption } from '../../compat/options/table.js';
import type { Box } from '../../compat/types.js';
import { advisoryUnit } from '../../compat/units.js';
import { EXITS } from './exits.js';
import { OPTIONS, type Options } from './options.js';
import { lastSizes, stateFault } from './state.js';

type NumberKind = 'integer' | 'real';

const VALUE_NAME = { integer: 'ivalue', real: 'rvalue' } as const;

/** Where List echoes options: the Print File, once there is one. */
function echoUnit(store: OptionStore): number {
  const unit = Number(readOption(store, OPTIONS.options.printFile));
  return unit > 0 ? unit : advisoryUnit();
}

export function setString(check: Arguments, store: OptionStore, string: string): Outcome {
  check.string('string', string);
  const unusable = stateFault(store);
  if (unusable) return unusable;
  const fault = applyOption(OPTIONS, store, string, echoUnit(store));
  return fault ? outcome(EXITS.badOption, fault.message) : SUCCESS;
}

export function setFromFile(store: OptionStore, unit: number): Outcome {
  const unusable = stateFault(store);
  if (unusable) return unusable;
  const { status, faults } = applyOptionFile(OPTIONS, store, unit, echoUnit(store));
  return status === 'read' ? SUCCESS : outcome(EXITS.badOptionFile, faults.slice(0, 10).join(' '));
}

/** Runs `use` on the option that a keyword names, which must take a number. */
function withOption(
  check: Arguments,
  store: OptionStore,
  keyword: string,
  use: (option: AnyOption) => Outcome,
): Outcome {
  const found = findOption(OPTIONS, check.string('string', keyword));
  const unusable = stateFault(store);
  if (unusable) return unusable;
  if (found.kind === 'fault') return outcome(EXITS.badOption, found.message);
  const { option } = found;
  const numeric = option.type === 'integer' || option.type === 'real';
  return numeric ? use(option) : outcome(EXITS.badOption, `${option.keyword} does not take a number.`);
}

export function setNumber(
  check: Arguments,
  store: OptionStore,
  keyword: string,
  kind: NumberKind,
  value: number,
): Outcome {
  check[kind](VALUE_NAME[kind], value);
  // The option language has no word for infinity, and the largest number serves as well.
  const text = String(Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)));
  return withOption(check, store, keyword, (option) => setString(check, store, `${option.keyword} = ${text}`));
}

export function getNumber(
  check: Arguments,
  store: OptionStore,
  keyword: string,
  kind: NumberKind,
  box: Box<number>,
): Outcome {
  check.box(VALUE_NAME[kind], box);
  return withOption(check, store, keyword, (option) => {
    if (kind === 'integer' && option.type === 'real') {
      return outcome(EXITS.badOption, `${option.keyword} is real: get it with e04ny.`);
    }
    box.value = Number(readOption(store, option) ?? defaultOf(store, option));
    return SUCCESS;
  });
}

/** A default that depends on the problem is that of the last solve, or -1 before any. */
function defaultOf(store: OptionStore, option: AnyOption): number {
  const sizes = lastSizes(store);
  const key = (Object.keys(OPTIONS.options) as (keyof Options)[]).find((one) => OPTIONS.options[one] === option)!;
  if (!sizes && typeof option.default === 'function' && key !== 'unboundedStep') return -1;
  return Number(resolveOptions(OPTIONS, store, sizes ?? { m: 1, n: 1, ncolh: 0 })[key]);
}
