// Timing one case beside its peers, with every answer checked.
import type { Case, Run } from './benchmark.js';

const BUDGET_SECONDS = 0.4;
/** Runs that are quicker than this are timed in batches, for the clock's sake. */
const BATCH_SECONDS = 1e-4;

export interface Timing {
  readonly seconds: number;
  readonly answer: number;
  /** Why the answer does not count, if it does not. */
  readonly fault?: string;
}

export interface Measured {
  readonly family: string;
  readonly case: Case;
  readonly ours: Timing;
  readonly peers: Readonly<Record<string, Timing>>;
}

/** The best time of as many runs as fit the budget, so that compiling counts for neither side. */
function time(run: Run, expected: number | undefined, tolerance = 1e-6): Timing {
  let [seconds, answer, batch] = [Infinity, NaN, 1];
  try {
    for (const end = performance.now() + 1e3 * BUDGET_SECONDS; performance.now() < end;) {
      const start = performance.now();
      for (let i = 0; i < batch; i++) answer = run();
      seconds = Math.min(seconds, (performance.now() - start) / 1e3 / batch);
      batch = Math.ceil(BATCH_SECONDS / seconds);
    }
  } catch (error) {
    return { seconds: NaN, answer: NaN, fault: String(error).split('\n')[0] };
  }
  const wanted = expected ?? answer;
  if (Math.abs(answer - wanted) <= tolerance * (1 + Math.abs(wanted))) return { seconds, answer };
  return {
    seconds,
    answer,
    fault: Number.isNaN(answer) ? 'not solved' : `${answer.toPrecision(7)}, not ${wanted.toPrecision(7)}`,
  };
}

export function measure(family: string, one: Case): Measured {
  const ours = time(one.ours, one.expected, one.tolerance);
  const expected = one.expected ?? (ours.fault ? undefined : ours.answer);
  const peers = Object.entries(one.peers ?? {}).map(([name, run]) => [name, time(run, expected, one.tolerance)]);
  one.release?.();
  return { family, case: one, ours, peers: Object.fromEntries(peers) };
}
