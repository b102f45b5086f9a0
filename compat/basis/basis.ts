// What the three kinds of basis file share. Their formats are those of section 9 of the SNOPT 5.3 User's Guide.
import { AT_LOWER, AT_UPPER, SUPERBASIC } from '../../src/sparse-qp/types.js';
import { FormatError } from '../text.js';

/** The problem that a basis belongs to. Variable j < n is a column, and variable n + i the slack of row i. */
export interface BasisProblem {
  name: string;
  n: number;
  m: number;
  /** A missing bound is infinite. */
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
  /** The name of variable j, of up to eight characters; see `variableNames`. */
  nameOf: (j: number) => string;
  /** The row of the linear objective, from 0, or -1. */
  objectiveRow: number;
  /** How many leading columns are nonlinear: their values are saved and restored whatever their state. */
  nonlinear: number;
  superbasicsLimit: number;
}

/** The state and value of each of the n + m variables. */
export interface Basis {
  states: ArrayLike<number>;
  x: ArrayLike<number>;
}

export type BasisFault = 'dimensions' | 'states' | 'malformed';

/** A basis file that cannot be used. `dimensions`: it is for another problem; `states`: it contradicts itself. */
export class BasisFileError extends FormatError {
  constructor(
    readonly fault: BasisFault,
    line: number,
    cause: string,
  ) {
    super(cause, line);
  }
}

/** Whether a variable's value is lost unless it is saved: its state alone does not put it there. */
export function isBetweenBounds({ lower, upper }: BasisProblem, { states, x }: Basis, j: number): boolean {
  if (states[j] >= SUPERBASIC) return states[j] === SUPERBASIC;
  const freeAtZero = x[j] === 0 && lower[j] === -Infinity && upper[j] === Infinity;
  // Scaling can leave a nonbasic variable a rounding error inside its bound.
  const margin = 1e-12 * (1 + Math.abs(x[j]));
  return x[j] > lower[j] + margin && x[j] < upper[j] - margin && !freeAtZero;
}

/** A basis as a file is read into it. Every variable starts nonbasic, at the bound that is nearest to zero. */
export class LoadedBasis implements Basis {
  readonly states: Int32Array;
  readonly x: Float64Array;
  superbasics = 0;

  constructor(private readonly problem: BasisProblem) {
    this.states = new Int32Array(problem.n + problem.m);
    this.x = new Float64Array(problem.n + problem.m);
    for (let j = 0; j < this.x.length; j++) this.fixNear(j, 0);
  }

  /** Makes j nonbasic at the bound named, or at the other if that is infinite, or at zero if both are. */
  fix(j: number, state: number): void {
    const [lower, upper] = [this.problem.lower[j], this.problem.upper[j]];
    const atUpper = upper < Infinity && (state === AT_UPPER || lower === -Infinity);
    this.states[j] = atUpper ? AT_UPPER : AT_LOWER;
    this.x[j] = atUpper ? upper : lower > -Infinity ? lower : 0;
  }

  fixNear(j: number, value: number): void {
    const { lower, upper } = this.problem;
    this.fix(j, Math.abs(upper[j] - value) < Math.abs(lower[j] - value) ? AT_UPPER : AT_LOWER);
  }

  /** Makes j superbasic at `value`, if the limit leaves room. */
  release(j: number, value: number): boolean {
    if (this.superbasics >= this.problem.superbasicsLimit) return false;
    this.superbasics++;
    this.states[j] = SUPERBASIC;
    this.x[j] = value;
    return true;
  }

  /** Keeps the value of a nonlinear variable, at which the first Jacobian is formed. */
  remember(j: number, value: number | undefined): void {
    if (j < this.problem.nonlinear && value !== undefined) this.x[j] = value;
  }
}
