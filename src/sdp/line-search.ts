// The three rules for the length of an inner step.
import type { LineSearch } from './settings.js';

/** F along a direction of descent. */
export interface Line {
  readonly value: number;
  readonly slope: number;
  /** F after a step of this length; infinite outside its domain. */
  at(step: number): number;
  /** A rise in F that rounding could explain. */
  noise(): number;
}

const MOST_TRIALS = 60;
/** The share of the predicted decrease that a step must achieve. */
const ARMIJO_SHARE = 1e-4;
const GOLDSTEIN_SHARE = 0.1;
/** Goldstein's rule lengthens a step by this factor at a time, up to the limit. */
const GROWTH = 4;
const LONGEST_STEP = 1e3;

function decreases(line: Line, step: number, value: number, share: number): boolean {
  const excess = value - (line.value + share * step * line.slope);
  return excess <= 0 || (excess < Infinity && excess <= line.noise());
}

function halve(line: Line, share: number): number {
  for (let trial = 0, step = 1; trial < MOST_TRIALS; trial++, step /= 2) {
    if (decreases(line, step, line.at(step), share)) return step;
  }
  return 0;
}

/** The minimizer of the cubic with F and its slope at 0 and F at two steps, or of the quadratic with just the first. */
function interpolate({ value, slope }: Line, step: number, atStep: number, other: number, atOther: number): number {
  const bend = (atStep - value - slope * step) / step ** 2;
  if (!Number.isFinite(atOther)) return -slope / (2 * bend);
  const cubic = (bend - (atOther - value - slope * other) / other ** 2) / (step - other);
  const square = bend - cubic * step;
  return -slope / (square + Math.sqrt(square * square - 3 * cubic * slope));
}

/** Brackets a step that decreases F enough, but not so nearly as predicted that a longer one would clearly do better. */
function goldstein(line: Line): number {
  let [short, long] = [0, Infinity];
  let [other, atOther] = [0, Infinity];
  for (let trial = 0, step = 1; trial < MOST_TRIALS && long - short > 0.1 * short; trial++) {
    const value = line.at(step);
    const predicted = -step * line.slope;
    if (!decreases(line, step, value, GOLDSTEIN_SHARE)) long = step;
    else if (line.value - value <= (1 - GOLDSTEIN_SHARE) * predicted || step >= LONGEST_STEP) return step;
    else if (GOLDSTEIN_SHARE * predicted <= line.noise()) return step;
    else short = step;
    const guess = value < Infinity ? interpolate(line, step, value, other, atOther) : NaN;
    [other, atOther] = [step, value];
    const width = long - short;
    if (long === Infinity) step *= GROWTH;
    else step = guess > 0 ? Math.min(Math.max(guess, short + 0.1 * width), short + 0.5 * width) : short + 0.5 * width;
  }
  if (short > 0) line.at(short);
  return short;
}

/**
 * Returns the step, which is the last that was evaluated, or 0 if none will do. A full step is shortened only where F is
 * not defined, or so near that edge that F rises.
 */
export function searchLine(rule: LineSearch, line: Line): number {
  return rule === 'goldstein' ? goldstein(line) : halve(line, rule === 'armijo' ? ARMIJO_SHARE : 0);
}
