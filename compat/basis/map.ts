// The basis map of the Old, New and Backup Basis Files: a digit for each variable's state, then some values.
import { BASIC, SUPERBASIC } from '../../src/sparse-qp/types.js';
import { formatES, formatI } from '../format/numbers.js';
import { parseNumber, quoted } from '../text.js';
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

/** A unit that cannot be rewritten collects one map after another, so the last is the one to read. */
export function readBasisMap(lines: readonly string[], problem: BasisProblem): LoadedBasis {
  const header = lines.findLastIndex((text) => DIMENSIONS.test(text));
  if (header < 0) throw new BasisFileError('malformed', 2, 'the dimensions M= and N= of a basis map are missing');
  const [m, n] = DIMENSIONS.exec(lines[header])!.slice(1).map(Number);
  if (m !== problem.m || n !== problem.n) {
    const cause = `the basis is for m = ${m} and n = ${n}, but the problem has m = ${problem.m} and n = ${problem.n}`;
    throw new BasisFileError('dimensions', header + 1, cause);
  }
  const { digits, next } = readStates(lines, header + 1, n + m);
  const basics = digits.split(String(BASIC)).length - 1;
  if (basics !== m) throw new BasisFileError('states', next, `the map has ${basics} basic variables, not m = ${m}`);
  const values = readValues(lines, next, n + m);

  const basis = new LoadedBasis(problem);
  for (let j = 0; j < n + m; j++) {
    const state = Number(digits[j]);
    if (state === SUPERBASIC && !values.has(j)) {
      throw new BasisFileError('states', lines.length, `superbasic variable ${j + 1} has no value`);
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

function readStates(lines: readonly string[], from: number, count: number): { digits: string; next: number } {
  let [digits, next] = ['', from];
  while (digits.length < count && next < lines.length) {
    const text = lines[next++].trim();
    if (!/^[0-3]*$/.test(text))
      throw new BasisFileError('states', next, `${quoted(text)} is not a row of states 0 to 3`);
    // Only the last row may be short; otherwise the 0 that ends the file would pass for a lost state.
    digits += text;
    if (text !== '' && text.length < STATES_PER_LINE) break;
  }
  if (digits.length === count) return { digits, next };
  throw new BasisFileError('states', next, `the map has ${digits.length} states, not n + m = ${count}`);
}

function readValues(lines: readonly string[], from: number, count: number): Map<number, number> {
  const values = new Map<number, number>();
  for (let line = from + 1; line <= lines.length; line++) {
    const text = lines[line - 1].trim();
    if (text === '') continue;
    const [index, field = '', ...rest] = text.split(/\s+/);
    if (index === '0') return values;
    const [j, value] = [/^\d+$/.test(index) ? Number(index) : NaN, parseNumber(field) ?? NaN];
    if (!(j >= 1 && j <= count && Number.isFinite(value) && rest.length === 0)) {
      throw new BasisFileError('malformed', line, `${quoted(text)} is not a variable from 1 to ${count} and its value`);
    }
    values.set(j - 1, value);
  }
  throw new BasisFileError('malformed', lines.length, 'the file ends without its last line, 0, so it was cut short');
}
