// SYMMLQ: Paige and Saunders, SIAM J. Numer. Anal. 12 (1975). The preconditioned Lanczos process reduces A to a real
// tridiagonal T, whose LQ factors exist whether or not A is definite. The stopping test is made at the conjugate
// gradient point, one step beyond the LQ point, whose residual is a multiple of the next Lanczos vector.
import { breakdown, type Monitor, type RunEnd } from './monitor.js';
import type { System } from './system.js';

/** The LQ factorization of T by plane reflections, and the solution zeta of L zeta = beta_1 e_1, a row at a time. */
class TridiagonalLq {
  /** The latest reflection, and the step along the direction that it completes. */
  cosine = -1;
  sine = 0;
  zeta = 0;
  /** The step along the unfinished direction to the conjugate gradient point; zero if T is singular. */
  zetaBar = 0;
  private deltaBar = 0;
  /** The right-hand side of the next row, less the term that is known already. */
  private right: number;

  constructor(firstBeta: number) {
    this.right = firstBeta;
  }

  /** Takes in the row of T with diagonal `alpha` and then `beta`. Returns whether T is nonsingular so far. */
  append(alpha: number, beta: number): boolean {
    const { cosine, sine, zeta, deltaBar } = this;
    const gammaBar = sine * deltaBar - cosine * alpha;
    const gamma = Math.hypot(gammaBar, beta);
    const eta = this.right - (cosine * deltaBar + sine * alpha) * zeta;
    const nonsingular = Number.isFinite(eta / gammaBar);
    this.right = -sine * beta * zeta;
    this.deltaBar = -cosine * beta;
    this.cosine = gammaBar / gamma;
    this.sine = beta / gamma;
    this.zeta = eta / gamma;
    this.zetaBar = nonsingular ? eta / gammaBar : 0;
    return nonsingular;
  }
}

/** x += length w */
function moveAlong({ n, kernels, x, peaks }: System, length: number, w: Float64Array): void {
  kernels.combine(n, length, w, 0, w, 1, x, peaks);
}

/** Moves from the LQ point to the conjugate gradient point, unless T is so near singular that this is worse. */
function moveToBetterPoint(system: System, length: number, w: Float64Array, saved: Float64Array): void {
  const squares = system.refreshResidual();
  saved.set(system.x);
  moveAlong(system, length, w);
  if (!(system.refreshResidual() <= squares)) system.x.set(saved);
}

/** Improves `system.x`, whose residual is in `system.r` and has the sum of squares `squares`. */
export function symmlq(
  system: System,
  monitor: Monitor,
  squares: number,
  spare: Float64Array,
  w: Float64Array,
): RunEnd {
  const { n, kernels, matrix, x, p, q, peaks } = system;
  // The Lanczos vectors are held unnormalized: `current` is beta M v, and p is beta v.
  let current = system.r;
  let previous = spare;
  let rho = system.precondition(current, squares);
  if (!(rho > 0)) return breakdown(rho, 'indefinitePreconditioner');
  let beta = Math.sqrt(rho);
  let ratio = 0;
  const lq = new TridiagonalLq(beta);
  while (!monitor.exhausted) {
    const alpha = kernels.multiply(matrix, system.preconditioned(current), 0, p, q) / rho;
    const sum = kernels.combine(n, 1 / beta, q, -alpha / beta, current, -ratio, previous, peaks);
    [current, previous] = [previous, current];
    rho = system.precondition(current, sum);
    if (!(rho >= 0)) return breakdown(rho, 'indefinitePreconditioner');
    const nextBeta = Math.sqrt(rho);

    const { cosine, sine, zeta } = lq;
    const nonsingular = lq.append(alpha, nextBeta);
    const solutionPeak = kernels.reflect(n, cosine, sine, 1 / beta, p, w, zeta, x, lq.zetaBar);
    const multiple = nonsingular ? Math.abs(sine * zeta - cosine * lq.zetaBar) : Infinity;
    const converged =
      monitor.advance(multiple * peaks[0], solutionPeak) && monitor.meetsTarget(current, multiple, x, lq.zetaBar, w);
    if (converged || nextBeta === 0) {
      moveAlong(system, lq.zetaBar, w);
      return 'recheck';
    }
    ratio = nextBeta / beta;
    beta = nextBeta;
  }
  moveToBetterPoint(system, lq.zetaBar, w, spare);
  return 'iterationLimit';
}
