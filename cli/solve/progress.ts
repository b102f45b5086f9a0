// One line of progress on standard error, rewritten in place, for solves that last.
import { writeSync } from 'node:fs';

const FIRST_MILLISECONDS = 500;
const EVERY_MILLISECONDS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** Runs `work` with a way to show progress, if standard error is a terminal, and clears the line afterwards. */
export function withProgress<T>(work: (progress: ((line: () => string) => void) | undefined) => T): T {
  if (!process.stderr.isTTY) return work(undefined);
  let due = performance.now() + FIRST_MILLISECONDS;
  let shown = false;
  try {
    return work((line) => {
      if (performance.now() < due) return;
      due = performance.now() + EVERY_MILLISECONDS;
      shown = true;
      writeSync(2, CLEAR_LINE + line().slice(0, (process.stderr.columns || 80) - 1));
    });
  } finally {
    if (shown) writeSync(2, CLEAR_LINE);
  }
}
