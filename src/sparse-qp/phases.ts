// The phases of a solve, from a basis to a verdict: feasibility, then optimality, or elastic mode if the bounds cannot
// be met.
import { newReals } from '../sparse/slab.js';
import { findAlternative } from './alternatives.js';
import { DualSimplex } from './dual/dual-simplex.js';
import { ActiveSet, type Outcome } from './primal/active-set.js';
import { primalSimplex } from './primal/primal-simplex.js';
import { ReducedGradient } from './quadratic/reduced-gradient.js';
import type { ScaledHessian } from './quadratic/scaled-hessian.js';
import { slackStart } from './start.js';
import type { Tableau } from './tableau.js';
import { ELASTIC_LOWER, ELASTIC_UPPER, SUPERBASIC, type SparseQpStatus } from './types.js';

/** How often feasibility may be lost to rounding errors, and in how many of those the dual method may regain it. */
const MOST_ROUNDS = 100;
const DUAL_ROUNDS = 4;
/** From this many variables on, a crash basis goes to the dual method even if feasible: it makes no pass to price. */
const DUAL_SIZE = 5000;
/** Multipliers of phase 1 that are larger than this prove nothing: tiny changes in the rows would undo the proof. */
const TRUSTED_MULTIPLIER = 1e8;
/** The error in a row, relative to its terms, that rounding can explain. */
const ROUNDING = 1e-14;

/** What a solve needs beyond the tableau. */
export interface Task {
  readonly hessian?: ScaledHessian;
  /** The caller's elastic bounds, and the units of its variables. */
  readonly elastic?: ArrayLike<number>;
  readonly scales?: Float64Array;
  /** Whether the start says nothing worth keeping, so that the dual method may discard its values. */
  readonly blank: boolean;
}

export class Phases {
  /** How the solve ended: in elastic mode, with the objective in the gradient, and at one optimum of many. */
  elastic = false;
  optimizing = false;
  weak = false;
  readonly set: ActiveSet;
  private dual: DualSimplex | undefined = undefined;
  private quadratic: ReducedGradient | undefined = undefined;
  private readonly firstPoint: Float64Array;
  private task: Task = { blank: false };

  constructor(readonly tableau: Tableau) {
    this.set = new ActiveSet(tableau);
    this.firstPoint = newReals(tableau.x.length);
  }

  release(): void {
    this.quadratic?.superbasics.release();
    this.quadratic = undefined;
  }

  /** Solves from `tableau.basic`, `state` and `x`. A failure that the basis may be to blame for gets a second try. */
  solve(task: Task): SparseQpStatus {
    const { tableau } = this;
    this.firstPoint.set(tableau.x);
    const status = this.attempt(task);
    const doubtful = status === 'infeasible' && !(tableau.multipliers.largest() <= TRUSTED_MULTIPLIER);
    if (!doubtful && status !== 'ill-conditioned' && status !== 'singular-basis') return status;
    tableau.x.set(this.firstPoint);
    slackStart(tableau);
    tableau.run.forgiveTroubles();
    return this.attempt({ ...task, blank: true });
  }

  private attempt(task: Task): SparseQpStatus {
    const { tableau, set } = this;
    const { run } = tableau;
    this.task = task;
    this.elastic = this.optimizing = this.weak = false;
    set.prepare(task.scales);
    tableau.elastic.fill(0);
    const replaced = tableau.due ? tableau.factorize() : 0;
    if (task.hessian && !task.blank) this.reducedGradient(task.hessian).condition(replaced > 0);
    if (run.settings.elasticMode === 'always') this.elastic = this.hasElasticBounds();
    let [infeasible, wasFeasible] = [false, false];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let outcome = this.elastic ? this.satisfyHardBounds() : this.satisfyBounds(round);
      if (outcome === 'infeasible' && (wasFeasible || this.isRoundingError())) {
        if (run.relaxFeasibility(violations(tableau).largest)) continue;
        if (wasFeasible) break;
      }
      if (outcome === 'infeasible' && !this.elastic && run.settings.elasticMode !== 'never') {
        this.elastic = infeasible = this.hasElasticBounds();
        if (this.elastic) continue;
      }
      wasFeasible ||= outcome === 'optimal';
      if (outcome === 'optimal') outcome = this.optimize(round);
      if (outcome === 'optimal' && this.missesTolerance()) return 'inaccurate';
      if (outcome !== 'lost') return outcome === 'unbounded' && infeasible ? 'infeasible' : outcome;
      if (round > DUAL_ROUNDS) run.noteTrouble();
    }
    return 'ill-conditioned';
  }

  /** Runs the dual method alone, on a presolved problem that another solve will finish and judge. */
  approach(): void {
    if (this.runDual(1, true) === 'feasible') primalSimplex(this.set, this.startPhase('optimality'), false);
  }

  private satisfyBounds(round: number): Outcome {
    const { tableau, task } = this;
    const { method, goal } = tableau.run.settings;
    const linear = !task.hessian && goal !== 'feasible-point';
    const first = task.blank && round === 0;
    const allowed = method === 'automatic' && !tableau.run.exhausted;
    const preferred = linear && first && tableau.run.iterations === 0 && tableau.x.length >= DUAL_SIZE;
    if (this.isFeasible() && !(allowed && preferred)) return 'optimal';
    if (allowed && (linear ? round < DUAL_ROUNDS : first)) {
      this.runDual(round === 0 ? 1 : 0.01, linear);
      if (this.isFeasible()) return 'optimal';
    }
    return this.phaseOne();
  }

  /** Phase 1 without the elastic bounds. */
  private satisfyHardBounds(): Outcome {
    const { lower, upper, elastic, x } = this.tableau;
    const [trueLower, trueUpper] = [lower.slice(), upper.slice()];
    const wanted = this.task.elastic ?? [];
    elastic.fill(0);
    for (let j = 0; j < x.length; j++) {
      if (wanted[j] & ELASTIC_LOWER) lower[j] = -Infinity;
      if (wanted[j] & ELASTIC_UPPER) upper[j] = Infinity;
    }
    const outcome = this.isFeasible() ? 'optimal' : this.phaseOne();
    lower.set(trueLower);
    upper.set(trueUpper);
    elastic.set(wanted);
    return outcome;
  }

  private phaseOne(): Outcome {
    const { set } = this;
    this.holdSuperbasics();
    const outcome = primalSimplex(set, this.startPhase('feasibility'), true);
    if (outcome === 'inaccurate') return 'ill-conditioned';
    return outcome === 'optimal' && set.penalties.count > 0 ? 'infeasible' : outcome;
  }

  private optimize(round: number): Outcome {
    const { set, tableau, task } = this;
    const { elasticObjective, elasticWeight, detectWeak, goal } = tableau.run.settings;
    set.penalties.elasticWeight = { objective: 0, composite: elasticWeight, violations: 1 }[elasticObjective];
    const objective = this.startPhase(this.elastic ? 'elastic' : 'optimality');
    const method = task.hessian && this.optimizing ? this.reducedGradient(task.hessian) : undefined;
    if (!method) this.holdSuperbasics();
    const blank = task.blank && round === 0;
    const outcome = method ? method.minimize(objective, blank) : primalSimplex(set, objective, false);
    if (outcome !== 'optimal') return outcome;
    if (this.elastic && violations(tableau).count > 0) return 'elastic-optimal';
    if (!detectWeak || goal === 'feasible-point' || !(method || tableau.cost.some((c) => c !== 0))) return outcome;
    const alternative = this.optimizing && findAlternative(set, method?.superbasics);
    this.weak = alternative === true;
    return alternative === 'indefinite' ? alternative : outcome;
  }

  /** Names the phase for the log, and returns the gradient of its smooth objective. */
  private startPhase(phase: 'feasibility' | 'optimality' | 'elastic'): () => void {
    const { gradient, cost, x, run } = this.tableau;
    const { hessian } = this.task;
    run.last.phase = phase;
    this.optimizing = phase === 'optimality' || (phase === 'elastic' && run.settings.elasticObjective !== 'violations');
    if (!this.optimizing) return () => gradient.fill(0);
    return () => {
      gradient.set(cost);
      if (!hessian) return;
      hessian.multiplyAt(x);
      for (let j = 0; j < hessian.size; j++) gradient[j] += hessian.product[j];
    };
  }

  private runDual(perturbation: number, optimizing: boolean): ReturnType<DualSimplex['solve']> {
    const { tableau } = this;
    tableau.gradient.set(tableau.cost);
    return (this.dual ??= new DualSimplex(tableau)).solve(perturbation, optimizing);
  }

  private reducedGradient(hessian: ScaledHessian): ReducedGradient {
    const method = (this.quadratic ??= new ReducedGradient(this.set, hessian));
    this.tableau.run.hessianCondition = () => method.superbasics.solver.condition();
    return method;
  }

  private isFeasible(): boolean {
    const { tableau } = this;
    if (tableau.due) tableau.factorize();
    tableau.refineBasics();
    return violations(tableau).count === 0;
  }

  /** Whether the violations that phase 1 could not remove are within the rounding errors of the rows that prove so. */
  private isRoundingError(): boolean {
    const { tableau } = this;
    const { matrix, x, multipliers } = tableau;
    let terms = 0;
    for (let j = 0; j < x.length; j++) {
      for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
        terms += Math.abs(multipliers.values[matrix.index[k]] * matrix.value[k] * x[j]);
      }
    }
    return violations(tableau).sum <= ROUNDING * terms;
  }

  private missesTolerance(): boolean {
    const { settings, asked } = this.tableau.run;
    return settings !== asked && violations(this.tableau).largest > asked.feasibilityTolerance;
  }

  private hasElasticBounds(): boolean {
    const { elastic = [] } = this.task;
    for (let j = 0; j < elastic.length; j++) if (elastic[j] !== 0) return true;
    return false;
  }

  /** The simplex method has no superbasics: it moves them, if at all, as nonbasic variables between their bounds. */
  private holdSuperbasics(): void {
    const { tableau } = this;
    for (let j = 0; j < tableau.state.length; j++) if (tableau.state[j] === SUPERBASIC) tableau.hold(j);
  }
}

/** How many bounds x violates by more than the feasibility tolerance, and by how much; and the worst of any size. */
export function violations(
  { x: own, lower, upper, run }: Tableau,
  x = own,
): Record<'count' | 'sum' | 'largest', number> {
  const tolerance = run.settings.feasibilityTolerance;
  let [count, sum, largest] = [0, 0, 0];
  for (let j = 0; j < x.length; j++) {
    const excess = Math.max(lower[j] - x[j], x[j] - upper[j]);
    if (excess > largest) largest = excess;
    if (excess <= tolerance) continue;
    count++;
    sum += excess;
  }
  return { count, sum, largest };
}
