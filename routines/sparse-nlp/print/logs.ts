// The columns of the major and minor iteration logs.
import { formatES } from '../../../compat/format/numbers.js';
import type { IterationRecord } from '../../../src/sparse-qp/observer.js';
import type { MajorIteration, MajorNotes } from '../../../src/sparse-sqp/observer.js';
import { nonlinearVariables, type Sizes } from '../model.js';
import type { Column } from './printer.js';

function whole<Row>(title: string, width: number, value: (row: Row) => number): Column<Row> {
  return [title, width, (row) => ` ${value(row)}`];
}

function figure<Row>(title: string, width: number, value: (row: Row) => number, decimals: number = 1): Column<Row> {
  return [title, width, (row) => formatES(value(row), width, decimals)];
}

const LETTERS: Readonly<Record<keyof MajorNotes, string>> = {
  extraEvaluation: 'M',
  augmentedUpdate: 'm',
  selfScaled: 's',
  dampedUpdate: 'S',
  noUpdate: 'n',
  resetAfterSkips: 'r',
  reset: 'R',
  stepLimited: 'l',
  centralDifferences: 'c',
  subproblemUnbounded: 'u',
  subproblemTruncated: 't',
  subproblemInfeasible: 'i',
  subproblemWeak: 'w',
};

/** The two convergence tests, then a letter for each remarkable event. */
function verdict({ feasible, optimal, notes }: MajorIteration): string {
  const letters = Object.entries(LETTERS).map(([note, letter]) => (notes[note as keyof MajorNotes] ? letter : ''));
  return ` ${feasible ? 'T' : 'F'}${optimal ? 'T' : 'F'} ${letters.join('')}`;
}

/** `short` fits 80 characters, `summary` the 72 of a summary file, and `long` 120. */
export type MajorLayout = 'short' | 'summary' | 'long';

/** `constant` is added to the objective. */
export function majorColumns(sizes: Sizes, layout: MajorLayout, constant: number = 0): Column<MajorIteration>[] {
  const [short, long] = [layout === 'short', layout === 'long'];
  const constrained = sizes.nonlinearRows > 0;
  const merit = !constrained ? 'Objective' : short ? 'Merit Function' : 'Merit';
  const columns: (Column<MajorIteration> | false)[] = [
    whole(short ? 'Maj' : 'Major', 6, (at) => at.major),
    whole(short ? 'Mnr' : 'Minor', 6, (at) => at.minors),
    figure('Step', 8, (at) => at.step),
    (long || (!short && !constrained)) && whole('nObj', 5, (at) => at.objectiveCalls),
    !short && constrained && whole('nCon', 5, (at) => at.constraintCalls),
    figure(merit, short ? 15 : 14, (at) => at.merit + constant, 6),
    constrained && figure('Feasibl', 8, (at) => at.feasibility),
    figure('Optimal', 8, (at) => at.optimality),
    !short && whole('nS', long ? 6 : 4, (at) => at.superbasics),
    !short && constrained && figure('Penalty', 8, (at) => at.penaltyNorm),
    long && whole('LU', 8, (at) => at.factorSize),
    long && constrained && whole('Swp', 4, (at) => at.swaps),
    layout !== 'summary' && nonlinearVariables(sizes) > 0 && figure('Cond Hz', 8, (at) => at.condition),
    ['PD ', 4, verdict],
  ];
  return columns.filter((column) => column !== false);
}

/** Variables are numbered from 1, and 0 is none. */
function variable(title: string, value: (record: IterationRecord) => number): Column<IterationRecord> {
  return whole(title, 6, (record) => value(record) + 1);
}

/** The columns depend on the phase of the iteration, and on whether there are superbasic variables to report. */
export function minorColumns(sizes: Sizes, record: IterationRecord, long: boolean): Column<IterationRecord>[] {
  const elastic = record.phase === 'elastic';
  const infeasible = record.infeasibilities > 0 && !elastic;
  const title = elastic ? 'Composite Obj' : 'Sinf/Objective';
  const measure = figure<IterationRecord>(title, 15, (at) => (infeasible ? at.infeasibilitySum : at.objective), 7);
  const curved = nonlinearVariables(sizes) > 0;
  const nonbasic = curved || record.superbasics > 0;
  const columns: (Column<IterationRecord> | false)[] = [
    whole('Itn', 6, (at) => at.iteration),
    long && whole('pp', 3, (at) => at.segment),
    long && figure('dj', 9, (at) => at.reducedCost),
    long && variable('+SBS', (at) => at.entering),
    long && variable('-SBS', (at) => at.leavingSuperbasic),
    long && variable('-BS', (at) => at.leavingBasic),
    // A slack may be superbasic here, so none is ever swapped into the basis.
    long && variable('-B', () => -1),
    figure('Step', 8, (at) => Math.abs(at.step)),
    long && figure('Pivot', 9, (at) => at.pivot),
    whole('Ninf', 5, (at) => at.infeasibilities),
    measure,
    long && whole('L', 7, (at) => at.lengthL),
    long && whole('U', 7, (at) => at.lengthU),
    long && whole('Ncp', 4, (at) => at.compressions),
    (nonbasic || !long) && figure('Norm rg', 8, (at) => at.reducedGradientNorm),
    long && nonbasic && whole('nS', 5, (at) => at.superbasics),
    long && curved && figure('Cond Hz', 8, (at) => at.hessianCondition),
  ];
  return columns.filter((column) => column !== false);
}
