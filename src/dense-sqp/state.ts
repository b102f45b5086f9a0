// The whole state of a solve: one record of numbers, and arrays carved out of memory that the caller owns. Nothing
// else lasts from one request to the next, so a copy of these carries on exactly as the original would.
import { requireMemory } from '../allocation.js';
import { keptLength } from '../dense-qp/subproblem.js';
import { createLineSearch, type LineSearch } from '../line-search/line-search.js';
import { newScalars, type Scalars } from './scalars.js';
import type { Answer, Exchange, FamilyName, Observer, Problem, Settings, Status } from './types.js';

/** Where a solve resumes. solver.ts says what each phase does. */
export const Phase = {
  begin: 0,
  firstValues: 1,
  directionSampled: 2,
  checkColumn: 3,
  columnSampledForCheck: 4,
  checksPassed: 5,
  nearSampled: 6,
  farSampled: 7,
  derivativesGiven: 8,
  estimateColumn: 9,
  columnSampledForEstimate: 10,
  pointComplete: 11,
  iterate: 12,
  trialEvaluated: 13,
  aroundSampled: 14,
  escapeEvaluated: 15,
  finished: 16,
} as const;

export const STATUSES: readonly Status[] = [
  'optimal',
  'not-converged',
  'linear-infeasible',
  'nonlinear-infeasible',
  'iteration-limit',
  'no-progress',
  'unbounded',
  'wrong-derivative',
  'not-finite',
];

/** How much of a family's Jacobian the caller leaves to be estimated. */
export const Missing = { none: 0, some: 1, all: 2 } as const;

/** The objective's subfunctions, or the nonlinear constraints. Jacobians are by columns, with no padding. */
export interface Family {
  readonly name: FamilyName;
  readonly count: number;
  readonly answer: Answer;
  /** At `x`. */
  readonly values: Float64Array;
  readonly jacobian: Float64Array;
  /** At `nextX`. */
  readonly nextValues: Float64Array;
  readonly nextJacobian: Float64Array;
  /** At two points beside `nextX`. */
  readonly near: Float64Array;
  readonly far: Float64Array;
  /** The estimate of each element of the column under check, and its relative error. */
  readonly estimates: Float64Array;
  readonly errors: Float64Array;
}

/** The upper triangular R, by rows, with R'R = H(order, order). */
export interface HessianFactor {
  readonly values: Float64Array;
  readonly rowStride: number;
  readonly columnStride: 1;
  readonly order: Int32Array;
}

export interface Memory {
  readonly scalars: Scalars;
  readonly search: LineSearch;
  readonly reals: Float64Array;
  readonly integers: Int32Array;
  /** Room for R, with `factorStride` elements to a row. */
  readonly factor: Float64Array;
  readonly factorStride: number;
}

export interface Run {
  readonly problem: Problem;
  readonly settings: Settings;
  readonly exchange: Exchange;
  readonly observer: Observer;
  readonly scalars: Scalars;
  readonly search: LineSearch;
  readonly objective: Family;
  readonly constraints: Family;
  readonly factor: HessianFactor;
  /** The factors of the last working set, where the constraints are all linear. Otherwise it is empty. */
  readonly keptFactors: Float64Array;

  /** The current iterate, the candidate for the next, and the point of the pending request. */
  readonly x: Float64Array;
  readonly nextX: Float64Array;
  readonly probe: Float64Array;
  /** The objective's gradient at `x` and `nextX`. */
  readonly gradient: Float64Array;
  readonly nextGradient: Float64Array;
  /** For least squares: the recent norms of the Jacobian's columns, and each variable's largest size and its scale. */
  readonly magnitudes: Float64Array;
  readonly columnNorms: Float64Array;
  readonly columnScales: Float64Array;
  /** The second-order term of an arc, for least squares or nonlinear constraints. */
  readonly bend: Float64Array;
  readonly forwardIntervals: Float64Array;
  readonly centralIntervals: Float64Array;
  /** What is known of each column of estimates: a set of bits, for constants.ts. */
  readonly columnFlags: Int32Array;
  /** Three vectors of length n that hold nothing from one phase to the next. */
  readonly scratch: readonly [Float64Array, Float64Array, Float64Array];

  // One element for each constraint. A bound that is absent is infinite.
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly tolerance: Float64Array;
  /** The bounds less the values at `x`: those of the subproblem. */
  readonly shiftedLower: Float64Array;
  readonly shiftedUpper: Float64Array;
  /** The search direction p, then the rate at which it changes each row. */
  readonly direction: Float64Array;
  readonly state: Int32Array;
  readonly multipliers: Float64Array;

  // One element for each nonlinear constraint: the variables of the merit function.
  readonly estimates: Float64Array;
  readonly slacks: Float64Array;
  readonly penalties: Float64Array;
}

/** The lengths of `Memory`'s arrays. */
export function memoryNeeded({ n, linear, nonlinearCount, observations }: Problem): {
  reals: number;
  integers: number;
} {
  const total = n + linear.count + nonlinearCount;
  const rows = (observations?.length ?? 1) + nonlinearCount;
  const kept = keptLength(n, linear.count, nonlinearCount);
  const vectors = observations ? 14 : nonlinearCount > 0 ? 9 : 8;
  return { reals: vectors * n + 7 * total + (6 + 2 * n) * rows + 3 * nonlinearCount + kept, integers: 2 * n + total };
}

/** Memory for a solve that need not be put down. */
export function newMemory(problem: Problem): Memory {
  const { n } = problem;
  const { reals, integers } = memoryNeeded(problem);
  const block = new Float64Array(reals + n * n);
  const [scalars, search] = [newScalars(), createLineSearch()];
  return {
    scalars,
    search,
    reals: block,
    integers: new Int32Array(integers),
    factor: block.subarray(reals),
    factorStride: n,
  };
}

/** Lays a solve over its memory, which is read as it stands. */
export function openRun(
  problem: Problem,
  settings: Settings,
  exchange: Exchange,
  memory: Memory,
  observer: Observer,
): Run {
  const { n, linear, nonlinearCount, observations } = problem;
  const total = n + linear.count + nonlinearCount;
  const { buffer } = memory.reals;
  let address = memory.reals.byteOffset;
  const take = (length: number): Float64Array => {
    address += 8 * length;
    return new Float64Array(buffer, address - 8 * length, length);
  };
  const family = (name: FamilyName, count: number): Family => ({
    name,
    count,
    answer: exchange[name],
    values: take(count),
    jacobian: take(count * n),
    nextValues: take(count),
    nextJacobian: take(count * n),
    near: take(count),
    far: take(count),
    estimates: take(count),
    errors: take(count),
  });
  const objective = family('objective', observations?.length ?? 1);
  const order = memory.integers.subarray(0, n);
  return {
    problem,
    settings,
    exchange,
    observer,
    scalars: memory.scalars,
    search: memory.search,
    objective,
    constraints: family('constraints', nonlinearCount),
    factor: { values: memory.factor, rowStride: memory.factorStride, columnStride: 1, order },
    keptFactors: take(keptLength(n, linear.count, nonlinearCount)),
    x: take(n),
    nextX: take(n),
    probe: take(n),
    gradient: observations ? take(n) : objective.jacobian,
    nextGradient: observations ? take(n) : objective.nextJacobian,
    columnNorms: take(observations ? n : 0),
    magnitudes: take(observations ? n : 0),
    columnScales: take(observations ? n : 0),
    bend: take(observations || nonlinearCount > 0 ? n : 0),
    forwardIntervals: take(n),
    centralIntervals: take(n),
    columnFlags: memory.integers.subarray(n, 2 * n),
    scratch: [take(n), take(n), take(n)],
    lower: take(total),
    upper: take(total),
    tolerance: take(total),
    shiftedLower: take(total),
    shiftedUpper: take(total),
    direction: take(total),
    state: memory.integers.subarray(2 * n, 2 * n + total),
    multipliers: take(total),
    estimates: take(nonlinearCount),
    slacks: take(nonlinearCount),
    penalties: take(nonlinearCount),
  };
}

/** The number of the first nonlinear constraint. */
export function firstNonlinear({ problem }: Run): number {
  return problem.n + problem.linear.count;
}

export function finish({ scalars }: Run, status: Status): void {
  scalars.status = STATUSES.indexOf(status);
  scalars.phase = Phase.finished;
}

/** Undefined while the solve has not finished. */
export function statusOf({ scalars }: Run): Status | undefined {
  return scalars.phase === Phase.finished ? STATUSES[scalars.status] : undefined;
}

/** Refuses a problem whose matrices, with those of its subproblems, would not fit in memory. */
export function requireRoomFor(n: number, rows: number): void {
  requireMemory(8 * 4 * n * (n + rows));
}
