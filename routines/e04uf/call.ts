// The arguments that e04uf, e04uc and e04us have in common, and their checks.
import type { Arguments } from '../../compat/arguments.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { firstNonFinite } from '../../src/finite.js';
import type { Options, Sizes } from './options.js';

export interface Call extends Sizes {
  readonly check: Arguments;
  readonly lda: number;
  readonly ldcj: number;
  readonly ldr: number;
  readonly a: Reals;
  readonly bl: Reals;
  readonly bu: Reals;
  readonly iter: Box<number>;
  readonly istate: Integers;
  readonly c: Reals;
  readonly cjac: Reals;
  readonly clamda: Reals;
  readonly objf: Box<number>;
  readonly r: Reals;
  readonly x: Reals;
  /** Absent in the Toolbox forms that have no such arguments. */
  readonly workspace?: Workspace;
}

export type Counts = Omit<Sizes, 'verbose'>;

export interface Workspace {
  readonly iwork: Integers;
  readonly liwork: number;
  readonly work: Reals;
  readonly lwork: number;
}

/** The elements that a matrix spans. The last column needs no padding, so a block of a larger matrix will do. */
export function span(rows: number, ld: number, columns: number): number {
  return rows > 0 ? ld * (columns - 1) + rows : 0;
}

export function leastIwork({ n, nclin, ncnln }: Counts): number {
  return 3 * n + nclin + 2 * ncnln;
}

/** The documented minimum for e04uc, to which e04uf and e04us each add. */
export function leastWork({ n, nclin, ncnln }: Counts): number {
  if (ncnln > 0) return 2 * n * n + n * nclin + 2 * n * ncnln + 20 * n + 11 * nclin + 21 * ncnln;
  return nclin > 0 ? 2 * n * n + 20 * n + 11 * nclin : 20 * n;
}

/** A sentence on an integer argument that is too small. */
export function belowLeast(check: Arguments, name: string, value: number, least: number): string | undefined {
  return check.integer(name, value) < least ? `${name} = ${value}, and must be at least ${least}.` : undefined;
}

export function sizesFault({ check, n, nclin, ncnln, lda, ldcj, ldr }: Call): string | undefined {
  return (
    belowLeast(check, 'n', n, 1) ??
    belowLeast(check, 'nclin', nclin, 0) ??
    belowLeast(check, 'ncnln', ncnln, 0) ??
    belowLeast(check, 'lda', lda, Math.max(1, nclin)) ??
    belowLeast(check, 'ldcj', ldcj, Math.max(1, ncnln)) ??
    belowLeast(check, 'ldr', ldr, n)
  );
}

export function workspaceFault(call: Call, neededWork: number): string | undefined {
  const { check, workspace } = call;
  if (!workspace) return undefined;
  const [liwork, lwork] = [check.integer('liwork', workspace.liwork), check.integer('lwork', workspace.lwork)];
  if (liwork >= leastIwork(call) && lwork >= neededWork) return undefined;
  return `liwork = ${liwork} and lwork = ${lwork}; the problem needs ${leastIwork(call)} and ${neededWork}.`;
}

/** Throws for an argument of the wrong kind or length. */
export function checkShapes(call: Call): void {
  const { check, n, nclin, ncnln, workspace } = call;
  const total = n + nclin + ncnln;
  check.array('a', call.a, span(nclin, call.lda, n));
  check.array('bl', call.bl, total);
  check.array('bu', call.bu, total);
  check.box('iter', call.iter);
  check.array('istate', call.istate, total);
  check.realsOut('c', call.c, ncnln);
  check.realsOut('cjac', call.cjac, span(ncnln, call.ldcj, n));
  check.realsOut('clamda', call.clamda, total);
  check.box('objf', call.objf);
  check.realsOut('r', call.r, span(n, call.ldr, n));
  check.realsOut('x', call.x, n);
  if (!workspace) return;
  check.array('iwork', workspace.iwork, workspace.liwork);
  check.realsOut('work', workspace.work, workspace.lwork);
}

export function vectorFault(check: Arguments, name: string, vector: Reals, length: number): string | undefined {
  check.reals(name, vector, length);
  const j = firstNonFinite(vector, length);
  return j < 0 ? undefined : `${name}(${j + 1}) is ${vector[j]}.`;
}

/** `rowsOf(j)` leading elements of each column j are referenced. */
function matrixFault(call: Call, name: 'a' | 'r', ld: number, rowsOf: (j: number) => number): string | undefined {
  const matrix = call[name];
  for (let j = 0; j < call.n; j++) {
    for (let i = 0, rows = rowsOf(j); i < rows; i++) {
      const value = matrix[i + j * ld];
      if (!Number.isFinite(value))
        return `${name}(${i + 1},${j + 1}) is ${call.check.real(`${name}[${i + j * ld}]`, value)}.`;
    }
  }
  return undefined;
}

function constraintName({ n, nclin }: Sizes, k: number): string {
  if (k < n) return `variable ${k + 1}`;
  return k < n + nclin ? `linear constraint ${k - n + 1}` : `nonlinear constraint ${k - n - nclin + 1}`;
}

function boundsFault(call: Call, infinite: number): string | undefined {
  const { check, bl, bu } = call;
  const total = call.n + call.nclin + call.ncnln;
  check.reals('bl', bl, total);
  check.reals('bu', bu, total);
  for (let k = 0; k < total; k++) {
    if (bl[k] <= bu[k] && bl[k] < infinite && bu[k] > -infinite) continue;
    const cause = bl[k] <= bu[k] ? `leave no value below the Infinite Bound Size, ${infinite}` : 'are inconsistent';
    return `The bounds on ${constraintName(call, k)} ${cause}: bl(${k + 1}) = ${bl[k]} and bu(${k + 1}) = ${bu[k]}.`;
  }
  return undefined;
}

function warmStartFault(call: Call): string | undefined {
  const { check, istate } = call;
  const total = call.n + call.nclin + call.ncnln;
  check.integers('istate', istate, total);
  for (let k = 0; k < total; k++) {
    if (istate[k] < -2 || istate[k] > 4) return `istate(${k + 1}) = ${istate[k]}; a Warm Start needs -2 to 4.`;
  }
  return matrixFault(call, 'r', call.ldr, (j) => j + 1);
}

/** A sentence on the first value in the arrays that is not valid. */
export function dataFault(call: Call, options: Options): string | undefined {
  return (
    boundsFault(call, options.infiniteBound) ??
    matrixFault(call, 'a', call.lda, () => call.nclin) ??
    vectorFault(call.check, 'x', call.x, call.n) ??
    (options.start === 'Warm Start' ? warmStartFault(call) : undefined)
  );
}
