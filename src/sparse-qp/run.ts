import type { LuSettings } from '../sparse/lu-types.js';
import type { ChangedRows } from './dual/changed-rows.js';
import type { Monitor } from './monitor.js';
import type { IterationRecord } from './observer.js';
import type { Tableau } from './tableau.js';
import type { SparseQpSettings } from './types.js';

/** After this many numerical setbacks a solve gives up. */
const MOST_TROUBLES = 60;
/** The bounds on the multipliers of L after a first sign of inaccuracy, and after a grave one. */
const SAFE_TOLERANCE = 10;
const CAREFUL_TOLERANCE = 4;
const MOST_RELAXATION = 1000;

/** What the last iteration did, for the log. */
export class Step {
  phase: IterationRecord['phase'] = 'feasibility';
  segment = 0;
  entering = -1;
  reducedCost = 0;
  leavingSuperbasic = -1;
  leavingBasic = -1;
  step = 0;
  pivot = 0;
}

/** The counters of one solve, which outlast its phases and its presolved problem. */
export class Run {
  iterations = 0;
  factorizations = 0;
  sinceFactorization = 0;
  degenerateSteps = 0;
  swaps = 0;
  hessianCondition = (): number => 0;
  /** The settings of the factorization, which trouble makes stricter. */
  lu: LuSettings;
  monitor: Monitor | undefined = undefined;
  readonly last = new Step();
  private troubles = 0;

  /** The caller's settings, but for what `relaxFeasibility` changes. */
  settings: SparseQpSettings;

  constructor(readonly asked: SparseQpSettings) {
    this.settings = asked;
    this.lu = asked.lu;
  }

  get exhausted(): boolean {
    return this.iterations >= this.settings.iterationLimit;
  }

  get hopeless(): boolean {
    return this.troubles > MOST_TROUBLES;
  }

  /** Records a singular basis or an inaccurate solve, and trades sparsity for stability from here on. */
  noteTrouble(): void {
    const { factorTolerance, pivoting } = this.lu;
    this.troubles++;
    if (factorTolerance > 2) this.lu = { ...this.lu, factorTolerance: Math.max(2, Math.sqrt(factorTolerance)) };
    else if (pivoting === 'partial' && this.troubles > MOST_TROUBLES / 4) this.lu = { ...this.lu, pivoting: 'rook' };
  }

  /** Puts up with violations of this size, if that is not too far from what was asked. Returns whether it is. */
  relaxFeasibility(violation: number): boolean {
    const feasibilityTolerance = 4 * violation;
    if (!(feasibilityTolerance <= MOST_RELAXATION * this.asked.feasibilityTolerance)) return false;
    this.settings = { ...this.asked, feasibilityTolerance };
    return true;
  }

  forgiveTroubles(): void {
    this.troubles = 0;
  }

  /** Factors have failed a check after this many updates. The sooner they did, the more they were to blame. */
  noteInaccuracy(updates: number): void {
    const factorTolerance = updates < 5 ? CAREFUL_TOLERANCE : SAFE_TOLERANCE;
    if (this.lu.factorTolerance > factorTolerance) this.lu = { ...this.lu, factorTolerance };
  }

  /** Counts an iteration, which `last` describes, and makes the row check when its turn comes. */
  completeIteration(tableau: Tableau, changed?: ChangedRows): void {
    this.iterations++;
    if (Math.abs(this.last.step) <= this.settings.feasibilityTolerance) this.degenerateSteps++;
    if (++this.sinceFactorization % this.settings.checkFrequency === 0 && !tableau.due) {
      tableau.checkRows(changed?.known);
      changed?.clear();
    }
    this.monitor?.iterated(tableau);
  }
}
