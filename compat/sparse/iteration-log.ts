// The line that the sparse active-set method prints for an iteration.
import type { IterationRecord } from '../../src/sparse-qp/observer.js';
import { formatES, formatI } from '../format/numbers.js';

type Column = [title: string, width: number, cell: (record: IterationRecord, width: number) => string];

/** Variables are numbered from 1, and a blank is none. */
const variable = (j: number, width: number): string => (j < 0 ? '' : formatI(j + 1, width));
const unlessZero = (value: number, width: number): string => (value === 0 ? '' : formatES(value, width, 1));

const COLUMNS: Column[] = [
  ['Itn', 8, (record, width) => formatI(record.iteration, width)],
  ['pp', 4, (record) => `${record.segment}`],
  ['dj', 9, (record, width) => unlessZero(record.reducedCost, width)],
  ['+SBS', 8, (record, width) => variable(record.entering, width)],
  ['-SBS', 8, (record, width) => variable(record.leavingSuperbasic, width)],
  ['-BS', 8, (record, width) => variable(record.leavingBasic, width)],
  ['Step', 9, (record, width) => formatES(Math.abs(record.step), width, 1)],
  ['Pivot', 9, (record, width) => unlessZero(record.pivot, width)],
  ['nInf', 7, (record, width) => formatI(record.infeasibilities, width)],
  ['sInf', 9, (record, width) => unlessZero(record.infeasibilitySum, width)],
  ['Objective', 16, (record, width) => formatES(record.objective, width, 8)],
  ['L+U', 9, (record, width) => formatI(record.lengthL + record.lengthU, width)],
  ['ncp', 4, (record, width) => formatI(record.compressions, width)],
  ['rgNorm', 9, (record, width) => formatES(record.reducedGradientNorm, width, 1)],
  ['nS', 6, (record, width) => formatI(record.superbasics, width)],
  ['condHz', 9, (record, width) => unlessZero(record.hessianCondition, width)],
];

export interface LogLayout {
  /** Adds the columns on the superbasic variables. */
  quadratic: boolean;
  /** Calls the objective composite, as it is in elastic mode. */
  composite: boolean;
  /** Keeps within the 72 characters of a summary file. */
  brief: boolean;
}

function columnsOf({ quadratic, brief }: LogLayout): Column[] {
  const chosen = quadratic ? COLUMNS : COLUMNS.slice(0, -3);
  return brief ? chosen.filter(([title]) => /^(Itn|Step|nInf|sInf|Objective|rgNorm|nS)$/.test(title)) : chosen;
}

export function iterationHeading(layout: LogLayout): string {
  return columnsOf(layout)
    .map(([title, width]) => (layout.composite && title === 'Objective' ? 'Composite Obj' : title).padStart(width))
    .join('');
}

export function iterationLine(record: IterationRecord, layout: LogLayout): string {
  return columnsOf(layout)
    .map(([, width, cell]) => cell(record, width).padStart(width))
    .join('')
    .trimEnd();
}
