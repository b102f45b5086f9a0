// The two-phase primal active-set method: Gill and Murray, "Numerically stable methods for quadratic programming",
// Mathematical Programming 14 (1978). It minimizes the sum of infeasibilities until x is feasible, and then the
// objective, with the same steps.
import { dot } from '../kernels/vector.js';
import { factorReducedHessian, narrowSearch } from './curvature.js';
import { EdgeWeights } from './edges.js';
import { boundOf, evaluate, markViolations, multiplierScale, solveMultipliers } from './evaluate.js';
import { observe } from './progress.js';
import { Expansion, chooseStep } from './ratio-test.js';
import { Recession } from './recession.js';
import { Search, type Direction } from './search.js';
import { factorize, hasDrifted, mendMissedRows, moveOntoWorkingSet } from './start.js';
import { NONE, type QpStatus } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** An endless ray proves the problem unbounded only if its slope is at least this share of the gradient's scale. */
const CLEAR_SLOPE = 1e-12;
/** How often an apparent end is checked by moving exactly onto the working set. */
const FINAL_RESETS = 2;
/** The same, if x is then off the working set by more than the feasibility tolerance. */
const RESETS_AFTER_DRIFT = 10;
/** After each run of this many iterations with no gain, slopes are trusted ten times less, up to `MAX_NOISE`. */
const STALL = 20;
const MAX_NOISE = 1e-10;

/** Solves from the workspace's x and factorized working set, and leaves the multipliers set. */
export function solvePrimal(w: Workspace): QpStatus {
  const method = new PrimalMethod(w);
  for (;;) {
    const status = method.iterate();
    if (status !== undefined && method.confirm(status)) return method.finish(status);
    if (status === undefined) method.maintain();
    if (method.zigzagsAway()) return method.finish('unbounded');
  }
}

class PrimalMethod {
  private readonly edges: EdgeWeights;
  private readonly search: Search;
  private readonly expansion: Expansion;
  private readonly recession: Recession;
  private feasibilityIterations = 0;
  private optimalityIterations = 0;
  private finalResets = 0;
  /** The least objective so far, and the iterations since. */
  private lowest = Infinity;
  private idle = 0;

  constructor(private readonly w: Workspace) {
    w.noise = w.settings.optimalityTolerance;
    this.recession = new Recession(w);
    this.edges = new EdgeWeights(w);
    this.search = new Search(w, this.edges);
    this.expansion = new Expansion(w.settings.expandFrequency);
    this.reset();
    if (w.iterations === 0) observe(w, true);
  }

  /** Takes one step, or says why there is none to take. */
  iterate(): QpStatus | undefined {
    const { w, search, expansion } = this;
    const { settings } = w;
    const feasible = w.infeasibilities === 0;
    if (!Number.isFinite(w.gradientScale + (feasible ? w.objective : w.sumOfInfeasibilities))) return 'not-finite';
    if (feasible && !w.minimizing) return 'optimal';
    for (;;) {
      const direction = search.next();
      if (w.set.curvedCount > settings.maxDegreesOfFreedom) return this.stop('too-many-degrees-of-freedom');
      if (direction === 'none' && !feasible && this.turnToLeastSum()) continue;
      if (direction === 'none') return feasible ? 'optimal' : this.recession.hasRunAway() ? 'unbounded' : 'infeasible';
      if (this.outOfIterations()) return this.stop('iteration-limit');
      expansion.share += expansion.increment;
      chooseStep(w, expansion, direction === 'newton' ? 1 : Infinity);
      const verdict = this.judge(direction);
      if (verdict === 'sound') break;
      if (verdict !== 'futile') return this.stop(verdict);
      expansion.share -= expansion.increment;
      search.retract();
    }
    this.step();
    return undefined;
  }

  /** The periodic work: the end of a cycle of EXPAND, and the check of the factors. */
  maintain(): void {
    const { w } = this;
    const drifted = w.iterations % w.settings.checkFrequency === 0 && hasDrifted(w);
    if (drifted) {
      factorize(w);
      this.edges.discard();
    }
    if (drifted || this.expansion.spent) this.reset();
  }

  /** Whether x has set out on a zigzag that has no end. */
  zigzagsAway(): boolean {
    if (!this.recession.isSuspect(this.optimalityIterations)) return false;
    const found = this.recession.findsRay();
    this.forgetFactors();
    this.reset();
    return found;
  }

  /** Whether an apparent end stands once the small infeasibilities that EXPAND allows are removed. */
  confirm(status: QpStatus): boolean {
    const { w } = this;
    if (status !== 'optimal' && status !== 'infeasible' && status !== 'unbounded') return true;
    const atStart = this.feasibilityIterations + this.optimalityIterations === 0 && !w.elastic;
    if (!atStart) {
      const resets = this.finalResets++;
      const due = resets < FINAL_RESETS || (hasDrifted(w) && resets < RESETS_AFTER_DRIFT);
      if (due && this.reset()) return false;
    }
    if (status === 'optimal' && mendMissedRows(w)) {
      this.forgetFactors();
      this.assess();
      return false;
    }
    if (atStart) return true;
    w.elastic = false;
    this.assess();
    return (
      (status === 'infeasible') === w.infeasibilities > 0 || (status === 'unbounded' && this.recession.hasRunAway())
    );
  }

  finish(status: QpStatus): QpStatus {
    const { w } = this;
    if (w.elastic) {
      w.elastic = false;
      markViolations(w);
    }
    if (status !== 'optimal' && status !== 'infeasible') solveMultipliers(w, w.gradient, w.multipliers);
    if (status === 'optimal' && !w.minimizing) w.multipliers.fill(0);
    return status;
  }

  /** Whether the step in `exchange` is worth taking. */
  private judge(direction: Direction): 'sound' | 'futile' | 'unbounded' | 'not-finite' {
    const { w } = this;
    const { added, step } = w.exchange;
    const length = norm(w.direction, 0, w.n);
    if (!Number.isFinite(length)) return 'not-finite';
    if (w.infeasibilities > 0) return step < Infinity ? 'sound' : 'futile';
    if (step < Infinity && step * this.lengthInUnits() <= w.settings.infiniteStep) {
      const stalls = direction === 'probe' && step * Math.abs(w.direction[added]) <= 2 * w.tolerance[added];
      return stalls ? 'futile' : 'sound';
    }
    solveMultipliers(w, w.gradient, w.multipliers);
    const steep = -dot(w.n, w.gradient, w.direction) > CLEAR_SLOPE * multiplierScale(w) * length;
    return steep || w.curvature < 0 || direction === 'newton' ? 'unbounded' : 'futile';
  }

  /** The length of the search direction, as the caller would measure it. */
  private lengthInUnits(): number {
    const { n, direction, units, variableWork } = this.w;
    for (let j = 0; j < n; j++) variableWork[j] = direction[j] * units[j];
    return norm(variableWork, 0, n);
  }

  /** Once a scaled problem has proved infeasible, takes up the caller's sum of infeasibilities if its least is wanted. */
  private turnToLeastSum(): boolean {
    const { w } = this;
    if (w.sumsInUnits || w.settings.firstElastic === Infinity) return false;
    w.sumsInUnits = true;
    this.search.moved(false);
    evaluate(w);
    return true;
  }

  private outOfIterations(): boolean {
    const { infeasibilities, settings } = this.w;
    return infeasibilities > 0
      ? this.feasibilityIterations >= settings.feasibilityLimit
      : this.optimalityIterations >= settings.optimalityLimit;
  }

  /** Ends with the working set as it was before this iteration. */
  private stop(status: QpStatus): QpStatus {
    if (this.w.exchange.deleted !== NONE) this.search.retract();
    this.search.moved(false);
    return status;
  }

  private step(): void {
    const { w } = this;
    const { added, addedState, step } = w.exchange;
    w.move(step);
    this.search.moved(added === NONE);
    if (added !== NONE) {
      this.edges.adding(added);
      narrowSearch(w, added, addedState);
      // A variable that missed its bound by rounding alone goes onto it now, which spares a reset later.
      const bound = boundOf(w, added);
      if (Math.abs(w.values[added] - bound) < 1e-5 * w.tolerance[added]) w.values[added] = bound;
    }
    w.iterations++;
    if (w.infeasibilities > 0) {
      this.feasibilityIterations++;
      this.assess();
    } else {
      this.optimalityIterations++;
      evaluate(w);
      this.watchProgress();
    }
    observe(w, false);
  }

  /** Rounding errors in ill-conditioned multipliers can lead round and round among points that are equally good. */
  private watchProgress(): void {
    const { w } = this;
    this.idle = w.objective < this.lowest ? 0 : this.idle + 1;
    this.lowest = Math.min(this.lowest, w.objective);
    if (this.idle % STALL === STALL - 1) w.noise = Math.max(w.noise, Math.min(10 * w.noise, MAX_NOISE));
  }

  private forgetFactors(): void {
    this.edges.discard();
    this.search.moved(false);
  }

  /** Moves exactly onto the working set, and starts a cycle of EXPAND. Returns whether x changed materially. */
  private reset(): boolean {
    const moved = moveOntoWorkingSet(this.w);
    this.expansion.restart();
    if (moved) this.search.moved(false);
    this.assess();
    return moved;
  }

  /** Decides the phase, and prepares its gradient and factors. */
  private assess(): void {
    const { w } = this;
    markViolations(w);
    if (w.infeasibilities > 0) {
      w.factored = false;
      w.set.curvedCount = 0;
      w.curvature = 1;
    } else {
      w.elastic = false;
      this.recession.noteFeasible();
      if (w.hessian && !w.factored) factorReducedHessian(w, w.hessian);
    }
    evaluate(w);
  }
}
