// Compares the derivatives that the functions give with differences, keeping within the bounds where they leave room.
import { firstTrialInterval, selectInterval } from '../differences/interval.js';
import { agrees, checkDirection, judgeDerivative, type Verdict } from '../differences/verification.js';
import type { DirectionCheck, ElementCheck, FunctionName } from './observer.js';
import { UNSET, type GuardedFunction } from './problem-function.js';
import type { Run } from './run.js';
import type { SparseSqpStatus } from './types.js';

/** A difference over more than this share of 1 + |x| says little of the derivative at x. */
const LONGEST_SHARE = 0.05;

/** The derivatives at `run.point` as the functions left them, before any were estimated. */
export interface GivenDerivatives {
  readonly gradient: Float64Array;
  readonly jacobian: Float64Array;
}

/** Makes the checks that the settings ask for. Returns a status if some element has no correct figure. */
export function verifyDerivatives(run: Run, given: GivenDerivatives): SparseSqpStatus | undefined {
  const { functions, settings, point, observer } = run;
  const subjects = [
    ['constraints', functions.usesConstraints, settings.jacobianCheck, point.constraints, given.jacobian],
    ['objective', functions.usesObjective, settings.gradientCheck, point.objective, given.gradient],
  ] as const;
  for (const [of, used, { level, first, last }, values, derivatives] of subjects) {
    if (!used || level === 'none') continue;
    const checker = new Checker(run, of, values, derivatives);
    const direction = checker.checkDirection();
    if (direction) observer.directionChecked?.(direction);
    if (level === 'cheap') continue;
    const checks = checker.checkColumns(first, last);
    observer.elementsChecked?.(of, checks);
    if (checker.condemned) return of === 'objective' ? 'wrong-gradient' : 'wrong-jacobian';
  }
  return undefined;
}

const relativeError = (given: number, estimate: number): number =>
  Math.abs(given - estimate) / (1 + Math.min(Math.abs(given), Math.abs(estimate)));

/** The values of all the rows at some offset along a line; NaN where the function has none. */
type Line = (offset: number) => Float64Array;

class Checker {
  /** Whether an element has been found to be wrong beyond doubt. */
  condemned = false;
  private readonly run: Run;
  private readonly of: FunctionName;
  private readonly function: GuardedFunction;
  private readonly values: Float64Array;
  private readonly derivatives: Float64Array;
  private readonly x: Float64Array;

  constructor(run: Run, of: FunctionName, values: Float64Array, derivatives: Float64Array) {
    this.run = run;
    this.of = of;
    this.function = run.functions[of];
    this.values = values;
    this.derivatives = derivatives;
    this.x = run.point.x.slice(0, this.function.pattern.columns);
  }

  /** Checks the slopes along a direction in the columns that are complete, if there are any. */
  checkDirection(): DirectionCheck | undefined {
    const { x, derivatives, values, of } = this;
    const { start, index } = this.function.pattern;
    const interval = this.run.settings.forwardInterval;
    const slopes = new Float64Array(values.length);
    const direction = x.map((value, j) => {
      if (derivatives.subarray(start[j], start[j + 1]).includes(UNSET)) return 0;
      const element = checkDirection(j, value);
      const inward = [element, -element].find((move) => this.hasRoom(j, 100 * interval * move)) ?? 0;
      for (let e = start[j]; e < start[j + 1]; e++) slopes[index[e]] += derivatives[e] * inward;
      return inward;
    });
    if (direction.every((element) => element === 0)) return undefined;
    const line: Line = (offset) => this.sample(x.map((value, j) => value + offset * direction[j]));
    const estimates = line(interval).map((value, i) => (value - values[i]) / interval);
    const errors = estimates.map((estimate, i) => relativeError(slopes[i], estimate));
    const row = errors.reduce((worst, error, i) => (error > errors[worst] ? i : worst), 0);
    if (Number.isNaN(errors[row])) return undefined;
    const { estimate, verdict } = this.judge(line, row, slopes[row], estimates[row], interval, 0);
    return { of, row, given: slopes[row], estimate, error: relativeError(slopes[row], estimate), ok: verdict === 'ok' };
  }

  checkColumns(first: number, last: number): ElementCheck[] {
    const checks: ElementCheck[] = [];
    for (let j = Math.max(first, 0); j <= Math.min(last, this.x.length - 1); j++) this.checkColumn(j, checks);
    return checks;
  }

  private checkColumn(column: number, checks: ElementCheck[]): void {
    const { derivatives, values, of } = this;
    const { start, index } = this.function.pattern;
    const x = this.x[column];
    const size = this.run.settings.forwardInterval * (1 + Math.abs(x));
    const forward = this.hasRoom(column, 100 * size) || !this.hasRoom(column, -size) ? size : -size;
    const line: Line = (offset) => this.sample(this.x.with(column, x + offset));
    let shifted: Float64Array | undefined;
    for (let e = start[column]; e < start[column + 1]; e++) {
      const [row, given] = [index[e], derivatives[e]];
      if (given === UNSET) continue;
      shifted ??= line(forward);
      const first = (shifted[row] - values[row]) / forward;
      if (Number.isNaN(first)) return;
      const { estimate, interval, verdict } = this.judge(line, row, given, first, forward, x);
      const error = relativeError(given, estimate);
      this.condemned ||= verdict === 'wrong' && error >= 1;
      checks.push({ of, row, column, x, interval, given, estimate, error, ok: verdict === 'ok' });
    }
  }

  /** Accepts a derivative that agrees with a forward difference, and gives any other a hearing with a better interval. */
  private judge(
    line: Line,
    row: number,
    given: number,
    estimate: number,
    forward: number,
    origin: number,
  ): { estimate: number; interval: number; verdict: Verdict } {
    const precision = this.run.settings.functionPrecision;
    const value = this.values[row];
    const interval = Math.abs(forward);
    const errorBound = (2 * precision * (1 + Math.abs(value))) / interval + interval;
    if (agrees(given, estimate, errorBound)) return { estimate, interval, verdict: 'ok' };
    const firstTrial = Math.sign(forward) * firstTrialInterval(origin, precision);
    const largestTrial = Math.min(50 * interval, LONGEST_SHARE * (1 + Math.abs(origin)));
    const valueAt = (offset: number): number => line(offset)[row];
    const search = selectInterval({ value, precision, firstTrial, oneSided: true, largestTrial }, valueAt);
    if (Number.isNaN(search.slope)) return { estimate, interval, verdict: 'doubtful' };
    const check = { estimate: search.slope, interval: search.central, verdict: judgeDerivative(given, search) };
    if (check.verdict !== 'wrong') return check;
    // A noisy function gets long intervals. If a shorter one moves the estimate much, truncation may be all that is wrong.
    const h = (Math.sign(forward) * search.central) / 10;
    const nearer = (4 * valueAt(h) - valueAt(2 * h) - 3 * value) / (2 * h);
    if (!(Math.abs(given - nearer) <= Math.abs(nearer - search.slope))) return check;
    const verdict = agrees(given, nearer, search.noise / Math.abs(h)) ? 'ok' : 'doubtful';
    return { estimate: nearer, interval: Math.abs(h), verdict };
  }

  private hasRoom(j: number, move: number): boolean {
    return this.run.model.violation(j, this.x[j] + move) === 0;
  }

  private sample(x: Float64Array): Float64Array {
    const values = new Float64Array(this.values.length);
    return this.function.evaluate(x, values) === 'ok' ? values : values.fill(NaN);
  }
}
