// The units in which the Hessian measures the variables. Each function returns them in scratch memory.
import type { Run } from './state.js';

/** Variables whose sizes differ by more than this factor are taken to be in different units. */
const UNLIKE_SIZES = 30;

function unlessAlike(sizes: Float64Array): Float64Array {
  let [least, most] = [Infinity, 0];
  for (const size of sizes) {
    least = Math.min(least, size);
    most = Math.max(most, size);
  }
  return most > UNLIKE_SIZES * least ? sizes : sizes.fill(1);
}

/**
 * The size of each variable: its magnitude, or 1 if that is smaller, since a small value may be an accident; but no more
 * than the range between its bounds. Sizes that are much alike are all taken as 1.
 */
export function variableSizes({ x, lower, upper, scratch: [, , sizes] }: Run): Float64Array {
  for (let j = 0; j < x.length; j++) sizes[j] = Math.min(Math.max(1, Math.abs(x[j])), upper[j] - lower[j] || 1);
  return unlessAlike(sizes);
}

/**
 * The same, but a size under 1 must be borne out by large derivatives. Otherwise its narrow range only pins the variable
 * down, and a curvature to match would keep it from ever reaching the bound that it is pressed towards.
 */
export function confirmedSizes(run: Run): Float64Array {
  const { gradient, constraints, problem } = run;
  const sizes = variableSizes(run);
  if (sizes.every((size) => size >= 1)) return sizes;

  // The largest share that each variable has in the change of any function, as each moves by its size.
  const shares = new Float64Array(sizes.length);
  const weigh = (derivatives: ArrayLike<number>, first: number, stride: number): void => {
    const changes = sizes.map((size, j) => size * Math.abs(derivatives[first + j * stride]));
    const largest = changes.reduce((most, change) => Math.max(most, change));
    if (largest > 0) changes.forEach((change, j) => (shares[j] = Math.max(shares[j], change / largest)));
  };
  weigh(gradient, 0, 1);
  for (let i = 0; i < problem.linear.count; i++) weigh(problem.linear.values, i, problem.linear.ld);
  for (let i = 0; i < constraints.count; i++) weigh(constraints.jacobian, i, constraints.count);
  sizes.forEach((size, j) => (sizes[j] = Math.max(size, Math.min(1, size / (UNLIKE_SIZES * shares[j])))));
  return unlessAlike(sizes);
}
