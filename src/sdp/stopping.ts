// The stopping tests, and the signs that a solve should be given up.
import { VIOLATION_ACCURACY } from './matrix-constraint.js';
import { complementarity, relativeChange, relativeGap, violation, type Measures } from './measures.js';
import type { InnerOutcome, SdpSettings, SdpStatus } from './settings.js';

/** The errors that a suboptimal solution may have, relative to the objective and its gradient. */
const USABLE = { violation: 3e-6, gap: 1e-5, optimality: 1e-4 };
/** A solve is given up after this many inner failures in a row, or outer iterations without progress. */
const MOST_FAILURES = 8;
const MOST_IDLE = 30;
/** While multipliers grow to their size, the errors may not fall. This relative change in the objective is progress too. */
const MOVING = 1e-3;
/** With a usable point in hand, the same limits are these. The failures need not be in a row, and count only if they gain nothing. */
const FAILURES_WHEN_USABLE = 3;
const IDLE_WHEN_USABLE = 8;
/** The multipliers must show this many times that no feasible point lies within so many times 1 + |x| of x. */
const INFEASIBLE_SIGHTINGS = 3;
const INFEASIBLE_RADIUS = 1e6;
/** If the solve is given up anyway, it is enough to have shown this radius once. */
const SUSPECT_RADIUS = 1e3;
/** With bilinear constraints the slope may show no radius. Then a weighted sum of this many objectives counts as 1. */
const EXCESS_PER_RADIUS = 1e9;
/** The sixth DIMACS error sums products of either sign. No one product may be more than this many times its bound. */
const CANCELLATION = 10;

/** Each error over its tolerance, so that 1 or less passes. */
export interface Errors {
  readonly violation: number;
  readonly optimality: number;
  /** The duality gap and complementarity, which the penalties drive down. */
  readonly gap: number;
  readonly change: number;
}

export function errorsOf(measures: Measures, settings: SdpSettings): Errors {
  const { gapTolerance, optimalityTolerance, feasibilityTolerance } = settings;
  const infeasibility =
    Math.max(measures.scalarViolation, (1 + VIOLATION_ACCURACY) * measures.matrixViolation) / feasibilityTolerance;
  if (settings.task === 'feasiblePoint') return { violation: infeasibility, optimality: 0, gap: 0, change: 0 };
  const dimacs = settings.stopOnDimacs ? measures.dimacs : undefined;
  return {
    violation: Math.max(infeasibility, dimacs ? dimacs[3] / optimalityTolerance : 0),
    optimality: (dimacs ? Math.max(dimacs[0], dimacs[4]) : measures.optimality) / optimalityTolerance,
    gap: Math.max(
      relativeGap(measures) / gapTolerance,
      (dimacs ? Math.max(dimacs[5], relativeComplementarity(measures) / CANCELLATION) : complementarity(measures)) /
        optimalityTolerance,
    ),
    change: relativeChange(measures) / gapTolerance,
  };
}

export const worstOf = (errors: Errors): number =>
  Math.max(errors.violation, errors.optimality, errors.gap, errors.change);

export function relativeComplementarity(measures: Measures): number {
  return (
    Math.max(complementarity(measures), Math.abs(measures.totalComplementarity)) /
    (1 + 2 * Math.abs(measures.objective))
  );
}

/** 1 or less for a point that is good enough to be called suboptimal. */
function roughnessOf(measures: Measures, settings: SdpSettings): number {
  const gap = Math.max(relativeGap(measures), relativeComplementarity(measures), measures.dimacs?.[4] ?? 0);
  return Math.max(
    violation(measures) / Math.max(USABLE.violation, settings.feasibilityTolerance),
    gap / Math.max(USABLE.gap, settings.gapTolerance),
    measures.optimality / (1 + measures.objectiveSlope) / Math.max(USABLE.optimality, settings.optimalityTolerance),
  );
}

/** Follows the outer iterations, and says when they should end. */
export class Referee {
  /** The inner problems in a row that were not solved. */
  failures = 0;
  /** Whether the last iteration left a violation about as large as it found. */
  stuck = false;
  /** Whether the point last judged is the best usable one so far. */
  atBestUsable = false;
  /** Whether there have been signs of infeasibility, and no feasible point since. */
  suspect: boolean;
  /** Whether the last iteration was such a sign. */
  cornered = false;
  /** Whether any point has been feasible. */
  metConstraints = false;
  private readonly settings: SdpSettings;
  private readonly bilinear: boolean;
  private leastError = Infinity;
  private leastRoughness = Infinity;
  private lastViolation = Infinity;
  private idle = 0;
  private failuresWhenUsable = 0;
  private sightings = 0;

  constructor(settings: SdpSettings, bilinear: boolean, suspect = false) {
    this.bilinear = bilinear;
    this.settings = settings;
    this.suspect = suspect;
  }

  judge(iteration: number, measures: Measures, inner: InnerOutcome): SdpStatus | undefined {
    const { settings } = this;
    const errors = errorsOf(measures, settings);
    const error = worstOf(errors);
    if (error <= 1) return 'optimal';
    this.metConstraints ||= errors.violation <= 1;
    const roughness = roughnessOf(measures, settings);
    this.atBestUsable = settings.acceptSuboptimal && roughness <= Math.min(1, this.leastRoughness);
    if (this.atBestUsable) this.leastRoughness = roughness;
    const usable = this.leastRoughness <= 1;
    // A stall is no failure if the gradient is not what keeps the solve from ending.
    const harmless = inner === 'solved' || (inner === 'innerStalled' && errors.optimality < errors.violation);
    this.failures = harmless ? 0 : this.failures + 1;
    const improved = error < 0.9 * this.leastError;
    if (usable && !harmless && !improved) this.failuresWhenUsable++;
    this.idle = improved || (harmless && relativeChange(measures) > MOVING) ? 0 : this.idle + 1;
    // The start says nothing of progress: it may be feasible and the first iterates far from it.
    if (iteration > 0 && improved) this.leastError = error;

    if (usable && (this.failuresWhenUsable >= FAILURES_WHEN_USABLE || this.idle >= IDLE_WHEN_USABLE))
      return 'suboptimal';
    if (this.seemsInfeasible(measures, errors) && !usable) return 'seemsInfeasible';
    const failure =
      this.failures >= MOST_FAILURES && inner !== 'solved' ? inner : this.idle >= MOST_IDLE && 'noProgress';
    if (failure) return failure === 'diverged' ? 'seemsUnbounded' : this.suspect ? 'seemsInfeasible' : failure;
    return iteration >= settings.outerLimit ? 'outerLimit' : undefined;
  }

  /** At a feasible point the constraints' weighted sum is not negative. Its value and slope here bound the distance. */
  private seemsInfeasible(measures: Measures, errors: Errors): boolean {
    const distance = -measures.totalComplementarity / measures.constraintSlope;
    this.stuck = errors.violation > 1 && errors.violation > 0.9 * this.lastViolation && distance > 0;
    this.lastViolation = errors.violation;
    const excess = this.bilinear ? -measures.totalComplementarity / (1 + Math.abs(measures.objective)) : 0;
    const radius = this.stuck ? Math.max(distance / (1 + measures.xNorm), excess / EXCESS_PER_RADIUS) : 0;
    this.sightings = radius > INFEASIBLE_RADIUS ? this.sightings + 1 : 0;
    this.cornered = radius > SUSPECT_RADIUS;
    this.suspect = errors.violation > 1 && (this.suspect || this.cornered);
    return this.sightings >= INFEASIBLE_SIGHTINGS;
  }
}
