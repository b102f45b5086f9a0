// The step to the nearest constraint, by EXPAND: Gill, Murray, Saunders and Wright, "A practical anti-cycling
// procedure for linearly constrained optimization", Mathematical Programming 45 (1989).
import { stateOn } from './evaluate.js';
import { ABOVE, BELOW, FREE, NONE } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** A constraint at a smaller angle to the search direction is taken to be parallel to it: about eps^(2/3). */
const PIVOT_TOLERANCE = 2e-11;

/** The working feasibility tolerance, as a share of the full one. It grows from a half to the whole in each cycle. */
export class Expansion {
  share = 0.5;

  constructor(private period: number) {}

  get increment(): number {
    return 0.5 / this.period;
  }

  /** Whether the cycle has run its course. */
  get spent(): boolean {
    return this.share > 1 - this.increment / 2;
  }

  restart(): void {
    if (this.spent) this.period += 10;
    this.share = 0.5;
  }
}

/** How far a constraint can move at `rate` before it passes the bound ahead of it. */
function room(w: Workspace, j: number, rate: number): number {
  return rate < 0 ? w.values[j] - w.lower[j] : w.upper[j] - w.values[j];
}

/** Whether a constraint has a bound ahead that it now satisfies. */
function canBlock(state: number, rate: number): boolean {
  return state === FREE || state === (rate < 0 ? ABOVE : BELOW);
}

/** Among the constraints reached within the longest tolerable step, records the one at the largest angle. */
function findBlocker(w: Workspace, expansion: Expansion, least: number, limit: number): void {
  const { direction, tolerance, norms, exchange } = w;
  const { state } = w.set;
  const end = w.n + w.m;
  let longest = limit;
  for (let j = 0; j < end; j++) {
    const speed = Math.abs(direction[j]);
    if (speed <= least * norms[j] || !canBlock(state[j], direction[j])) continue;
    const slack = Math.max(room(w, j, direction[j]) + expansion.share * tolerance[j], 0);
    if (slack < longest * speed) longest = slack / speed;
  }
  exchange.added = NONE;
  exchange.step = longest;
  if (longest === limit) return;
  let steepest = least;
  for (let j = 0; j < end; j++) {
    const speed = Math.abs(direction[j]);
    if (speed <= steepest * norms[j] || !canBlock(state[j], direction[j])) continue;
    const exact = room(w, j, direction[j]) / speed;
    if (exact > longest) continue;
    steepest = speed / norms[j];
    exchange.added = j;
    exchange.addedState = stateOn(w, j, direction[j] < 0);
    exchange.step = Math.min(longest, Math.max(exact, (expansion.increment * tolerance[j]) / speed));
  }
}

/** Cuts the step short at the violated constraint past which the sum of infeasibilities would stop falling. */
function findBreakpoint(w: Workspace, least: number): void {
  const { direction, values, lower, upper, norms, exchange, constraintWork: steps } = w;
  const { state } = w.set;
  const ahead: number[] = [];
  let slope = 0;
  for (let j = 0, end = w.n + w.m; j < end; j++) {
    if (state[j] >= FREE) continue;
    const approach = state[j] === BELOW ? direction[j] : -direction[j];
    slope -= w.penalty(j) * approach;
    if (approach <= least * norms[j]) continue;
    steps[j] = Math.max(0, state[j] === BELOW ? lower[j] - values[j] : values[j] - upper[j]) / approach;
    if (steps[j] <= exchange.step) ahead.push(j);
  }
  ahead.sort((i, j) => steps[i] - steps[j]);
  for (const j of ahead) {
    const speed = w.penalty(j) * Math.abs(direction[j]);
    slope += speed;
    const last = exchange.added === NONE && j === ahead[ahead.length - 1];
    if (slope >= -PIVOT_TOLERANCE * speed || last) {
      exchange.added = j;
      exchange.addedState = stateOn(w, j, state[j] === BELOW);
      exchange.step = steps[j];
      return;
    }
    state[j] = FREE;
  }
}

/** Records in `exchange` the step along `direction`, at most `limit`, and the constraint that ends it, if any. */
export function chooseStep(w: Workspace, expansion: Expansion, limit: number): void {
  const least = PIVOT_TOLERANCE * norm(w.direction, 0, w.n);
  findBlocker(w, expansion, least, limit);
  if (w.infeasibilities > 0) findBreakpoint(w, least);
}
