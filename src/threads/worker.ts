// What a worker thread runs. It is source text, so that no bundler has a second file to find.

/** The words that the threads of a team share. Words that different threads write are a cache line apart. */
export const CONTROL = {
  /** The tasks of the current job that are finished. */
  done: 0,
  /** Which kernel it runs, with how many arguments, and the difference between successive tasks of a queue. */
  kernel: 16,
  argumentCount: 17,
  stride: 18,
  /** Nonzero once a worker has left, and once one has failed in the middle of a task. */
  left: 19,
  failed: 20,
  /**
   * Each thread has a queue of two words: how many of its tasks no thread has taken (negative once the workers are
   * dismissed), and the last of them.
   */
  queues: 32,
  queueSpacing: 16,
} as const;

/** How often a thread looks at a word before it sleeps on it. Jobs come faster than a sleeping thread wakes. */
export const SPINS = 200_000;

/** An idle worker leaves after this long, and so lets go of the memory. */
export const IDLE_MILLISECONDS = 2000;

/** A job cannot end while a task of it is held, so a worker reads the job only after it has taken one. */
export const WORKER_SOURCE = `
const { workerData } = process.getBuiltinModule('node:worker_threads');
const { modules, memory, control, args, queues, at, spins, idle } = workerData;
const kernels = modules.flatMap((module) =>
  Object.values(new WebAssembly.Instance(module, { env: { memory } }).exports),
);
function drain(queue) {
  for (let open; (open = Atomics.load(control, queue)) > 0; ) {
    if (Atomics.compareExchange(control, queue, open, open - 1) !== open) continue;
    try {
      const task = control[queue + 1] - (open - 1) * control[at.stride];
      kernels[control[at.kernel]](task, ...args.subarray(0, control[at.argumentCount]));
    } catch {
      Atomics.store(control, at.failed, 1);
    }
    Atomics.add(control, at.done, 1);
    Atomics.notify(control, at.done);
  }
}
for (let looks = 0, open; (open = Atomics.load(control, queues[0])) >= 0; ) {
  if (open > 0) {
    queues.forEach(drain);
    looks = 0;
  } else if (++looks > spins && Atomics.wait(control, queues[0], 0, idle) === 'timed-out') break;
}
Atomics.store(control, at.left, 1);
`;
