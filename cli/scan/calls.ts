// Finding the calls of NAG and SNOPT routines in a source.
import { STRING_MARK, type Language, type Source } from './source.js';

export interface Call {
  /** In lower case, and without the underscore that C adds to a Fortran name. */
  readonly name: string;
  readonly line: number;
  /** Each argument's code. Undefined if the list is never closed. */
  readonly args: readonly string[] | undefined;
  /** The text of each argument that is a string constant. */
  readonly strings: readonly (string | undefined)[];
  /** Whether the file makes the name its own, as a variable or a function. */
  readonly isLocal: boolean;
}

const LONG = String.raw`nagf?_(?!int\b|wp\b|rp\b)\w+`;
const SNOPT = String.raw`s[nq]opt[abc]?|npopt|s[nq](?:init|spec|set[ir]?|get[cir]|prm[ir]?|mem[abc]?|jac)f?`;
const SHORT = String.raw`[ac-hmpsx]\d\d[a-z]{2}`;

/**
 * Blanks mean nothing in fixed form, so a name may follow CALL directly. MATLAB needs no parentheses for no inputs,
 * so its constants, such as x02aj, may stand anywhere.
 */
function patternOf(language: Language): RegExp {
  if (language === 'MATLAB')
    return new RegExp(
      String.raw`(?<![\w.@])(x0[12]a[a-z]\b|(?:${SHORT}|${LONG}|${SNOPT})(?=[ \t]*\(|(?<==[ \t]*\w+)[ \t]*[;\n]))`,
      'g',
    );
  if (language === 'C')
    return new RegExp(
      String.raw`(?<![\w.>])(${SHORT}[acf]|${SHORT.toUpperCase().replaceAll('\\D', '\\d')}[AF]|${LONG}|${SNOPT})_?(?=\s*\()`,
      'g',
    );
  return new RegExp(
    String.raw`(?<=\bcall[ \t]*|[^\w%])(${SHORT}[af]|${LONG}|${SNOPT})(?=[ \t]*\(|(?<=\bcall[ \t]*\w+)[ \t]*(?:[;\n]|$))`,
    'gi',
  );
}

/** What comes before a name that is being declared, and not called. */
const DECLARATION: Readonly<Record<Language, RegExp>> = {
  'fixed-form Fortran': /(subroutine|function|entry)\s*$/i,
  Fortran: /(subroutine|function|entry)\s*$/i,
  C: /\b(void|double|float|int|long|char|Integer|Complex|NAG_CALL|__stdcall|define)\b[\s*]*$/,
  MATLAB: /(^|\n)[ \t]*function\b.*$/,
};

/** The arguments of the list that opens at or soon after `start`. */
function argumentsAt(code: string, start: number, language: Language): string[] | undefined {
  const opening = (language === 'C' ? /^\s*\(/ : /^[ \t]*\(/).exec(code.slice(start, start + 200));
  if (!opening) return [];
  const args: string[] = [];
  let [depth, from] = [1, start + opening[0].length];
  for (let i = from; i < code.length; i++) {
    const character = code[i];
    if (character === '\n' && language !== 'C' && depth === 1) break;
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    if (depth > 1 || (depth === 1 && character !== ',')) continue;
    args.push(code.slice(from, i).trim());
    from = i + 1;
    if (depth === 0) return args.length === 1 && args[0] === '' ? [] : args;
  }
  return undefined;
}

/** What names an argument in Fortran 90. */
export const KEYWORD = /^(\w+)\s*=(?!=)\s*/;

/** The text of an argument that is made of string constants alone, joined as the language joins them. */
function constantOf(argument: string, { strings }: Source): string | undefined {
  const parts = argument
    .replace(KEYWORD, '')
    .replace(/^\[(.*)\]$|^\((?:const )?char ?\*\)(.*)$/s, '$1$2')
    .trim()
    .split(/[\s,]+(?:\/\/\s*)?|\/\/\s*/);
  const texts = parts.map((part) => strings[Number(STRING_MARK.exec(part)?.[1])]);
  return texts.every((text) => text !== undefined) ? texts.join('') : undefined;
}

/** A statement that assigns to a name or to an element of it. */
const ASSIGNMENT = /(?:^|;)[ \t]*(\w+)[ \t]*(?:\((?:[^()\n]|\([^()\n]*\))*\)[ \t]*)?=(?!=)/gm;

/** What gives a routine its body. A prototype in C does not. */
const DEFINITION: Readonly<Record<Language, RegExp>> = {
  'fixed-form Fortran': /(?:subroutine|function)(nag_\w+)/gi,
  Fortran: /\b(?:subroutine|function)[ \t]+(nag_\w+)/gi,
  C: /\b(\w+)\s*\([^;{}()]*\)\s*\{/g,
  MATLAB: /^[ \t]*function\b(?:[^=\n(]*=)?[ \t]*(\w+)/gm,
};

function localNames(code: string, language: Language): Set<string> {
  const matches = [...code.matchAll(ASSIGNMENT), ...code.matchAll(DEFINITION[language])];
  return new Set(matches.map(([, name]) => name.toLowerCase()));
}

export function findCalls(source: Source, language: Language): Call[] {
  const { code } = source;
  const locals = localNames(code, language);
  return [...code.matchAll(patternOf(language))]
    .filter(({ index }) => !DECLARATION[language].test(code.slice(Math.max(0, index - 400), index)))
    .map(({ 0: whole, 1: name, index }) => {
      const args = argumentsAt(code, index + whole.length, language);
      return {
        name: name.toLowerCase(),
        line: source.lineAt(index),
        args,
        strings: (args ?? []).map((argument) => constantOf(argument, source)),
        isLocal: locals.has(name.toLowerCase()),
      };
    });
}
