// What to try when the line search makes no progress, from the cheapest remedy to the most drastic.
import type { Run } from './run.js';
import type { Search } from './search.js';
import type { SparseSqpStatus } from './types.js';

/** So many steps in a row that gain less than the noise in the merit function, with no better measures, are a stall. */
const MOST_IDLE_STEPS = 30;
/** So many remedies, with no real progress between them, end the solve. */
const MOST_REMEDIES = 12;
const TIGHTEST = 1e-4;
const TINY_STEP = 1e-3;

export class Recovery {
  /** The limit for the next subproblem. */
  minorLimit: number;
  private readonly run: Run;
  private idleSteps = 0;
  private remedies = 0;
  private leastError = Infinity;

  constructor(run: Run) {
    this.run = run;
    this.minorLimit = run.settings.minorIterationLimit;
  }

  /** Forward differences are too rough to locate or to certify a solution. Returns whether the derivatives changed. */
  sharpenDifferences(): boolean {
    const { measures, settings } = this.run;
    const near = measures.optimality <= Math.max(settings.majorOptimalityTolerance, 100 * settings.forwardInterval);
    return (
      near && measures.feasibility <= Math.sqrt(settings.majorFeasibilityTolerance) && this.useCentralDifferences()
    );
  }

  /** Returns a status if the search has failed and nothing is left to try. */
  after(search: Search): SparseSqpStatus | undefined {
    const { measures, settings } = this.run;
    const error = Math.max(measures.feasibility, measures.optimality);
    this.minorLimit = settings.minorIterationLimit;
    const cornered = search.blocked && search.alpha < TINY_STEP && this.run.lastQp?.status === 'elastic-optimal';
    if (cornered) return this.run.elastic.raise() ? undefined : this.verdict(search);
    if (search.alpha > 0 && (search.significant || error < 0.5 * this.leastError)) {
      this.leastError = error;
      this.idleSteps = this.remedies = 0;
      if (search.alpha < TINY_STEP) this.useCentralDifferences();
      return undefined;
    }
    if (search.alpha > 0 && ++this.idleSteps < MOST_IDLE_STEPS) return undefined;
    this.idleSteps = 0;
    return this.remedies++ < MOST_REMEDIES && this.remedy() ? undefined : this.verdict(search);
  }

  private remedy(): boolean {
    const { run } = this;
    const { lastQp, elastic, measures } = run;
    if (this.useCentralDifferences()) return true;
    if (lastQp?.status === 'iteration-limit') {
      this.minorLimit = Infinity;
      return true;
    }
    const violated = lastQp?.status === 'elastic-optimal' && !measures.feasible;
    if (violated && elastic.raise()) return true;
    if (!violated && !measures.feasible && measures.optimal && run.tightening > TIGHTEST) {
      run.tightening *= 0.01;
      return true;
    }
    run.merit.restart(run.subproblem.multipliers);
    return run.quasiNewton.restart();
  }

  private verdict(search: Search): SparseSqpStatus {
    const { lastQp, measures, settings } = this.run;
    const near =
      measures.optimality <= Math.sqrt(Math.max(settings.majorOptimalityTolerance, settings.functionPrecision));
    if (measures.feasible && near) return 'inaccurate';
    if (!measures.feasible && (near || search.blocked) && lastQp?.status === 'elastic-optimal')
      return 'nonlinear-infeasible';
    if (lastQp?.status === 'superbasic-limit') return 'superbasics-limit';
    return search.blocked ? 'diverging' : 'no-improvement';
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
