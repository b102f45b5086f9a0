// What to try when the line search makes no progress, from the cheapest remedy to the most drastic.
import { largestGap, solutionSize } from './optimality.js';
import type { Run } from './run.js';
import type { Search } from './search.js';
import type { SparseSqpStatus } from './types.js';

/**
 * A step is idle if it gains less than the noise in the merit function and leaves the measures no better. A stall is this
 * many in a row, and one more for each superbasic variable, up to the second figure.
 */
const IDLE_STEPS = 4;
const MOST_IDLE_STEPS = 50;
/** The Hessian is restarted at most this often with no real progress in between. */
const MOST_RESTARTS = 2;
const MOST_TIGHTENINGS = 3;
const TINY_STEP = 1e-3;

export class Recovery {
  /** The limit for the next subproblem. */
  minorLimit: number;
  private readonly run: Run;
  private idleSteps = 0;
  private restarts = 0;
  private tightenings = 0;
  private leastError = Infinity;

  constructor(run: Run) {
    this.run = run;
    this.minorLimit = run.settings.minorIterationLimit;
  }

  /**
   * Forward differences are too rough to locate or to certify a solution, and may be why a step was tiny. Returns whether
   * the derivatives have changed.
   */
  sharpenDifferences(): boolean {
    const { functions, measures, settings, lastStep } = this.run;
    const near =
      measures.optimality <= Math.max(settings.majorOptimalityTolerance, 100 * settings.forwardInterval) &&
      measures.feasibility <= Math.sqrt(settings.majorFeasibilityTolerance);
    if (functions.provisional) functions.central = near && functions.estimating;
    functions.provisional = false;
    return (near || (lastStep > 0 && lastStep < TINY_STEP)) && this.useCentralDifferences();
  }

  /** Whether the step that the search has found is worth taking. */
  isProgress(search: Search): boolean {
    const { measures, settings, lastQp } = this.run;
    // A subproblem that was cut off and gave next to no step is given its head once.
    const starved = lastQp?.status === 'iteration-limit' && search.alpha < TINY_STEP;
    this.minorLimit = starved ? Infinity : settings.minorIterationLimit;
    if (search.alpha === 0 || this.isCornered(search)) return false;
    const error = Math.max(measures.feasibility, measures.optimality);
    if (search.significant || error < 0.5 * this.leastError) {
      this.leastError = error;
      this.idleSteps = this.restarts = 0;
      return true;
    }
    return ++this.idleSteps < Math.min(IDLE_STEPS + (lastQp?.superbasics ?? 0), MOST_IDLE_STEPS);
  }

  /** Changes something for the next subproblem. Returns false if nothing is left to change. */
  tryRemedy(search: Search): boolean {
    const { run } = this;
    const { lastQp, elastic, measures } = run;
    this.idleSteps = 0;
    if (this.isCornered(search)) return elastic.raiseCornered();
    if (this.useCentralDifferences()) return true;
    if (lastQp?.status === 'iteration-limit') {
      this.minorLimit = Infinity;
      return true;
    }
    if (elastic.violated && elastic.raise()) return true;
    if (!elastic.violated && !measures.feasible && measures.optimal && this.tightenings++ < MOST_TIGHTENINGS) {
      run.tightening *= 0.01;
      return true;
    }
    run.merit.restart(run.subproblem.multipliers);
    if (this.restarts++ < MOST_RESTARTS && run.quasiNewton.restart()) return true;
    if (elastic.active || measures.feasibility <= run.settings.majorFeasibilityTolerance) return false;
    elastic.start('infeasible');
    return true;
  }

  verdict(search: Search): SparseSqpStatus {
    const { lastQp, measures, elastic } = this.run;
    const near = this.isNearlyOptimal();
    if (measures.feasible && near) return 'inaccurate';
    if (elastic.violated && (near || search.blocked)) return 'nonlinear-infeasible';
    if (lastQp?.status === 'superbasic-limit') return 'superbasics-limit';
    return search.blocked ? 'diverging' : 'no-improvement';
  }

  /** Whether the subproblem pays to violate a row that is already at the violation limit. */
  private isCornered({ blocked }: Search): boolean {
    return blocked && this.run.elastic.corneredRows().length > 0;
  }

  /** Half the figures asked for, or a gap too small to lower the objective by much more than its own error. */
  private isNearlyOptimal(): boolean {
    const { model, point, functions, reducedCosts, measures, settings } = this.run;
    const { majorOptimalityTolerance, functionPrecision } = settings;
    const resolvable = 10 * Math.sqrt(functionPrecision) * (1 + Math.abs(functions.value(point)));
    const gain = largestGap(model, point, reducedCosts) * solutionSize(model, point);
    return measures.optimality <= Math.sqrt(majorOptimalityTolerance) || gain <= resolvable;
  }

  private useCentralDifferences(): boolean {
    const { run } = this;
    const { functions, point, trial } = run;
    if (functions.central || !functions.estimating) return false;
    functions.central = true;
    trial.x.set(point.x);
    if (functions.evaluateFully(trial) !== 'ok') return false;
    run.acceptTrial();
    return true;
  }
}
