// The option language of the handle suite. Unlike the others it needs its =, and refuses a value out of range.
import { outcome, type Outcome } from '../../compat/exits.js';
import { bestMatches, spellingsOf, valueSpellings, wordsOf } from '../../compat/options/spellings.js';
import type { AnyOption, OptionValue } from '../../compat/options/table.js';
import { parseNumber, quoted } from '../../compat/text.js';
import { OPTIONS, type Options } from '../e04sv/options.js';
import { EXITS } from './exits.js';

/** One option with its new value, or with none for its default. */
export interface Setting {
  readonly key: keyof Options;
  readonly value?: OptionValue;
}

const LARGEST_INTEGER = 2_147_483_647;

export function findOption(name: string): keyof Options | Outcome {
  const matches = bestMatches(
    wordsOf(name),
    spellingsOf(OPTIONS).filter(({ option }) => option),
  );
  const key = (Object.keys(OPTIONS.options) as (keyof Options)[]).find(
    (key) => OPTIONS.options[key] === matches[0]?.option,
  );
  if (key && matches.length === 1) return key;
  const cause = key ? `could mean ${matches.map(({ text }) => text).join(' or ')}` : 'is not an option of e04sv';
  return outcome(EXITS.unknown, `${quoted(name.trim())} ${cause}.`);
}

function numberFor(option: AnyOption, text: string): number | Outcome {
  const whole = option.type === 'integer';
  const value = parseNumber(text);
  if (value === undefined || !Number.isFinite(value) || (whole && !Number.isInteger(value))) {
    return outcome(
      EXITS.notNumber,
      `${option.keyword} takes ${whole ? 'an integer' : 'a number'}, not ${quoted(text)}.`,
    );
  }
  const accepts = option.accepts as (value: number) => boolean;
  if (accepts(value)) return whole ? Math.min(value, LARGEST_INTEGER) : value;
  return outcome(
    whole ? EXITS.badInteger : EXITS.badReal,
    `${option.keyword} = ${value}, but requires ${option.range}.`,
  );
}

function wordFor(option: AnyOption, text: string): OptionValue | Outcome {
  const spellings = valueSpellings(option);
  const [match, rival] = bestMatches(wordsOf(text), spellings);
  if (match?.value !== undefined && !rival) return match.value;
  return outcome(
    EXITS.badWord,
    `${option.keyword} takes ${spellings.map((word) => word.text).join(', ')}, not ${quoted(text)}.`,
  );
}

/** What a line asks for: nothing, all the defaults, or one setting. Otherwise its fault. */
export function parseSetting(line: string): 'blank' | 'defaults' | Setting | Outcome {
  const [text] = line.split('*', 1);
  const equals = text.indexOf('=');
  const name = equals < 0 ? text : text.slice(0, equals);
  if (text.trim() === '') return 'blank';
  if (wordsOf(name)[0] === 'defaults') return 'defaults';
  if (equals < 0) return outcome(EXITS.noEquals, `It is ${quoted(text.trim())}.`);
  const key = findOption(name);
  if (typeof key !== 'string') return key;
  const option: AnyOption = OPTIONS.options[key];
  const given = text.slice(equals + 1).trim();
  if (wordsOf(given).join('') === 'default') return { key };
  const value = option.type === 'integer' || option.type === 'real' ? numberFor(option, given) : wordFor(option, given);
  return typeof value === 'object' ? value : { key, value };
}

export function isFault(parsed: ReturnType<typeof parseSetting>): parsed is Outcome {
  return typeof parsed === 'object' && 'ifail' in parsed;
}
