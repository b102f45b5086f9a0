// e04nf behind all of its names.
import { outcome, type Exit, type Outcome } from '../../compat/exits.js';
import { resolveOptions, type OptionStore } from '../../compat/options/store.js';
import { saveArraysFault } from '../../compat/save-arrays.js';
import type { Box } from '../../compat/types.js';
import { solveQp } from '../../src/dense-qp/solve.js';
import type { QpStatus } from '../../src/dense-qp/types.js';
import { EXITS } from './exits.js';
import { HessianFault } from './hessian.js';
import { OPTIONS, type Options } from './options.js';
import {
  asksForWorkspace,
  deliver,
  detailOf,
  leastWorkspace,
  prepare,
  sizeFault,
  type Prepared,
  type QpCall,
} from './problem.js';
import { printExit, printSolution, printWorkspace, printsSolution } from './report.js';

export interface E04nfCall extends QpCall {
  readonly iter: Box<number>;
  /** The lengths of the workspace, which are `Infinity` where the dialect has none. */
  readonly liwork: number;
  readonly lwork: number;
}

const EXIT_OF: Readonly<Record<QpStatus, keyof typeof EXITS>> = {
  optimal: 'success',
  weak: 'weak',
  unbounded: 'unbounded',
  infeasible: 'infeasible',
  'iteration-limit': 'iterationLimit',
  'too-many-degrees-of-freedom': 'degreesOfFreedom',
  'not-finite': 'invalid',
};

function workspaceFault({ n, nclin, liwork, lwork }: E04nfCall, options: Options): string | undefined {
  const least = leastWorkspace(n, nclin, options.problemType);
  if (asksForWorkspace(options)) printWorkspace(['iwork', 'work'], least);
  if (liwork < least.integers) return `liwork = ${liwork}; it must be at least ${least.integers}.`;
  return lwork < least.reals ? `lwork = ${lwork}; it must be at least ${least.reals}.` : undefined;
}

function verdictOf(exit: Exit, { problemType }: Options): string {
  if (exit !== EXITS.success) return exit.meaning;
  return problemType === 'FP' ? 'Feasible point found.' : `Optimal ${problemType.slice(0, 2)} solution.`;
}

function run(call: E04nfCall, { program, point, settings }: Prepared, options: Options): Outcome {
  const result = solveQp(program, point, settings);
  const exit = EXITS[EXIT_OF[result.status]];
  if (exit !== EXITS.invalid) {
    deliver(call, point, result);
    call.iter.value = result.iterations;
    if (printsSolution(options.printLevel)) printSolution(program.constraints, point);
    if (options.printLevel > 0) printExit(call.check.routine, verdictOf(exit, options), result);
  }
  return exit === EXITS.success ? exit : outcome(exit, detailOf(result.status, result, options));
}

/** `prints` selects the F routine's default Print Level. */
export function solve(call: E04nfCall, store: OptionStore, prints: boolean): Outcome {
  const early = saveArraysFault(OPTIONS, store) ?? sizeFault(call);
  if (early) return outcome(EXITS.invalid, early);
  const options = resolveOptions(OPTIONS, store, { n: call.n, nclin: call.nclin, prints });
  if (options.problemType === 'unknown') return EXITS.unknownType;
  const shortage = workspaceFault(call, options);
  if (shortage) return outcome(EXITS.invalid, shortage);
  const prepared = prepare(call, options);
  if ('fault' in prepared) return outcome(EXITS.invalid, prepared.detail);
  try {
    return run(call, prepared, options);
  } catch (error) {
    if (error instanceof HessianFault) return outcome(EXITS.invalid, error.message);
    throw error;
  }
}
