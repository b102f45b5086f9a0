// One option string, parsed against a table.
import { parseNumber, quoted } from '../text.js';
import { bestMatches, spellingsOf, valueSpellings, wordsOf, type Command, type Spelling } from './spellings.js';
import type { AnyOption, AnyOptionTable, OptionValue } from './table.js';

export interface OptionFault {
  readonly kind: 'fault';
  /** Whether the keyword or its value is at fault. */
  readonly part: 'keyword' | 'value';
  /** The option, if it is the value. */
  readonly option?: AnyOption;
  /** A sentence that quotes the string. */
  readonly message: string;
}

export type ParsedOption =
  | { readonly kind: 'blank' | Command }
  | { readonly kind: 'set'; readonly option: AnyOption; readonly value: OptionValue }
  | OptionFault;

const LARGEST_INTEGER = 2_147_483_647;
/** No option has more words than this; a longer line is not searched. */
const MOST_WORDS = 12;

function fault(part: OptionFault['part'], text: string, cause: string): OptionFault {
  return { kind: 'fault', part, message: `${quoted(text.trim())} ${cause}.` };
}

function keywordFault(table: AnyOptionTable, text: string, matches: readonly Spelling[]): OptionFault {
  if (matches.length === 0) return fault('keyword', text, `is not an option of ${table.solver}`);
  return fault('keyword', text, `could mean ${matches.map((match) => match.text).join(' or ')}`);
}

function valueFault(option: AnyOption, text: string): OptionFault {
  const number = { integer: ['an integer'], real: ['a number'], boolean: [], choice: [], phrase: [] }[option.type];
  const allowed = new Set([...number, ...valueSpellings(option).map((spelling) => spelling.text)]);
  return { ...fault('value', text, `is not valid: ${option.keyword} takes ${[...allowed].join(', or ')}`), option };
}

function keywordsOf(table: AnyOptionTable): Spelling[] {
  return spellingsOf(table).filter(({ option, value }) => option && value === undefined);
}

/** The value that `words` give an option, or undefined if it takes no such value. */
function valueOf(option: AnyOption, words: readonly string[]): OptionValue | undefined {
  const number = words.length === 1 ? parseNumber(words[0]) : undefined;
  if (number !== undefined && option.type === 'real') return number;
  if (number !== undefined && option.type === 'integer') {
    return Number.isInteger(number) ? Math.max(-LARGEST_INTEGER, Math.min(LARGEST_INTEGER, number)) : undefined;
  }
  const matches = bestMatches(words, valueSpellings(option));
  return matches.length === 1 ? matches[0].value : undefined;
}

/** As `parseOption`, for a value that comes apart from its keyword. */
export function parseValue(option: AnyOption, text: string): OptionValue | undefined {
  return valueOf(option, wordsOf(text));
}

/** The option that a keyword names, for the setters and getters that take the keyword alone. */
export function findOption(table: AnyOptionTable, keyword: string): { kind: 'found'; option: AnyOption } | OptionFault {
  const matches = bestMatches(wordsOf(keyword), keywordsOf(table));
  const option = matches.length === 1 ? matches[0].option : undefined;
  return option ? { kind: 'found', option } : keywordFault(table, keyword, matches);
}

function parseWords(table: AnyOptionTable, text: string, words: readonly string[]): ParsedOption {
  const keywords = keywordsOf(table);
  const whole = bestMatches(words, spellingsOf(table)).filter((match) => !keywords.includes(match));
  if (whole.length === 1) {
    const [{ command, option, value }] = whole;
    return option && value !== undefined ? { kind: 'set', option, value } : { kind: command ?? 'blank' };
  }
  // The longest keyword is tried first. Of several that fit, the kind of value may single one out.
  let failure: OptionFault | undefined;
  for (let length = words.length; length > 0; length--) {
    const matches = bestMatches(words.slice(0, length), keywords);
    const settings = matches.flatMap(({ option }) => {
      const value = option && valueOf(option, words.slice(length));
      return option && value !== undefined ? [{ kind: 'set', option, value } as const] : [];
    });
    if (settings.length === 1) return settings[0];
    if (matches.length === 0 || words.length - length > 1) continue;
    const only = matches.length === 1 ? matches[0].option : undefined;
    failure ??= only ? valueFault(only, text) : keywordFault(table, text, matches);
  }
  return failure ?? keywordFault(table, text, whole);
}

/** Programs set the same few strings before each of thousands of solves. */
const remembered = /* @__PURE__ */ new WeakMap<AnyOptionTable, Map<string, ParsedOption>>();
const MOST_REMEMBERED = 256;

export function parseOption(table: AnyOptionTable, text: string): ParsedOption {
  let cache = remembered.get(table);
  let parsed = cache?.get(text);
  if (parsed) return parsed;
  const words = wordsOf(text);
  if (words.length === 0) return { kind: 'blank' };
  if (words.length > MOST_WORDS) return keywordFault(table, text, []);
  parsed = parseWords(table, text, words);
  if (!cache || cache.size >= MOST_REMEMBERED) remembered.set(table, (cache = new Map()));
  cache.set(text, parsed);
  return parsed;
}
