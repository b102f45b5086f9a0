// Reads MPS and QPS files, in fixed columns or free format.
import { FormatError, type LineReader, quoted } from '../text.js';
import { fixedFields, freeFields } from './fields.js';
import { readBounds, readRowValues, rowLimits } from './limits.js';
import { type Rows, readColumns, readHessian, readRows } from './matrices.js';
import type { MpsModel, MpsSelection } from './model.js';
import { findSections } from './sections.js';
import { MpsSource } from './source.js';

const FIRST_OF_EACH: MpsSelection = { objective: '', rhs: '', ranges: '', bounds: '' };

/**
 * A file does not say which layout it has. Fixed columns, which allow blanks in names, hold if every line keeps to
 * them; otherwise the whole file is free format. Throws a `FormatError` for a malformed file.
 */
export function readMps(reader: LineReader, wanted: MpsSelection = FIRST_OF_EACH): MpsModel {
  const sections = findSections(reader);
  const title = sections.get('NAME')?.argument ?? '';
  const name = title.split(/\s/, 1)[0];
  let misfit: FormatError;
  try {
    const fixedName = /^\S/.test(title.slice(8)) ? name : title.slice(0, 8).trim();
    return { name: fixedName, freeFormatLine: 0, ...readProblem(new MpsSource(sections, fixedFields), wanted) };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    misfit = error;
  }
  try {
    return { name, freeFormatLine: misfit.line!, ...readProblem(new MpsSource(sections, freeFields), wanted) };
  } catch (error) {
    // The reading that got further has the file's layout, and so the true fault.
    throw error instanceof FormatError && error.line! < misfit.line! ? misfit : error;
  }
}

function readProblem(source: MpsSource, wanted: MpsSelection): Omit<MpsModel, 'name' | 'freeFormatLine'> {
  const maximize = readSense(source);
  const rows = readRows(source);
  const objectiveRow = findObjective(source, rows, wanted.objective);
  const columns = readColumns(source, rows.table);
  const [n, m] = [columns.table.names.length, rows.types.length];

  const [lower, upper] = [new Float64Array(n + m), new Float64Array(n + m).fill(Infinity)];
  const rhs = readRowValues(source, 'RHS', wanted.rhs, rows.table);
  const constant = 0 - (rhs.values.get(objectiveRow) ?? 0);
  if (!Number.isFinite(constant)) source.refuse('the right-hand side of the objective is infinite');
  const ranges = readRowValues(source, 'RANGES', wanted.ranges, rows.table);
  rows.types.forEach((type, i) => {
    [lower[n + i], upper[n + i]] = rowLimits(type, rhs.values.get(i), ranges.values.get(i));
  });
  const bounds = readBounds(source, wanted.bounds, columns, lower, upper);

  return {
    selection: { objective: rows.table.names[objectiveRow] ?? '', rhs: rhs.set, ranges: ranges.set, bounds },
    maximize,
    n,
    m,
    objectiveRow,
    constant,
    matrix: columns.matrix,
    hessian: readHessian(source, columns.table),
    lower,
    upper,
    names: columns.table.names.concat(rows.table.names),
    integers: [...columns.integers].sort((a, b) => a - b),
  };
}

function readSense(source: MpsSource): boolean {
  const sense = source.setting('OBJSENSE');
  if (!/^((MIN|MAX)(IMI[SZ]E)?)?$/i.test(sense)) source.refuse(`${quoted(sense)} is neither MIN nor MAX`);
  return /^MAX/i.test(sense);
}

/** The caller's choice, else that of OBJNAME, else the first free row. */
function findObjective(source: MpsSource, { table, types }: Rows, wanted: string): number {
  const name = wanted || source.setting('OBJNAME');
  if (name === '') return types.indexOf('N');
  const row = table.indexOf(name);
  return types[row] === 'N' ? row : source.refuse(`the objective ${quoted(name)} is not a free row (type N)`);
}
