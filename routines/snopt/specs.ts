// The lines of a SPECS file, and its sections.
import { FileError } from '../../compat/files.js';
import { applyOption } from '../../compat/options/apply.js';
import { wordsOf } from '../../compat/options/spellings.js';
import { isListing, type OptionStore } from '../../compat/options/store.js';
import { printable, quoted, type LineReader } from '../../compat/text.js';
import { readUnit } from '../../compat/units.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';
import type { Output } from './output.js';

/** A Scale line may also ask for printing and give a tolerance, which are options of their own. */
function optionsIn(line: string): string[] {
  const parts = /^(scale\b.*?)( print(?: yes| no)?)?( tol\w* \S+)?$/.exec(wordsOf(line).slice(0, 12).join(' '));
  if (!parts || !(parts[2] || parts[3])) return [line];
  const [, rest, print, tolerance] = parts;
  return [
    rest === 'scale' ? '' : rest,
    print ? `scale print ${print.endsWith('no') ? 'no' : 'yes'}` : '',
    tolerance ? `scale${tolerance}` : '',
  ];
}

function echo(output: Output, store: OptionStore, line: string): void {
  if (isListing(store) && line.trim() !== '') output.print.write([`      ${printable(line.trim())}`]);
}

/** Applies one line, and returns the number of errors in it: 0 or 1. `place` begins the message. */
export function applyLine(store: OptionStore, line: string, output: Output, place: string = ''): number {
  const [fault] = optionsIn(line).flatMap((option) => applyOption(OPTIONS, store, option, -1) ?? []);
  echo(output, store, line);
  if (fault) output.both([` XXX  ${place}${fault.message}`]);
  return fault ? 1 : 0;
}

/** The next line Begin. Anything before it is passed over, so a section that starts with Skip is too. */
function findBegin(reader: LineReader): string | undefined {
  for (let line = reader.next(); line !== undefined; line = reader.next()) {
    const [word] = wordsOf(line);
    if (word === 'begin') return line;
    if (word === 'endrun') break;
  }
  return undefined;
}

function readSection(store: OptionStore, reader: LineReader, output: Output, unit: number): number {
  const untouched = reader.lineNumber === 0;
  const begin = findBegin(reader);
  if (begin === undefined) {
    output.both([
      '',
      untouched ? ` EXIT -- input error. Unit ${unit} has no line Begin before its end or Endrun.` : ' ENDRUN',
    ]);
    return (untouched ? EXITS.noSpecs : EXITS.endRun).ifail;
  }
  output.both(['', ` ${printable(begin.trim())}`]);
  let errors = 0;
  for (let line = reader.next(); line !== undefined; line = reader.next()) {
    if (wordsOf(line)[0] === 'end') {
      echo(output, store, line);
      return errors;
    }
    errors += applyLine(store, line, output, `Line ${reader.lineNumber}: `);
  }
  output.both([` XXX  The section ${quoted(begin.trim())} stops at line ${reader.lineNumber} with no line End.`]);
  return errors + 1;
}

/** Applies the next section on a unit, and returns the `inform` of snInit. */
export function readSpecs(store: OptionStore, unit: number, output: Output): number {
  let reader: LineReader;
  try {
    reader = readUnit(unit);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    output.complain('snInit', `The SPECS file on unit ${unit} was not read: ${error.message}.`);
    return EXITS.noSpecs.ifail;
  }
  return readSection(store, reader, output, unit);
}
