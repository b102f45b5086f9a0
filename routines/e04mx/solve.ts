// Reads the file, and hands the model over in the caller's arrays.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import { FileError } from '../../compat/files.js';
import type { MpsMatrix, MpsModel } from '../../compat/mps/model.js';
import { readMps } from '../../compat/mps/read.js';
import { FormatError, quoted } from '../../compat/text.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { advisoryUnit, readUnit, writeLine } from '../../compat/units.js';
import { EXITS } from './exits.js';

const SIZES = ['n', 'm', 'nnz', 'ncolh', 'nnzh', 'lintvar'] as const;
const NO_BOUND = 1e20;

type Sizes<T> = Record<(typeof SIZES)[number], T>;

export interface Call {
  infile: number;
  listing: boolean;
  /** The room for each size: `maxn` and the rest. */
  limits: Sizes<number>;
  sizes: Sizes<Box<number>>;
  iobj: Box<number>;
  nname: Box<number>;
  minmax: Box<number>;
  a: Reals;
  irowa: Integers;
  iccola: Integers;
  bl: Reals;
  bu: Reals;
  pnames: string[];
  crname: string[];
  h: Reals;
  irowh: Integers;
  iccolh: Integers;
  intvar: Integers;
}

export function readProblem(check: Arguments, call: Call): Outcome {
  const { infile, limits } = call;
  for (const size of SIZES) {
    check.integer(`max${size}`, limits[size]);
    check.box(size, call.sizes[size]);
  }
  for (const name of ['iobj', 'nname', 'minmax'] as const) check.box(name, call[name]);
  if (check.integer('infile', infile) < 0) return outcome(EXITS.badArgument, `infile = ${infile}.`);
  const query = limits.n < 1 || limits.m < 1 || limits.nnz < 1;
  if (!query) checkArrays(check, call);

  let model: MpsModel;
  try {
    model = readChosen(infile, call.pnames);
  } catch (error) {
    if (error instanceof FileError) return outcome(EXITS.badArgument, `infile = ${infile}: ${error.message}.`);
    if (error instanceof FormatError) return outcome(EXITS.malformed, `Unit ${infile}, ${error.message}.`);
    throw error;
  }
  const sizes = sizesOf(model, limits.lintvar >= 0);
  for (const size of SIZES) call.sizes[size].value = sizes[size];
  call.iobj.value = model.objectiveRow + 1;
  call.nname.value = model.n + model.m;
  call.minmax.value = model.objectiveRow < 0 && sizes.nnzh === 0 ? 0 : model.maximize ? 1 : -1;
  if (call.listing) list(model, sizes);
  if (query) return SUCCESS;

  const short = SIZES.filter((size) => sizes[size] > Math.max(0, limits[size]));
  if (short.length > 0) {
    return outcome(
      EXITS.noRoom,
      short.map((size) => `max${size} = ${limits[size]}, and ${sizes[size]} is needed.`).join(' '),
    );
  }
  deliver(model, sizes, call);
  return model.freeFormatLine === 0 ? SUCCESS : outcome(EXITS.freeFormat, `See line ${model.freeFormatLine}.`);
}

function checkArrays(check: Arguments, call: Call): void {
  const { n, m, nnz, ncolh, nnzh, lintvar } = call.limits;
  check.realsOut('a', call.a, nnz);
  check.array('irowa', call.irowa, nnz);
  check.array('iccola', call.iccola, n + 1);
  check.realsOut('bl', call.bl, n + m);
  check.realsOut('bu', call.bu, n + m);
  check.array('pnames', call.pnames, 5);
  check.array('crname', call.crname, n + m);
  check.realsOut('h', call.h, nnzh);
  check.array('irowh', call.irowh, nnzh);
  check.array('iccolh', call.iccolh, ncolh > 0 ? ncolh + 1 : 0);
  check.array('intvar', call.intvar, lintvar);
}

/** The problem on a unit, with the objective and the sets that `pnames` asks for. */
function readChosen(unit: number, pnames: readonly unknown[] | null): MpsModel {
  const [name, objective, rhs, ranges, bounds] = [0, 1, 2, 3, 4].map((k) => String(pnames?.[k] ?? '').trim());
  const reader = readUnit(unit);
  if (reader.lineNumber > 0 && reader.remaining === 0) throw reader.error('the file has been read: open it again');
  const model = readMps(reader, { objective, rhs, ranges, bounds });
  if (name === '' || name === model.name) return model;
  throw reader.error(`the problem that ends here is ${quoted(model.name)}, but pnames asks for ${quoted(name)}`);
}

function sizesOf({ n, m, matrix, hessian, integers }: MpsModel, withIntegers: boolean): Sizes<number> {
  const [nnz, ncolh, nnzh] = [matrix.value.length, hessian.start.length - 1, hessian.value.length];
  return { n, m, nnz, ncolh, nnzh, lintvar: withIntegers ? integers.length : 0 };
}

function list({ name, selection, maximize, freeFormatLine }: MpsModel, sizes: Sizes<number>): void {
  const facts = {
    Problem: quoted(name),
    Format: freeFormatLine === 0 ? 'fixed columns' : 'free',
    Objective: `${quoted(selection.objective)} (${maximize ? 'Max' : 'Min'})`,
    ROWS: `${sizes.m} rows`,
    COLUMNS: `${sizes.n} columns, ${sizes.lintvar} of them integer, with ${sizes.nnz} elements`,
    RHS: quoted(selection.rhs),
    RANGES: quoted(selection.ranges),
    BOUNDS: quoted(selection.bounds),
    QUADOBJ: `${sizes.ncolh} columns with ${sizes.nnzh} elements`,
  };
  for (const [label, text] of Object.entries(facts)) writeLine(advisoryUnit(), ` ${label.padEnd(11)}${text}`);
}

function deliverMatrix({ start, row, value }: MpsMatrix, values: Reals, rows: Integers, starts: Integers): void {
  copyInto(values, value);
  row.forEach((i, k) => (rows[k] = i + 1));
  start.forEach((k, j) => (starts[j] = k + 1));
}

function deliver(model: MpsModel, sizes: Sizes<number>, call: Call): void {
  const { objective, rhs, ranges, bounds } = model.selection;
  deliverMatrix(model.matrix, call.a, call.irowa, call.iccola);
  if (sizes.ncolh > 0) deliverMatrix(model.hessian, call.h, call.irowh, call.iccolh);
  const finite = (bound: number): number => Math.max(-NO_BOUND, Math.min(NO_BOUND, bound));
  model.names.forEach((name, j) => {
    call.crname[j] = name;
    call.bl[j] = finite(model.lower[j]);
    call.bu[j] = finite(model.upper[j]);
  });
  [model.name, objective, rhs, ranges, bounds].forEach((name, k) => (call.pnames[k] = name));
  for (let k = 0; k < sizes.lintvar; k++) call.intvar[k] = model.integers[k] + 1;
}
