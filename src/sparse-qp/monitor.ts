// Builds an observer's reports from the running solve, without disturbing it.
import { dot } from '../kernels/vector.js';
import type { LuSettings } from '../sparse/lu-types.js';
import { statisticsOf } from '../sparse/lu/statistics.js';
import type { CrashReport, FactorizationReason, IterationRecord, SparseQpObserver } from './observer.js';
import { violations } from './phases.js';
import type { Presolved } from './presolve/presolve.js';
import type { Penalties } from './primal/penalties.js';
import type { ScaledHessian } from './quadratic/scaled-hessian.js';
import type { Tableau } from './tableau.js';
import type { Transfer } from './transfer.js';
import { SUPERBASIC, type BasisPoint } from './types.js';

/** The point that the basis stands for. The dual method's own lies, in its first phase, on other bounds. */
function truePoint(tableau: Tableau): Float64Array {
  const { state, run } = tableau;
  if (run.last.phase !== 'dual') return tableau.x;
  const x = tableau.x.map((_, j) => tableau.restingValue(j, state[j]));
  tableau.solveBasics(x, tableau.spare);
  return x;
}

export class Monitor {
  /** Set while the iterations are on a presolved problem. */
  presolved: Presolved | undefined = undefined;

  constructor(
    private readonly observer: SparseQpObserver,
    private readonly transfer: Transfer,
    private readonly penalties: Penalties,
    private readonly hessian: ScaledHessian | undefined,
  ) {}

  crashed(report: CrashReport): void {
    this.observer.crashed?.(report);
  }

  factorized({ m, n, matrix, basic, factors, run }: Tableau, reason: FactorizationReason, settings: LuSettings): void {
    if (!this.observer.factorized) return;
    const below = (limit: number): number => basic.reduce((count, j) => count + (j < limit ? 1 : 0), 0);
    const [nonlinear, columns] = [below(this.hessian?.size ?? 0), below(n)];
    this.observer.factorized({
      ...statisticsOf(factors, matrix, basic, settings),
      count: run.factorizations,
      reason,
      iteration: run.iterations,
      order: m,
      nonlinear,
      linear: columns - nonlinear,
      slacks: m - columns,
      pivoting: settings.pivoting,
    });
  }

  iterated(tableau: Tableau): void {
    this.observer.iterated?.(tableau.run.iterations, {
      record: () => this.record(tableau),
      snapshot: () => this.snapshot(tableau),
    });
  }

  private record(tableau: Tableau): IterationRecord {
    const { state, reduced, factors, run } = tableau;
    const { last } = run;
    const x = truePoint(tableau);
    const { count, sum } = violations(tableau, x);
    const original = (j: number): number => (j >= 0 && this.presolved ? this.presolved.original[j] : j);
    let [superbasics, reducedGradientNorm] = [0, 0];
    for (let j = 0; j < state.length; j++) {
      if (state[j] !== SUPERBASIC) continue;
      superbasics++;
      reducedGradientNorm = Math.max(reducedGradientNorm, Math.abs(reduced[j]));
    }
    return {
      ...last,
      iteration: run.iterations,
      entering: original(last.entering),
      leavingBasic: original(last.leavingBasic),
      leavingSuperbasic: original(last.leavingSuperbasic),
      infeasibilities: count,
      infeasibilitySum: sum,
      objective: this.objective(tableau, x),
      lengthL: factors.lengthL,
      lengthU: factors.lengthU,
      compressions: factors.compressions,
      superbasics,
      reducedGradientNorm,
      hessianCondition: superbasics > 0 ? run.hessianCondition() : 0,
    };
  }

  private objective({ cost, gradient, run }: Tableau, x: Float64Array): number {
    const { penalties, hessian } = this;
    const { phase } = run.last;
    const elastic = phase === 'elastic';
    let penalty = 0;
    for (let j = 0; elastic && j < x.length; j++)
      if (penalties.side[j] !== 0) penalty += penalties.weight(j) * penalties.violation(j);
    if (elastic && run.settings.elasticObjective === 'violations') return penalty;
    let value = dot(x.length, cost, x) + (this.presolved?.constant ?? 0);
    if (hessian && (elastic || phase === 'optimality')) {
      value += hessian.termFrom(x, (j) => gradient[j] - cost[j] - penalties.side[j] * penalties.weight(j));
    }
    return (this.transfer.sign < 0 ? -1 : 1) * (value + penalty);
  }

  private snapshot(tableau: Tableau): BasisPoint {
    const { state, x } = this.presolved?.restore() ?? { state: tableau.state, x: truePoint(tableau) };
    const point = { state: new Int32Array(x.length), x: new Float64Array(x.length) };
    this.transfer.storePoint(state, x, point);
    return point;
  }
}
