// Divides the lines of an MPS file among its sections, and checks their order.
import { isIgnored, nextLine } from '../lines.js';
import { FormatError, type LineReader, quoted } from '../text.js';

const SECTIONS = [
  'NAME',
  'OBJSENSE',
  'OBJNAME',
  'ROWS',
  'COLUMNS',
  'RHS',
  'RANGES',
  'BOUNDS',
  'QUADOBJ',
  'QMATRIX',
  'ENDATA',
] as const;

export type SectionName = (typeof SECTIONS)[number];

/** Extensions of the format that describe something other than a linear or quadratic program. */
const UNSUPPORTED = [
  'SOS',
  'SETS',
  'QSECTION',
  'QCMATRIX',
  'CSECTION',
  'INDICATORS',
  'GENCONS',
  'PWLOBJ',
  'LAZYCONS',
  'USERCUTS',
];

export interface Section {
  name: SectionName;
  /** The number of its heading's line, from 1. */
  line: number;
  /** What follows the keyword on that line. */
  argument: string;
  /** A reader that stands just after the heading. */
  body: LineReader;
  /** The number of its last data line; 0 if it has none. */
  last: number;
}

export type Sections = Map<SectionName, Section>;

type Heading = Pick<Section, 'name' | 'line' | 'argument'>;

const isTable = ({ name }: Heading): boolean => name !== 'NAME' && !name.startsWith('OBJ');

/** The sections that a file has, up to ENDATA. No line is kept, so junk of any size is refused in little memory. */
export function findSections(reader: LineReader): Sections {
  const mayEndTable = headingPattern();
  const sections: Sections = new Map();
  let current: Section | undefined;
  let inTable = false;
  for (let text = nextLine(reader); text !== undefined; text = nextLine(reader)) {
    if (isIgnored(text)) continue;
    const line = reader.lineNumber;
    const heading = inTable && !mayEndTable.test(text) ? undefined : headingOf(text, line, current);
    if (heading) {
      checkPlace(heading, sections);
      sections.set(heading.name, (current = { ...heading, body: reader.fork(), last: 0 }));
      if (heading.name === 'ENDATA') return sections;
      inTable = isTable(heading);
    } else if (!current || current.name === 'NAME') {
      throw reader.error(`${quoted(text.trim())} comes before the ROWS section`);
    } else if (inTable || !hasValue(current)) {
      current.last = line;
    } else {
      throw reader.error(`${current.name} takes one value`);
    }
  }
  throw reader.error('the file ends without ENDATA, so it may have been cut short');
}

/**
 * What ends a table: a keyword alone, or a first column that holds a lone word or a keyword with one argument. Nearly
 * all lines are in tables, so this one test is all that most of them cost.
 */
function headingPattern(): RegExp {
  const keyword = `(?:${[...SECTIONS, ...UNSUPPORTED].join('|')})`;
  return new RegExp(`^(?:\\s+(?:${SECTIONS.join('|')})|\\S+|${keyword}\\s+\\S+)\\s*$`, 'i');
}

const hasValue = ({ argument, last }: Section): boolean => argument !== '' || last > 0;

/** In free format a data line may start in column 1 and a heading may be indented, so the words decide. */
function headingOf(text: string, line: number, current: Section | undefined): Heading | undefined {
  const inTable = current !== undefined && isTable(current);
  const [start, word] = /^\s*(\S+)\s*/.exec(text)!;
  const [keyword, argument] = [word.toUpperCase(), text.slice(start.length).trim()];
  const inColumnOne = text.startsWith(word);
  const name = SECTIONS.find((one) => one === keyword);
  if (name) {
    const isData = !inColumnOne && current?.name === 'OBJNAME' && !hasValue(current);
    return isData ? undefined : { name, line, argument };
  }
  if (inColumnOne && UNSUPPORTED.includes(keyword))
    throw new FormatError(`the ${keyword} section is not supported`, line);
  if (inTable) throw new FormatError(`${quoted(word)} is not a section`, line);
  return undefined;
}

function checkPlace({ name, line }: Heading, earlier: Sections): void {
  if (earlier.has(name)) throw new FormatError(`there is already a ${name} section`, line);
  if (name.startsWith('Q') && (earlier.has('QUADOBJ') || earlier.has('QMATRIX'))) {
    throw new FormatError('a file may have QUADOBJ or QMATRIX, but not both', line);
  }
  const needed = name === 'COLUMNS' ? 'ROWS' : 'COLUMNS';
  if (SECTIONS.indexOf(name) > SECTIONS.indexOf('ROWS') && !earlier.has(needed)) {
    throw new FormatError(`${name} comes before any ${needed} section`, line);
  }
}
