import { builtin, nodeProcess } from '../platform.js';

/** How many threads a solve may use: OMP_NUM_THREADS, or else the number of cores. 1 where there are no workers. */
export function availableThreads(): number {
  if (!builtin('node:worker_threads') || typeof SharedArrayBuffer === 'undefined') return 1;
  // OpenMP allows a list, with a number for each level of nesting.
  const asked = Number(nodeProcess()?.env.OMP_NUM_THREADS?.split(',')[0]);
  return Number.isInteger(asked) && asked > 0 ? asked : (builtin('node:os')?.availableParallelism() ?? 1);
}
