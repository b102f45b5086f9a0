// The subproblem for an iterate at which the linearized constraints cannot be met, or only by an absurd step:
//
//   minimize g'p + p'Hp/2 + weight |violation of c + Jp|^2 / 2   subject to the bounds and linear constraints.
//
// The objective is piecewise quadratic. Newton's method with exact line searches minimizes it in the n variables alone,
// however many constraints there are: each round solves the quadratic program of the piece that it stands on.
import { solveSubproblem } from '../dense-qp/subproblem.js';
import { AT_LOWER, AT_UPPER, EQUALITY, FREE, type Outcome } from '../dense-qp/types.js';
import { checkDirection } from '../differences/verification.js';
import { combineRows } from '../kernels/rotations.js';
import { dot } from '../kernels/vector.js';
import { addRows } from './factor.js';
import { timesFactor } from './hessian.js';
import { excess } from './merit.js';
import { firstNonlinear, type Run } from './state.js';

const MOST_ROUNDS = 50;
const BISECTIONS = 50;

/** The violation of linearized constraint i, for a direction and its rates. */
function linearExcess(run: Run, i: number, direction: Float64Array): number {
  return excess(run, i, run.constraints.values[i] + direction[firstNonlinear(run) + i]);
}

/** The bound that pulls on linearized constraint i, if any does. */
function pieceOf(run: Run, i: number, direction: Float64Array): number {
  const k = firstNonlinear(run) + i;
  const beyond = linearExcess(run, i, direction);
  return run.lower[k] === run.upper[k] ? EQUALITY : beyond < 0 ? AT_LOWER : beyond > 0 ? AT_UPPER : FREE;
}

/**
 * g, except at a start where every gradient vanishes, as the origin often is. Only an arbitrary slope can leave that.
 */
function linearTerm({ scalars, gradient, constraints, x }: Run): Float64Array {
  const isZero = (vector: Float64Array): boolean => vector.every((element) => element === 0);
  const flat = scalars.major === 0 && isZero(gradient) && isZero(constraints.jacobian);
  return flat ? x.map((value, j) => -checkDirection(j, value) / 10) : gradient;
}

/** Minimizes the piece that holds at `run.direction`, and leaves the minimizer and its rates in `target`. */
function solvePiece(run: Run, slope: Float64Array, target: Float64Array): Outcome {
  const { problem, settings, scalars, state, shiftedLower: lower, shiftedUpper: upper, tolerance } = run;
  const { n, linear } = problem;
  const { count, jacobian } = run.constraints;
  const [first, root] = [firstNonlinear(run), Math.sqrt(scalars.elasticWeight)];
  const factor = { ...run.factor, values: run.factor.values.slice(), order: run.factor.order.slice() };
  const gradient = slope.slice();
  const pulled: number[] = [];
  for (let i = 0; i < count; i++) {
    const piece = (state[first + i] = pieceOf(run, i, run.direction));
    if (piece === FREE) continue;
    const pull = scalars.elasticWeight * (piece === AT_UPPER ? upper : lower)[first + i];
    for (let j = 0; j < n; j++) gradient[j] -= pull * jacobian[i + j * count];
    pulled.push(i);
  }
  addRows(factor, pulled.length, (i, k) => root * jacobian[pulled[i] + factor.order[k] * count]);
  const [values, multipliers] = [target.subarray(0, first), run.multipliers.subarray(0, first)];
  const outcome = solveSubproblem(
    { n, linear, lower, upper, tolerance },
    { gradient, factor },
    { values, state: state.subarray(0, first), multipliers },
    { iterationLimit: settings.minorLimit, observer: run.observer.minorIteration },
  );
  combineRows(n, count, jacobian, 0, count, target, target.subarray(first));
  return outcome;
}

/** The share of the way from `run.direction` to `target` at which the objective is least, or just beyond it. */
function bestShare(run: Run, slope: Float64Array, target: Float64Array): number {
  const { direction, constraints, scalars, scratch } = run;
  const [n, first] = [run.problem.n, firstNonlinear(run)];
  const change = target.map((value, k) => value - direction[k]);
  const [from, along] = [timesFactor(run, direction, scratch[0]), timesFactor(run, change, scratch[1])];
  const [initial, curvature] = [dot(n, slope, change) + dot(n, from, along), dot(n, along, along)];
  let [low, high] = [0, 1];
  for (let halving = 0; halving < BISECTIONS; halving++) {
    const share = (low + high) / 2;
    let pull = 0;
    for (let i = 0, k = first; i < constraints.count; i++, k++) {
      pull += change[k] * excess(run, i, constraints.values[i] + direction[k] + share * change[k]);
    }
    if (initial + share * curvature + scalars.elasticWeight * pull < 0) low = share;
    else high = share;
  }
  return high;
}

/** Leaves the results where those of a plain subproblem would be. */
export function solveElastic(run: Run): Outcome {
  const { direction, state, multipliers, constraints, scalars } = run;
  const first = firstNonlinear(run);
  const [slope, target] = [linearTerm(run), new Float64Array(direction.length)];
  direction.fill(0);
  for (let round = 1, iterations = 0; ; round++) {
    const outcome = solvePiece(run, slope, target);
    iterations += outcome.iterations;
    const samePiece = constraints.values.every((_, i) => pieceOf(run, i, target) === state[first + i]);
    const share = samePiece ? 1 : bestShare(run, slope, target);
    for (let k = 0; k < direction.length; k++) direction[k] += share * (target[k] - direction[k]);
    if (!samePiece && round < MOST_ROUNDS && share > 2 ** -BISECTIONS) continue;
    // A direction that stops short of the minimizer does not reach its working set.
    if (share < 1) state.fill(FREE, 0, first);
    for (let i = 0; i < constraints.count; i++) {
      multipliers[first + i] = 0 - scalars.elasticWeight * linearExcess(run, i, direction);
    }
    return { ...outcome, iterations };
  }
}
