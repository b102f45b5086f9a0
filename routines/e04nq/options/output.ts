// The options of the basis files and the printed output.
import type { Option, OptionTable } from '../../../compat/options/table.js';
import { FROM_0, FROM_1, type Sizes } from './ranges.js';

export interface OutputOptions {
  oldBasisFile: number;
  insertFile: number;
  loadFile: number;
  newBasisFile: number;
  backupBasisFile: number;
  saveFrequency: number;
  punchFile: number;
  dumpFile: number;
  solutionFile: number;
  printFile: number;
  printLevel: number;
  printFrequency: number;
  summaryFile: number;
  summaryFrequency: number;
  solution: boolean;
  scalePrint: boolean;
  suppressParameters: boolean;
  systemInformation: boolean;
  timingLevel: number;
}

function unit(slot: number, keyword: string, meaning: string): Option<number, unknown, unknown> {
  return { slot, keyword, ...FROM_0, default: 0, meaning };
}

export function outputOptions(): OptionTable<OutputOptions, Sizes>['options'] {
  return {
    oldBasisFile: unit(26, 'Old Basis File', 'The unit of a basis map to start from, unless the start is warm.'),
    insertFile: unit(27, 'Insert File', 'The unit of a Punch file to start from, if there is no Old Basis File.'),
    loadFile: unit(28, 'Load File', 'The unit of a Dump file to start from, if there is no other basis file.'),
    newBasisFile: unit(29, 'New Basis File', 'The unit that gets a basis map at the Save Frequency and at the end.'),
    backupBasisFile: {
      ...unit(30, 'Backup Basis File', 'The unit that gets a copy of each map but the last.'),
      synonyms: ['Backup File'],
    },
    saveFrequency: {
      slot: 31,
      keyword: 'Save Frequency',
      ...FROM_1,
      default: 100,
      meaning: 'The iterations between saved basis maps.',
    },
    punchFile: unit(32, 'Punch File', 'The unit that gets the final basis in MPS basis format.'),
    dumpFile: unit(33, 'Dump File', 'The unit that gets the final state and value of each variable, by name.'),
    solutionFile: unit(34, 'Solution File', 'The unit that gets the ROWS and COLUMNS sections, for a program to read.'),
    printFile: unit(35, 'Print File', 'The unit of the full report; 6 is standard output.'),
    printLevel: {
      slot: 36,
      keyword: 'Print Level',
      ...FROM_0,
      default: 1,
      meaning: '0 prints only failures; 1 the options, statistics, log and solution; 10 also each factorization.',
    },
    printFrequency: {
      slot: 37,
      keyword: 'Print Frequency',
      ...FROM_0,
      default: 100,
      meaning: 'The iterations between lines of the log in the Print File; 0 for no log.',
    },
    summaryFile: unit(38, 'Summary File', 'The unit of a short report.'),
    summaryFrequency: {
      slot: 39,
      keyword: 'Summary Frequency',
      ...FROM_0,
      default: 100,
      meaning: 'The iterations between lines of the log in the Summary File; 0 for no log.',
    },
    solution: {
      slot: 40,
      keyword: 'Solution',
      type: 'boolean',
      default: true,
      meaning: 'Whether the Print File gets the ROWS and COLUMNS sections.',
    },
    scalePrint: {
      slot: 41,
      keyword: 'Scale Print',
      type: 'boolean',
      phrases: { 'Scale Print': true },
      default: false,
      meaning: 'Prints the scale of each row and column, given System Information Yes.',
    },
    suppressParameters: {
      slot: 42,
      keyword: 'Suppress Parameters',
      type: 'boolean',
      phrases: { 'Suppress Parameters': true },
      default: false,
      meaning: 'Leaves the list of options out of the Print File.',
    },
    systemInformation: {
      slot: 43,
      keyword: 'System Information',
      type: 'boolean',
      default: false,
      meaning: 'From Print Level 10, adds the statistics of the crash and of the factors L and U.',
    },
    timingLevel: {
      slot: 44,
      keyword: 'Timing Level',
      ...FROM_0,
      default: 0,
      meaning: 'If positive, the Print File gets the time taken.',
    },
  };
}
