/** Thrown by the wrapper of a user's function when that function asks the solver to stop. The solver catches it. */
export class Stop {
  /** The negative `mode` that the function gave. */
  readonly code: number;

  constructor(code: number) {
    this.code = code;
  }
}
