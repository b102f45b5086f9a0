// The stopping test, ||r|| <= tolerance (||b|| + ||A|| ||x||), and the count of iterations. The norms are infinity
// norms: of moduli on the right, and of |re| + |im|, which is never less than the modulus, on the left.
import type { System } from './system.js';

/** Hears of each iteration, with an estimate of ||r|| / (||b|| + ||A|| ||x||) that is good to a factor of 3. */
export type Observer = (iteration: number, backwardError: number) => void;

/** Why a run of one method ended. `recheck` asks for the true residual: the recurrences have done all they can. */
export type RunEnd = 'recheck' | 'iterationLimit' | 'indefinitePreconditioner' | 'indefiniteMatrix' | 'overflow';

export class Monitor {
  iterations = 0;
  /** What the recurrences aim for. It starts at the tolerance, and falls if they prove too hopeful. */
  target: number;
  private solutionBound = 0;
  private readonly system: System;
  private readonly limit: number;
  private readonly observer: Observer | undefined;

  constructor(system: System, tolerance: number, limit: number, observer: Observer | undefined) {
    this.system = system;
    this.target = tolerance;
    this.limit = limit;
    this.observer = observer;
  }

  get exhausted(): boolean {
    return this.iterations >= this.limit;
  }

  backwardError(residualNorm: number, solutionNorm: number): number {
    return residualNorm === 0 ? 0 : residualNorm / (this.system.rightNorm + this.system.matrixNorm * solutionNorm);
  }

  /** Counts an iteration. False if the peaks, which cost next to nothing, show that it cannot meet the target. */
  advance(residualPeak: number, solutionPeak: number): boolean {
    this.solutionBound = Math.SQRT2 * solutionPeak;
    const leastError = this.backwardError(residualPeak, this.solutionBound);
    this.iterations++;
    this.observer?.(this.iterations, leastError);
    return leastError <= this.target;
  }

  /** The full test of the iteration just counted, whose residual is `multiple` r and whose point is x + length w. */
  meetsTarget(r: Float64Array, multiple: number, x: Float64Array, length: number, w: Float64Array): boolean {
    const { n, kernels } = this.system;
    const residualNorm = multiple * kernels.largestSum(n, r);
    return (
      this.backwardError(residualNorm, this.solutionBound) <= this.target &&
      this.backwardError(residualNorm, kernels.largestModulus(n, x, length, w)) <= this.target
    );
  }
}

/** The end of a run whose `product`, which should be positive, is not. */
export function breakdown(product: number, indefinite: RunEnd): RunEnd {
  return Number.isFinite(product) ? indefinite : 'overflow';
}
