// The options of snopt that e04ug does not have: files, printing, workspace and declared sizes.
import type { Option } from '../../compat/options/table.js';
import { LARGEST, integer, type Rows } from '../sparse-nlp/options/kinds.js';
import type { OptionContext } from '../sparse-nlp/settings.js';

export interface FileOptions {
  readonly printFile: number;
  readonly summaryFile: number;
  readonly printFrequency: number;
  readonly summaryFrequency: number;
  readonly listing: 'List Parameters' | 'Suppress Parameters';
  readonly scalePrint: boolean;
  readonly solution: 'Yes' | 'No' | 'If Optimal, Infeasible, or Unbounded' | 'If Error';
  readonly solutionFile: number;
  readonly oldBasisFile: number;
  readonly insertFile: number;
  readonly loadFile: number;
  readonly newBasisFile: number;
  readonly backupBasisFile: number;
  readonly punchFile: number;
  readonly dumpFile: number;
  readonly saveFrequency: number;
  readonly userReals: number;
  readonly totalReals: number;
  readonly userIntegers: number;
  readonly totalIntegers: number;
  readonly userCharacters: number;
  readonly totalCharacters: number;
  readonly declaredRows: number;
  readonly declaredObjective: number;
  readonly declaredJacobian: number;
  readonly declaredVariables: number;
}

type Count = Option<number, unknown, OptionContext>;

/** A whole number that is 0 unless it is set. `spellings` starts with the keyword. */
function count(slot: number, spellings: readonly string[], meaning: string): Count {
  return { slot, keyword: spellings[0], synonyms: spellings.slice(1), ...integer(0, LARGEST), default: 0, meaning };
}

function outputUnit(slot: number, keyword: string, meaning: string): Count {
  return { ...count(slot, [keyword], meaning), default: -1, defaultText: 'the unit given to snInit' };
}

function frequency(slot: number, spellings: readonly string[], meaning: string): Count {
  return { ...count(slot, spellings, meaning), default: 1 };
}

function workspace(slot: number, owner: 'User' | 'Total', kind: string, array: string, ...synonyms: string[]): Count {
  const meaning =
    owner === 'User'
      ? `Elements 501 to this of ${array} are kept for the caller.`
      : `Elements of ${array} past this are left alone; 0 stands for its length.`;
  return count(slot, [`${owner} ${kind} Workspace`, ...synonyms], meaning);
}

function declared(slot: number, keyword: string, argument: string): Count {
  return count(
    slot,
    [keyword],
    `If set, it is compared with ${argument}, which prevails; a difference gets a warning.`,
  );
}

export function fileOptions(): Rows<keyof FileOptions, FileOptions> {
  return {
    printFile: outputUnit(70, 'Print File', 'The unit for the full output; 0 for none.'),
    summaryFile: outputUnit(71, 'Summary File', 'The unit for a brief log; 0 for none.'),
    printFrequency: frequency(
      72,
      ['Print Frequency', 'Minor Print Frequency'],
      'The print file logs one iteration in so many.',
    ),
    summaryFrequency: frequency(73, ['Summary Frequency'], 'The summary file logs one major iteration in so many.'),
    listing: {
      slot: 74,
      keyword: 'List Parameters',
      type: 'phrase',
      choices: ['List Parameters', 'Suppress Parameters'],
      phrases: { 'Suppress Options Listing': 'Suppress Parameters' },
      default: 'List Parameters',
      meaning: 'Whether the print file lists the value of every option.',
    },
    scalePrint: {
      slot: 75,
      keyword: 'Scale Print',
      type: 'boolean',
      default: false,
      meaning: 'Whether the scales are printed.',
    },
    solution: {
      slot: 76,
      keyword: 'Solution',
      type: 'choice',
      choices: ['Yes', 'No', 'If Optimal, Infeasible, or Unbounded', 'If Error'],
      default: 'Yes',
      meaning: 'When the solution is listed on the print file.',
    },
    solutionFile: count(77, ['Solution File'], 'A unit for the solution in a form that programs can read.'),
    oldBasisFile: count(78, ['Old Basis File'], 'A unit with a basis map to start from.'),
    insertFile: count(79, ['Insert File'], 'A unit with a punched basis to start from, if there is no old basis.'),
    loadFile: count(80, ['Load File'], 'A unit with a dumped basis to start from, if there is no other.'),
    newBasisFile: count(81, ['New Basis File'], 'A unit for the basis map, during the solve and at its end.'),
    backupBasisFile: count(
      82,
      ['Backup Basis File', 'Backup File'],
      'A unit for a second copy of the maps saved during the solve.',
    ),
    punchFile: count(83, ['Punch File'], 'A unit for the final basis in the MPS format.'),
    dumpFile: count(84, ['Dump File'], 'A unit for the final state and value of every variable.'),
    saveFrequency: {
      ...count(
        85,
        ['Save Frequency', 'Save New Basis Map'],
        'The number of minor iterations between saved basis maps.',
      ),
      ...integer(1, LARGEST),
      default: 100,
    },
    userReals: workspace(86, 'User', 'Real', 'rw', 'Workspace (User)'),
    totalReals: workspace(87, 'Total', 'Real', 'rw', 'Workspace (Total)'),
    userIntegers: workspace(88, 'User', 'Integer', 'iw'),
    totalIntegers: workspace(89, 'Total', 'Integer', 'iw'),
    userCharacters: workspace(90, 'User', 'Character', 'cw'),
    totalCharacters: workspace(91, 'Total', 'Character', 'cw'),
    declaredRows: declared(92, 'Nonlinear Constraints', 'nncon'),
    declaredObjective: declared(93, 'Nonlinear Objective Variables', 'nnobj'),
    declaredJacobian: declared(94, 'Nonlinear Jacobian Variables', 'nnjac'),
    declaredVariables: declared(95, 'Nonlinear Variables', 'the larger of nnobj and nnjac'),
  };
}
