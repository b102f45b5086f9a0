// Large subproblems, solved in the space of all the variables by sparse factors of their optimality conditions. The work
// grows with those factors, where that of a reduced Hessian grows as the cube of the superbasic variables.
import { AT_LOWER, AT_UPPER, SUPERBASIC, type Iterate } from '../../sparse-qp/types.js';
import type { CholeskyPattern } from '../../sparse/cholesky-pattern.js';
import { largest, scale } from '../../vectors.js';
import { InteriorPath } from './interior.js';
import { KktFactors } from './kkt-factors.js';
import { NewtonSystem } from './newton.js';
import type { Program, Terms } from './program.js';
import { FREE, LOWER, UPPER, WorkingSet } from './working-set.js';

/** `near`: the interior method has come close to the solution, but no working set from there has passed the tests. */
export type Outcome = 'solved' | 'near' | 'unsolved';

/** The most iterations on the working set from the last subproblem's, and from a guess of the interior method. */
const FIRST_REVISIONS = 15;
const LATER_REVISIONS = 5;
const MOST_GUESSES = 4;
/** A row counts as violated last time if its price was this share of the weight, which may have risen tenfold since. */
const VIOLATED = 0.05;

export class FullSpaceSolver {
  private readonly system: NewtonSystem;
  private readonly set: WorkingSet;
  private path: InteriorPath | undefined;

  /** `capacity` is the most terms of low rank in a Hessian. The caller must `release` it. */
  constructor(
    private readonly program: Program,
    pattern: CholeskyPattern,
    capacity: number,
  ) {
    this.system = new NewtonSystem(program, new KktFactors(program, pattern, capacity));
    this.set = new WorkingSet(program, this.system);
  }

  /** Those of the last solve: one for each factorization. */
  get iterations(): number {
    return this.system.count;
  }

  get factorLength(): number {
    return this.system.factors.length;
  }

  /** Whether the answer pays to violate a row. */
  get violates(): boolean {
    const { firstViolation, variables, terms } = this.program;
    return largest(this.set.point, firstViolation, variables) > terms.feasibilityTolerance;
  }

  release(): void {
    this.system.factors.release();
  }

  /** Revises the working set of the last answer; and if that does not settle, looks for another. */
  solve(terms: Terms, last: Iterate, onBound: Uint8Array): Outcome {
    const { program, system, set } = this;
    program.load(terms);
    system.restart();
    this.resume(last, onBound);
    if (set.settle(FIRST_REVISIONS)) return 'solved';
    if (system.exhausted) return 'unsolved';
    const path = (this.path ??= new InteriorPath(program, system));
    path.start(largest(last.multipliers));
    for (let guesses = 0; guesses < MOST_GUESSES && path.approach(); guesses++) {
      path.guess(set);
      if (set.settle(LATER_REVISIONS)) return 'solved';
    }
    path.guess(set);
    return path.near ? 'near' : 'unsolved';
  }

  /** Gives the answer, with every free variable as superbasic. The value of a slack takes in the violation of its row. */
  store({ state, x, multipliers }: Iterate): void {
    const { sides, point } = this.set;
    const { variables, unitRow, unitSign, matrix } = this.program;
    const { rows, columns } = matrix;
    x.set(point.subarray(0, x.length));
    state.set(sides.subarray(0, x.length).map(stateOf));
    multipliers.set(point.subarray(variables).map((y, i) => (sides[columns + i] === FREE ? 0 : -y)));
    for (let k = rows; k < unitRow.length; k++) {
      if (sides[columns + k] !== FREE) continue;
      x[columns + unitRow[k]] -= unitSign[k] * point[columns + k];
      state[columns + unitRow[k]] = SUPERBASIC;
    }
  }

  private resume({ state, multipliers }: Iterate, onBound: Uint8Array): void {
    const { sides, point } = this.set;
    const { variables, unitRow, unitSign, matrix, terms } = this.program;
    const { rows, columns } = matrix;
    point.fill(0).set(multipliers, variables);
    scale(point, -1, variables);
    sides.set(state.map((one, j) => (!onBound[j] ? FREE : one === AT_UPPER ? UPPER : LOWER)));
    for (let k = rows; k < unitRow.length; k++) {
      const i = unitRow[k];
      const violated = !onBound[columns + i] && unitSign[k] * multipliers[i] > VIOLATED * terms.elasticWeight;
      sides[columns + k] = violated ? FREE : LOWER;
      if (violated) sides[columns + i] = unitSign[k] > 0 ? LOWER : UPPER;
    }
  }
}

function stateOf(side: number): number {
  return side === FREE ? SUPERBASIC : side === UPPER ? AT_UPPER : AT_LOWER;
}
