// The generalized augmented Lagrangian method for problems with matrix inequalities: Kocvara and Stingl, "PENNON: a code
// for convex nonlinear and semidefinite programming", Optimization Methods and Software 18, 2003.
import { Arena } from '../kernels/arena.js';
import { Tally, type Storage } from '../kernels/storage.js';
import { teamOf } from '../threads/team.js';
import { largest } from '../vectors.js';
import type { Analysis } from './analysis.js';
import { RETRIES, beginAttempt, favourUnmetBlocks, type Attempt } from './attempts.js';
import { InnerSolver, type InnerGoal } from './inner.js';
import { AugmentedLagrangian } from './lagrangian.js';
import { measure, relativeGap, violation, type Measures } from './measures.js';
import type { SdpProblem } from './problem.js';
import { Schedule } from './schedule.js';
import type { InnerObserver, InnerOutcome, SdpSettings, SdpStart, SdpStatus } from './settings.js';
import { extractSolution, keepSnapshot, takeSnapshot, type Snapshot, type Solution } from './solution.js';
import { objectiveSign } from './stacking.js';
import { initialize, raiseMultipliers, startingPoint } from './start.js';
import { Statistics } from './statistics.js';
import { Referee, relativeComplementarity } from './stopping.js';

/** The state at the end of an outer iteration. Iteration 0 is the start. */
export interface Iteration {
  /** Undefined if the start is unusable. */
  readonly measures: Measures | undefined;
  readonly inner: InnerOutcome;
  readonly innerSteps: number;
  readonly innerTolerance: number;
  /** Set when this is the last iteration. */
  readonly status: SdpStatus | undefined;
}

/** A point to report. */
export interface Result {
  readonly measures: Measures;
  readonly solution: Solution;
}

interface Running {
  schedule: Schedule;
  readonly measures: Measures;
  readonly outcome: InnerOutcome;
}

/** Along a ray that shows the problem to be unbounded, the scalar violation is at most this share of |x|. */
const RAY_VIOLATION = 1e-6;
const RETREATS = 4;
/** A caller's multipliers are raised by this share of the automatic ones, times the error at the start. */
const GIVEN_SHARE = 0.01;

export class OuterIterations {
  readonly statistics: Statistics;
  /** The best point so far that could be called suboptimal. */
  private fallback: { measures: Measures; snapshot: Snapshot } | undefined;
  private readonly problem: SdpProblem;
  private readonly settings: SdpSettings;
  private readonly start: SdpStart;
  private readonly firstX: Float64Array;
  private readonly arena: Arena;
  private readonly lagrangian: AugmentedLagrangian;
  private readonly inner: InnerSolver;
  private referee: Referee;
  private retreats = 0;
  private retries = 0;
  /** The attempt that the next iteration begins. */
  private due: Attempt | undefined;
  private running: Running | undefined;

  /** Leases kernel memory, which `release` gives back. */
  constructor(problem: SdpProblem, analysis: Analysis, settings: SdpSettings, start: SdpStart, threads: number) {
    this.problem = problem;
    this.settings = settings;
    this.start = start;
    this.firstX = startingPoint(problem, start.x);
    this.statistics = new Statistics(settings.clock);
    this.referee = new Referee(settings, analysis.bilinear);
    const build = (storage: Storage): [AugmentedLagrangian, InnerSolver] => {
      const lagrangian = new AugmentedLagrangian(analysis, this.statistics, threads, storage);
      return [lagrangian, new InnerSolver(lagrangian, settings, storage)];
    };
    const tally = new Tally();
    build(tally);
    this.arena = new Arena({ ...tally.request, simd: true, team: teamOf(threads) });
    [this.lagrangian, this.inner] = build(this.arena);
  }

  /** Takes the next outer iteration. */
  next(observer?: InnerObserver): Iteration {
    if (!this.running) return this.begin();
    const { lagrangian, statistics, inner, running } = this;
    const goal = this.due
      ? this.startAgain(running, this.due)
      : this.nextGoal(running.schedule, running.measures, running.outcome);
    const outcome = statistics.time('inner', () => inner.solve(goal, observer));
    const ray = outcome === 'diverged' && this.isOnRay();
    if (outcome === 'diverged' && !ray) inner.retreat();
    const measures = measure(lagrangian, running.measures.objective);
    this.running = { ...running, measures, outcome };
    statistics.outerIterations++;
    const verdict = ray ? 'seemsUnbounded' : this.judge(measures, outcome);
    this.due = this.isTrapped(measures, verdict) ? RETRIES[this.retries++] : undefined;
    const status = this.due ? undefined : verdict;
    return { measures, inner: outcome, innerSteps: inner.steps, innerTolerance: goal.tolerance, status };
  }

  /** The last iterate, or the `best` one. There is none if the start was unusable. */
  result(best: boolean): Result | undefined {
    const { problem, lagrangian, settings, running } = this;
    const chosen = best ? this.fallback : running && { ...running, snapshot: takeSnapshot(lagrangian) };
    if (!chosen) return undefined;
    const solution = extractSolution(
      problem,
      lagrangian.analysis,
      objectiveSign(settings),
      this.firstX,
      chosen.snapshot,
    );
    return { measures: chosen.measures, solution };
  }

  release(): void {
    this.arena.release();
  }

  private begin(): Iteration {
    const { lagrangian, settings } = this;
    const proved = lagrangian.analysis.model.finding?.status;
    const unstarted = { inner: 'solved', innerSteps: 0, innerTolerance: settings.innerTolerance } as const;
    if (!initialize(lagrangian, settings, this.firstX, this.start))
      return { ...unstarted, measures: undefined, status: proved ?? 'unusableStart' };
    const measures = measure(lagrangian, lagrangian.objective);
    this.running = { schedule: new Schedule(lagrangian, settings, measures), measures, outcome: 'solved' };
    return { ...unstarted, measures, status: proved ?? this.judge(measures, 'solved') };
  }

  private nextGoal(schedule: Schedule, measures: Measures, outcome: InnerOutcome): InnerGoal {
    if (this.statistics.outerIterations > 0) return schedule.advance(measures, outcome, this.referee, this.inner);
    if (this.start.multipliers) {
      // A multiplier near zero is slow to grow, which matters unless the start is nearly optimal.
      const error = Math.max(
        measures.optimality / (1 + measures.objectiveSlope),
        violation(measures),
        relativeGap(measures),
        relativeComplementarity(measures),
      );
      raiseMultipliers(this.lagrangian, this.start, 0, GIVEN_SHARE * Math.min(1, error));
    }
    if (this.lagrangian.analysis.bilinear && !this.start.multipliers?.matrix) favourUnmetBlocks(this.lagrangian);
    return schedule.firstGoal();
  }

  /** Whether a bilinear problem should be started again, while there are iterations left for that. */
  private isTrapped(measures: Measures, verdict: SdpStatus | undefined): boolean {
    const { lagrangian, settings, referee } = this;
    if (!lagrangian.analysis.bilinear || 2 * this.statistics.outerIterations >= settings.outerLimit) return false;
    if (this.fallback || violation(measures) <= settings.feasibilityTolerance) return false;
    if (!verdict) return referee.cornered;
    return verdict === 'seemsInfeasible' || verdict === 'seemsUnbounded' || !referee.metConstraints;
  }

  private startAgain(running: Running, attempt: Attempt): InnerGoal {
    const { lagrangian, settings } = this;
    this.retreats = 0;
    this.referee = new Referee(settings, lagrangian.analysis.bilinear, this.referee.suspect);
    beginAttempt(lagrangian, settings, this.firstX, attempt);
    running.schedule = new Schedule(lagrangian, settings, measure(lagrangian, lagrangian.objective));
    return { ...running.schedule.firstGoal(), guessed: false };
  }

  private judge(measures: Measures, outcome: InnerOutcome): SdpStatus | undefined {
    const status = this.referee.judge(this.statistics.outerIterations, measures, outcome);
    if (status !== 'optimal' && this.referee.atBestUsable)
      this.fallback = { measures, snapshot: keepSnapshot(takeSnapshot(this.lagrangian), this.fallback?.snapshot) };
    return this.fallback && status && status !== 'optimal' && status !== 'outerLimit' ? 'suboptimal' : status;
  }

  /**
   * Whether x, which has run far away, shows the problem to be unbounded. The blocks hold to within their penalties. With
   * bilinear constraints even a small violation can open a way out that is not there, so a few retreats come first.
   */
  private isOnRay(): boolean {
    const { analysis, scalars, blocks, point } = this.lagrangian;
    const tolerance = this.settings.feasibilityTolerance;
    if (analysis.bilinear && this.retreats++ < RETREATS) {
      return scalars.violation() <= tolerance && blocks.every((block) => block.exceeds(tolerance));
    }
    return scalars.scaledViolation() <= RAY_VIOLATION * largest(point.x);
  }
}
