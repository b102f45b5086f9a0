// What a worker thread runs. It is source text, so that no bundler has a second file to find.

/** The words that the threads of a team share. */
export const CONTROL = {
  /** The tasks of the current job that no thread has taken; negative once the workers are dismissed. */
  open: 0,
  /** Its tasks that are finished. This and `open` have a cache line each. */
  done: 16,
  /** Which kernel it runs, and with how many arguments. */
  kernel: 32,
  argumentCount: 33,
  /** Nonzero once a worker has left, and once one has failed in the middle of a task. */
  left: 34,
  failed: 35,
  length: 36,
} as const;

/** How often a thread looks at a word before it sleeps on it. Jobs come faster than a sleeping thread wakes. */
export const SPINS = 200_000;

/** An idle worker leaves after this long, and so lets go of the memory. */
export const IDLE_MILLISECONDS = 2000;

/** A job cannot end while a task of it is held, so a worker reads the job only after it has taken one. */
export const WORKER_SOURCE = `
const { workerData } = process.getBuiltinModule('node:worker_threads');
const { modules, memory, control, args, at, spins, idle } = workerData;
const kernels = modules.flatMap((module) =>
  Object.values(new WebAssembly.Instance(module, { env: { memory } }).exports),
);
for (let looks = 0; ; ) {
  const open = Atomics.load(control, at.open);
  if (open < 0) break;
  if (open === 0) {
    if (++looks > spins && Atomics.wait(control, at.open, 0, idle) === 'timed-out') break;
  } else if (Atomics.compareExchange(control, at.open, open, open - 1) === open) {
    try {
      kernels[control[at.kernel]](open - 1, ...args.subarray(0, control[at.argumentCount]));
    } catch {
      Atomics.store(control, at.failed, 1);
    }
    Atomics.add(control, at.done, 1);
    Atomics.notify(control, at.done);
    looks = 0;
  }
}
Atomics.store(control, at.left, 1);
`;
