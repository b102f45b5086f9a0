// The counts and times of a solve.

export type TimedPart =
  | 'inner'
  | 'multipliers'
  | 'penalties'
  | 'feasibility'
  | 'value'
  | 'gradient'
  | 'hessian'
  | 'systemFactor'
  | 'blockFactor';

export class Statistics {
  outerIterations = 0;
  innerIterations = 0;
  lineSearchSteps = 0;
  values = 0;
  gradients = 0;
  hessians = 0;
  readonly seconds: Record<TimedPart, number> = {
    inner: 0,
    multipliers: 0,
    penalties: 0,
    feasibility: 0,
    value: 0,
    gradient: 0,
    hessian: 0,
    systemFactor: 0,
    blockFactor: 0,
  };
  private readonly clock: (() => number) | undefined;

  constructor(clock: (() => number) | undefined) {
    this.clock = clock;
  }

  time<T>(part: TimedPart, work: () => T): T {
    if (!this.clock) return work();
    const start = this.clock();
    const result = work();
    this.seconds[part] += this.clock() - start;
    return result;
  }
}
