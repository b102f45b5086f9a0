// A safeguarded line search, after Gill, Murray, Saunders and Wright, "Two step-length algorithms for numerical
// optimization" (SOL 79-25). It seeks a step with a sufficient decrease and |slope| <= tolerance |first slope|.
//
// The caller evaluates, so the search can be put down between trials: its state is a flat record of numbers.
//
//   startLineSearch(search, request);
//   do status = advanceLineSearch(search, value(search.step), slope(search.step)); while (status === 'evaluate');
import { cubicMinimum, growthPower, parabolaMinimum, powerMinimum } from './interpolation.js';

export interface LineSearchRequest {
  /** The function at step 0. */
  readonly value: number;
  /** Its slope there, which must be negative. */
  readonly slope: number;
  readonly firstStep: number;
  readonly maxStep: number;
  /** Steps that differ by less than this lead to the same point. */
  readonly minStep: number;
  /** From 0, for an exact search, to just under 1. */
  readonly tolerance: number;
  /** The absolute error in the function's values. */
  readonly noise: number;
  readonly maxTrials: number;
}

export interface LineSearch extends Record<keyof LineSearchRequest, number> {
  /** Where to evaluate next. Once a step is accepted, that step. */
  step: number;
  trials: number;
  /** 1 if the trial just given became the best, so that the caller should keep its point; else 0. */
  improved: number;
  /** The best step so far, or 0. */
  best: number;
  bestValue: number;
  bestSlope: number;
  /** The last best before that, or the far end of the bracket once there is one. */
  other: number;
  otherValue: number;
  otherSlope: number;
  /** 1 once a minimum is known to lie between `best` and `other`. */
  bracketed: number;
}

/** `accepted`: take `search.step`, which is `best`, and not always the last trial. `failed`: no step was lower. */
export type LineSearchStatus = 'evaluate' | 'accepted' | 'failed';

const SUFFICIENT_DECREASE = 1e-4;
/** A trial keeps at least this share of the bracket between itself and the far end. */
const FAR_MARGIN = 0.1;
/** Growth by a higher power than this is taken to be exponential, for which the power curve cuts back too little. */
const STEEPEST_POWER = 8;

export function createLineSearch(): LineSearch {
  return {
    value: 0,
    slope: 0,
    firstStep: 0,
    maxStep: 0,
    minStep: 0,
    tolerance: 0,
    noise: 0,
    maxTrials: 0,
    step: 0,
    trials: 0,
    improved: 0,
    best: 0,
    bestValue: 0,
    bestSlope: 0,
    other: 0,
    otherValue: 0,
    otherSlope: 0,
    bracketed: 0,
  };
}

export function startLineSearch(search: LineSearch, request: LineSearchRequest): void {
  search.value = search.bestValue = search.otherValue = request.value;
  search.slope = search.bestSlope = search.otherSlope = request.slope;
  search.step = search.firstStep = Math.min(request.firstStep, request.maxStep);
  search.maxStep = request.maxStep;
  search.minStep = request.minStep;
  search.tolerance = request.tolerance;
  search.noise = request.noise;
  search.maxTrials = request.maxTrials;
  search.trials = search.improved = search.best = search.other = search.bracketed = 0;
}

/** Where the values can no longer tell, a flatter slope shows progress (Hager and Zhang's approximate Wolfe test). */
function isImprovement(search: LineSearch, value: number, slope: number): boolean {
  const predicted = search.step * search.slope;
  if (value < search.bestValue && value <= search.value + SUFFICIENT_DECREASE * predicted) return true;
  return (
    -predicted <= search.noise &&
    value <= search.value + search.noise &&
    Math.abs(slope) <= 0.9 * Math.abs(search.bestSlope)
  );
}

/** Without derivatives, the slope of the parabola through the best point, its slope, and this trial. */
function estimatedSlope(search: LineSearch, value: number): number {
  return (2 * (value - search.bestValue)) / (search.step - search.best) - search.bestSlope;
}

function setOther(search: LineSearch, step: number, value: number, slope: number): void {
  search.other = step;
  search.otherValue = value;
  search.otherSlope = slope;
}

function record(search: LineSearch, value: number, slope: number | undefined): void {
  const finite = Number.isFinite(value) && Number.isFinite(slope ?? 0);
  search.improved = finite && isImprovement(search, value, slope ?? NaN) ? 1 : 0;
  if (!search.improved) {
    setOther(search, search.step, finite ? value : Infinity, slope ?? NaN);
    search.bracketed = 1;
    return;
  }
  const newSlope = slope ?? estimatedSlope(search, value);
  const turned = newSlope * (search.step - search.best) > 0;
  if (turned || !search.bracketed) setOther(search, search.best, search.bestValue, search.bestSlope);
  if (turned) search.bracketed = 1;
  search.best = search.step;
  search.bestValue = value;
  search.bestSlope = newSlope;
}

/** The share of the way from the best step to the other end of the bracket at which to try next. */
function shareOfBracket(search: LineSearch, withSlopes: boolean): number {
  if (search.otherValue === Infinity) return search.best > 0 ? 0.5 : search.trials === 1 ? 0.25 : 0.1;
  const width = search.other - search.best;
  const [slope, rise, farSlope] = [
    search.bestSlope * width,
    search.otherValue - search.bestValue,
    search.otherSlope * width,
  ];
  if (!withSlopes) return Math.max(0.1, parabolaMinimum(slope, rise) || 0.5);
  const power = growthPower(slope, rise, farSlope);
  if (rise > 0 && power > 3) return Math.min(powerMinimum(slope, farSlope, power), power > STEEPEST_POWER ? 0.1 : 0.5);
  return Math.max(power > 1.5 ? 0 : 0.01, cubicMinimum(slope, rise, farSlope) || parabolaMinimum(slope, rise) || 0.5);
}

/** Beyond the best step, by the cubic through the last two points, or boldly if that has no minimum ahead. */
function extrapolated(search: LineSearch): number {
  const width = search.best - search.other;
  const position = cubicMinimum(
    search.otherSlope * width,
    search.bestValue - search.otherValue,
    search.bestSlope * width,
  );
  const reach = 4 * search.trials ** 2 + 1;
  return Math.min(
    search.maxStep,
    search.other + width * (position > 1 ? Math.max(1.1, Math.min(position, reach)) : reach),
  );
}

/**
 * Takes the function at `search.step`, and its slope there unless the search is by values alone. A value or slope that
 * is NaN or infinite shortens the step.
 */
export function advanceLineSearch(search: LineSearch, value: number, slope?: number): LineSearchStatus {
  search.trials++;
  record(search, value, slope);
  const flat = search.best > 0 && Math.abs(search.bestSlope) <= -search.tolerance * search.slope;
  const width = Math.abs(search.other - search.best);
  // Estimated slopes are not good enough to refine a step that already has a worse one beyond it.
  const cutBack = slope === undefined && search.best > 0 && search.other > search.best && search.tolerance >= 0.5;
  const exhausted = search.bracketed
    ? width <= Math.max(search.minStep, 1e-6 * search.best)
    : search.best >= search.maxStep;
  if (flat || cutBack || exhausted || search.trials >= search.maxTrials) {
    search.step = search.best;
    return search.best > 0 ? 'accepted' : 'failed';
  }
  if (search.bracketed) {
    const share = Math.min(
      Math.max(shareOfBracket(search, slope !== undefined), (0.5 * search.minStep) / width),
      1 - FAR_MARGIN,
    );
    search.step = search.best + share * (search.other - search.best);
  } else search.step = extrapolated(search);
  return 'evaluate';
}
