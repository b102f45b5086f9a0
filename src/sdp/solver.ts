// A solve, which its caller takes forward one outer iteration at a time.
import { requireMemory } from '../allocation.js';
import { availableThreads } from '../threads/count.js';
import { WorkerLost } from '../threads/team.js';
import { analyse, type Analysis } from './analysis.js';
import { OuterIterations, type Iteration, type Result } from './outer.js';
import { matrixMultiplierCount, type SdpProblem } from './problem.js';
import type { InnerObserver, SdpSettings, SdpStart } from './settings.js';
import type { Statistics } from './statistics.js';

/** Each thread must have this many multiplications in a Newton step, about a millisecond's worth, to pay for itself. */
const COST_PER_THREAD = 1e7;

export class SdpSolver {
  readonly analysis: Analysis;
  /** The start that is used: kept penalties are dropped if they belong to other blocks. */
  readonly start: SdpStart;
  private readonly build: (threads: number) => OuterIterations;
  private iterations: OuterIterations;
  private last: Iteration | undefined;
  private taken = 0;

  /** Presolves, and leases kernel memory. The caller must `release` it. */
  constructor(problem: SdpProblem, settings: SdpSettings, start: SdpStart) {
    requireMemory(8 * matrixMultiplierCount(problem));
    this.analysis = analyse(problem, settings);
    this.start =
      start.penalties?.blocks.length === this.analysis.layouts.length ? start : { ...start, penalties: undefined };
    this.build = (threads) => new OuterIterations(problem, this.analysis, settings, this.start, threads);
    const useful = Math.floor(this.analysis.stepCost / COST_PER_THREAD);
    this.iterations = this.build(useful > 1 ? Math.min(useful, availableThreads()) : 1);
  }

  get statistics(): Statistics {
    return this.iterations.statistics;
  }

  /** Evaluates the start on the first call, and takes an outer iteration on each later one, until there is a status. */
  next(observer?: InnerObserver): Iteration {
    try {
      this.last = this.iterations.next(observer);
    } catch (error) {
      if (!(error instanceof WorkerLost)) throw error;
      // One thread gives the same bits, so it can retrace the solve in fresh memory.
      this.iterations.release();
      this.iterations = this.build(1);
      for (let k = 0; k < this.taken; k++) this.iterations.next();
      this.last = this.iterations.next(observer);
    }
    this.taken++;
    return this.last;
  }

  /** The point to report after the last iteration. There is none if the start was unusable. */
  result(): Result | undefined {
    return this.iterations.result(this.last?.status === 'suboptimal');
  }

  release(): void {
    this.iterations.release();
  }
}
