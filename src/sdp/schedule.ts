// What changes between inner problems: the multipliers, the penalties, and the accuracy that is asked for.
import type { InnerGoal, InnerSolver } from './inner.js';
import type { AugmentedLagrangian } from './lagrangian.js';
import { relativeGap, violation, type Measures } from './measures.js';
import type { InnerOutcome, PenaltySettings, SdpSettings } from './settings.js';
import { errorsOf, relativeComplementarity, type Referee } from './stopping.js';

interface Pace {
  /** The steps after which the heuristic gives up an inner problem. Each failure in a row allows as many again. */
  readonly patience: number;
  /** After an inner failure the penalties go back up by this factor, which smooths F and lessens its rounding errors. */
  readonly relaxation: number;
  /** The matrix multipliers keep this share of the gap in all directions, so that every edge of F's domain repels x. */
  readonly floor: number;
}

const LINEAR_PACE: Pace = { patience: 20, relaxation: 5, floor: 0 };
/** Curved valleys take more steps, and a penalty that rises or a multiplier that fades lets x out of its basin. */
const BILINEAR_PACE: Pace = { patience: 50, relaxation: 2, floor: 0.1 };

/** The gradient is asked to be this share of the other errors. */
const TOLERANCE_SHARE = 0.1;
/** A rough solve still brings the gradient within this many times the objective's. */
const ROUGH_TOLERANCE = 3;
/** Where the objective has overpowered the constraints, their multipliers rise by this factor. */
const STIFFENING = 100;
/**
 * An objective this many times its natural size below the start is taken to have no lower bound. Less will do once an
 * inner problem has failed, for Newton's method bogs down far out along a ray.
 */
const ABYSS = 1e12;
const ABYSS_AFTER_FAILURE = 1e7;
/** The rounding error that one scalar constraint may put in the gradient, as a share of the gradient's final bound. */
const NOISE_SHARE = 0.1;
/** Once the gap is closed, a constraint within this many tolerances of its limit may be held off it by those errors. */
const NEARLY_ACTIVE = 1e3;
/** The multipliers of an infeasible problem grow without end, and the gradient can be only so small beside them. */
const CERTIFICATE_ACCURACY = 1e-8;

/** How large the objective might be, to judge by the data and the start. */
function naturalSize({ analysis, scalars, point }: AugmentedLagrangian, start: Measures): number {
  const { entryStarts, entryVariables } = analysis.model.polynomials;
  const strengths = new Float64Array(point.x.length);
  for (let e = entryStarts[1]; e < entryVariables.length; e++) {
    strengths[entryVariables[e]] = Math.max(strengths[entryVariables[e]], Math.abs(point.slopes[e]));
  }
  const weakest = strengths.reduce((least, strength) => Math.min(least, strength || 1), 1);
  let reach = point.values.reduce((most, value) => Math.max(most, Math.abs(value) / weakest), 1 + start.xNorm);
  for (let k = 0; k < scalars.count; k++) reach = Math.max(reach, Math.abs(scalars.slack(k)) / scalars.scales[k]);
  return (1 + start.objectiveSlope) * reach ** (analysis.linear ? 1 : 2);
}

export class Schedule {
  private readonly lagrangian: AugmentedLagrangian;
  private readonly settings: SdpSettings;
  private readonly pace: Pace;
  private readonly firstScalarPenalty: number;
  private readonly firstMatrixPenalty: number;
  private readonly firstObjective: number;
  private readonly size: number;
  private tolerance: number;
  /** The multipliers are guesses until an inner problem has been solved. */
  private guessed = true;

  /** `start` has the measures of the starting point. */
  constructor(lagrangian: AugmentedLagrangian, settings: SdpSettings, start: Measures) {
    const { scalars, blocks } = lagrangian;
    this.lagrangian = lagrangian;
    this.settings = settings;
    this.pace = lagrangian.analysis.bilinear ? BILINEAR_PACE : LINEAR_PACE;
    this.firstScalarPenalty = Math.max(scalars.penalty, settings.scalarPenalty.initial);
    this.firstMatrixPenalty = blocks.reduce(
      (most, { penalty }) => Math.max(most, penalty),
      settings.matrixPenalty.initial,
    );
    this.tolerance = settings.innerTolerance;
    this.firstObjective = start.objective;
    this.size = naturalSize(lagrangian, start);
  }

  firstGoal(): InnerGoal {
    return { tolerance: this.tolerance, roughTolerance: 0, guessed: true, ...this.limits(0) };
  }

  /** Moves on from an inner problem that ended at these measures, and returns the goal of the next. */
  advance(measures: Measures, outcome: InnerOutcome, { failures, stuck }: Referee, inner: InnerSolver): InnerGoal {
    const { statistics, scalars, blocks } = this.lagrangian;
    this.guessed &&= outcome !== 'solved';
    if (outcome === 'diverged') {
      for (let k = 0; k < scalars.count; k++) scalars.multipliers[k] *= STIFFENING;
      for (const block of blocks) block.scaleMultiplier(STIFFENING);
    } else {
      statistics.time('multipliers', () => this.updateMultipliers(measures));
      statistics.time('penalties', () => (failures === 0 ? this.tighten(measures) : this.relax(measures)));
      if (failures === 0 && inner.steps > 0) inner.predict();
    }
    const { tolerance, final } = this.nextTolerance(measures);
    return {
      tolerance: Math.max(
        tolerance,
        stuck ? (-CERTIFICATE_ACCURACY * measures.totalComplementarity) / (1 + measures.xNorm) : 0,
      ),
      roughTolerance:
        this.settings.innerHeuristic && !final && !stuck ? ROUGH_TOLERANCE * (1 + measures.objectiveSlope) : 0,
      guessed: this.guessed,
      ...this.limits(failures),
    };
  }

  private limits(failures: number): Pick<InnerGoal, 'patience' | 'abyss' | 'abyssOnFailure'> {
    const abyssOnFailure = this.firstObjective - ABYSS_AFTER_FAILURE * this.size;
    return {
      patience: this.pace.patience * (1 + failures),
      abyss: failures > 0 ? abyssOnFailure : this.firstObjective - ABYSS * this.size,
      abyssOnFailure,
    };
  }

  private updateMultipliers(measures: Measures): void {
    const { scalars, blocks } = this.lagrangian;
    const share =
      (this.pace.floor * measures.gap) / blocks.reduce((order, { layout }) => order + layout.size, scalars.count);
    scalars.updateMultipliers(this.settings.scalarPenalty.restriction);
    for (const block of blocks) block.updateMultiplier(this.settings.matrixPenalty.restriction, share / block.penalty);
  }

  private shrunk(penalty: number, first: number, { least }: PenaltySettings): number {
    return Math.max(least, penalty * Math.min(1, least / first) ** (0.5 / this.settings.penaltySpeed));
  }

  /** Lowers the penalties, and leaves in the cells' weights how that and the new multipliers move the estimates. */
  private tighten(measures: Measures): void {
    const { scalars, blocks } = this.lagrangian;
    const { scalarPenalty, matrixPenalty, feasibilityTolerance } = this.settings;
    // Once the gap is closed, a smaller penalty on a constraint that holds would only add rounding errors.
    const closed = this.isClosed(measures);
    const settled = (amount: number): boolean =>
      closed && amount < 0.5 * Math.min(feasibilityTolerance, this.settings.optimalityTolerance);
    const lowered = this.shrunk(scalars.penalty, this.firstScalarPenalty, scalarPenalty);
    this.setScalarPenalty(settled(measures.scalarViolation) ? scalars.penalty : lowered, measures);
    scalars.weighDrift();
    for (const block of blocks) {
      const { penalty } = block;
      // F is defined only while P exceeds the violation.
      const safe = Math.min(2 * measures.matrixViolation, (penalty + measures.matrixViolation) / 2, penalty);
      const next = settled(block.violation)
        ? penalty
        : Math.max(safe, this.shrunk(penalty, this.firstMatrixPenalty, matrixPenalty));
      block.weighDrift((matrixPenalty.restriction * next) / penalty - 1);
      block.penalty = next;
    }
  }

  private isClosed(measures: Measures): boolean {
    return this.settings.task !== 'feasiblePoint' && errorsOf(measures, this.settings).gap < 0.3;
  }

  private setScalarPenalty(penalty: number, measures: Measures): void {
    const { scalars } = this.lagrangian;
    scalars.setPenalty(penalty);
    scalars.limitNoise(
      NOISE_SHARE * this.finalTolerance(measures),
      this.settings.feasibilityTolerance * (this.isClosed(measures) ? NEARLY_ACTIVE : 1),
      this.firstScalarPenalty,
    );
  }

  /** A gradient this small passes the stopping tests with room to spare. */
  private finalTolerance({ dimacs, objectiveSlope }: Measures): number {
    const { optimalityTolerance, stopOnDimacs } = this.settings;
    return 0.5 * optimalityTolerance * (dimacs && stopOnDimacs ? 1 + objectiveSlope : 1);
  }

  private relax(measures: Measures): void {
    const { scalars, blocks } = this.lagrangian;
    this.setScalarPenalty(Math.min(this.pace.relaxation * scalars.penalty, this.firstScalarPenalty), measures);
    for (const block of blocks) block.penalty = Math.min(this.pace.relaxation * block.penalty, this.firstMatrixPenalty);
  }

  /** The tolerance follows the other errors down, until it is `final`: small enough for the stopping tests. */
  private nextTolerance(measures: Measures): { tolerance: number; final: boolean } {
    const { settings } = this;
    const scale = 1 + measures.objectiveSlope;
    const dimacs = settings.stopOnDimacs ? measures.dimacs : undefined;
    const target = this.finalTolerance(measures);
    const errors = errorsOf(measures, settings);
    const infeasibility = measures.dimacs?.[3] ?? violation(measures) / (1 + measures.xNorm);
    const level = Math.max(relativeGap(measures), relativeComplementarity(measures), infeasibility);
    const rest = Math.max(errors.violation, errors.gap) <= 1 ? 0 : TOLERANCE_SHARE * level * scale;
    this.tolerance = Math.min(this.tolerance, Math.max(rest, target));
    // The fifth DIMACS error is the sixth plus x'g, which a large x magnifies.
    const lagging = dimacs && this.tolerance <= target && dimacs[4] > Math.max(dimacs[0], 2 * dimacs[5]);
    const magnified = lagging ? dimacs[0] / dimacs[4] : 1;
    return { tolerance: this.tolerance * magnified, final: this.tolerance < 20 * target };
  }
}
