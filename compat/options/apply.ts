// Applying option strings and files to a store.
import { FileError } from '../files.js';
import type { LineReader } from '../text.js';
import { advisoryUnit, readUnit, writeLine } from '../units.js';
import { parseOption, type OptionFault } from './parse.js';
import { wordsOf } from './spellings.js';
import { clearOptions, isListing, setListing, writeOption, type OptionStore } from './store.js';
import type { AnyOptionTable } from './table.js';

function echo(store: OptionStore, unit: number, text: string): void {
  if (isListing(store) && text.trim() !== '') writeLine(unit, `      ${text.trim()}`);
}

/** Applies one option, echoing it to `echoUnit` under List. Returns the fault, if any. */
export function applyOption(
  table: AnyOptionTable,
  store: OptionStore,
  text: string,
  echoUnit: number = advisoryUnit(),
): OptionFault | undefined {
  const parsed = parseOption(table, text);
  if (parsed.kind === 'set') writeOption(table, store, parsed.option, parsed.value);
  else if (parsed.kind === 'defaults') clearOptions(store);
  else if (parsed.kind === 'list' || parsed.kind === 'nolist') setListing(store, parsed.kind === 'list');
  else if (parsed.kind === 'fault' && parsed.option?.otherwise !== undefined)
    writeOption(table, store, parsed.option, parsed.option.otherwise);
  echo(store, echoUnit, text);
  return parsed.kind === 'fault' ? parsed : undefined;
}

export interface NumberedLine {
  readonly text: string;
  readonly number: number;
}

/** The part of an options file from Begin to End. Without `end`, the file stopped short of it. */
export interface OptionSection {
  readonly begin: string;
  readonly lines: readonly NumberedLine[];
  readonly end?: string;
}

const BEGIN = /^[\s=,]*begin(?![^\s=,*])/i;
const END = /^[\s=,]*end(?![^\s=,*])/i;
/** A section that runs on for longer is some other kind of file, and is taken to have no End. */
const MOST_LINES = 10_000;

/** Reads up to and including the next End. Returns undefined if there is no Begin. */
export function readSection(reader: LineReader): OptionSection | undefined {
  let begin = reader.next();
  while (begin !== undefined && !BEGIN.test(begin)) begin = reader.next();
  if (begin === undefined) return undefined;
  const lines: NumberedLine[] = [];
  for (let text = reader.next(); text !== undefined && lines.length < MOST_LINES; text = reader.next()) {
    if (END.test(text)) return { begin, lines, end: text };
    lines.push({ text, number: reader.lineNumber });
  }
  return { begin, lines };
}

export interface OptionFileResult {
  readonly status: 'read' | 'no-begin' | 'no-end' | 'invalid';
  /** A sentence for each thing that was wrong, with its line. */
  readonly faults: readonly string[];
}

/** Applies the next section of an options file. The valid lines take effect even when others are not. */
export function applyOptionLines(
  table: AnyOptionTable,
  store: OptionStore,
  reader: LineReader,
  echoUnit: number = advisoryUnit(),
): OptionFileResult {
  const section = readSection(reader);
  if (!section) return { status: 'no-begin', faults: ['The options file has no line Begin.'] };
  const first = section.lines.find(({ text }) => wordsOf(text).length > 0);
  if (!first || parseOption(table, first.text).kind !== 'nolist') echo(store, echoUnit, section.begin);
  else setListing(store, false);
  const faults = section.lines.flatMap(({ text, number }) => {
    const fault = applyOption(table, store, text, echoUnit);
    return fault ? [`Line ${number}: ${fault.message}`] : [];
  });
  if (section.end === undefined) {
    return {
      status: 'no-end',
      faults: [...faults, `Reading of the options file stops at line ${reader.lineNumber} with no line End.`],
    };
  }
  echo(store, echoUnit, section.end);
  return { status: faults.length > 0 ? 'invalid' : 'read', faults };
}

/** As `applyOptionLines`, from a unit. One that cannot be read has no Begin, and the fault says why. */
export function applyOptionFile(
  table: AnyOptionTable,
  store: OptionStore,
  unit: number,
  echoUnit: number = advisoryUnit(),
): OptionFileResult {
  let reader: LineReader;
  try {
    reader = readUnit(unit);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { status: 'no-begin', faults: [`Unit ${unit} holds no options: ${error.message}.`] };
  }
  return applyOptionLines(table, store, reader, echoUnit);
}
