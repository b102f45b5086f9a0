// e04dg behind all of its names.
import { nameNonFinite } from '../../compat/arrays.js';
import { SUCCESS, outcome, userStop, type Outcome } from '../../compat/exits.js';
import { nameNonFiniteAnswer, type Evaluate } from '../../compat/objective.js';
import { resolveOptions, type OptionStore } from '../../compat/options/store.js';
import { saveArraysFault } from '../../compat/save-arrays.js';
import { requireMemory } from '../../src/allocation.js';
import { Stop } from '../../src/stop.js';
import { minimize, workspaceBytes } from '../../src/unconstrained/minimize.js';
import type { Iterate, Status } from '../../src/unconstrained/types.js';
import { EXITS } from './exits.js';
import { OPTIONS, type Options } from './options.js';
import { printIteration, printSolution, printsLog, printsSolution } from './report.js';
import { verifyGradient } from './verify.js';

const MODE = { value: 0, gradient: 2 } as const;

const OUTCOMES: Readonly<Record<Status, () => Outcome>> = {
  converged: () => SUCCESS,
  'iteration-limit': () => EXITS.iterationLimit,
  'step-bound-too-small': () => EXITS.stepBound,
  'no-lower-point': () => EXITS.noLowerPoint,
  'flat-start': () => EXITS.flatStart,
};

/** The faults that end a call before its arrays are looked at. */
export function argumentFault(n: number, store: OptionStore): Outcome | undefined {
  const fault = n > 0 ? saveArraysFault(OPTIONS, store) : `n = ${n}; it must be positive.`;
  if (fault) return outcome(EXITS.invalid, fault);
  requireMemory(workspaceBytes(n));
  return undefined;
}

/** The iterate before anything is known of it. It takes `x` as its own. */
export function startingPoint(x: Float64Array): Iterate {
  return { x, gradient: new Float64Array(x.length), value: NaN, iterations: 0 };
}

/** Evaluates F at the start. Returns what is not finite there, if anything. */
function evaluateStart(evaluate: Evaluate, point: Iterate): string | undefined {
  point.value = evaluate(MODE.gradient, point.x, point.gradient);
  return nameNonFiniteAnswer(point.value, point.gradient);
}

function run(evaluate: Evaluate, point: Iterate, options: Options): Outcome {
  const valueAt = (x: Float64Array): number => evaluate(MODE.value, x);
  const objective = (x: Float64Array, gradient: Float64Array): number => evaluate(MODE.gradient, x, gradient);
  try {
    const invalid = nameNonFinite('x', point.x) ?? evaluateStart(evaluate, point);
    if (invalid) return outcome(EXITS.invalid, invalid);
    return (
      verifyGradient({ ...point, precision: options.functionPrecision, valueAt }, options) ??
      OUTCOMES[minimize(objective, point, options, printsLog(options.printLevel) ? printIteration : undefined)]()
    );
  } catch (error) {
    if (error instanceof Stop) return userStop(error.code);
    throw error;
  }
}

/** Minimizes from `point`, and leaves the last iterate there. `prints` selects the F routine's default Print Level. */
export function solve(evaluate: Evaluate, point: Iterate, store: OptionStore, prints: boolean): Outcome {
  const options = resolveOptions(OPTIONS, store, { n: point.x.length, prints });
  const result = run(evaluate, point, options);
  if (printsSolution(options.printLevel) && result.ifail !== EXITS.invalid.ifail) printSolution(point, result);
  return result;
}
