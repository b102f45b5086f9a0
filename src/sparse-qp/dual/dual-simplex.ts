// The dual simplex method, after A. Koberstein's thesis (Paderborn, 2005). It works on perturbed and shifted costs and
// gives no verdict of its own: it leaves a basis from which the primal method has little or nothing to do.
import type { Tableau } from '../tableau.js';
import { AT_LOWER, AT_UPPER } from '../types.js';
import { ChangedRows } from './changed-rows.js';
import { DualBounds } from './dual-bounds.js';
import { LeavingRows } from './leaving-rows.js';
import { DualRatioTest } from './ratio-test.js';

export type DualOutcome = 'feasible' | 'infeasible' | 'stopped';

/** A weight that turns out this many times too small was not fit to choose by. */
const WEIGHT_ERROR = 4;
/** The error in B'pi = c_B, relative to pi, that calls for more careful factors. */
const DUAL_ERROR = 1e-10;
/** The primal method takes over after this many iterations for each variable, or this many singular bases. */
const PATIENCE = 20;
const MOST_REPAIRS = 2;
/** The feasibility tolerance for bounds that are not the true ones. */
const ROUGH_TOLERANCE = 1e-7;
/** x and the reduced costs are recomputed once they have had this many updates for each entry of the matrix. */
const RECOMPUTING = 4;

export class DualSimplex {
  private readonly bounds: DualBounds;
  private readonly leaving: LeavingRows;
  private readonly ratios: DualRatioTest;
  private readonly changed: ChangedRows;
  /** Whether no iteration has been made since x and the reduced costs were computed. */
  private fresh = false;
  /** How many of those figures the iterations since then have changed. */
  private touched = 0;
  private lastIteration = 0;
  private repairs = 0;

  constructor(private readonly tableau: Tableau) {
    this.bounds = new DualBounds(tableau);
    const { low, high, move } = this.bounds;
    this.leaving = new LeavingRows(tableau, low, high);
    this.ratios = new DualRatioTest(tableau.workspace, tableau.reduced, move, low, high);
    this.changed = new ChangedRows(tableau);
  }

  /**
   * Seeks a feasible basis that is optimal for the costs in `tableau.gradient`, perturbed with the given strength.
   * Unless `optimizing`, the costs are only a guide: they are shifted to make the start dual feasible, and variables
   * between their bounds stay there if they can. Every superbasic variable becomes nonbasic.
   */
  solve(perturbation: number, optimizing: boolean): DualOutcome {
    const { tableau, bounds, leaving } = this;
    const { run } = tableau;
    run.last.phase = 'dual';
    this.lastIteration = run.iterations + PATIENCE * tableau.x.length + 1000;
    this.repairs = 0;
    bounds.start(!optimizing);
    bounds.perturbCosts(perturbation);
    this.ratios.tolerance = bounds.tolerance;
    tableau.selectPriced();
    tableau.computeDuals();
    leaving.initializeWeights();
    const tolerance = run.settings.feasibilityTolerance / 2;
    // Far bounds usually drop out on the way to the optimum, and so save the iterations of a phase 1.
    if (optimizing && bounds.hasDualInfeasibility()) {
      bounds.useFarBounds();
      this.iterate(Math.max(tolerance, ROUGH_TOLERANCE));
    }
    if (optimizing && bounds.hasDualInfeasibility()) {
      bounds.useUnitBoxes();
      this.iterate(ROUGH_TOLERANCE);
    }
    bounds.useTrueBounds();
    return this.iterate(tolerance);
  }

  /** Iterates until no bound is violated by more than `tolerance`. */
  private iterate(tolerance: number): DualOutcome {
    const { tableau, leaving } = this;
    const { run, factors } = tableau;
    let blocked = false;
    leaving.tolerance = tolerance;
    this.recompute();
    for (;;) {
      if (tableau.due) this.refactorize();
      const p = this.chooseRow();
      if (p < 0 && this.fresh) return blocked ? 'infeasible' : 'feasible';
      if (p < 0) this.recompute();
      else if (run.exhausted || this.repairs > MOST_REPAIRS || run.iterations >= this.lastIteration) return 'stopped';
      else {
        const attempt = this.pivot(p);
        blocked = attempt !== 'moved';
        if (attempt === 'moved') continue;
        if (attempt === 'none' && this.provesInfeasible(p)) return 'infeasible';
        if (factors.updates > 0) tableau.due = 'inconsistent';
        else leaving.skip(p);
      }
    }
  }

  /** Renews the factors. After very sparse iterations, x and the reduced costs have too few errors to recompute. */
  private refactorize(): void {
    const { tableau, leaving } = this;
    const routine = tableau.due === 'frequency' && this.touched < RECOMPUTING * tableau.matrix.index.length;
    const replaced = leaving.factorize();
    if (!routine || replaced > 0) this.recompute(replaced);
  }

  /** `repaired` is the number of columns that a factorization has just replaced. */
  private recompute(repaired = 0): void {
    const { tableau, bounds, leaving } = this;
    let replaced = repaired + (tableau.due ? leaving.factorize() : 0);
    if (tableau.computeDuals() > Math.max(bounds.tolerance, DUAL_ERROR * tableau.multipliers.largest())) {
      tableau.due = 'residual';
      replaced += leaving.factorize();
      tableau.computeDuals();
    }
    if (replaced > 0) {
      this.repairs++;
      tableau.selectPriced();
      bounds.placeAll();
    }
    bounds.restoreDualFeasibility();
    tableau.solveBasics(tableau.x, tableau.spare);
    leaving.measureAll();
    this.fresh = true;
    this.touched = 0;
    this.changed.clear();
  }

  /** The leaving place, with its row of B^-1 in `inverseRow`; or -1. */
  private chooseRow(): number {
    const { factors, inverseRow } = this.tableau;
    const { weight } = this.leaving;
    for (;;) {
      const p = this.leaving.choose();
      if (p < 0) return p;
      factors.solveLeaving(p, inverseRow);
      const estimate = weight[p];
      weight[p] = inverseRow.squaredNorm();
      if (!(weight[p] > WEIGHT_ERROR * estimate)) return p;
    }
  }

  /** How far the variable at p is above its upper bound, or, if negative, below its lower. */
  private excess(p: number): number {
    const j = this.tableau.basic[p];
    const value = this.tableau.x[j];
    return value - (value < this.bounds.low[j] ? this.bounds.low[j] : this.bounds.high[j]);
  }

  /** Whether the row at p, in which no pivot was found, is violated by more than its rounding errors. */
  private provesInfeasible(p: number): boolean {
    const { inverseRow, run } = this.tableau;
    const noise = 1000 * run.settings.feasibilityTolerance * Math.max(1, inverseRow.largest());
    return this.tableau.factors.updates === 0 && Math.abs(this.excess(p)) > noise;
  }

  /** One iteration, in which the variable at p leaves. Nothing changes unless there is a sound pivot. */
  private pivot(p: number): 'moved' | 'none' | 'unsound' {
    const { tableau, bounds, leaving } = this;
    const { run, factors, column, inverseRow, spare, reduced, x } = tableau;
    const excess = this.excess(p);
    tableau.rows.multiply(inverseRow, tableau.row);
    const leastPivot = factors.updates < 10 ? 1e-9 : factors.updates < 20 ? 3e-8 : 1e-6;
    const q = this.ratios.choose(tableau.row, excess, Math.max(leastPivot, run.settings.pivotTolerance));
    if (q < 0) return 'none';
    tableau.computeColumn(q);
    if (!tableau.pivotAgrees(p, q)) return 'unsound';

    const out = tableau.basic[p];
    const { last } = run;
    last.entering = q;
    last.reducedCost = reduced[q];
    last.leavingBasic = out;
    last.pivot = column.values[p];
    // A reduced cost that Harris's tolerance let past zero would turn the step backwards.
    if (reduced[q] * excess * last.pivot <= 0) bounds.shift(q, 0);
    else this.flip();
    last.step = (x[out] - (excess > 0 ? bounds.high[out] : bounds.low[out])) / last.pivot;
    x[q] += last.step;
    spare.copy(inverseRow);
    factors.solve(spare);
    leaving.updateWeights(p, column, spare);
    leaving.move(column, last.step);
    this.changed.addBasics(column);
    this.changed.addVariable(q);
    tableau.exchange(p, q, excess > 0 ? AT_UPPER : AT_LOWER);
    bounds.move[q] = 0;
    bounds.place(out, excess > 0);
    leaving.measure(p);
    this.fresh = false;
    this.touched += column.count + tableau.row.count;
    run.completeIteration(tableau, this.changed);
    return 'moved';
  }

  /** Moves the variables whose breakpoints were passed to their other bounds. */
  private flip(): void {
    const { tableau, bounds } = this;
    const { variable, flips } = this.ratios;
    const { x, spare } = tableau;
    if (flips === 0) return;
    spare.clear();
    for (let k = 0; k < flips; k++) {
      const j = variable[k];
      const from = x[j];
      bounds.place(j, bounds.move[j] > 0);
      tableau.addColumn(j, x[j] - from, spare);
      this.changed.addVariable(j);
    }
    tableau.factors.solve(spare);
    this.leaving.move(spare, 1);
    this.changed.addBasics(spare);
  }
}
