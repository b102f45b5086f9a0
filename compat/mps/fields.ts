// Cuts a data line of an MPS file into its six fields, by fixed columns or at blanks.
import { FormatError, quoted } from '../text.js';

/** The sections whose lines have fields. */
export type DataSection = 'ROWS' | 'COLUMNS' | 'RHS' | 'RANGES' | 'BOUNDS' | 'QUADOBJ' | 'QMATRIX';

/** A type code, a name, and two pairs of name and value. A field that is absent is ''. */
export type Fields = [code: string, name: string, first: string, value: string, second: string, value2: string];

export type Splitter = (text: string, section: DataSection, line: number) => Fields;

const SEQUENCE_COLUMN = 72;
const FIXED_COLUMNS = /^ (..) (.{8}) {2}(.{8}) {2}(.{12}) {3}(.{8}) {2}(.{12}) *$/;
const FIXED_WIDTH = 61;

export const isMarker = (field: string): boolean => field.length === 8 && field.toUpperCase() === "'MARKER'";

const takesNoValue = (boundType: string): boolean => /^(FR|MI|PL|BV)$/i.test(boundType);

function isComplete([code, name, first, value, second, value2]: Fields, section: DataSection): boolean {
  if (section === 'ROWS') return code !== '' && name !== '' && first + value + second + value2 === '';
  if (section === 'BOUNDS') {
    return code !== '' && first !== '' && (value !== '' || takesNoValue(code)) && second + value2 === '';
  }
  if (section === 'COLUMNS' && isMarker(first)) return value === '' && second !== '';
  const named = name !== '' || section === 'RHS' || section === 'RANGES';
  return code === '' && named && first !== '' && value !== '' && (second === '') === (value2 === '');
}

/** Columns 2-3, 5-12, 15-22, 25-36, 40-47 and 50-61. Names may hold blanks; `$` in a spare field starts a comment. */
export function fixedFields(text: string, section: DataSection, line: number): Fields {
  const comment = section === 'ROWS' ? 14 : 39;
  const data = text.slice(0, text[comment] === '$' ? comment : SEQUENCE_COLUMN);
  const match = data.includes('\t') ? null : FIXED_COLUMNS.exec(data.padEnd(FIXED_WIDTH));
  const fields = match?.slice(1).map((field) => field.trim()) as Fields | undefined;
  if (fields && isComplete(fields, section)) return fields;
  throw new FormatError(`${quoted(text.trim())} does not have the fields of a ${section} line in their columns`, line);
}

/** Fields between blanks. The name of a set of right-hand sides, ranges or bounds may be left out. */
export function freeFields(text: string, section: DataSection, line: number): Fields {
  const words = text.trim().split(/\s+/);
  if (section === 'BOUNDS') {
    if (words.length === (takesNoValue(words[0]) ? 2 : 3)) words.splice(1, 0, '');
  } else if (section !== 'ROWS') {
    if ((section === 'RHS' || section === 'RANGES') && words.length % 2 === 0) words.unshift('');
    words.unshift('');
    if (words.length === 4 && isMarker(words[2])) words.splice(3, 0, '');
  }
  const fields = [0, 1, 2, 3, 4, 5].map((k) => words[k] ?? '') as Fields;
  if (words.length <= 6 && isComplete(fields, section)) return fields;
  throw new FormatError(`${quoted(text.trim())} is not a ${section} line, which has ${contentsOf(section)}`, line);
}

function contentsOf(section: DataSection): string {
  if (section === 'ROWS') return 'a type and a name';
  if (section === 'BOUNDS') return 'a type, the name of a set, a column and a value';
  const leader = section === 'RHS' || section === 'RANGES' ? 'the name of a set' : 'a column';
  return `${leader} and one or two pairs of name and value`;
}
