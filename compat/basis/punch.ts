// Punch and Insert files: the MPS basis format, as exchanges with the all-slack basis, plus SB for a superbasic.
import { AT_LOWER, AT_UPPER, BASIC, SUPERBASIC } from '../../src/sparse-qp/types.js';
import type { LineReader } from '../text.js';
import { type Basis, type BasisProblem, LoadedBasis, isBetweenBounds } from './basis.js';
import { EntryNames, entryLine, framed, readEntries } from './entries.js';

export function punchLines(problem: BasisProblem, basis: Basis): string[] {
  const { n, m, lower } = problem;
  const { states, x } = basis;
  const { nameOf, columns } = new EntryNames(problem);
  const entries: string[] = [];
  let slack = n;
  for (let j = 0; j < n; j++) {
    if (states[j] === BASIC) {
      while (states[slack] === BASIC) slack++;
      entries.push(entryLine(states[slack] === AT_UPPER ? 'XU' : 'XL', nameOf(j), nameOf(slack++), x[j]));
    } else if (isBetweenBounds(problem, basis, j)) {
      entries.push(entryLine('SB', nameOf(j), '', x[j]));
    } else if (states[j] === AT_UPPER || lower[j] !== 0) {
      entries.push(entryLine(states[j] === AT_UPPER ? 'UL' : 'LL', nameOf(j), '', x[j]));
    }
  }
  for (let j = n; j < n + m; j++) {
    // The second name is always a row's, so repeating it tells a slack from a column of the same name.
    const name = nameOf(j);
    if (isBetweenBounds(problem, basis, j)) entries.push(entryLine('SB', name, columns.has(name) ? name : '', x[j]));
  }
  return framed(problem, 'PUNCH/INSERT', entries);
}

export function readInsert(reader: LineReader, problem: BasisProblem): LoadedBasis {
  const names = new EntryNames(problem);
  const basis = new LoadedBasis(problem);
  basis.states.fill(BASIC, problem.n);
  for (const entry of readEntries(reader, ['XL', 'XU', 'LL', 'UL', 'SB'], names)) {
    const { key, value } = entry;
    const j = names.variable(entry, key === 'SB' && entry.first === entry.second);
    const slack = key.startsWith('X') ? names.slack(entry) : -1;
    if (basis.states[j] >= SUPERBASIC || (slack >= 0 && basis.states[slack] !== BASIC)) continue;
    if (slack >= 0) {
      basis.states[j] = BASIC;
      basis.fix(slack, key === 'XU' ? AT_UPPER : AT_LOWER);
    } else if (key === 'SB') {
      basis.release(j, value!);
    } else {
      basis.fix(j, key === 'UL' ? AT_UPPER : AT_LOWER);
    }
    basis.remember(j, value);
  }
  return basis;
}
