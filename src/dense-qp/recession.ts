// Signs of an unbounded problem that no single step shows. An indefinite objective can draw x out along a zigzag of
// finite steps, to and fro between two constraints. No step is then a ray, but the net movement is close to one.
import { dot } from '../kernels/vector.js';
import { factorize } from './start.js';
import { AT_LOWER, FREE, NONE } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** How many times its first feasible length x must grow to count as having run away. */
const RUNAWAY = 1e12;
/** A constraint at a smaller angle to a ray is parallel to it. */
const PARALLEL = 1e-12;
/** Curvature counts as negative from this share of the size of its terms on. */
const CLEAR_CURVATURE = 1e-9;

/** The constraint that `direction` approaches most steeply, or `NONE` if it can be followed for ever. */
function steepestObstacle({ n, m, direction, lower, upper, norms, set }: Workspace): number {
  let obstacle = NONE;
  let steepest = PARALLEL * norm(direction, 0, n);
  for (let j = 0; j < n + m; j++) {
    const speed = Math.abs(direction[j]) / norms[j];
    if (set.state[j] > FREE || speed <= steepest || Math.abs(direction[j] < 0 ? lower[j] : upper[j]) === Infinity)
      continue;
    obstacle = j;
    steepest = speed;
  }
  return obstacle;
}

/** Projects `direction` along each obstacle in turn, until it meets none. It may end as zero. */
function projectOntoRay(w: Workspace): void {
  const { set, direction, reducedWork } = w;
  set.state.fill(FREE);
  factorize(w);
  w.applyRows(direction);
  for (let j = steepestObstacle(w); j !== NONE; j = steepestObstacle(w)) {
    set.loadNormal(j);
    set.add(j, AT_LOWER);
    set.pack(direction);
    set.projectZ(set.nullity, reducedWork);
    set.combine(0, set.nullity, reducedWork, direction);
    w.applyRows(direction);
  }
}

/** Whether H is clearly negative along `direction`. */
function curvesDown({ n, hessian, direction }: Workspace): boolean {
  if (!hessian) return false;
  return hessian.curvature(direction) < -CLEAR_CURVATURE * hessian.largest * dot(n, direction, direction);
}

/** Watches how far x has come from the first feasible point. */
export class Recession {
  private origin: Float64Array | undefined;
  private nextLook: number;

  constructor(private readonly w: Workspace) {
    this.nextLook = w.n + w.m;
  }

  noteFeasible(): void {
    this.origin ??= this.w.values.slice(0, this.w.n);
  }

  /** Whether the objective has drawn x so far that rounding alone can make it infeasible. */
  hasRunAway(): boolean {
    const { w, origin } = this;
    return origin !== undefined && norm(w.values, 0, w.n) > RUNAWAY * (1 + norm(origin, 0, w.n));
  }

  /** Whether the net movement, left in `direction`, has negative curvature. It looks each time `iterations` doubles. */
  isSuspect(iterations: number): boolean {
    const { w, origin } = this;
    if (iterations < this.nextLook || !origin || w.infeasibilities > 0) return false;
    this.nextLook *= 2;
    for (let j = 0; j < w.n; j++) w.direction[j] = w.values[j] - origin[j];
    return curvesDown(w);
  }

  /** Whether a feasible ray near `direction` proves the problem unbounded. The working set is factorized afresh. */
  findsRay(): boolean {
    const { w } = this;
    const state = w.set.state.slice();
    projectOntoRay(w);
    const found = curvesDown(w);
    w.set.state.set(state);
    factorize(w);
    return found;
  }
}
