// The basis map of the Old, New and Backup Basis Files: a digit for each variable's state, then some values.
import { BASIC, SUPERBASIC } from '../../src/sparse-qp/types.js';
import { formatES, formatI } from '../format/numbers.js';
import { nextLine } from '../lines.js';
import { type LineReader, parseNumber, quoted } from '../text.js';
import { type Basis, BasisFileError, type BasisProblem, LoadedBasis, isBetweenBounds } from './basis.js';

export type SolutionStatus =
  | 'Optimal Soln'
  | 'Weak Soln'
  | 'Feasble Soln'
  | 'Infeasible'
  | 'Unbounded'
  | 'Excess Itns'
  | 'Error Condn'
  | 'Proceeding';

/** Where a run stands. */
export interface RunState {
  status: SolutionStatus;
  iterations: number;
  infeasibilities: number;
  /** The sum of infeasibilities if there are any. */
  objective: number;
}

const STATES_PER_LINE = 80;
const DIMENSIONS = /\bM\s*=\s*(\d+)\s*N\s*=\s*(\d+)/i;

export function basisMapLines(problem: BasisProblem, basis: Basis, run: RunState): string[] {
  const { n, m, objectiveRow } = problem;
  const digits = Array.from({ length: n + m }, (_, j) => basis.states[j]);
  const superbasics = digits.filter((state) => state === SUPERBASIC).length;
  const objectiveName = objectiveRow < 0 ? '' : problem.nameOf(n + objectiveRow);
  const lines = [
    `${problem.name.padEnd(8)}  ITN${String(run.iterations).padStart(8)}    ${run.status.toUpperCase().padEnd(12)}` +
      `  NINF${String(run.infeasibilities).padStart(7)}      OBJ${formatES(run.objective, 21, 12)}`,
    `OBJ=${objectiveName.padEnd(8)} RHS=         RNG=         BND=         ` +
      `M=${String(m).padStart(7)} N=${String(n).padStart(7)} SB=${String(superbasics).padStart(5)}`,
  ];
  for (let j = 0; j < n + m; j += STATES_PER_LINE) lines.push(digits.slice(j, j + STATES_PER_LINE).join(''));
  for (let j = 0; j < n + m; j++) {
    const saved = isBetweenBounds(problem, basis, j) || (j < problem.nonlinear && digits[j] === BASIC);
    if (saved) lines.push(formatI(j + 1, 8) + formatES(basis.x[j], 24, 14));
  }
  lines.push(formatI(0, 8));
  return lines;
}

/** A unit that cannot be rewritten collects one map after another. Moves on to the start of the last. */
export function skipToLastMap(reader: LineReader): void {
  const scout = reader.fork();
  let header = 0;
  for (let text = nextLine(scout); text !== undefined; text = nextLine(scout)) {
    if (DIMENSIONS.test(text)) header = scout.lineNumber;
  }
  while (reader.lineNumber < header - 2) reader.next();
}

export function readBasisMap(reader: LineReader, problem: BasisProblem): LoadedBasis {
  // The title before the dimensions is only for people, and may have been taken out.
  const dimensions = DIMENSIONS.exec(nextLine(reader) ?? '') ?? DIMENSIONS.exec(nextLine(reader) ?? '');
  if (!dimensions) throw new BasisFileError('malformed', 2, 'the dimensions M= and N= of a basis map are missing');
  const [m, n] = dimensions.slice(1).map(Number);
  if (m !== problem.m || n !== problem.n) {
    const cause = `the basis is for m = ${m} and n = ${n}, but the problem has m = ${problem.m} and n = ${problem.n}`;
    throw new BasisFileError('dimensions', reader.lineNumber, cause);
  }
  const digits = readStates(reader, n + m);
  const basics = digits.split(String(BASIC)).length - 1;
  if (basics !== m)
    throw new BasisFileError('states', reader.lineNumber, `the map has ${basics} basic variables, not m = ${m}`);
  const values = readValues(reader, n + m);

  const basis = new LoadedBasis(problem);
  for (let j = 0; j < n + m; j++) {
    const state = Number(digits[j]);
    if (state === SUPERBASIC && !values.has(j)) {
      throw new BasisFileError('states', reader.lineNumber, `superbasic variable ${j + 1} has no value`);
    }
    if (state === BASIC) basis.states[j] = BASIC;
    else basis.fix(j, state);
  }
  for (const [j, value] of values) {
    if (basis.states[j] === BASIC) basis.remember(j, value);
    else if (!basis.release(j, value)) basis.fixNear(j, value);
  }
  return basis;
}

function readStates(reader: LineReader, count: number): string {
  let digits = '';
  while (digits.length < count) {
    const text = nextLine(reader)?.trim();
    if (text === undefined) break;
    if (!/^[0-3]*$/.test(text))
      throw new BasisFileError('states', reader.lineNumber, `${quoted(text)} is not a row of states 0 to 3`);
    // Only the last row may be short; otherwise the 0 that ends the file would pass for a lost state.
    digits += text;
    if (text !== '' && text.length < STATES_PER_LINE) break;
  }
  if (digits.length === count) return digits;
  throw new BasisFileError('states', reader.lineNumber, `the map has ${digits.length} states, not n + m = ${count}`);
}

function readValues(reader: LineReader, count: number): Map<number, number> {
  const values = new Map<number, number>();
  for (let whole = nextLine(reader); whole !== undefined; whole = nextLine(reader)) {
    const [text, line] = [whole.trim(), reader.lineNumber];
    if (text === '') continue;
    const [index, field = '', ...rest] = text.split(/\s+/);
    if (index === '0') return values;
    const [j, value] = [/^\d+$/.test(index) ? Number(index) : NaN, parseNumber(field) ?? NaN];
    if (!(j >= 1 && j <= count && Number.isFinite(value) && rest.length === 0)) {
      throw new BasisFileError('malformed', line, `${quoted(text)} is not a variable from 1 to ${count} and its value`);
    }
    values.set(j - 1, value);
  }
  throw new BasisFileError(
    'malformed',
    reader.lineNumber,
    'the file ends without its last line, 0, so it was cut short',
  );
}
