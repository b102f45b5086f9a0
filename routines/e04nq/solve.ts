// The one implementation behind e04nqc, e04nqf and e04nq.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import type { BasisProblem } from '../../compat/basis/basis.js';
import { hasBasisInput, loadBasis } from '../../compat/basis/units.js';
import { guardMemory, outcome, type Outcome } from '../../compat/exits.js';
import type { OptionStore } from '../../compat/options/store.js';
import { shortName, variableNames } from '../../compat/sparse/names.js';
import type { SparseQpObserver } from '../../src/sparse-qp/observer.js';
import { solveSparseQp } from '../../src/sparse-qp/solve.js';
import { requireSolverMemory } from '../../src/sparse-qp/solver.js';
import type { Iterate, SparseQpProblem, SparseQpResult } from '../../src/sparse-qp/types.js';
import { arrayFault, scalarFault, type Call, type Watcher } from './call.js';
import { CallerHessian, engineProblem, engineSettings, verdictOn } from './engine.js';
import { EXITS } from './exits.js';
import type { Options } from './options.js';
import { Report } from './report.js';
import { optionsForSolve, stateFault } from './state.js';

export function solve(check: Arguments, call: Call, store: OptionStore): Outcome {
  const unusable = stateFault(store) ?? scalarFault(check, call);
  if (unusable) return unusable;
  const options = optionsForSolve(store, call);
  const given = call.start === 'warm' ? call.n + call.m : hasBasisInput(options) ? 0 : call.n;
  const report = new Report(check.routine, options);
  const exit =
    arrayFault(check, call, options, given) ??
    guardMemory(() => run(call, options, given, report, store), EXITS.allocation);
  if (exit.ifail === EXITS.badArgument.ifail || exit.ifail === EXITS.allocation.ifail) report.exit(exit);
  return exit;
}

/** `given` leading elements of `hs` and `x` make the start; with none, a basis file does. */
function run(call: Call, options: Options, given: number, report: Report, store: OptionStore): Outcome {
  requireSolverMemory(call.m, call.n, call.ne);
  const settings = engineSettings(call, options);
  const hessian =
    call.ncolh > 0 && settings.goal !== 'feasible-point' ? new CallerHessian(call.ncolh, call.product) : undefined;
  const problem = engineProblem(call, options, hessian);
  const named = namedProblem(call, options, problem);
  report.begin(problem, store);

  const input = given === 0 ? loadBasis(options, named) : undefined;
  if (input && 'fault' in input) return outcome(EXITS.badBasisFile, input.message);
  if (input) report.note(input.notes);
  const iterate = input
    ? iterateFrom(call, input.basis.states, input.basis.x, call.n + call.m)
    : iterateFrom(call, call.hs, call.x, given);

  const observer = watched(report.observer(named, call.objadd, hessian !== undefined), call.watcher);
  const result = solveSparseQp(problem, settings, input ? 'warm' : call.start!, iterate, observer);
  deliver(call, iterate, result);
  call.watcher?.finished(result);
  const [exit, status, nstate] = verdictOn(result, settings);
  const hx = hessian?.finish(iterate.x, nstate);
  report.end({ problem, named, settings, iterate, result, hx, exit, status, objadd: call.objadd });
  return exit;
}

function watched(observer: SparseQpObserver | undefined, watcher: Watcher | undefined): SparseQpObserver | undefined {
  if (!watcher?.iterated) return observer;
  return {
    ...observer,
    iterated(iteration, progress) {
      observer?.iterated?.(iteration, progress);
      watcher.iterated?.(iteration, progress);
    },
  };
}

function namedProblem(
  { prob, n, m, iobj, nname, names }: Call,
  options: Options,
  { lower, upper }: SparseQpProblem,
): BasisProblem {
  const nameOf = variableNames(n, nname > 1 ? names! : undefined);
  const { superbasicsLimit } = options;
  return { name: shortName(prob), n, m, lower, upper, nameOf, objectiveRow: iobj - 1, nonlinear: 0, superbasicsLimit };
}

/** The engine works on copies, so that the caller's arrays are whole if qphx throws. */
function iterateFrom({ n, m }: Call, states: ArrayLike<number>, x: ArrayLike<number>, given: number): Iterate {
  const iterate = {
    state: new Int32Array(n + m),
    x: new Float64Array(n + m),
    multipliers: new Float64Array(m),
    reducedCosts: new Float64Array(n + m),
  };
  copyInto(iterate.state, states, given);
  copyInto(iterate.x, x, given);
  return iterate;
}

function deliver(call: Call, iterate: Iterate, result: SparseQpResult): void {
  copyInto(call.hs, iterate.state);
  copyInto(call.x, iterate.x);
  copyInto(call.pi, iterate.multipliers);
  copyInto(call.rc, iterate.reducedCosts);
  call.ns.value = result.superbasics;
  call.ninf.value = result.infeasibilities;
  call.sinf.value = result.infeasibilitySum;
  call.obj.value = result.linearObjective + (result.infeasibilities === 0 ? result.quadraticObjective : 0);
}
