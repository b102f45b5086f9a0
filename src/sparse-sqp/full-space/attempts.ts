// Which subproblems the full-space solver is tried on. Nothing assures its success, so it is given a rest after failures.
import type { CholeskyPattern } from '../../sparse/cholesky-pattern.js';
import type { SparseMatrix } from '../../sparse/matrix.js';
import type { SparseSqpSettings } from '../types.js';
import { analyseKkt } from './kkt-factors.js';
import { Program, type SubproblemData, type Terms } from './program.js';
import { FullSpaceSolver } from './solver.js';

/** With fewer variables than this, a dense reduced Hessian is as fast. */
const LEAST_VARIABLES = 100;
/** The work of a factorization grows as the square of the number of quasi-Newton updates. */
const MOST_UPDATES = 100;
const MOST_FACTOR_ENTRIES = 2e7;
/** About how many factorizations a subproblem takes, and the work of a product with H for each variable. */
const FACTORIZATIONS = 10;
const HESSIAN_WORK = 20;

/** Where the rows are nearly as many as the pairs of variables, few are active, and the engine's iterations are few too. */
function isLarge({ rows, columns }: SparseMatrix): boolean {
  return columns >= LEAST_VARIABLES && rows <= columns ** 2 / 20;
}

/** The work that a factorization may take, if a subproblem is to cost less than an engine iteration for each variable. */
function allowedWork({ rows, columns, start }: SparseMatrix): number {
  return ((rows + columns) * (start[columns] + HESSIAN_WORK * columns)) / FACTORIZATIONS;
}

function workOf({ size, columnStarts }: CholeskyPattern): number {
  let work = 0;
  for (let j = 0; j < size; j++) work += (columnStarts[j + 1] - columnStarts[j]) ** 2 / 2;
  return work;
}

export class FullSpaceAttempts {
  private solver: FullSpaceSolver | undefined;
  /** Whether the solver's pattern has room for the Hessian's coupling. */
  private coupled = false;
  /** How many attempts are yet to be declined, and how many will be after the next failure. */
  private rest: number;
  private nextRest = 0;
  private readonly capacity: number;

  constructor(
    private readonly data: SubproblemData,
    private readonly elasticRows: number,
    settings: SparseSqpSettings,
  ) {
    this.rest = settings.fullSpace && settings.hessianMemory === 'limited' && isLarge(data.matrix) ? 0 : Infinity;
    this.capacity = 2 * Math.min(settings.hessianUpdates, MOST_UPDATES);
  }

  /** The solver, if this subproblem is worth an attempt. */
  next(terms: Terms): FullSpaceSolver | undefined {
    const { count, coupling } = terms.hessian.structure;
    if (count > this.capacity || this.rest-- > 0) return undefined;
    if (!this.solver || (coupling && !coupling.empty && !this.coupled)) this.makeSolver(terms);
    this.rest = this.solver ? 0 : Infinity;
    return this.solver;
  }

  /** Failures in a row double the rest. */
  record(solved: boolean): void {
    this.rest = solved ? 0 : this.nextRest;
    this.nextRest = solved ? 0 : 2 * this.nextRest + 1;
  }

  release(): void {
    this.solver?.release();
    this.solver = undefined;
  }

  private makeSolver(terms: Terms): void {
    const { data, elasticRows, capacity } = this;
    const { coupling } = terms.hessian.structure;
    this.release();
    this.coupled = coupling?.empty === false;
    const allowed = allowedWork(data.matrix);
    // More entries than this would be too much work however evenly they were spread.
    const entries = Math.min(MOST_FACTOR_ENTRIES, Math.sqrt(2 * allowed * (data.matrix.rows + data.matrix.columns)));
    const pattern = analyseKkt(data.matrix, this.coupled ? coupling : undefined, entries);
    if (!pattern || workOf(pattern) > allowed) return;
    this.solver = new FullSpaceSolver(new Program(data, elasticRows, terms), pattern, capacity);
  }
}
