// The objective, the bounds and the linear constraints. Each function checks everything before it changes anything.
import type { Arguments } from '../../compat/arguments.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import type { Box } from '../../compat/types.js';
import { NONE, Terms } from '../../src/sdp/problem.js';
import { optionsOf } from '../e04sv/options.js';
import { boundsFault, checkTriplets, countFault, entryFault, nonFiniteFault, type Triplets } from './entries.js';
import { EXITS } from './exits.js';
import type { HandleData } from './handle.js';

type Numbers = ArrayLike<number>;

export function nvarFault(check: Arguments, { variableCount }: HandleData, nvar: number): Outcome | undefined {
  if (check.integer('nvar', nvar) === variableCount) return undefined;
  return outcome(EXITS.mismatch, `nvar = ${nvar}, but the problem has ${variableCount} variables.`);
}

export function setLinearObjective(check: Arguments, data: HandleData, nvar: number, cvec: Numbers): Outcome {
  const mismatch = nvarFault(check, data, nvar);
  if (mismatch) return mismatch;
  check.reals('cvec', cvec, nvar);
  const fault = nonFiniteFault('cvec', cvec, nvar);
  if (fault) return fault;
  data.objective = new Terms(nvar);
  for (let j = 0; j < nvar; j++) data.objective.add(0, 0, j, NONE, cvec[j]);
  return SUCCESS;
}

function idxcFault(idxc: Numbers, nnzc: number, n: number): Outcome | undefined {
  for (let k = 0; k < nnzc; k++) {
    const least = k === 0 ? 1 : idxc[k - 1] + 1;
    if (idxc[k] < least || idxc[k] > n)
      return outcome(EXITS.badList, `idxc(${k + 1}) = ${idxc[k]}, but the elements must rise within 1 to ${n}.`);
  }
  return undefined;
}

export function setQuadraticObjective(
  check: Arguments,
  data: HandleData,
  nnzc: number,
  idxc: Numbers,
  c: Numbers,
  nnzh: number,
  hessian: Triplets,
): Outcome {
  const n = data.variableCount;
  const badCount =
    countFault('nnzc', check.integer('nnzc', nnzc), 0) ?? countFault('nnzh', check.integer('nnzh', nnzh), 0);
  if (badCount) return badCount;
  check.integers('idxc', idxc, nnzc);
  check.reals('c', c, nnzc);
  checkTriplets(check, hessian, nnzh);
  const shape = { rows: n, columns: n, symmetric: true };
  const fault =
    idxcFault(idxc, nnzc, n) ?? nonFiniteFault('c', c, nnzc) ?? entryFault(hessian, 0, nnzh, shape, () => 'H');
  if (fault) return fault;
  const { rows, columns, values } = hessian;
  const terms = new Terms(nnzc + nnzh);
  for (let k = 0; k < nnzc; k++) terms.add(0, 0, idxc[k] - 1, NONE, c[k]);
  for (let k = 0; k < nnzh; k++)
    terms.add(0, 0, rows[k] - 1, columns[k] - 1, rows[k] === columns[k] ? values[k] / 2 : values[k]);
  data.objective = terms.length > 0 ? terms : undefined;
  return SUCCESS;
}

/** The limits with their infinities made plain, by Infinite Bound Size as it is now; or else their fault. */
function readLimits(
  check: Arguments,
  data: HandleData,
  count: number,
  bl: Numbers,
  bu: Numbers,
): Outcome | { lower: number[]; upper: number[] } {
  check.reals('bl', bl, count);
  check.reals('bu', bu, count);
  const { infiniteBound } = optionsOf(data.options);
  return (
    boundsFault(bl, bu, count, infiniteBound) ?? {
      lower: Array.from({ length: count }, (_, k) => (bl[k] <= -infiniteBound ? -Infinity : bl[k])),
      upper: Array.from({ length: count }, (_, k) => (bu[k] >= infiniteBound ? Infinity : bu[k])),
    }
  );
}

export function setBounds(check: Arguments, data: HandleData, nvar: number, bl: Numbers, bu: Numbers): Outcome {
  const limits = nvarFault(check, data, nvar) ?? readLimits(check, data, nvar, bl, bu);
  if ('ifail' in limits) return limits;
  data.bounds = limits;
  return SUCCESS;
}

function idlcFault(data: HandleData, idlc: number, nclin: number): Outcome | undefined {
  const count = data.rowLimits.lower.length;
  if (idlc < 0 || idlc > count)
    return outcome(EXITS.mismatch, `idlc = ${idlc}, but the problem has ${count} linear constraints.`);
  return idlc > 0 && nclin !== 1
    ? outcome(EXITS.badCount, `nclin = ${nclin}, but must be 1 to replace a constraint.`)
    : undefined;
}

function removeRow({ rows }: HandleData, row: number): void {
  const at = rows.findIndex((terms) => terms.rows.subarray(0, terms.length).includes(row));
  if (at < 0) return;
  const old = rows[at];
  const kept = new Terms(old.length);
  for (let k = 0; k < old.length; k++)
    if (old.rows[k] !== row) kept.add(old.rows[k], old.rows[k], old.firsts[k], NONE, old.values[k]);
  if (kept.length > 0) rows[at] = kept;
  else rows.splice(at, 1);
}

export function setRows(
  check: Arguments,
  data: HandleData,
  nclin: number,
  bl: Numbers,
  bu: Numbers,
  nnzb: number,
  matrix: Triplets,
  idlc: Box<number>,
): Outcome {
  const replaced = check.integerBox('idlc', idlc);
  const limits =
    countFault('nclin', check.integer('nclin', nclin), 0) ??
    countFault('nnzb', check.integer('nnzb', nnzb), 0) ??
    idlcFault(data, replaced, nclin) ??
    readLimits(check, data, nclin, bl, bu);
  if ('ifail' in limits) return limits;
  checkTriplets(check, matrix, nnzb);
  const fault = entryFault(matrix, 0, nnzb, { rows: nclin, columns: data.variableCount, symmetric: false }, () => 'B');
  if (fault) return fault;

  const { lower, upper } = data.rowLimits;
  const first = replaced > 0 ? replaced - 1 : lower.length;
  const terms = new Terms(nnzb);
  for (let k = 0; k < nnzb; k++)
    terms.add(first + matrix.rows[k] - 1, first + matrix.rows[k] - 1, matrix.columns[k] - 1, NONE, matrix.values[k]);
  if (replaced > 0) removeRow(data, first);
  data.rows.push(terms);
  for (let i = 0; i < nclin; i++) [lower[first + i], upper[first + i]] = [limits.lower[i], limits.upper[i]];
  idlc.value = first + nclin;
  return SUCCESS;
}
