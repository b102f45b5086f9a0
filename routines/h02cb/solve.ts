// h02cb behind all of its names.
import { outcome, type Outcome } from '../../compat/exits.js';
import { resolveOptions, type OptionStore } from '../../compat/options/store.js';
import { advisoryUnit, writeLine } from '../../compat/units.js';
import { solveMixedInteger } from '../../src/branch-and-bound/solve.js';
import type { BranchOutcome, BranchSettings, BranchStatus, Strategy } from '../../src/branch-and-bound/types.js';
import { HessianFault } from '../e04nf/hessian.js';
import type { Options } from '../e04nf/options.js';
import { asksForWorkspace, deliver, detailOf, leastWorkspace, prepare, sizeFault } from '../e04nf/problem.js';
import type { Prepared, QpCall } from '../e04nf/problem.js';
import { printExit, printSolution, printWorkspace, printsSolution } from '../e04nf/report.js';
import { EXITS } from './exits.js';
import { monitorOf, type Monit } from './monit.js';
import { OPTIONS } from './options.js';

/** The arguments that h02cb has and e04nf has not. A dialect with no workspace gives `Infinity` as its length. */
export interface TreeArguments {
  readonly intvar: ArrayLike<number>;
  readonly lintvr: number;
  readonly mdepth: number;
  readonly strtgy: number;
  readonly liwrk: number;
  readonly lwrk: number;
  readonly monit: Monit | null;
}

const STRATEGIES: readonly Strategy[] = ['down', 'up', 'nearest', 'random'];

const EXIT_OF: Readonly<Record<BranchStatus, keyof typeof EXITS>> = {
  optimal: 'success',
  weak: 'success',
  halted: 'halted',
  'no-integer-solution': 'noSolution',
  'too-deep': 'tooDeep',
  unbounded: 'unbounded',
  infeasible: 'infeasible',
  'iteration-limit': 'iterationLimit',
  'too-many-degrees-of-freedom': 'degreesOfFreedom',
  'not-finite': 'invalidData',
};

function treeFault({ lintvr, mdepth, strtgy }: TreeArguments): string | undefined {
  if (lintvr <= 0) return `lintvr = ${lintvr}; it must be positive.`;
  if (mdepth < 1) return `mdepth = ${mdepth}; it must be at least 1.`;
  return strtgy < 0 || strtgy > 3 ? `strtgy = ${strtgy}; it must be 0, 1, 2 or 3.` : undefined;
}

/** The integer variables, counted from 0: those that `intvar` lists before its first entry that is not positive. */
function integersOf({ check, n }: QpCall, { intvar, lintvr }: TreeArguments): number[] | string {
  check.array('intvar', intvar, lintvr);
  const integers: number[] = [];
  for (let k = 0; k < lintvr; k++) {
    const j = Number.isInteger(intvar[k]) ? intvar[k] : check.integer(`intvar[${k}]`, intvar[k]);
    if (j <= 0) break;
    if (j > n) return `intvar(${k + 1}) = ${j}; it must not exceed n = ${n}.`;
    integers.push(j - 1);
  }
  return integers;
}

function workspaceFault(
  { n, nclin }: QpCall,
  { mdepth, liwrk, lwrk }: TreeArguments,
  options: Options,
): Outcome | undefined {
  const continuous = leastWorkspace(n, nclin, options.problemType);
  const least = { integers: continuous.integers + 2 * mdepth, reals: continuous.reals + n + 4 * mdepth };
  if (asksForWorkspace(options)) printWorkspace(['iwrk', 'wrk'], least);
  if (liwrk < least.integers)
    return outcome(EXITS.shortIntegers, `It is ${liwrk}, and must be at least ${least.integers}.`);
  return lwrk < least.reals
    ? outcome(EXITS.shortReals, `It is ${lwrk}, and must be at least ${least.reals}.`)
    : undefined;
}

function explain({ status, relaxation, nodes, solutions }: BranchOutcome, maxDepth: number, options: Options): string {
  const returned = solutions > 0 ? 'the best integer solution so far' : 'the solution without integer conditions';
  const progress = `After ${nodes} nodes, xs is ${returned}.`;
  if (status === 'halted' || status === 'no-integer-solution') return progress;
  if (status === 'too-deep') return `mdepth = ${maxDepth}. ${progress}`;
  const detail = detailOf(status, relaxation, options);
  return nodes > 1 ? `${detail} It was a subproblem. ${progress}`.trimStart() : detail;
}

function run(
  call: QpCall,
  { program, point, settings }: Prepared,
  branching: BranchSettings,
  options: Options,
): Outcome {
  const result = solveMixedInteger(program, point, settings, branching);
  const exit = result.status === 'not-finite' && result.nodes > 1 ? EXITS.subproblem : EXITS[EXIT_OF[result.status]];
  if (exit !== EXITS.invalidData) {
    deliver(call, point, result.relaxation);
    if (printsSolution(options.printLevel)) printSolution(program.constraints, point);
    if (options.printLevel > 0) {
      printExit(
        call.check.routine,
        exit === EXITS.success ? 'Optimal integer solution.' : exit.meaning,
        result.relaxation,
      );
      writeLine(advisoryUnit(), ` Nodes solved = ${result.nodes}, integer solutions found = ${result.solutions}`);
    }
  }
  return exit === EXITS.success ? exit : outcome(exit, explain(result, branching.maxDepth, options));
}

/** `prints` selects the F routine's default Print Level. */
export function solve(call: QpCall, tree: TreeArguments, store: OptionStore, prints: boolean): Outcome {
  const integers = sizeFault(call) ?? treeFault(tree) ?? integersOf(call, tree);
  if (typeof integers === 'string') return outcome(EXITS.invalid, integers);
  const options = resolveOptions(OPTIONS, store, { n: call.n, nclin: call.nclin, prints });
  if (options.problemType === 'unknown') return EXITS.unknownType;
  const shortage = workspaceFault(call, tree, options);
  if (shortage) return shortage;
  const prepared = prepare(call, options);
  if ('fault' in prepared)
    return outcome(prepared.fault === 'size' ? EXITS.invalid : EXITS.invalidData, prepared.detail);
  const monitor = monitorOf(call.check, tree.monit, call.bl, call.bu);
  try {
    return run(
      call,
      prepared,
      { integers, strategy: STRATEGIES[tree.strtgy], maxDepth: tree.mdepth, monitor },
      options,
    );
  } catch (error) {
    if (error instanceof HessianFault) return outcome(EXITS.invalidData, error.message);
    throw error;
  }
}
