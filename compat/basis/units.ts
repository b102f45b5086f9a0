// Loading and saving bases on the units that the options name. A unit of 0 or less is not in use.
import { FileError } from '../files.js';
import { FormatError, printable } from '../text.js';
import { readUnit, replaceUnit, rewindUnit } from '../units.js';
import { type Basis, BasisFileError, type BasisFault, type BasisProblem, type LoadedBasis } from './basis.js';
import { dumpLines, readLoad } from './dump.js';
import { type RunState, basisMapLines, readBasisMap, skipToLastMap } from './map.js';
import { punchLines, readInsert } from './punch.js';

export interface InputUnits {
  oldBasisFile: number;
  insertFile: number;
  loadFile: number;
}

export interface OutputUnits {
  newBasisFile: number;
  backupBasisFile: number;
  punchFile: number;
  dumpFile: number;
}

/** A basis with the lines to print about it, or the reason for refusing it. */
export type BasisInput = { basis: LoadedBasis; notes: string[] } | { fault: BasisFault; message: string };

const INPUTS = [
  { key: 'oldBasisFile', title: 'Old Basis File', read: readBasisMap, headings: 2 },
  { key: 'insertFile', title: 'Insert File', read: readInsert, headings: 1 },
  { key: 'loadFile', title: 'Load File', read: readLoad, headings: 1 },
] as const;

export function hasBasisInput(units: InputUnits): boolean {
  return INPUTS.some(({ key }) => units[key] > 0);
}

/** Reads the first of the three files that is in use, from its start; undefined if none is. */
export function loadBasis(units: InputUnits, problem: BasisProblem): BasisInput | undefined {
  const input = INPUTS.find(({ key }) => units[key] > 0);
  if (!input) return undefined;
  const unit = units[input.key];
  try {
    rewindUnit(unit);
    const reader = readUnit(unit);
    if (input.key === 'oldBasisFile') skipToLastMap(reader);
    const top = reader.fork();
    const basis = input.read(reader, problem);
    const headings = Array.from({ length: input.headings }, () => ` ${printable(top.next()!.slice(0, 80)).trimEnd()}`);
    return { basis, notes: [` Basis loaded from the ${input.title} on unit ${unit}`, ...headings] };
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof FileError)) throw error;
    const fault = error instanceof BasisFileError ? error.fault : 'malformed';
    return { fault, message: `${input.title} on unit ${unit}: ${error.message}.` };
  }
}

/** A file that cannot be written gets a warning: the solve is worth more than its copy. */
function save(unit: number, title: string, lines: () => string[], warn: (text: string) => void): string[] {
  if (unit <= 0) return [];
  try {
    replaceUnit(unit, lines());
    return [` ${title} saved on unit ${unit}`];
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    warn(`The ${title} was not saved: ${error.message}.`);
    return [];
  }
}

/** Saves the map of a run in progress, on the New and then the Backup Basis File. Returns the lines to print. */
export function saveProgress(
  units: OutputUnits,
  problem: BasisProblem,
  basis: Basis,
  run: RunState,
  warn: (text: string) => void,
): string[] {
  const lines = basisMapLines(problem, basis, run);
  return [
    ...save(units.newBasisFile, 'New Basis File', () => lines, warn),
    ...save(units.backupBasisFile, 'Backup Basis File', () => lines, warn),
  ];
}

/** Saves the final basis on the New Basis, Punch and Dump Files. Returns the lines to print. */
export function saveFinal(
  units: OutputUnits,
  problem: BasisProblem,
  basis: Basis,
  run: RunState,
  warn: (text: string) => void,
): string[] {
  return [
    ...save(units.newBasisFile, 'New Basis File', () => basisMapLines(problem, basis, run), warn),
    ...save(units.punchFile, 'Punch File', () => punchLines(problem, basis), warn),
    ...save(units.dumpFile, 'Dump File', () => dumpLines(problem, basis), warn),
  ];
}
