// The primal simplex method, for a linear objective with penalties: phase 1, phase 2 of an LP, and its elastic mode.
import type { ActiveSet, Objective, Outcome } from './active-set.js';

/** A pivot this small beside the rest of its column is taken only from fresh factors, and as a last resort. */
const SMALL_PIVOT = 1e-7;
const MOST_REJECTIONS = 20;

type Attempt = 'moved' | 'flat' | 'ray' | 'unstable';

/** In phase 1, 'optimal' means that the violations are least, which `penalties.count` shows to be none or not. */
export function primalSimplex(set: ActiveSet, objective: Objective, phaseOne: boolean): Outcome {
  const { tableau, pricing, penalties } = set;
  const { run } = tableau;
  let outcome = set.begin(objective, phaseOne);
  let rejections = 0;
  while (!outcome) {
    const done = phaseOne && penalties.count === 0;
    const q = set.stale || done ? -1 : pricing.choose(set.tolerance);
    if (set.stale) outcome = set.refresh();
    else if (q >= 0 && run.exhausted) outcome = 'iteration-limit';
    else if (q < 0 && rejections > 0 && rejections < MOST_REJECTIONS) {
      // Only bad pivots are left, and one of them will have to do.
      rejections = MOST_REJECTIONS;
      outcome = set.refresh();
    } else if (q < 0) outcome = !set.fresh ? set.confirm() : done ? 'optimal' : set.verdict(0);
    else {
      const attempt = enter(set, q, rejections < MOST_REJECTIONS);
      if (attempt === 'moved') rejections = 0;
      else if (attempt === 'ray' && set.fresh) outcome = 'unbounded';
      else if (tableau.factors.updates > 0 && attempt !== 'flat') tableau.due = 'inconsistent';
      else if (attempt === 'ray') outcome = set.refresh();
      else {
        // The variable is passed over until the reduced costs are next computed, which a verdict must wait for.
        tableau.reduced[q] = 0;
        set.fresh = false;
        if (attempt === 'unstable') rejections++;
      }
    }
  }
  return outcome;
}

/** One iteration on the edge of q, unless that edge does not descend, has no end, or ends in a bad pivot. */
function enter(set: ActiveSet, q: number, choosy: boolean): Attempt {
  const { tableau, direction, ratios } = set;
  const { run, state } = tableau;
  set.release(q);
  direction.setEdge(q, -Math.sign(tableau.reduced[q]));
  const slope = direction.dot(tableau.gradient);
  const refuse = (reason: Attempt): Attempt => {
    if (set.pricing.side !== 0) set.withdraw(q);
    return reason;
  };
  if (!(slope < -0.5 * set.tolerance)) return refuse('flat');
  tableau.reduced[q] = slope * direction.rate[0];
  ratios.choose(slope, 0);
  if (set.unbounded) return refuse(set.penalties.phaseOne || slope >= -0.5 * set.raySlope ? 'flat' : 'ray');
  const { blocker, blockedState } = ratios;
  const out = direction.variable[blocker];
  if (blocker > 0 && choosy && Math.abs(direction.rate[blocker]) < SMALL_PIVOT * Math.sqrt(direction.size)) {
    return refuse('unstable');
  }

  set.advance();
  run.last.leavingBasic = blocker > 0 ? out : -1;
  run.last.leavingSuperbasic = q;
  run.last.pivot = 0;
  if (blocker === 0) state[q] = blockedState;
  else exchange(set, direction.place[blocker], q);
  set.withdraw(out);
  run.completeIteration(tableau);
  return 'moved';
}

/** Makes q basic in the place p, whose variable has reached the bound that the ratio test found. */
export function exchange(set: ActiveSet, p: number, q: number, rowIsReady = false): void {
  const { tableau } = set;
  if (!rowIsReady) tableau.computeRow(p);
  const agrees = tableau.pivotAgrees(p, q);
  tableau.run.last.pivot = tableau.column.values[p];
  if (!agrees) tableau.row.values[q] = tableau.column.values[p];
  set.pricing.update(p, q);
  tableau.exchange(p, q, set.ratios.blockedState);
  if (agrees) return;
  tableau.row.values[q] = 0; // It may not be in the list, by which the row is cleared.
  tableau.due = 'inconsistent';
}
