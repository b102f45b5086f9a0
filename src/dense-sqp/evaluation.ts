// Asking the caller for functions and derivatives, and taking in the answers.
import { firstNonFinite } from '../finite.js';
import { Missing, type Family, type Run } from './state.js';
import { Need } from './types.js';

/** Marks a derivative that the caller has not set. One that truly has this value is merely estimated. */
export const UNSET = -11111;

export function missingOf({ scalars }: Run, family: Family): number {
  return family.name === 'objective' ? scalars.objectiveMissing : scalars.constraintsMissing;
}

export function isDifferencing({ scalars }: Run): boolean {
  return scalars.objectiveMissing + scalars.constraintsMissing > 0;
}

/**
 * Whether a family's derivatives are marked before each request. Where all were promised they are not, so that constant
 * ones need be set only once. A plain gradient cannot be loaded beforehand, so its promise is tested at the first
 * point.
 */
function isMarked(run: Run, family: Family): boolean {
  const { settings, scalars, problem } = run;
  if (family.name === 'constraints') return !settings.constraintsComplete;
  if (!settings.objectiveComplete) return true;
  return !problem.observations && (!scalars.evaluated || scalars.objectiveMissing > 0);
}

/** Queues requests at `probe` for all the functions, after which `resume` is the phase. */
export function evaluate(run: Run, need: number, resume: number): void {
  const { scalars, constraints, objective } = run;
  const needOf = (family: Family): number => (missingOf(run, family) === Missing.all ? need & ~Need.derivatives : need);
  scalars.constraintsNeed = constraints.count > 0 ? needOf(constraints) : Need.nothing;
  scalars.objectiveNeed = needOf(objective);
  scalars.onlyRow = -1;
  scalars.phase = resume;
  run.exchange.needed.fill(1);
}

/** Readies the exchange for a request that is about to be made. */
export function prepareRequest(run: Run, family: Family, need: number): void {
  run.exchange.x.set(run.probe);
  if (need < Need.derivatives || !isMarked(run, family)) return;
  const { jacobian, ld } = family.answer;
  for (let j = 0; j < run.problem.n; j++) for (let i = 0; i < family.count; i++) jacobian[i + j * ld] = UNSET;
}

/** Whether the values just given are all finite. */
export function answersAreFinite({ objective, constraints }: Run): boolean {
  return firstNonFinite(objective.answer.values) < 0 && firstNonFinite(constraints.answer.values) < 0;
}

/** The objective, from the values of its family. */
export function objectiveValue({ problem: { observations } }: Run, values: Float64Array): number {
  if (!observations) return values[0];
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - observations[i]) ** 2;
  return sum / 2;
}

/** Makes the point just evaluated the candidate. */
export function takeValues(run: Run): void {
  const { objective, constraints } = run;
  run.nextX.set(run.probe);
  objective.nextValues.set(objective.answer.values);
  constraints.nextValues.set(constraints.answer.values);
  run.scalars.nextObjective = objectiveValue(run, objective.nextValues);
}

/** Copies a family's derivatives to the candidate, and returns how much of them is now known to be missing. */
function takeJacobian(run: Run, family: Family): number {
  const { count, nextJacobian } = family;
  const before = missingOf(run, family);
  if (before === Missing.all) {
    nextJacobian.fill(UNSET);
    return before;
  }
  const { jacobian, ld } = family.answer;
  let unset = 0;
  for (let j = 0, k = 0; j < run.problem.n; j++) {
    for (let i = 0; i < count; i++, k++) if ((nextJacobian[k] = jacobian[i + j * ld]) === UNSET) unset++;
  }
  if (unset === 0) return before;
  return unset === nextJacobian.length && !run.scalars.evaluated ? Missing.all : Missing.some;
}

export function takeDerivatives(run: Run): void {
  run.scalars.objectiveMissing = takeJacobian(run, run.objective);
  run.scalars.constraintsMissing = takeJacobian(run, run.constraints);
}

/** For least squares, the gradient J'(f - y) at the candidate. A plain objective's is its Jacobian. */
export function formNextGradient({ problem: { n, observations }, objective, nextGradient }: Run): void {
  if (!observations) return;
  const { count, nextValues, nextJacobian } = objective;
  for (let j = 0; j < n; j++) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += nextJacobian[i + j * count] * (nextValues[i] - observations[i]);
    nextGradient[j] = sum;
  }
}

/** Whether all is finite at the candidate. If not, the first value or derivative that is not becomes the fault. */
export function candidateIsFinite({ objective, constraints, scalars, nextGradient }: Run): boolean {
  const blame = (array: Float64Array, rows: number, firstRow: number, derivatives: boolean): boolean => {
    const k = firstNonFinite(array);
    if (k < 0) return false;
    scalars.faultRow = firstRow + (k % rows);
    scalars.faultColumn = derivatives ? Math.floor(k / rows) : -1;
    scalars.faultGiven = array[k];
    return true;
  };
  if (
    blame(constraints.nextValues, constraints.count, objective.count, false) ||
    blame(objective.nextValues, objective.count, 0, false) ||
    blame(constraints.nextJacobian, constraints.count, objective.count, true) ||
    blame(objective.nextJacobian, objective.count, 0, true)
  ) {
    return false;
  }
  // A sum of squares can overflow though none of its terms does.
  scalars.faultRow = -1;
  return Number.isFinite(scalars.nextObjective) && firstNonFinite(nextGradient) < 0;
}

/** Makes the candidate the current iterate. */
export function commit(run: Run): void {
  for (const family of [run.objective, run.constraints]) {
    family.values.set(family.nextValues);
    family.jacobian.set(family.nextJacobian);
  }
  run.x.set(run.nextX);
  run.gradient.set(run.nextGradient);
  run.scalars.objective = run.scalars.nextObjective;
  run.scalars.evaluated = 1;
  run.scalars.centralAtX = run.scalars.central;
}

/** Makes the current iterate the candidate, so that its derivatives can be found again. */
export function reopen(run: Run): void {
  for (const family of [run.objective, run.constraints]) family.nextValues.set(family.values);
  run.nextX.set(run.x);
  run.scalars.nextObjective = run.scalars.objective;
  run.scalars.step = 0;
}
