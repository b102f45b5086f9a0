// The reduced-gradient method for a convex QP: B. A. Murtagh and M. A. Saunders, Mathematical Programming 14 (1978).
// It minimizes over the superbasic variables, adds to them by pricing, and loses one at each bound that it meets. Steps
// are exact minimizers by the true curvature, so that an inexact reduced Hessian costs iterations but not accuracy.
import { dot } from '../../kernels/vector.js';
import type { ActiveSet, Objective, Outcome } from '../primal/active-set.js';
import { nullSpaceGrowth, repartition } from './repartition.js';
import type { ScaledHessian } from './scaled-hessian.js';
import { SuperbasicSet } from './superbasic-set.js';

/** Z is chosen anew when it has grown to this many times what the last choice gave, and at least to this. */
const GROWTH_FACTOR = 1000;
/** The most variables that one pricing adds, as a fraction of those that are there. */
const BATCH_FRACTION = 0.5;
/** The others of a batch have reduced costs of at least this fraction of the first's. */
const BATCH_MERIT = 0.1;
/** A variable may be added once the reduced gradient is this fraction of its reduced cost. */
const SUBOPTIMIZATION = 0.25;
/** Steps to a supposed minimizer that may fail to lower the reduced gradient before the solver is restarted. */
const MOST_STALLS = 4;

export class ReducedGradient {
  readonly superbasics: SuperbasicSet;
  /** Whether the last step ended short of any bound. */
  private unblocked = false;
  /** Whether a step must come before the next pricing, however small the reduced gradient. */
  private polishing = false;
  /** How many variables the next pricing may add. */
  private batch = 1;
  /** The least reduced gradient on the present subspace, and the unblocked steps since it was reached. */
  private least = Infinity;
  private stalls = 0;
  private restarts = 0;
  private growthLimit = GROWTH_FACTOR;
  private partitionedAt = -1;

  constructor(
    private readonly set: ActiveSet,
    private readonly hessian: ScaledHessian,
  ) {
    this.superbasics = new SuperbasicSet(set, hessian);
  }

  /** Seeks a better basis among the independent variables if Z has grown, or if `forced`. True if B was reordered. */
  condition(forced: boolean): boolean {
    const { tableau } = this.set;
    const before = nullSpaceGrowth(tableau);
    if (!forced && before <= this.growthLimit) return false;
    const state = tableau.state.slice();
    const changed = repartition(tableau);
    if (changed) tableau.factorize();
    let growth = nullSpaceGrowth(tableau);
    if (changed && !(growth <= Math.max(before, GROWTH_FACTOR))) {
      // Small multipliers make a small Z likely, not certain: along a long chain they can still add up.
      tableau.state.set(state);
      tableau.listBasics();
      tableau.factorize();
      growth = before;
    }
    this.growthLimit = GROWTH_FACTOR * Math.max(1, growth);
    return changed;
  }

  /** Minimizes from a feasible point. Unless the start was `blank`, all variables between their bounds are superbasic. */
  minimize(objective: Objective, blank: boolean): Outcome {
    const { set, superbasics, hessian } = this;
    this.condition(false);
    let outcome = set.begin(objective, false);
    if (outcome || !hessian.finite) return outcome ?? 'hessian-not-finite';
    superbasics.rebuild(!blank);
    set.repaired = this.unblocked = this.polishing = false;
    this.batch = 1;
    this.restarts = 0;
    this.partitionedAt = -1;
    this.newSubspace();
    while (!outcome && hessian.finite) outcome = set.stale ? this.refreshed(set.refresh()) : this.iterate();
    return hessian.finite && outcome ? outcome : 'hessian-not-finite';
  }

  private iterate(): Outcome | undefined {
    const { set, superbasics } = this;
    const { run } = set.tableau;
    const { solver, space } = superbasics;
    const norm = superbasics.measure();
    const stationary = norm <= set.tolerance;
    run.last.entering = -1;
    run.last.reducedCost = run.last.segment = 0;
    if (!solver.singular && (stationary || this.unblocked) && !this.polishing) {
      const q = set.pricing.choose(Math.max(set.tolerance, stationary ? 0 : norm / SUBOPTIMIZATION));
      if (q < 0 && stationary) return set.fresh ? set.verdict(norm) : this.refreshed(set.confirm());
      if (run.exhausted) return 'iteration-limit';
      // More superbasics than H has rows include a flat direction, which an inexact solver does not notice.
      if (q >= 0 && stationary && space.count > this.hessian.size) superbasics.holdAt(0);
      if (q >= 0 && space.count < run.settings.superbasicLimit) this.enlarge(q, stationary);
      else if (stationary) return set.fresh ? 'superbasic-limit' : this.refreshed(set.refresh());
      else if (this.isStalled(norm)) return this.recover();
    }
    return run.exhausted ? 'iteration-limit' : this.step();
  }

  /** Adds q, and more if recent steps have met no bound. */
  private enlarge(first: number, stationary: boolean): void {
    const { set, superbasics } = this;
    const { reduced, run } = set.tableau;
    const { space } = superbasics;
    const before = space.count;
    const room = Math.min(this.batch, 1 + BATCH_FRACTION * space.count, run.settings.superbasicLimit - space.count);
    const worthwhile = Math.max(set.tolerance, BATCH_MERIT * Math.abs(set.pricing.reducedCost));
    set.release(first);
    superbasics.add(first, -Math.sign(reduced[first]));
    if (room >= 2 && !superbasics.solver.singular) {
      superbasics.addAll(set.pricing.chosen, set.pricing.chooseMany(worthwhile, Math.floor(room) - 1));
    }
    superbasics.measure();
    // What is left of the others' gradients is noise, which could turn the newcomers back towards their bounds.
    if (stationary) superbasics.gradient.fill(0, 0, Math.min(before, space.count - 1));
    this.batch = 2 * room;
    this.newSubspace();
  }

  private step(): Outcome | undefined {
    const { set, superbasics } = this;
    const { space, solver, gradient } = superbasics;
    const { ratios, direction, tableau } = set;
    this.polishing = false;
    const search = solver.direction(gradient, set.tolerance);
    const size = space.follow(search);
    if (Number.isNaN(size)) return this.recover();
    const slope = dot(space.count, gradient, search) / size;
    if (space.curvature < 0) space.calibrate();
    if (space.concave) return 'indefinite';
    if (direction.size > this.growthLimit && this.shrinkNullSpace()) return this.restart();
    if (solver.singular && -slope * size <= 0.1 * set.tolerance) return this.holdFlat();
    if (!(slope < 0)) return this.recover();
    if (superbasics.trueSlope(search) > 0.5 * slope * size) return this.polish();

    ratios.choose(slope, space.curvature);
    if (ratios.endless) space.calibrate();
    if (set.unbounded || (ratios.endless && space.isRay())) return this.ray();
    solver.learn(gradient, size);
    space.updateGradient(ratios.step);
    set.advance();
    this.unblocked = ratios.blocker < 0;
    tableau.run.last.leavingBasic = tableau.run.last.leavingSuperbasic = -1;
    tableau.run.last.pivot = 0;
    if (!this.unblocked) this.block();
    tableau.run.completeIteration(tableau);
    return undefined;
  }

  /** Answers a long direction with a new partition, or, if one has been tried at this point, by putting up with it. */
  private shrinkNullSpace(): boolean {
    const { direction, tableau } = this.set;
    const tried = this.partitionedAt === tableau.run.iterations;
    this.partitionedAt = tableau.run.iterations;
    if (!tried && this.condition(true)) return true;
    this.growthLimit = Math.max(this.growthLimit, 10 * direction.size);
    return false;
  }

  /** Makes nonbasic the variable that stopped the step. */
  private block(): void {
    const { set, superbasics } = this;
    const { direction, ratios, tableau } = set;
    const { last } = tableau.run;
    const j = direction.variable[ratios.blocker];
    this.batch = Math.max(1, this.batch / 2);
    this.newSubspace();
    if (ratios.blocker < direction.independent) {
      superbasics.remove(superbasics.space.indexOf(j));
      tableau.state[j] = ratios.blockedState;
      last.leavingSuperbasic = j;
    } else {
      last.leavingSuperbasic = superbasics.replaceBasic(direction.place[ratios.blocker]);
      if (last.leavingSuperbasic < 0) return this.distrustFactors();
      last.leavingBasic = j;
    }
    set.withdraw(j);
  }

  private distrustFactors(): void {
    const { tableau } = this.set;
    tableau.run.noteTrouble();
    tableau.due = 'inconsistent';
  }

  /** The direction has no end. That is believed only of fresh figures that show a real descent. */
  private ray(): Outcome | undefined {
    const { set } = this;
    const { direction, tableau } = set;
    if (!set.fresh) return this.refreshed(set.refresh());
    if (direction.dot(tableau.gradient) < -Math.max(set.raySlope, 1e-3 * set.allowance) * Math.sqrt(direction.size)) {
      return 'unbounded';
    }
    return this.superbasics.solver.singular ? this.holdFlat(true) : this.recover();
  }

  /** The last superbasic variable has neither curvature nor slope, and so no reason to move. */
  private holdFlat(doubtful = false): undefined {
    this.superbasics.holdAt(this.superbasics.space.count - 1);
    this.unblocked = false;
    if (doubtful || ++this.restarts % MOST_STALLS === 0) this.set.widen();
    return undefined;
  }

  /** What was left of the others' gradients is not noise after all: it outweighs the newcomer's. */
  private polish(): undefined {
    this.holdFlat();
    this.polishing = true;
    return undefined;
  }

  private newSubspace(): void {
    this.least = Infinity;
    this.stalls = 0;
  }

  private isStalled(norm: number): boolean {
    const { space, solver } = this.superbasics;
    this.stalls = norm < 0.9 * this.least ? 0 : this.stalls + 1;
    this.least = Math.min(this.least, norm);
    return this.stalls > MOST_STALLS + (solver.exact ? 0 : 2 * space.count);
  }

  /** The directions have stopped helping: starts the solver again, and settles for less if that has been tried. */
  private recover(): Outcome | undefined {
    const { set } = this;
    if (++this.restarts > 1) set.widen();
    if (set.tolerance > 1e6 * set.allowance) return 'inaccurate';
    this.condition(true);
    return this.restart();
  }

  private restart(): Outcome | undefined {
    this.set.tableau.selectPriced();
    this.set.repaired = true;
    return this.refreshed(this.set.refresh());
  }

  /** Catches up with a refresh, which may have changed the basis. */
  private refreshed(outcome: Outcome | undefined): Outcome | undefined {
    const { set, superbasics } = this;
    superbasics.space.edge = -1;
    if (outcome || !set.repaired) return outcome;
    set.repaired = this.unblocked = false;
    superbasics.rebuild(false);
    this.newSubspace();
    return undefined;
  }
}
