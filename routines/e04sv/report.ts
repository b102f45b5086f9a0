// The log, on one unit at one level.
import { formatES, formatF, formatI } from '../../compat/format/numbers.js';
import { formatRecords } from '../../compat/format/write.js';
import { writeLine } from '../../compat/units.js';
import { complementarity, relativeChange, relativeGap, violation, type Measures } from '../../src/sdp/measures.js';
import type { Iteration } from '../../src/sdp/outer.js';
import type { InnerOutcome, InnerStep, SdpStatus } from '../../src/sdp/settings.js';
import type { Statistics } from '../../src/sdp/statistics.js';
import { dimacsOf, leastPenalty, objectiveOf, type Elapsed } from './figures.js';
import type { Options } from './options.js';

export type Ending = SdpStatus | 'stopped';

const RULE = ' --------------------------------------------------------------';
const LINES_PER_HEADING = 15;

const FLAGS: Record<InnerOutcome, string> = {
  solved: '',
  innerLimit: ' M',
  lineSearchFailed: ' L',
  innerStalled: ' !',
  diverged: ' !',
};

const INNER_ENDINGS: Record<InnerOutcome, string> = {
  solved: 'solved',
  innerLimit: 'stopped at the iteration limit',
  lineSearchFailed: 'stopped by the line search',
  innerStalled: 'stopped for slow progress',
  diverged: 'seems to have no minimum',
};

const STATUS_LINES: Record<Ending, string> = {
  optimal: 'converged, an optimal solution found',
  suboptimal: 'converged to a suboptimal solution',
  stopped: 'stopped by the user',
  unusableStart: 'the starting point is unusable',
  outerLimit: 'outer iteration limit reached',
  innerLimit: 'inner problem not solved, iteration limit',
  innerStalled: 'inner problem not solved, slow progress',
  lineSearchFailed: 'inner problem not solved, line search failed',
  noProgress: 'no progress',
  provedInfeasible: 'infeasible, found in preprocessing',
  provedUnbounded: 'unbounded, found in preprocessing',
  seemsInfeasible: 'the problem seems to be infeasible',
  seemsUnbounded: 'the problem seems to be unbounded',
};

const real = (label: string, value: number): string => ` ${label.padEnd(32)}${formatES(value, 16, 6)}`;
const count = (label: string, value: number): string => `   ${label.padEnd(30)}${formatI(value, 16)}`;

function measureLines(measures: Measures, options: Options): string[] {
  return [
    real('Relative precision', relativeChange(measures)),
    real('Optimality', measures.optimality),
    real('Feasibility', violation(measures)),
    real('Complementarity', complementarity(measures)),
    ...dimacsOf(measures, options).map((error, k) => real(`DIMACS error ${k + 1}`, error)),
  ];
}

function countLines(statistics: Statistics): string[] {
  return [
    ' Iteration counts',
    count('Outer iterations', statistics.outerIterations),
    count('Inner iterations', statistics.innerIterations),
    count('Linesearch steps', statistics.lineSearchSteps),
    ' Evaluation counts',
    count('Augm. Lagr. values', statistics.values),
    count('Augm. Lagr. gradient', statistics.gradients),
    count('Augm. Lagr. hessian', statistics.hessians),
  ];
}

function timeLines({ seconds }: Statistics, { total, solver }: Elapsed): string[] {
  const time = (label: string, value: number): string => `   ${label.padEnd(30)}${formatF(value, 12, 2)} sec`;
  const part = (label: string, value: number): string =>
    `${time(label, value)} (${formatF(solver > 0 ? (100 * value) / solver : 0, 5, 1)}%)`;
  const whole = Math.round(total);
  return [
    ' Timing',
    formatRecords(
      "(3X, A, T28, I6, ' h', I3, ' min', I3, ' sec')",
      'Total time',
      Math.floor(whole / 3600),
      Math.floor(whole / 60) % 60,
      whole % 60,
    ),
    time('  Evaluations + monitoring', total - solver),
    time('  Solver itself', solver),
    part('Inner minimization step', seconds.inner),
    part('  Augm. Lagr. value', seconds.value),
    part('  Augm. Lagr. gradient', seconds.gradient),
    part('  Augm. Lagr. hessian', seconds.hessian),
    part('  system matr. factor.', seconds.systemFactor),
    part('  const. matr. factor.', seconds.blockFactor),
    part('Multiplier update', seconds.multipliers),
    part('Penalty update', seconds.penalties),
    part('Feasibility check', seconds.feasibility),
  ];
}

export class Log {
  readonly level: number;
  private readonly unit: number;
  private readonly options: Options;
  /** The outer iteration whose title was written last. */
  private opened = -1;

  constructor(unit: number, level: number, options: Options) {
    this.unit = unit;
    this.level = level;
    this.options = options;
  }

  write(lines: readonly string[]): void {
    for (const line of lines) writeLine(this.unit, line);
  }

  innerStep(outer: number, { iteration, value, gradientNorm, slope, step, trials, shift }: InnerStep): void {
    if (this.level < 4) return;
    this.open(outer);
    if (iteration === 1) this.write(['   inner|  augm. Lagr.  | gradient |   slope  |   step   |trials|   shift']);
    this.write([
      formatRecords('(I8, 1P, E16.7, 3E11.2, I7, E11.2)', iteration, value, gradientNorm, slope, step, trials, shift),
    ]);
  }

  outerIteration(number: number, iteration: Iteration): void {
    const { measures, inner, innerSteps } = iteration;
    if (this.level < 2 || !measures) return;
    if (this.level > 2) {
      this.open(number);
      return this.write(this.detailLines(number, iteration, measures));
    }
    if (number % LINES_PER_HEADING === 0)
      this.write([RULE, '  it|  objective |  optim  |   feas  |  compl  | pen min |inner', RULE]);
    const errors = [measures.optimality, violation(measures), complementarity(measures), leastPenalty(measures)];
    this.write([
      formatRecords('(I4, 1P, E13.5, 4E10.2, I5)', number, objectiveOf(measures, this.options), errors, innerSteps) +
        FLAGS[inner],
    ]);
  }

  summary(ending: Ending, measures: Measures | undefined, statistics: Statistics, elapsed: Elapsed): void {
    const { options } = this;
    const feasible = ending === 'optimal' && options.task === 'Feasible Point';
    this.write([RULE, ` Status: ${feasible ? 'converged, a feasible point found' : STATUS_LINES[ending]}`, RULE]);
    if (measures) this.write([real('Final objective value', objectiveOf(measures, options))]);
    if (this.level < 2) return;
    this.write(measures ? measureLines(measures, options) : []);
    this.write([
      ...countLines(statistics),
      ...(options.statsTime === 'No' ? [] : timeLines(statistics, elapsed)),
      RULE,
    ]);
  }

  private open(number: number): void {
    if (this.opened < number) this.write([RULE, ` Outer iteration ${number}`]);
    this.opened = number;
  }

  private detailLines(number: number, { inner, innerSteps, innerTolerance }: Iteration, measures: Measures): string[] {
    const innerLine = ` Inner problem: ${innerSteps} iterations, tolerance ${formatES(innerTolerance, 8, 2)}, ${INNER_ENDINGS[inner]}`;
    return [
      ...(number > 0 ? [innerLine] : []),
      real('Objective value', objectiveOf(measures, this.options)),
      real('Relative duality gap', relativeGap(measures)),
      ...measureLines(measures, this.options),
      real('Feasibility, standard', measures.scalarViolation),
      real('Feasibility, matrix', measures.matrixViolation),
      real('Complementarity, standard', measures.scalarComplementarity),
      real('Complementarity, matrix', measures.matrixComplementarity),
      real('Penalty, standard', measures.scalarPenalty),
      real('Penalty, matrix', measures.matrixPenalty),
    ];
  }
}
