// Whether an optimum is one of many. A zero reduced cost only suggests so: its edge must also have room and no
// curvature.
import type { ActiveSet } from './primal/active-set.js';
import { FlatSearch } from './quadratic/flat-search.js';
import type { SuperbasicSet } from './quadratic/superbasic-set.js';
import { AT_UPPER } from './types.js';

const MOST_EDGES = 25;
/** A move is real if it is this many times the feasibility tolerance. */
const REAL_MOVE = 100;

/** 'indefinite' if an edge with no slope curves downwards. `superbasics` is absent for an LP. */
export function findAlternative(set: ActiveSet, superbasics: SuperbasicSet | undefined): boolean | 'indefinite' {
  const { tableau, direction, ratios } = set;
  const { x, lower, upper, state, reduced, run } = tableau;
  const hasRoom = (): boolean => {
    ratios.choose(-1, 0);
    return ratios.step > REAL_MOVE * run.settings.feasibilityTolerance;
  };
  const inexact = superbasics && !superbasics.solver.exact;
  const search = inexact ? new FlatSearch(superbasics.space, superbasics.solver) : undefined;
  if (superbasics && search?.followSuperbasics()) {
    if (superbasics.space.concave) return 'indefinite';
    if (hasRoom()) return true;
    direction.reverse();
    if (hasRoom()) return true;
  }
  for (let j = 0, tried = 0; j < x.length && tried < MOST_EDGES; j++) {
    if (state[j] > AT_UPPER || lower[j] === upper[j] || Math.abs(reduced[j]) > 0.01 * set.tolerance) continue;
    for (const rate of [1, -1]) {
      if (rate > 0 ? x[j] >= upper[j] : x[j] <= lower[j]) continue;
      tried++;
      if (superbasics) {
        (search ?? superbasics).followConjugate(j, rate);
        if (superbasics.space.concave) return 'indefinite';
        if (!superbasics.space.flat) break;
      } else direction.setEdge(j, rate);
      if (hasRoom()) return true;
    }
  }
  return false;
}
