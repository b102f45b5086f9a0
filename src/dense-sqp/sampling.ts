// Function values at one or two points beside the candidate, along one variable. The points keep within the bounds
// where there is room, and move to the other side where a function is not finite.
import { UNSET } from './evaluation.js';
import { Phase, type Family, type Run } from './state.js';
import { Need } from './types.js';

/** Which rows of a family are sampled in a column: none, those whose derivative is unset, or those where it is set. */
export const Rows = { none: 0, unset: 1, given: 2 } as const;

export function isSampled({ scalars }: Run, family: Family, i: number): boolean {
  const rows = family.name === 'objective' ? scalars.sampleObjective : scalars.sampleConstraints;
  const unset = family.nextJacobian[i + scalars.column * family.count] === UNSET;
  return rows === (unset ? Rows.unset : Rows.given);
}

/** `rows` if the family has any such in the current column, else none. */
export function rowsPresent({ scalars }: Run, { count, nextJacobian }: Family, rows: number): number {
  const start = scalars.column * count;
  for (let k = start; k < start + count; k++) if ((nextJacobian[k] === UNSET) === (rows === Rows.unset)) return rows;
  return Rows.none;
}

function request(run: Run, step: number, resume: number): void {
  const { scalars, objective, constraints, exchange, nextX, probe } = run;
  probe.set(nextX);
  probe[scalars.column] += step;
  for (let i = 0; i < constraints.count; i++) exchange.needed[i] = isSampled(run, constraints, i) ? 1 : 0;
  let wanted = 0;
  for (let i = 0; i < objective.count; i++) {
    if (isSampled(run, objective, i)) scalars.onlyRow = ++wanted === 1 ? i : -1;
  }
  scalars.constraintsNeed = scalars.sampleConstraints ? Need.values : Need.nothing;
  scalars.objectiveNeed = scalars.sampleObjective ? Need.values : Need.nothing;
  scalars.phase = resume;
}

/** Chooses the steps of the current attempt: astride the point, then on its roomier side, then on the other. */
function chooseSteps({ scalars, nextX, lower, upper, forwardIntervals }: Run): boolean {
  const { column: j, sampleCount, interval } = scalars;
  const x = nextX[j];
  const [above, below] = [upper[j] - x, x - lower[j]];
  const astride = sampleCount === 2 && Math.min(above, below) >= interval;
  if (scalars.sampleAttempt === 0 && !astride) scalars.sampleAttempt++;
  const upward = (above >= sampleCount * interval || above >= below) === scalars.sampleAttempt < 2;
  const room = (upward ? above : below) / sampleCount;
  // Bounds that are closer together than a forward interval have to be crossed.
  const narrow = Math.max(above, below) / sampleCount < Math.min(interval, forwardIntervals[j]);
  if (scalars.sampleAttempt > 2 || (!narrow && room < Math.min(interval, forwardIntervals[j]))) return false;
  const size = Math.max(
    narrow || scalars.sampleAttempt === 0 ? interval : Math.min(interval, room),
    4e-16 * Math.abs(x),
  );
  const step = upward ? size : -size;
  // Each step is the difference of two representable numbers, and so is exact.
  scalars.nearStep = x + step - x;
  scalars.farStep = x + (scalars.sampleAttempt === 0 ? -step : 2 * step) - x;
  return true;
}

function attempt(run: Run): void {
  if (chooseSteps(run)) return request(run, run.scalars.nearStep, Phase.nearSampled);
  for (const family of [run.objective, run.constraints]) family.near.fill(NaN);
  run.scalars.phase = run.scalars.sampleResume;
}

/** Samples the current column at `count` points. If no side will do, the samples are NaN. */
export function sampleColumn(run: Run, interval: number, count: 1 | 2, resume: number): void {
  const { scalars } = run;
  scalars.interval = interval;
  scalars.sampleCount = count;
  scalars.sampleResume = resume;
  scalars.sampleAttempt = 0;
  attempt(run);
}

/** Keeps the answers. If any is not finite, starts the next attempt and returns false. */
function keep(run: Run, which: 'near' | 'far'): boolean {
  for (const family of [run.objective, run.constraints]) {
    const samples = family[which];
    for (let i = 0; i < family.count; i++) {
      if (!isSampled(run, family, i) || Number.isFinite((samples[i] = family.answer.values[i]))) continue;
      run.scalars.sampleAttempt++;
      attempt(run);
      return false;
    }
  }
  return true;
}

export function nearSampled(run: Run): void {
  const { scalars } = run;
  if (!keep(run, 'near')) return;
  if (scalars.sampleCount === 2) request(run, scalars.farStep, Phase.farSampled);
  else scalars.phase = scalars.sampleResume;
}

export function farSampled(run: Run): void {
  if (keep(run, 'far')) run.scalars.phase = run.scalars.sampleResume;
}

/** The second derivative of the parabola through a row's value and its two samples. */
export function sampledCurvature({ scalars: { nearStep, farStep } }: Run, family: Family, i: number): number {
  const value = family.nextValues[i];
  return (2 * ((family.far[i] - value) / farStep - (family.near[i] - value) / nearStep)) / (farStep - nearStep);
}

/** The slope of that parabola at the candidate, or of the chord if there is one sample. */
export function sampledSlope(run: Run, family: Family, i: number): number {
  const { nearStep, sampleCount } = run.scalars;
  const chord = (family.near[i] - family.nextValues[i]) / nearStep;
  return sampleCount === 1 ? chord : chord - (nearStep * sampledCurvature(run, family, i)) / 2;
}
