// The matrix constraints. Each function checks everything before it changes anything.
import type { Arguments } from '../../compat/arguments.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import { findRepeat } from '../../compat/repeats.js';
import type { Box } from '../../compat/types.js';
import { requireMemory } from '../../src/allocation.js';
import { NONE, Terms } from '../../src/sdp/problem.js';
import { nvarFault } from './define.js';
import { checkTriplets, countFault, countsFault, entryFault, sumOf, type Shape, type Triplets } from './entries.js';
import { EXITS } from './exits.js';
import { BYTES_PER_INDEX, type HandleData } from './handle.js';

type Numbers = ArrayLike<number>;

/** Matrices that follow one another in one set of triplets. */
export interface MatrixList extends Triplets {
  /** How many entries each has, and the room for them all. */
  readonly counts: Numbers;
  readonly room: number;
  readonly order: number;
}

function listFault(check: Arguments, list: MatrixList, length: number): Outcome | undefined {
  const { letter } = list;
  check.integers(`nnz${letter}`, list.counts, length);
  check.integer(`nnz${letter}sum`, list.room);
  return (
    countFault(`dim${letter}`, check.integer(`dim${letter}`, list.order), 1) ??
    countsFault(`nnz${letter}`, list.counts, length, list.room)
  );
}

function entriesFault(
  check: Arguments,
  list: MatrixList,
  length: number,
  name: (k: number) => string,
  blockOfRow?: Int32Array,
): Outcome | undefined {
  const shape: Shape = { rows: list.order, columns: list.order, symmetric: true, blockOfRow };
  checkTriplets(check, list, sumOf(list.counts, length));
  for (let k = 0, first = 0; k < length; first += list.counts[k++]) {
    const fault = list.counts[k] > 0 && entryFault(list, first, first + list.counts[k], shape, () => name(k));
    if (fault) return fault;
  }
  return undefined;
}

function requireRows({ blockStarts, blockSizes }: HandleData, count: number): void {
  requireMemory(BYTES_PER_INDEX * (blockStarts[blockSizes.length] + count));
}

function appendBlock({ blockStarts, blockSizes }: HandleData, size: number): void {
  blockStarts.push(blockStarts[blockSizes.length] + size);
  blockSizes.push(size);
}

function sizesFault(sizes: readonly number[], dima: number): Outcome | undefined {
  const small = sizes.findIndex((size) => size < 1);
  if (small >= 0) return outcome(EXITS.badList, `blksizea(${small + 1}) = ${sizes[small]}, but must be at least 1.`);
  const sum = sumOf(sizes, sizes.length);
  return sum === dima
    ? undefined
    : outcome(EXITS.badList, `The elements of blksizea add up to ${sum}, but dima = ${dima}.`);
}

function blockOfEachRow(sizes: readonly number[], order: number): Int32Array | undefined {
  if (sizes.length === 1) return undefined;
  const blocks = new Int32Array(order);
  for (let block = 0, row = 0; block < sizes.length; block++) blocks.fill(block, row, (row += sizes[block]));
  return blocks;
}

export function addLinearMatrices(
  check: Arguments,
  data: HandleData,
  nvar: number,
  list: MatrixList,
  nblk: number,
  blksizea: Numbers,
  idblk: Box<number>,
): Outcome {
  if (check.integerBox('idblk', idblk) !== 0) return outcome(EXITS.mismatch, `idblk = ${idblk.value}, but must be 0.`);
  const badSize =
    nvarFault(check, data, nvar) ??
    listFault(check, list, nvar + 1) ??
    countFault('nblk', check.integer('nblk', nblk), 1);
  if (badSize) return badSize;
  requireRows(data, list.order);
  if (nblk > 1) check.integers('blksizea', blksizea, nblk);
  const sizes = Array.from({ length: nblk }, (_, k) => (nblk > 1 ? blksizea[k] : list.order));
  const fault =
    sizesFault(sizes, list.order) ??
    entriesFault(check, list, nvar + 1, (k) => `A_${k}`, blockOfEachRow(sizes, list.order));
  if (fault) return fault;

  const { counts, rows, columns, values } = list;
  const shift = data.blockStarts[data.blockSizes.length] - 1;
  const terms = new Terms(sumOf(counts, nvar + 1));
  for (let k = 0, p = 0; k <= nvar; k++) {
    for (const end = p + counts[k]; p < end; p++) {
      terms.add(rows[p] + shift, columns[p] + shift, k === 0 ? NONE : k - 1, NONE, k === 0 ? -values[p] : values[p]);
    }
  }
  data.matrix.push(terms);
  for (const size of sizes) appendBlock(data, size);
  idblk.value = data.blockSizes.length;
  return SUCCESS;
}

function targetFault({ blockSizes, bilinearBlocks }: HandleData, idblk: number, dimq: number): Outcome | undefined {
  if (idblk < 0 || idblk > blockSizes.length)
    return outcome(EXITS.mismatch, `idblk = ${idblk}, but the problem has ${blockSizes.length} matrix constraints.`);
  if (idblk === 0) return undefined;
  if (bilinearBlocks.has(idblk)) return outcome(EXITS.alreadyBilinear, `idblk = ${idblk}.`);
  return dimq === blockSizes[idblk - 1]
    ? undefined
    : outcome(EXITS.wrongOrder, `dimq = ${dimq}, but constraint ${idblk} has order ${blockSizes[idblk - 1]}.`);
}

function pairsFault(qi: Numbers, qj: Numbers, nq: number, n: number): Outcome | undefined {
  const pair = (k: number): string => `Pair ${k + 1} is (${qi[k]}, ${qj[k]})`;
  for (let k = 0; k < nq; k++) {
    if (qi[k] < 1 || qi[k] > qj[k] || qj[k] > n)
      return outcome(EXITS.badPair, `${pair(k)}, but 1 <= qi <= qj <= ${n} is required.`);
  }
  const repeat = findRepeat(qi, qj, 0, nq);
  return repeat && outcome(EXITS.badPair, `${pair(repeat.later)}, as pair ${repeat.earlier + 1} is.`);
}

export function addBilinearMatrices(
  check: Arguments,
  data: HandleData,
  nq: number,
  qi: Numbers,
  qj: Numbers,
  list: MatrixList,
  idblk: Box<number>,
): Outcome {
  const target = check.integerBox('idblk', idblk);
  const badSize =
    countFault('nq', check.integer('nq', nq), 1) ?? listFault(check, list, nq) ?? targetFault(data, target, list.order);
  if (badSize) return badSize;
  if (target === 0) requireRows(data, list.order);
  check.integers('qi', qi, nq);
  check.integers('qj', qj, nq);
  const fault =
    pairsFault(qi, qj, nq, data.variableCount) ??
    entriesFault(check, list, nq, (k) => `the matrix of pair (${qi[k]}, ${qj[k]})`);
  if (fault) return fault;

  const { counts, rows, columns, values } = list;
  const block = target > 0 ? target : data.blockSizes.length + 1;
  const shift = data.blockStarts[block - 1] - 1;
  const terms = new Terms(sumOf(counts, nq));
  for (let k = 0, p = 0; k < nq; k++) {
    for (const end = p + counts[k]; p < end; p++)
      terms.add(rows[p] + shift, columns[p] + shift, qi[k] - 1, qj[k] - 1, values[p]);
  }
  data.matrix.push(terms);
  if (target === 0) appendBlock(data, list.order);
  data.bilinearBlocks.add(block);
  idblk.value = block;
  return SUCCESS;
}
