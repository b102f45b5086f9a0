// The sections that give the shape of the problem: ROWS, COLUMNS, and QUADOBJ or QMATRIX.
import { quoted } from '../text.js';
import { isMarker } from './fields.js';
import type { MpsMatrix } from './model.js';
import { type MpsSource, NameTable, forEachPair } from './source.js';

export interface Rows {
  table: NameTable;
  /** N (free), E, L or G. */
  types: string[];
}

export interface Columns {
  table: NameTable;
  matrix: MpsMatrix;
  integers: Set<number>;
}

export function readRows(source: MpsSource): Rows {
  const rows: Rows = { table: new NameTable(source, 'row'), types: [] };
  source.forEach('ROWS', ([type, name]) => {
    if (!/^[NELG]$/i.test(type)) source.refuse(`${quoted(type)} is not a row type: use N, E, L or G`);
    if (rows.table.has(name)) source.refuse(`there is already a row named ${quoted(name)}`);
    rows.table.add(name);
    rows.types.push(type.toUpperCase());
  });
  if (rows.types.length === 0) source.refuse('the ROWS section is empty');
  return rows;
}

export function readColumns(source: MpsSource, rows: NameTable): Columns {
  const table = new NameTable(source, 'column');
  const integers = new Set<number>();
  const [start, row, value]: number[][] = [[], [], []];
  const lastColumnOfRow = new Int32Array(rows.names.length).fill(-1);
  let integer = false;
  source.forEach('COLUMNS', (fields) => {
    const name = fields[1];
    if (isMarker(fields[2])) {
      integer = opensIntegers(source, fields[4], integer);
      return;
    }
    if (name !== table.names.at(-1)) {
      if (table.has(name)) source.refuse(`the entries of column ${quoted(name)} are not all together`);
      if (integer) integers.add(start.length);
      table.add(name);
      start.push(row.length);
    }
    forEachPair(fields, (rowName, field) => {
      const [i, entry] = [rows.indexOf(rowName), source.coefficient(field)];
      if (lastColumnOfRow[i] === start.length) source.refuse(`column ${quoted(name)} has row ${quoted(rowName)} twice`);
      lastColumnOfRow[i] = start.length;
      if (entry === 0) return;
      row.push(i);
      value.push(entry);
    });
  });
  if (start.length === 0) source.refuse('the COLUMNS section is empty');
  start.push(row.length);
  // The solvers need at least one element.
  if (row.length === 0) return { table, integers, matrix: compressed(start.fill(1, 1), [0], [0]) };
  return { table, integers, matrix: compressed(start, row, value) };
}

function opensIntegers(source: MpsSource, marker: string, open: boolean): boolean {
  const expected = open ? "'INTEND'" : "'INTORG'";
  if (marker.toUpperCase() !== expected) source.refuse(`the marker is ${quoted(marker)} where ${expected} is due`);
  return !open;
}

/** QUADOBJ gives each off-diagonal element once, in either triangle; QMATRIX gives both, which are averaged. */
export function readHessian(source: MpsSource, columns: NameTable): MpsMatrix {
  const section = source.has('QMATRIX') ? 'QMATRIX' : 'QUADOBJ';
  const entries: { i: number; j: number; value: number }[] = [];
  source.forEach(section, (fields) => {
    const first = columns.indexOf(fields[1]);
    forEachPair(fields, (name, field) => {
      const second = columns.indexOf(name);
      const value = source.coefficient(field) / (section === 'QMATRIX' && first !== second ? 2 : 1);
      if (value !== 0) entries.push({ i: Math.max(first, second), j: Math.min(first, second), value });
    });
  });
  entries.sort((a, b) => a.j - b.j || a.i - b.i);

  const order = entries.reduce((most, { i }) => Math.max(most, i + 1), 0);
  const [start, row, value]: number[][] = [[], [], []];
  for (let j = 0, k = 0; j < order; j++) {
    start.push(row.length);
    while (k < entries.length && entries[k].j === j) {
      const { i } = entries[k];
      let sum = 0;
      while (k < entries.length && entries[k].j === j && entries[k].i === i) sum += entries[k++].value;
      if (sum === 0) continue;
      row.push(i);
      value.push(sum);
    }
  }
  start.push(row.length);
  return compressed(start, row, value);
}

function compressed(start: number[], row: number[], value: number[]): MpsMatrix {
  return { start: Int32Array.from(start), row: Int32Array.from(row), value: Float64Array.from(value) };
}
