import { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { SUCCESS, callFortran, outcome, type Outcome } from '../../compat/exits.js';
import { FileError } from '../../compat/files.js';
import { readSdpa, type SdpaModel } from '../../compat/sdpa/read.js';
import { FormatError } from '../../compat/text.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { advisoryUnit, readUnit, writeLine } from '../../compat/units.js';
import { EXITS } from './exits.js';

function readModel(infile: number, listing: boolean): SdpaModel | Outcome {
  try {
    const reader = readUnit(infile);
    const echo = (line: string): void => writeLine(advisoryUnit(), `${String(reader.lineNumber).padStart(7)}  ${line}`);
    return readSdpa(reader, listing ? echo : undefined);
  } catch (error) {
    if (error instanceof FileError || error instanceof FormatError)
      return outcome(EXITS.malformed, `Unit ${infile}, ${error.message}.`);
    throw error;
  }
}

/**
 * Reads a linear semidefinite program in the sparse SDPA format, into the arguments of {@link e04ref} and {@link e04rnf}.
 *
 * @param infile - In: the unit to read. Requires infile ≥ 0.
 * @param maxnvar - In: the room for variables. Requires maxnvar ≥ 0.
 * @param maxnblk - In: the room for blocks. Requires maxnblk ≥ 0.
 * @param maxnnz - In: the room for entries. Requires maxnnz ≥ 0.
 * @param filelst - In: nonzero to list the file on the advisory unit.
 * @param nvar - Out: the number of variables.
 * @param nblk - Out: the number of blocks. A diagonal block of order k counts as k blocks of order 1.
 * @param nnz - Out: the number of entries.
 * @param cvec - Out [maxnvar]: the objective.
 * @param nnza - Out [maxnvar + 1]: the number of entries in each of A₀ to Aₙ.
 * @param irowa - Out [maxnnz]: the rows of the entries, counted through all the blocks, matrix by matrix.
 * @param icola - Out [maxnnz]: their columns, on or above the diagonal.
 * @param a - Out [maxnnz]: their values.
 * @param blksizea - Out [maxnblk]: the orders of the blocks, whose sum is `dima`.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04rdf(
  infile: number,
  maxnvar: number,
  maxnblk: number,
  maxnnz: number,
  filelst: number,
  nvar: Box<number>,
  nblk: Box<number>,
  nnz: Box<number>,
  cvec: Reals,
  nnza: Integers,
  irowa: Integers,
  icola: Integers,
  a: Reals,
  blksizea: Integers,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04rdf');
  for (const [name, box] of Object.entries({ nvar, nblk, nnz })) check.box(name, box);
  callFortran(check, ifail, () => {
    const negative = Object.entries({ infile, maxnvar, maxnblk, maxnnz }).find(
      ([name, value]) => check.integer(name, value) < 0,
    );
    if (negative) return outcome(EXITS.negative, `${negative.join(' = ')}.`);
    check.realsOut('cvec', cvec, maxnvar);
    check.array('nnza', nnza, maxnvar && maxnvar + 1);
    check.array('irowa', irowa, maxnnz);
    check.array('icola', icola, maxnnz);
    check.realsOut('a', a, maxnnz);
    check.array('blksizea', blksizea, maxnblk);
    const model = readModel(infile, check.integer('filelst', filelst) !== 0);
    if ('ifail' in model) return model;
    [nvar.value, nblk.value, nnz.value] = [model.cvec.length, model.blksizea.length, model.a.length];
    if (nvar.value > maxnvar || nblk.value > maxnblk || nnz.value > maxnnz) {
      return outcome(EXITS.noRoom, `They are nvar = ${nvar.value}, nblk = ${nblk.value} and nnz = ${nnz.value}.`);
    }
    for (const [name, array] of Object.entries({ cvec, nnza, irowa, icola, a, blksizea }))
      copyInto(array, model[name as keyof SdpaModel]);
    return SUCCESS;
  });
}
