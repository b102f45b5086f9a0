import { attachUnit, ref, x04adf } from '../routines/index.js';

/** Runs `work` with standard output, standard error and any further units captured. */
export function capture<T>(work: () => T, units: number[] = []) {
  const lines: Record<number, string[]> = {};
  const all = [0, 6, ...units];
  for (const unit of all) {
    lines[unit] = [];
    attachUnit(unit, { write: (line) => lines[unit].push(line) });
  }
  try {
    return { result: work(), output: lines[6].join('\n'), errors: lines[0].join('\n'), lines };
  } finally {
    for (const unit of all) x04adf(unit, ref(0));
  }
}
