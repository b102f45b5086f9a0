// What the sparse solvers print about the problem, its scaling, the crash and each factorization.
import type { CrashReport, FactorizationReport, ScalingReport } from '../../src/sparse-qp/observer.js';
import type { SparseMatrix } from '../../src/sparse/matrix.js';
import { formatES, formatF, formatI } from '../format/numbers.js';

/** Counts of the rows and columns by their bounds, and the size of the elements outside the objective row. */
export function matrixLines(
  { rows: m, columns: n, start, index, value }: SparseMatrix,
  lower: ArrayLike<number>,
  upper: ArrayLike<number>,
  objectiveRow: number,
): string[] {
  const counts = (from: number, to: number): string => {
    let [free, fixed, bounded] = [0, 0, 0];
    for (let j = from; j < to; j++) {
      if (lower[j] === upper[j]) fixed++;
      else if (lower[j] === -Infinity && upper[j] === Infinity) free++;
      else if (lower[j] > -Infinity && upper[j] < Infinity) bounded++;
    }
    const total = to - from;
    return [total, total - free - fixed - bounded, free, fixed, bounded].map((count) => formatI(count, 12)).join('');
  };
  let [smallest, largest] = [Infinity, 0];
  for (let k = 0; k < start[n]; k++) {
    if (index[k] === objectiveRow || value[k] === 0) continue;
    smallest = Math.min(smallest, Math.abs(value[k]));
    largest = Math.max(largest, Math.abs(value[k]));
  }
  return [
    '',
    ' Matrix statistics',
    ' -----------------',
    `        ${['Total', 'Normal', 'Free', 'Fixed', 'Bounded'].map((title) => title.padStart(12)).join('')}`,
    ` Rows   ${counts(n, n + m)}`,
    ` Columns${counts(0, n)}`,
    '',
    ` No. of matrix elements${formatI(start[n], 21)}     Density${formatF((100 * start[n]) / (m * n), 12, 3)}`,
    ` Biggest ${formatES(largest, 35, 4)}  (outside the objective row)`,
    ` Smallest${formatES(Math.min(smallest, largest), 35, 4)}`,
  ];
}

export function scalingLines({ passes }: ScalingReport): string[] {
  return [
    '',
    ' Scaling',
    ' -------',
    '             Min elem    Max elem   Max col ratio',
    ...passes.map(
      ({ smallest, largest, ratio }, pass) =>
        ` After${formatI(pass, 3)}${formatES(smallest, 12, 2)}${formatES(largest, 12, 2)}${formatES(ratio, 16, 2)}`,
    ),
  ];
}

/** The row scales r(i) and the column scales c(j), five to a line. */
export function scaleLines({ scales }: ScalingReport, n: number): string[] {
  const table = (values: Float64Array): string[] =>
    Array.from({ length: Math.ceil(values.length / 5) }, (_, line) =>
      Array.from(
        values.subarray(5 * line, 5 * line + 5),
        (scale, k) => formatI(5 * line + k + 1, 8) + formatES(scale, 14, 5),
      ).join(''),
    );
  return [
    '',
    ' Row scales r(i)',
    ...table(scales.subarray(n)),
    '',
    ' Column scales c(j)',
    ...table(scales.subarray(0, n)),
  ];
}

/** Labelled figures, 18 characters each. */
export function figures(entries: Record<string, string>): string {
  return Object.entries(entries)
    .map(([label, text]) => ` ${label} ${text.trim().padStart(15 - label.length)} `)
    .join('')
    .trimEnd();
}

export function crashLines({ slacks, free, preferred, unit, double, triangle, pad }: CrashReport): string[] {
  return [
    '',
    figures({ Slacks: `${slacks}`, 'Free cols': `${free}`, Preferred: `${preferred}` }),
    figures({ Unit: `${unit}`, Double: `${double}`, Triangle: `${triangle}`, Pad: `${pad}` }),
  ];
}

export const DEMAND = { first: 0, frequency: 1, fill: 2, residual: 10, inconsistent: 11 };
const MERIT = { partial: 'Merit', rook: 'MerRP', complete: 'MerCP' };

/** One line on a factorization of the basis, and with `detailed` more on its factors. */
export function factorizationLines(lu: FactorizationReport, detailed: boolean): string[] {
  const counts = figures({
    Factor: `${lu.count}`,
    Demand: `${DEMAND[lu.reason]}`,
    Itn: `${lu.iteration}`,
    Nonlin: `${lu.nonlinear}`,
    Linear: `${lu.linear}`,
    Slacks: `${lu.slacks}`,
  });
  const lines = ['', `${counts}  B factorize`];
  if (!detailed) return lines;
  const real = (value: number): string => formatES(value, 9, 1);
  const fixed = (value: number): string => formatF(value, 9, 2);
  const length = lu.lengthL + lu.lengthU;
  const growth = { Akmax: real(lu.largestIntermediate), Agrwth: real(lu.largestIntermediate / lu.largestElement) };
  return [
    ...lines,
    figures({
      m: `${lu.order}`,
      n: `=${lu.order}`,
      Elems: `${lu.elements}`,
      Amax: real(lu.largestElement),
      Density: fixed((100 * lu.elements) / lu.order ** 2),
      [MERIT[lu.pivoting]]: fixed(lu.merit),
    }),
    figures({
      lenL: `${lu.lengthL}`,
      'L+U': `${length}`,
      Cmpressns: `${lu.compressions}`,
      Incres: fixed((100 * (length - lu.elements)) / lu.elements),
      Utri: `${lu.upperTriangle}`,
      lenU: `${lu.lengthU}`,
    }),
    figures({
      Ltol: real(lu.factorTolerance),
      Umax: real(lu.largestU),
      Ugrwth: real(lu.largestU / lu.largestElement),
      Ltri: `${lu.lowerTriangle}`,
      dense1: `${lu.fairlyDense}`,
      Lmax: real(lu.largestL),
    }),
    figures({
      bump: `${lu.bump}`,
      dense2: `${lu.dense}`,
      DUmax: real(lu.largestDiagonal),
      DUmin: real(lu.smallestDiagonal),
      condU: real(lu.largestDiagonal / lu.smallestDiagonal),
    }),
    ...(lu.pivoting === 'partial' ? [] : [figures(growth)]),
  ];
}
