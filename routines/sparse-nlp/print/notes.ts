// What all three routines print on derivatives, elastic mode and the factors of the basis.
import { formatES, formatF, formatI } from '../../../compat/format/numbers.js';
import { DEMAND, figures } from '../../../compat/sparse/statistics.js';
import type { FactorizationReport } from '../../../src/sparse-qp/observer.js';
import type { DirectionCheck, ElasticEvent, ElementCheck, FunctionName } from '../../../src/sparse-sqp/observer.js';

/** The caller's names for the two functions. */
export type FunctionNames = Readonly<Record<FunctionName, string>>;

export function note(iteration: number, text: string): string {
  return ` Itn${formatI(iteration, 7)} -- ${text}`;
}

export function countLine(names: FunctionNames, count: { of: FunctionName; given: number; total: number }): string {
  const kind = count.of === 'objective' ? 'objective ' : 'constraint';
  return ` ${names[count.of]} sets${formatI(count.given, 8)}   out of${formatI(count.total, 8)}   ${kind} gradients.`;
}

export function directionLines(
  names: FunctionNames,
  { of, row, given, estimate, error, ok }: DirectionCheck,
): string[] {
  const verdict = ok ? 'OK' : 'incorrect';
  const findings =
    of === 'constraints'
      ? [
          ` The Jacobian seems to be ${verdict}.`,
          ` The largest discrepancy was${formatES(error, 12, 2)}  in constraint${formatI(row + 1, 7)}.`,
        ]
      : [
          ` The objective gradients seem to be ${verdict}.`,
          ` Gradient projected in one direction${formatES(given, 20, 11)}`,
          ` Difference approximation           ${formatES(estimate, 20, 11)}`,
        ];
  return ['', ` Cheap test on ${names[of]}...`, ...findings];
}

export function elementLines(names: FunctionNames, of: FunctionName, checks: readonly ElementCheck[]): string[] {
  if (checks.length === 0) return [];
  const jacobian = of === 'constraints';
  const line = ({ column, x, interval, row, given, estimate, ok }: ElementCheck): string =>
    `${formatI(column + 1, 7)}${formatES(x, 13, 4)}${formatES(interval, 10, 2)}${jacobian ? formatI(row + 1, 7) : ''}` +
    `${formatES(given, 16, 8)}${formatES(estimate, 16, 8)}  ${ok ? 'OK' : 'BAD?'}`;
  const worst = checks.reduce((a, b) => (b.error > a.error ? b : a));
  const place = `${jacobian ? `row ${worst.row + 1}, ` : ''}column ${worst.column + 1}`;
  return [
    '',
    ` Verification of the derivatives from ${names[of]}.`,
    '',
    ` Column         x(j)     dx(j)${jacobian ? '    Row' : ''}           Given      Difference`,
    ...checks.map(line),
    '',
    ` ${checks.filter((check) => check.ok).length} of the ${checks.length} elements checked seem to be OK.`,
    ` The largest relative error was${formatES(worst.error, 10, 2)} in ${place}.`,
  ];
}

const ELASTIC_CAUSES = {
  infeasible: 'Infeasible subproblem.',
  unbounded: 'Unbounded subproblem.',
  'large-multipliers': 'Large multipliers.',
} as const;

export function elasticLines({ reason, totalMinors, weight }: ElasticEvent): string[] {
  const figure = formatES(weight, 9, 1);
  if (reason === 'weight-raised') return [note(totalMinors, `Elastic weight increased to${figure}.`)];
  return [note(totalMinors, ELASTIC_CAUSES[reason]), `${' '.repeat(15)}Elastic mode started with weight =${figure}.`];
}

export const FEASIBLE_EXIT_LINE = ' The objective is dropped, to look for a feasible point.';

export function factorizationLines(lu: FactorizationReport): string[] {
  const real = (value: number): string => formatES(value, 9, 1);
  const fixed = (value: number): string => formatF(value, 9, 2);
  const rows: Record<string, string | number>[] = [
    { Factorize: lu.count, Demand: DEMAND[lu.reason], Iteration: lu.iteration },
    {
      Nonlinear: lu.nonlinear,
      Linear: lu.linear,
      Slacks: lu.slacks,
      Elems: lu.elements,
      Density: fixed((100 * lu.elements) / lu.order ** 2),
    },
    {
      Compressns: lu.compressions,
      Merit: fixed(lu.merit),
      lenL: lu.lengthL,
      lenU: lu.lengthU,
      Increase: fixed((100 * (lu.lengthL + lu.lengthU - lu.elements)) / lu.elements),
    },
    { m: lu.order, Ut: lu.upperTriangle, d1: lu.fairlyDense, Lt: lu.lowerTriangle, bp: lu.bump, d2: lu.dense },
    {
      Lmax: real(lu.largestL),
      Bmax: real(lu.largestElement),
      Umax: real(lu.largestU),
      Umin: real(lu.smallestDiagonal),
      Growth: real(lu.largestU / lu.largestElement),
    },
  ];
  const texts = rows.map((row) => Object.entries(row).map(([label, value]) => [label, `${value}`]));
  return ['', ...texts.map((row) => figures(Object.fromEntries(row)))];
}
