// How time and memory grow from a family's usual size to ten times that. Each case runs in a process of its own, so that
// the peak of the resident memory is that of one solve.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { Family } from './benchmark.js';
import { measure } from './measure.js';

const LIMIT_SECONDS = 300;

interface Cost {
  readonly size: number;
  readonly seconds: number;
  /** The peak of the process during the first solve, with Node itself and the problem's data. */
  readonly megabytes: number;
  readonly fault?: string;
}

/** Only Linux can forget a peak. Elsewhere, that of making the problem may count as well. */
function forgetPeak(): void {
  try {
    writeFileSync('/proc/self/clear_refs', '5');
  } catch {
    // The figure is then an upper bound.
  }
}

/** What the process of a case prints. */
export function costOf(family: Family, scale: number): Cost {
  const one = family.make(scale);
  // The second collection waits until the arrays that the first found dead have been freed.
  globalThis.gc?.();
  globalThis.gc?.();
  forgetPeak();
  let peak: number | undefined;
  const ours = () => {
    const answer = one.ours();
    peak ??= 1024 * process.resourceUsage().maxRSS;
    return answer;
  };
  const { seconds, fault } = measure(family.name, { ...one, ours, peers: undefined }).ours;
  return { size: one.size, seconds, megabytes: (peak ?? NaN) / 1e6, fault };
}

function costApart(benchmark: string, family: string, scale: number): Cost {
  const args = ['--expose-gc', import.meta.filename, benchmark, '--family', family, '--scale', String(scale)];
  const { stdout, status, signal } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: 1e3 * LIMIT_SECONDS,
  });
  if (status === 0) return JSON.parse(stdout);
  const fault = signal === 'SIGTERM' ? `over ${LIMIT_SECONDS} s` : `its process ended with ${signal ?? status}`;
  return { size: NaN, seconds: NaN, megabytes: NaN, fault };
}

/** Prints a line for each family that has a tenfold case, and returns whether all were solved. */
export function reportTenfold(benchmark: string, families: readonly Family[]): boolean {
  let solved = true;
  for (const { name, tenfold } of families) {
    if (!tenfold) continue;
    const [usual, large] = tenfold.map((scale) => costApart(benchmark, name, scale));
    const fault = usual.fault ?? large.fault;
    const both = (figure: (cost: Cost) => number) => `${figure(usual)} to ${figure(large)}`;
    const power = Math.log(large.seconds / usual.seconds) / Math.log(large.size / usual.size);
    const figures = fault
      ? `FAILED (${fault})`
      : `size ${both(({ size }) => size)}, ${both(({ seconds }) => Number(seconds.toPrecision(2)))} s ` +
        `(size^${power.toFixed(1)}), ${both(({ megabytes }) => Math.round(megabytes))} MB`;
    console.log(`  ${name.padEnd(38)}${figures}`);
    solved &&= !fault;
  }
  return solved;
}
