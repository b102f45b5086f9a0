// One of the caller's two functions, behind buffers of its own, so that nothing it writes can harm an iterate.
import type { Need, ProblemFunction } from './types.js';

/** Marks a derivative that the function has not set. No calculation is likely to give this very number. */
export const UNSET = -1.111123456789e-111;

/** Unwinds the solve when a function asks for that. */
export class Stop extends Error {}

/** How a call went: the last two are the statuses of a solve that cannot do without the point. */
export type Evaluation = 'ok' | 'undefined' | 'not-finite';

/** Which values depend on which variables, by columns. The objective is a single dense row. */
export interface Pattern {
  readonly rows: number;
  readonly columns: number;
  readonly start: Int32Array;
  readonly index: Int32Array;
}

function copyFinite(from: Float64Array, to: Float64Array): boolean {
  let zero = 0;
  for (let k = 0; k < from.length; k++) zero += 0 * (to[k] = from[k]);
  return zero === 0;
}

export class GuardedFunction {
  readonly pattern: Pattern;
  calls = 0;
  /** How many derivatives the first call set; -1 before it. */
  given = -1;
  /** Whether some derivatives are left `UNSET`, to be estimated. */
  incomplete = false;
  private readonly callback: ProblemFunction;
  private readonly known: boolean;
  private readonly constants: Float64Array | undefined;
  private readonly x: Float64Array;
  private readonly values: Float64Array;
  private readonly derivatives: Float64Array;

  /** `known` promises every derivative; those that the first call leaves out are then the `constants`, if any. */
  constructor(callback: ProblemFunction, pattern: Pattern, known: boolean, constants?: Float64Array) {
    this.callback = callback;
    this.pattern = pattern;
    this.known = known;
    this.constants = known ? constants : undefined;
    this.x = new Float64Array(pattern.columns);
    this.values = new Float64Array(pattern.rows);
    this.derivatives = new Float64Array(pattern.index.length);
  }

  /** Evaluates at the leading part of `x`. The first call must ask for `derivatives`. */
  evaluate(x: Float64Array, values: Float64Array, derivatives?: Float64Array): Evaluation {
    const need: Need = derivatives ? 'both' : 'values';
    for (let j = 0; j < this.x.length; j++) this.x[j] = x[j];
    // With every derivative known, the buffer keeps whatever the function has stored in it once and for all.
    const watching = derivatives !== undefined && (this.given < 0 || this.incomplete || !this.known);
    if (watching) this.derivatives.fill(UNSET);
    this.calls++;
    const outcome = this.callback(this.x, this.values, this.derivatives, need);
    if (outcome === 'stop') throw new Stop();
    if (outcome === 'undefined') return outcome;
    if (watching) this.findUnset();
    const finite = copyFinite(this.values, values) && (!derivatives || copyFinite(this.derivatives, derivatives));
    return finite ? 'ok' : 'not-finite';
  }

  private findUnset(): void {
    const { derivatives, constants } = this;
    let given = 0;
    for (let e = 0; e < derivatives.length; e++) {
      if (derivatives[e] !== UNSET) given++;
      else if (constants) derivatives[e] = constants[e];
    }
    if (this.given < 0) this.given = given;
    this.incomplete ||= given < derivatives.length && !constants;
  }
}
