// The preconditioned conjugate gradient method: Meijerink and van der Vorst, Math. Comput. 31 (1977).
import { breakdown, type Monitor, type RunEnd } from './monitor.js';
import type { System } from './system.js';

/** Improves `system.x`, whose residual is in `system.r` and has the sum of squares `squares`. */
export function conjugateGradients(system: System, monitor: Monitor, squares: number): RunEnd {
  const { n, kernels, matrix, weights, x, r, p, q, peaks } = system;
  const z = system.preconditioned(r);
  let rho = system.precondition(r, squares);
  let beta = 0;
  while (!monitor.exhausted) {
    if (!(rho > 0)) return breakdown(rho, 'indefinitePreconditioner');
    const curvature = kernels.multiply(matrix, z, beta, p, q);
    if (!(curvature > 0)) return breakdown(curvature, 'indefiniteMatrix');
    const alpha = rho / curvature;

    // Jacobi's scaling shares the step's pass over the vectors.
    const sum = weights
      ? kernels.stepAndScale(n, alpha, p, q, x, r, weights, peaks)
      : kernels.step(n, alpha, p, q, x, r, peaks);
    if (monitor.advance(peaks[0], peaks[1]) && monitor.meetsTarget(r, 1, x, 0, x)) return 'recheck';

    const next = weights ? sum : system.precondition(r, sum);
    beta = next / rho;
    rho = next;
  }
  return 'iterationLimit';
}
