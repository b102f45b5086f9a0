// One solve, with its logs and its clock. It outlives a call when there are monitoring stops.
import { outcome, type Outcome } from '../../compat/exits.js';
import type { Result } from '../../src/sdp/outer.js';
import type { InnerObserver, SdpStart, SdpStatus } from '../../src/sdp/settings.js';
import { SdpSolver } from '../../src/sdp/solver.js';
import type { HandleData } from '../e04ra/handle.js';
import { EXITS } from './exits.js';
import { rinfoOf, statsOf, type Elapsed } from './figures.js';
import { optionLines, sizeLines } from './heading.js';
import type { Options } from './options.js';
import { Log, type Ending } from './report.js';
import { chosenOptions, engineSettings } from './settings.js';

const SOURCES = { variable: 'variable', bound: 'bound', row: 'linear constraint', block: 'matrix constraint' };

/** What a call hands back. */
export interface Progress {
  readonly result: Result | undefined;
  readonly rinfo: Float64Array;
  readonly stats: Float64Array;
}

export class Run {
  private readonly data: HandleData;
  /** With the solver's own choices in place. */
  private readonly options: Options;
  private readonly solver: SdpSolver;
  private readonly logs: { readonly log: Log; readonly listsOptions: boolean }[];
  private readonly clock: () => number;
  private readonly startedAt: number;
  private pausedAt: number | undefined;
  private pausedFor = 0;

  /** Presolves, and records the solver's choices in the handle. */
  constructor(data: HandleData, asked: Options, start: SdpStart) {
    const settings = engineSettings(data, asked);
    this.data = data;
    this.clock = settings.clock ?? (() => 0);
    this.startedAt = this.clock();
    this.solver = new SdpSolver(data, settings, start);
    data.chosen = chosenOptions(data, asked, this.solver);
    const options = (this.options = { ...asked, ...data.chosen });
    const outputs: [number, number, boolean][] = [
      [options.printFile, options.printLevel, options.printOptions],
      [options.monitoringFile, options.monitoringLevel, true],
    ];
    this.logs = outputs
      .filter(([unit, level]) => unit >= 0 && level > 0)
      .map(([unit, level, listsOptions]) => ({ log: new Log(unit, level, options), listsOptions }));
  }

  /** Iterates to the end, or to the next monitoring stop, for which it returns undefined. */
  advance(): SdpStatus | undefined {
    const { solver, logs } = this;
    const { monitorFrequency } = this.options;
    if (this.pausedAt === undefined) this.writeHeadings();
    this.resume();
    const observer: InnerObserver = (step) => {
      for (const { log } of logs) log.innerStep(solver.statistics.outerIterations + 1, step);
    };
    for (;;) {
      const iteration = solver.next(logs.length > 0 ? observer : undefined);
      const number = solver.statistics.outerIterations;
      for (const { log } of logs) log.outerIteration(number, iteration);
      if (iteration.status) return iteration.status;
      if (monitorFrequency > 0 && number > 0 && number % monitorFrequency === 0) return undefined;
    }
  }

  /** At a monitoring stop. */
  pause(): Progress {
    const progress = this.progress(this.elapsed());
    this.pausedAt = this.clock();
    return progress;
  }

  /** Writes the summary, and keeps what the next solve may start from. */
  finish(ending: Ending): Progress {
    this.resume();
    const elapsed = this.elapsed();
    const progress = this.progress(elapsed);
    this.data.previous = progress.result?.solution ?? this.data.previous;
    for (const { log } of this.logs) log.summary(ending, progress.result?.measures, this.solver.statistics, elapsed);
    return progress;
  }

  /** The exit, with the variable or constraint that presolve found at fault. */
  outcome(ending: Ending): Outcome {
    const { finding } = this.solver.analysis.model;
    return finding ? outcome(EXITS[ending], `It is ${SOURCES[finding.source]} ${finding.index + 1}.`) : EXITS[ending];
  }

  release(): void {
    this.solver.release();
  }

  private writeHeadings(): void {
    for (const { log, listsOptions } of this.logs) {
      if (log.level < 2) continue;
      log.write(sizeLines(this.data.variableCount, this.solver.analysis));
      if (listsOptions) log.write(optionLines(this.data, this.options));
    }
  }

  private resume(): void {
    if (this.pausedAt !== undefined) this.pausedFor += this.clock() - this.pausedAt;
    this.pausedAt = undefined;
  }

  private elapsed(): Elapsed {
    const total = this.clock() - this.startedAt;
    return { total, solver: total - this.pausedFor };
  }

  private progress(elapsed: Elapsed): Progress {
    const result = this.solver.result();
    return { result, rinfo: rinfoOf(result?.measures, this.options), stats: statsOf(this.solver.statistics, elapsed) };
  }
}
