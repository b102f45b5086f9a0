// One problem's workspace, which serves a sequence of solves with the same pattern.
import { requireMemory } from '../allocation.js';
import { dot } from '../kernels/vector.js';
import { newReals } from '../sparse/slab.js';
import { Workspace } from '../sparse/workspace.js';
import { Monitor } from './monitor.js';
import type { SparseQpObserver } from './observer.js';
import { Phases, violations } from './phases.js';
import type { Presolved } from './presolve/presolve.js';
import { ScaledHessian } from './quadratic/scaled-hessian.js';
import { Run } from './run.js';
import { computeScales } from './scaling.js';
import { coldStart, crashEqualities, dualStart, warmStart } from './start.js';
import { Tableau, withSlacks } from './tableau.js';
import { Transfer } from './transfer.js';
import { AT_UPPER, SUPERBASIC } from './types.js';
import type { Iterate, SparseQpProblem, SparseQpResult, SparseQpSettings, SparseQpStatus, Start } from './types.js';

/** The workspace, in round figures. */
const BYTES_PER_VARIABLE = 250;
const BYTES_PER_ROW = 900;
const BYTES_PER_ENTRY = 100;

/** Refuses a problem that is too large, from its sizes alone. */
export function requireSolverMemory(rows: number, columns: number, entries: number): void {
  requireMemory(BYTES_PER_VARIABLE * columns + BYTES_PER_ROW * rows + BYTES_PER_ENTRY * entries);
}

/** Fewer rows do not pay for the kernels. More get room for a presolved problem too, and for factors with much fill. */
const LEAST_KERNEL_ROWS = 40;
const ROOM_PER_ROW = 3000;
const ROOM_PER_ENTRY = 600;
const MOST_ROOM = 2 ** 30;

/** What a solve may take over from the one before. */
export interface Keep {
  /** The values of A are the same, so the factors serve if the basic variables are the same too. */
  readonly matrix?: boolean;
  /** On a warm start, a crash replaces the basic slacks of equality rows. */
  readonly crashRows?: boolean;
}

/** Makes a smaller problem of a tableau's LP, or declines to. */
export type Presolver = (tableau: Tableau) => Presolved | undefined;

export class SparseQpSolver {
  private phases: Phases | undefined = undefined;
  private hessian: ScaledHessian | undefined = undefined;
  private scales: Float64Array = new Float64Array(0);
  private scaled = false;

  constructor(
    private readonly observer?: SparseQpObserver,
    private readonly presolver?: Presolver,
  ) {}

  /** Gives back the kernel memory. */
  release(): void {
    this.phases?.release();
    this.phases?.tableau.workspace.release();
    this.phases = undefined;
  }

  /** Every solve reads all of `problem` again, but its pattern and objective row, and the scales, are the first's. */
  solve(
    problem: SparseQpProblem,
    settings: SparseQpSettings,
    start: Start,
    iterate: Iterate,
    keep: Keep = {},
  ): SparseQpResult {
    const phases = (this.phases ??= this.allocate(problem, settings));
    const { tableau } = phases;
    const sign = { minimize: 1, maximize: -1, 'feasible-point': 0 }[settings.goal];
    const scales = this.scaled ? this.scales : undefined;
    const transfer = new Transfer(tableau, problem, this.scales, sign);
    const hessian = this.attachHessian(problem, sign);
    tableau.run = new Run(settings);
    if (this.observer) tableau.run.monitor = new Monitor(this.observer, transfer, phases.set.penalties, hessian);
    if (!keep.matrix) tableau.due = 'first';
    transfer.loadProblem();
    transfer.loadValues(iterate.x, start === 'cold' ? tableau.n : tableau.x.length);

    const blank = start === 'cold' && isBlank(iterate, tableau.n);
    const forDual = blank && settings.method === 'automatic' && settings.elasticMode !== 'always';
    if (start !== 'cold') warmStart(tableau, iterate.state, start === 'states');
    else if (forDual && !hessian) this.startLinear(tableau);
    else coldStart(tableau, iterate.state, forDual ? 'free columns' : 'by option');
    if (start !== 'cold' && keep.crashRows) crashEqualities(tableau);
    const status = phases.solve({ hessian, elastic: problem.elastic, scales, blank });

    tableau.computeDuals();
    transfer.storePoint(tableau.state, tableau.x, iterate);
    transfer.storeDuals(iterate, phases.optimizing);
    return { ...summarize(phases, status, hessian, sign), scales };
  }

  private allocate({ matrix, lower, upper, objectiveRow = -1 }: SparseQpProblem, settings: SparseQpSettings): Phases {
    const { rows, columns, start } = matrix;
    requireSolverMemory(rows, columns, start[columns]);
    this.scaled = settings.scaleOption > 0;
    if (this.scaled) {
      const report = computeScales(matrix, lower, upper, {
        option: settings.scaleOption,
        tolerance: settings.scaleTolerance,
      });
      this.scales = report.scales;
      this.observer?.scaled?.(report);
    } else this.scales = newReals(columns + rows).fill(1);
    const room = Math.min(MOST_ROOM, ROOM_PER_ROW * rows + ROOM_PER_ENTRY * (start[columns] + columns));
    const workspace = new Workspace(rows < LEAST_KERNEL_ROWS ? 0 : room);
    return new Phases(new Tableau(withSlacks(matrix, objectiveRow), settings, workspace));
  }

  private attachHessian({ hessian }: SparseQpProblem, sign: number): ScaledHessian | undefined {
    if (!hessian || hessian.size === 0 || sign === 0) return undefined;
    if (this.hessian?.size !== hessian.size) {
      this.phases?.release();
      this.hessian = new ScaledHessian(hessian);
    }
    this.hessian.attach(hessian, this.scales, sign);
    return this.hessian;
  }

  /** The basis that solves the presolved LP; or, if there is none, a crash. */
  private startLinear(tableau: Tableau): void {
    const { run } = tableau;
    const presolved = run.exhausted ? undefined : this.presolver?.(tableau);
    if (!presolved) return dualStart(tableau);
    if (run.monitor) run.monitor.presolved = presolved;
    dualStart(presolved.tableau);
    new Phases(presolved.tableau).approach();
    if (run.monitor) run.monitor.presolved = undefined;
    const { state, x } = presolved.restore();
    tableau.x.set(x);
    warmStart(tableau, state, false);
  }
}

/** Whether a cold start has the states and values of a caller who knows nothing. */
function isBlank({ state, x }: Iterate, n: number): boolean {
  for (let j = 0; j < n; j++) if (state[j] > AT_UPPER || x[j] !== 0) return false;
  return true;
}

function summarize(
  phases: Phases,
  status: SparseQpStatus,
  hessian: ScaledHessian | undefined,
  sign: number,
): Omit<SparseQpResult, 'scales'> {
  const { tableau, elastic, weak } = phases;
  const { run, factors, state, cost, x } = tableau;
  const { count, sum } = violations(tableau);
  const superbasics = state.reduce((total, one) => total + (one === SUPERBASIC ? 1 : 0), 0);
  const quadraticObjective = hessian?.finite ? sign * hessian.multiplyAt(x) : 0;
  return {
    status: hessian?.finite === false ? 'hessian-not-finite' : status,
    iterations: run.iterations,
    factorizations: run.factorizations,
    hessianProducts: hessian?.products ?? 0,
    superbasics,
    hessianCondition: superbasics > 0 ? run.hessianCondition() : 0,
    factorLength: factors.lengthL + factors.lengthU,
    infeasibilities: count,
    infeasibilitySum: sum,
    linearObjective: sign * dot(x.length, cost, x) + 0,
    quadraticObjective,
    degenerateSteps: run.degenerateSteps,
    swaps: run.swaps,
    unboundedVariable: status === 'unbounded' ? phases.set.direction.fastest() : -1,
    elastic,
    weak,
  };
}
