// The heading of a solve: its sizes, its options and its workspace.
import { formatES } from '../../compat/format/numbers.js';
import { advisoryUnit, writeLine } from '../../compat/units.js';
import { EPSILON } from '../../src/precision.js';
import { leastIwork, type Call } from './call.js';
import type { Options } from './options.js';
import type { GaussNewtonOptions } from './translate.js';

const entry = (label: string, value: string | number = ''): string =>
  label.padEnd(23, '.') + String(value).padStart(10);
const real = (label: string, value: number): string => entry(label, formatES(value, 10, 2));
const interval = (label: string, value: number): string => (value > 0 ? real(label, value) : entry(label, 'Computed'));

/** Pairs of entries; an empty pair is a blank line. */
function optionRows(call: Call, options: Options & Partial<GaussNewtonOptions>, m: number | undefined): string[][] {
  const rows = [
    [entry('Linear constraints', call.nclin), entry('Variables', call.n)],
    [entry('Nonlinear constraints', call.ncnln), m === undefined ? '' : entry('Subfunctions', m)],
    [],
    [
      real('Infinite bound size', options.infiniteBound),
      entry(options.start === 'Warm Start' ? 'WARM start' : 'COLD start'),
    ],
    [real('Infinite step size', options.infiniteStep), real('EPS (machine precision)', EPSILON)],
    [real('Step limit', options.stepLimit), entry('Hessian', options.hessian ? 'YES' : 'NO')],
    [],
    [real('Linear feasibility', options.linearTolerance), real('Crash tolerance', options.crashTolerance)],
    [
      real('Nonlinear feasibility', options.nonlinearTolerance),
      real('Optimality tolerance', options.optimalityTolerance),
    ],
    [real('Line search tolerance', options.lineSearchTolerance), real('Function precision', options.functionPrecision)],
    [],
    [entry('Derivative level', options.derivativeLevel), entry('Monitoring file', options.monitoringFile)],
    [entry('Verify level', options.verifyLevel)],
  ];
  if (options.verifyLevel % 10 > 0) {
    rows.push(
      [
        entry('Start objective check', options.objectiveCheckStart),
        entry('Stop objective check', options.objectiveCheckStop),
      ],
      [
        entry('Start constraint check', options.constraintCheckStart),
        entry('Stop constraint check', options.constraintCheckStop),
      ],
    );
  }
  if (options.derivativeLevel < 3) {
    rows.push([
      interval('Difference interval', options.differenceInterval),
      interval('Central diffce interval', options.centralInterval),
    ]);
  }
  rows.push(
    [],
    [entry('Major iterations limit', options.majorLimit), entry('Major print level', options.majorPrintLevel)],
    [entry('Minor iterations limit', options.minorLimit), entry('Minor print level', options.minorPrintLevel)],
  );
  const { initialHessian, resetFrequency } = options;
  if (initialHessian)
    rows.push([], [entry(initialHessian.replace('Initial', 'initial')), entry('Reset frequency', resetFrequency)]);
  return rows;
}

export function printParameters(call: Call, options: Options, m: number | undefined): void {
  if (options.majorPrintLevel < 10) return;
  const lines = optionRows(call, options, m).map((row) => ` ${row.join('       ')}`.trimEnd());
  writeLine(
    advisoryUnit(),
    ['', ` *** ${call.check.routine.toUpperCase()}`, '', ' Parameters', ' ----------', '', ...lines].join('\n'),
  );
}

/** The lower print levels show the workspace only if the call is a query for it. */
export function printWorkspace(call: Call, options: Options, neededWork: number, tooSmall: boolean): void {
  const { workspace } = call;
  const query = tooSmall || options.majorLimit === 0;
  if (!workspace || options.majorPrintLevel < (query ? 1 : 10)) return;
  const lengths = (iwork: number, work: number): string =>
    `IWORK(${String(iwork).padStart(8)}),  WORK(${String(work).padStart(8)}).`;
  writeLine(advisoryUnit(), `\n Workspace provided is     ${lengths(workspace.liwork, workspace.lwork)}`);
  writeLine(advisoryUnit(), ` To solve problem we need  ${lengths(leastIwork(call), neededWork)}`);
}
