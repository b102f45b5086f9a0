// Choosing difference intervals for a function of one variable, after Gill, Murray, Saunders and Wright, "Computing
// forward-difference intervals for numerical optimization" (SIAM J. Sci. Stat. Comput. 4, 1983).
//
// The caller evaluates, so the search can be put down between trials: its state is a flat record of numbers.
//
//   startIntervalSearch(search, request);
//   while (!advanceIntervalSearch(search, f(x + search.trial), f(x + secondOffset(search))));

export interface IntervalRequest {
  /** The function at x. */
  readonly value: number;
  /** The relative error in 1 + |f|. */
  readonly precision: number;
  /** Usually `firstTrialInterval`. It may be negative, to step down from an upper bound. */
  readonly firstTrial: number;
  /** The magnitude that no trial may exceed. */
  readonly largestTrial?: number;
  /** Evaluate at x + h and x + 2h in place of x + h and x - h, to stay on one side of a bound. */
  readonly oneSided?: boolean;
  /** The largest relative condition error accepted in the second difference; the least is a hundredth of it. */
  readonly conditionLimit?: number;
}

/** What the differences showed. */
export const DIAGNOSIS = { regular: 0, constant: 1, linear: 2, singular: 3 } as const;

export interface IntervalSearch {
  value: number;
  /** The absolute error in the function's values. */
  noise: number;
  largestTrial: number;
  oneSided: number;
  conditionLimit: number;
  /** The h at which to evaluate next. */
  trial: number;
  trials: number;
  /** 1 while the trials grow, -1 while they shrink, 0 at first. */
  trend: number;
  /** The results, which are provisional until the search ends. One of `DIAGNOSIS`. */
  diagnosis: number;
  /** The best interval for a forward difference; positive. */
  forward: number;
  /** The interval of the accepted second difference, which suits a central difference; positive. */
  central: number;
  /** The first derivative, to second order. */
  slope: number;
  curvature: number;
  /** A bound on the error of a forward difference over `forward`. */
  errorBound: number;
}

const MOST_TRIALS = 3;
const FIRST_DIFFERENCE_LIMIT = 0.1;

/** The forward interval that suits a well-scaled function. */
export function wellScaledInterval(x: number, precision: number): number {
  return 2 * (1 + Math.abs(x)) * Math.sqrt(precision);
}

/** The forward interval at which the truncation error equals the rounding error. */
export function balancedInterval(noise: number, curvature: number): number {
  return 2 * Math.sqrt(noise / Math.abs(curvature));
}

export function firstTrialInterval(x: number, precision: number): number {
  return 20 * (1 + Math.abs(x)) * Math.sqrt(precision);
}

export function createIntervalSearch(): IntervalSearch {
  return {
    value: 0,
    noise: 0,
    largestTrial: 0,
    oneSided: 0,
    conditionLimit: 0,
    trial: 0,
    trials: 0,
    trend: 0,
    diagnosis: 0,
    forward: 0,
    central: 0,
    slope: 0,
    curvature: 0,
    errorBound: 0,
  };
}

export function startIntervalSearch(search: IntervalSearch, request: IntervalRequest): void {
  search.value = request.value;
  search.noise = request.precision * (1 + Math.abs(request.value));
  search.largestTrial = request.largestTrial ?? Infinity;
  search.oneSided = request.oneSided ? 1 : 0;
  search.conditionLimit = request.conditionLimit ?? 0.1;
  search.trial = Math.sign(request.firstTrial) * Math.min(Math.abs(request.firstTrial), search.largestTrial);
  search.trials = search.trend = search.slope = search.curvature = search.errorBound = 0;
  search.diagnosis = DIAGNOSIS.constant;
  search.central = Math.abs(search.trial);
  search.forward = search.central / 10;
}

/** Where the second evaluation of a trial goes, as an offset from x. */
export function secondOffset(search: IntervalSearch): number {
  return search.oneSided ? 2 * search.trial : -search.trial;
}

function keep(search: IntervalSearch, diagnosis: number, slope: number, curvature: number): void {
  const h = Math.abs(search.trial);
  search.diagnosis = diagnosis;
  search.slope = slope;
  search.curvature = curvature;
  search.central = h;
  search.forward = diagnosis === DIAGNOSIS.regular ? balancedInterval(search.noise, curvature) : h;
  search.errorBound = (search.forward * Math.abs(curvature)) / 2 + (2 * search.noise) / search.forward;
}

/** The power of ten, from 10 to `most`, nearest to the change in h that would scale the condition error by `ratio`. */
function stride(ratio: number, most: number): number {
  return Math.min(most, Math.max(10, 10 ** Math.round(Math.log10(ratio) / 2)));
}

/** Moves to another trial, if one is left. Returns whether the search has ended. */
function retry(search: IntervalSearch, factor: number): boolean {
  const size = Math.min(Math.abs(search.trial) * factor, search.largestTrial);
  if (search.trials >= MOST_TRIALS || size === Math.abs(search.trial)) return true;
  search.trend = factor > 1 ? 1 : -1;
  search.trial = Math.sign(search.trial) * size;
  return false;
}

/** Rounding swamps the second difference. A first difference that it does not swamp shows the function is not constant. */
function tooSmall(search: IntervalSearch, slope: number, change: number, condition: number): boolean {
  if (search.trend < 0 && Number.isFinite(search.slope)) {
    // The trials have stepped over the accepted range, and the one before was sound.
    search.trial = search.central;
    keep(search, DIAGNOSIS.regular, search.slope, search.curvature);
    return true;
  }
  if (search.diagnosis !== DIAGNOSIS.linear && 2 * search.noise <= FIRST_DIFFERENCE_LIMIT * change) {
    keep(search, DIAGNOSIS.linear, slope, 0);
  }
  return search.trend < 0 || retry(search, stride((10 * condition) / search.conditionLimit, 100));
}

/** Takes the function at x + trial and at x + `secondOffset`. Returns true once the results are final. */
export function advanceIntervalSearch(search: IntervalSearch, first: number, second: number): boolean {
  const { value, trial: h, oneSided } = search;
  search.trials++;
  const bend = oneSided ? second - 2 * first + value : first - 2 * value + second;
  const slope = (oneSided ? 4 * first - 3 * value - second : first - second) / (2 * h);
  const curvature = bend / (h * h);
  if (!Number.isFinite(curvature)) {
    if (search.trend > 0) return true;
    keep(search, DIAGNOSIS.singular, NaN, NaN);
    return retry(search, 0.01);
  }
  const condition = (4 * search.noise) / Math.abs(bend);
  if (condition > search.conditionLimit) {
    const change = Math.min(Math.abs(first - value), Math.abs(second - (oneSided ? first : value)));
    return tooSmall(search, slope, change, condition);
  }
  if (condition < search.conditionLimit / 100 && search.trend <= 0) {
    keep(search, DIAGNOSIS.singular, slope, curvature);
    return retry(search, 1 / stride(search.conditionLimit / (10 * condition), 1000));
  }
  // An estimate from a longer interval has less rounding error, so it stands if this one confirms it.
  const confirmed = search.trend < 0 && Math.abs(search.curvature - curvature) <= condition * Math.abs(curvature);
  keep(search, DIAGNOSIS.regular, slope, confirmed ? search.curvature : curvature);
  return true;
}

/** The whole search, for a caller that can pass a function. `valueAt` takes the offset from x. */
export function selectInterval(request: IntervalRequest, valueAt: (offset: number) => number): IntervalSearch {
  const search = createIntervalSearch();
  startIntervalSearch(search, request);
  while (!advanceIntervalSearch(search, valueAt(search.trial), valueAt(secondOffset(search))));
  return search;
}
