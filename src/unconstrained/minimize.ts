// Unconstrained minimization by a preconditioned limited-memory quasi-Newton method, with the stopping tests of Gill,
// Murray and Wright, "Practical Optimization" (1981), section 8.2.3.
import { withArena } from '../kernels/arena.js';
import { Descent } from './descent.js';
import type { Iterate, Objective, Progress, Settings, Status } from './types.js';

/** On shorter vectors a call into WebAssembly costs more than it saves. */
const SIMD_FROM = 20;

/** Each pair costs four passes over a vector in every iteration, which tells once the pairs outgrow the cache. */
function pairsFor(n: number): number {
  return n <= 1000 ? 10 : 7;
}

export function workspaceBytes(n: number): number {
  return 8 * Descent.reals(n, pairsFor(n));
}

/** An obstructed step is short wherever it is taken. The gradient then decides alone, and a large F must not excuse it. */
function gradientIsSmall({ progress: { value, gradientNorm }, obstructed }: Descent, settings: Settings): boolean {
  const size = obstructed ? 1 : 1 + Math.abs(value);
  return (
    gradientNorm <= Math.cbrt(settings.optimalityTolerance) * size || gradientNorm < settings.functionPrecision * size
  );
}

function hasSettled(
  { value, move, xNorm }: Progress,
  previousValue: number,
  { optimalityTolerance: tolerance }: Settings,
): boolean {
  return previousValue - value < tolerance * (1 + Math.abs(value)) && move < Math.sqrt(tolerance) * (1 + xNorm);
}

function iterate(descent: Descent, settings: Settings, observe?: (progress: Progress) => void): Status {
  const { progress, hessian } = descent;
  observe?.(progress);
  if (progress.gradientNorm ** 2 < settings.functionPrecision * Math.abs(1 + progress.value)) return 'flat-start';
  while (progress.iteration < settings.iterationLimit) {
    const previousValue = progress.value;
    const result = descent.step();
    if (result === 'bound-too-small') return 'step-bound-too-small';
    const stuck = result === 'failed' && hessian.isEmpty;
    if (stuck && progress.iteration === 0) return 'no-lower-point';
    // A search that fails counts as a step of zero, which meets the tests on the changes in F and x.
    progress.iteration++;
    observe?.(progress);
    if (result !== 'cut-short' && hasSettled(progress, previousValue, settings) && gradientIsSmall(descent, settings))
      return 'converged';
    if (stuck) return 'no-lower-point';
    if (result === 'failed') hessian.reset();
  }
  return 'iteration-limit';
}

/** Minimizes from `point`, whose value and gradient must be finite, and leaves the last iterate there however it ends. */
export function minimize(
  objective: Objective,
  point: Iterate,
  settings: Settings,
  observe?: (progress: Progress) => void,
): Status {
  const n = point.x.length;
  const pairs = pairsFor(n);
  return withArena({ reals: Descent.reals(n, pairs), simd: n >= SIMD_FROM }, (arena) => {
    const descent = new Descent(objective, point, settings, pairs, arena);
    try {
      return iterate(descent, settings, observe);
    } finally {
      point.x.set(descent.x);
      point.gradient.set(descent.gradient);
      point.value = descent.progress.value;
      point.iterations = descent.progress.iteration;
    }
  });
}
