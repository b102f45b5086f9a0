// The caller's two functions, between the engine and each routine's argument lists.
import type { Box } from '../../compat/types.js';
import type { Need, Outcome, ProblemFunction } from '../../src/sparse-sqp/types.js';

/** A problem function that is also told `nstate`: 1 at its first call, at least 2 at its last, and 0 between. */
export type StagedFunction = (
  x: Float64Array,
  values: Float64Array,
  derivatives: Float64Array,
  need: Need,
  nstate: number,
) => Outcome;

export interface UserFunctions {
  readonly objective: StagedFunction;
  readonly constraints: StagedFunction;
}

/** Marks the first and the last call of a function. */
export class Stages {
  private readonly user: StagedFunction;
  private lengths: readonly [x: number, values: number, derivatives: number] | undefined;

  constructor(user: StagedFunction) {
    this.user = user;
  }

  readonly call: ProblemFunction = (x, values, derivatives, need) => {
    const nstate = this.lengths ? 0 : 1;
    this.lengths ??= [x.length, values.length, derivatives.length];
    return this.user(x, values, derivatives, need, nstate);
  };

  /** Shows the final point to a function that has had a first call. Nothing that it sets is used. */
  callLast(point: Float64Array, nstate: number): void {
    if (!this.lengths) return;
    const [variables, values, derivatives] = this.lengths;
    this.user(point.slice(0, variables), new Float64Array(values), new Float64Array(derivatives), 'values', nstate);
  }
}

/** The `mode` of the Fortran callbacks for each need. */
export type Modes = Readonly<Record<Need, number>>;

/** The `mode` argument of one solve's callbacks. After a stop it still holds the value that the caller gave it. */
export class ModeArgument {
  readonly box: Box<number> = { value: 0 };

  /** The box, ready for a call. */
  ask(mode: number): Box<number> {
    this.box.value = mode;
    return this.box;
  }

  /** What the callback meant by the value that it left there. */
  answer(): Outcome {
    const mode = this.box.value;
    return mode === -1 ? 'undefined' : mode < 0 ? 'stop' : 'ok';
  }
}
