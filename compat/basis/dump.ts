// Dump and Load files: a line for every variable, with its state and value.
import { BASIC, SUPERBASIC } from '../../src/sparse-qp/types.js';
import type { LineReader } from '../text.js';
import { type Basis, type BasisProblem, LoadedBasis, isBetweenBounds } from './basis.js';
import { EntryNames, entryLine, framed, readEntries } from './entries.js';

/** The key of each state, 0 to 3. */
const KEYS = ['LL', 'UL', 'SB', 'BS'];

export function dumpLines(problem: BasisProblem, basis: Basis): string[] {
  const { nameOf } = new EntryNames(problem);
  const entries = Array.from({ length: problem.n + problem.m }, (_, j) => {
    const state = isBetweenBounds(problem, basis, j) ? SUPERBASIC : basis.states[j];
    return entryLine(KEYS[state], nameOf(j), '', basis.x[j]);
  });
  return framed(problem, 'DUMP/LOAD', entries);
}

export function readLoad(reader: LineReader, problem: BasisProblem): LoadedBasis {
  const { n, m } = problem;
  const names = new EntryNames(problem);
  const basis = new LoadedBasis(problem);
  const seen = new Set<string>();
  let basics = 0;
  for (const entry of readEntries(reader, KEYS, names)) {
    // Columns come first, so a name that a row shares means the row the second time.
    const j = names.variable(entry, seen.has(entry.first));
    seen.add(entry.first);
    if (basis.states[j] >= SUPERBASIC) continue;
    const state = KEYS.indexOf(entry.key);
    if (state < SUPERBASIC) {
      basis.fix(j, state);
    } else if (state === BASIC && basics < m) {
      basis.states[j] = BASIC;
      basics++;
    } else {
      basis.release(j, entry.value ?? basis.x[j]);
    }
    basis.remember(j, entry.value);
  }
  // A partial basis is completed with slacks: nonbasic ones first, and superbasic ones only if those run out.
  for (const highest of [SUPERBASIC - 1, SUPERBASIC]) {
    for (let j = n; j < n + m && basics < m; j++) {
      if (basis.states[j] > highest) continue;
      if (basis.states[j] === SUPERBASIC) basis.superbasics--;
      basis.states[j] = BASIC;
      basics++;
    }
  }
  return basis;
}
