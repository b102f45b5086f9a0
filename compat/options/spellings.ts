// Matching words against a table's keywords. A word may be cut to a prefix and trailing words may be left out, as long
// as one option fits. An exact spelling wins over a prefix.
import type { AnyOption, AnyOptionTable, OptionValue } from './table.js';

export type Command = 'defaults' | 'list' | 'nolist';

/** One way to write something: a keyword that wants a value, a phrase that sets one, or a command. */
export interface Spelling {
  readonly text: string;
  readonly words: readonly string[];
  readonly option?: AnyOption;
  readonly value?: OptionValue;
  readonly command?: Command;
}

/** Far more words than any option has. The rest of a longer line is not cut up. */
const WORDS_READ = 64;

/** The words of an option, in lower case. Blanks, `=` and `,` separate them, and `*` starts a comment. */
export function wordsOf(text: string): string[] {
  const words = text
    .split('*', 1)[0]
    .toLowerCase()
    .split(/[\s=,]+/, WORDS_READ);
  return words.filter((word) => word !== '').map((word) => (word === 'iterations' ? 'iteration' : word));
}

function spelled(text: string, meaning: Omit<Spelling, 'text' | 'words'>): Spelling[] {
  const forms = new Set([text, text.replace(/line search/i, 'linesearch'), text.replace(/linesearch/i, 'line search')]);
  return [...forms].map((form) => ({ text, words: wordsOf(form), ...meaning }));
}

function spellingsOfOption(option: AnyOption): Spelling[] {
  const whole = option.type === 'phrase';
  const keywords = whole ? [] : [option.keyword, ...(option.synonyms ?? [])];
  const choices = whole ? (option.choices ?? []).map((choice) => [String(choice), choice] as const) : [];
  return [
    ...keywords.flatMap((keyword) => spelled(keyword, { option })),
    ...[...choices, ...Object.entries(option.phrases ?? {})].flatMap(([text, value]) =>
      spelled(text, { option, value }),
    ),
  ];
}

const known = /* @__PURE__ */ new WeakMap<AnyOptionTable, Spelling[]>();

export function spellingsOf(table: AnyOptionTable): Spelling[] {
  let spellings = known.get(table);
  if (!spellings) {
    spellings = [
      ...Object.values(table.options).flatMap(spellingsOfOption),
      ...spelled('Defaults', { command: 'defaults' }),
      ...spelled('List', { command: 'list' }),
      ...spelled('Nolist', { command: 'nolist' }),
      ...spelled('No List', { command: 'nolist' }),
    ];
    known.set(table, spellings);
  }
  return spellings;
}

/** The words that may follow an option's keyword. */
export function valueSpellings(option: AnyOption): Spelling[] {
  const own = option.type === 'boolean' ? { Yes: true, No: false } : {};
  const choices =
    option.type === 'choice' ? (option.choices ?? []).filter((choice) => choice !== option.otherwise) : [];
  return [
    ...choices.map((choice) => [String(choice), choice] as const),
    ...Object.entries({ ...own, ...option.words }),
  ].flatMap(([text, value]) => spelled(text, { option, value }));
}

/** 3 for the exact words, blanks aside; 2 for its exact leading words; 1 for prefixes of those; else 0. */
function closeness(given: readonly string[], { words }: Spelling): number {
  if (given.join('').replace('iterations', 'iteration') === words.join('').replace('iterations', 'iteration')) return 3;
  if (given.length === 0 || given.length > words.length) return 0;
  if (given.every((word, i) => word === words[i])) return 2;
  return given.every((word, i) => words[i].startsWith(word)) ? 1 : 0;
}

/** The spellings that fit best, one for each distinct meaning. More than one means that the words are ambiguous. */
export function bestMatches(given: readonly string[], spellings: readonly Spelling[]): Spelling[] {
  const scores = spellings.map((spelling) => closeness(given, spelling));
  const best = Math.max(1, ...scores);
  const fitting = spellings.filter((_, i) => scores[i] === best);
  const same = (a: Spelling, b: Spelling): boolean =>
    a.option === b.option && a.value === b.value && a.command === b.command;
  return fitting.filter((spelling, i) => fitting.findIndex((other) => same(spelling, other)) === i);
}
