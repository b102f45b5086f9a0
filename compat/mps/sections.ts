// Divides the lines of an MPS file among its sections, and checks their order.
import { FormatError, quoted } from '../text.js';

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
const UNSUPPORTED = /^(SOS|SETS|QSECTION|QCMATRIX|CSECTION|INDICATORS|GENCONS|PWLOBJ|LAZYCONS|USERCUTS)$/;

export interface Section {
  name: SectionName;
  /** The number of its heading's line, from 1. */
  line: number;
  /** What follows the keyword on that line. */
  argument: string;
  /** The numbers of its data lines. */
  data: number[];
}

export type Sections = Map<SectionName, Section>;

/** The sections that a file has, up to ENDATA. */
export function findSections(lines: readonly string[]): Sections {
  const sections: Sections = new Map();
  let current: Section | undefined;
  for (let line = 1; line <= lines.length; line++) {
    const text = lines[line - 1];
    if (/^\s*$|^\*/.test(text)) continue;
    const heading = headingOf(text, line, current);
    if (heading) {
      checkPlace(heading, sections);
      sections.set(heading.name, (current = heading));
      if (heading.name === 'ENDATA') return sections;
    } else if (current && current.name !== 'NAME') {
      current.data.push(line);
    } else {
      throw new FormatError(`${quoted(text.trim())} comes before the ROWS section`, line);
    }
  }
  throw new FormatError('the file ends without ENDATA, so it may have been cut short', Math.max(1, lines.length));
}

/** In free format a data line may start in column 1 and a heading may be indented, so the words decide. */
function headingOf(text: string, line: number, current: Section | undefined): Section | undefined {
  const inTable = current !== undefined && current.name !== 'NAME' && !current.name.startsWith('OBJ');
  if (inTable && /^\s+\S+\s+\S/.test(text)) return undefined;
  const [start, word] = /^\s*(\S+)\s*/.exec(text)!;
  const [keyword, argument] = [word.toUpperCase(), text.slice(start.length)];
  const inColumnOne = text.startsWith(word);
  const name = SECTIONS.find((one) => one === keyword);
  const fewWords = !/\s\S/.test(argument);
  if (name) {
    const awaitsValue = current?.name === 'OBJNAME' && current.argument === '' && current.data.length === 0;
    const isData = inTable ? !fewWords : awaitsValue && !inColumnOne;
    return isData ? undefined : { name, line, argument: argument.trim(), data: [] };
  }
  if (inColumnOne && fewWords && UNSUPPORTED.test(keyword)) {
    throw new FormatError(`the ${keyword} section is not supported`, line);
  }
  if (inColumnOne && inTable && argument === '') throw new FormatError(`${quoted(word)} is not a section`, line);
  return undefined;
}

function checkPlace({ name, line }: Section, earlier: Sections): void {
  if (earlier.has(name)) throw new FormatError(`there is already a ${name} section`, line);
  if (name.startsWith('Q') && (earlier.has('QUADOBJ') || earlier.has('QMATRIX'))) {
    throw new FormatError('a file may have QUADOBJ or QMATRIX, but not both', line);
  }
  const needed = name === 'COLUMNS' ? 'ROWS' : 'COLUMNS';
  if (SECTIONS.indexOf(name) > SECTIONS.indexOf('ROWS') && !earlier.has(needed)) {
    throw new FormatError(`${name} comes before any ${needed} section`, line);
  }
}
