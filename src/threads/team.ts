// Worker threads that share the tasks of a kernel call with the calling thread, over one shared memory.
//
// Task t is queued for thread t mod threads. Kernels number their tasks by the rows that they write, so from job to job
// a row stays in one core's cache. A thread that has emptied its queue takes from the others, so a worker that is slow
// to start, or never does, costs nothing. Tasks write separate results, and so the bits do not depend on who ran them.
import type { TeamRequest } from '../kernels/arena.js';
import type { Share } from '../kernels/kernel-set.js';
import { builtin } from '../platform.js';
import { CONTROL, IDLE_MILLISECONDS, SPINS, WORKER_SOURCE } from './worker.js';

/** A worker took a task and did not finish it. The memory can no longer be trusted. */
export class WorkerLost extends Error {
  override name = 'WorkerLost';
}

type Kernel = (...args: number[]) => void;

const MOST_ARGUMENTS = 16;
/** A worker is given up when its task has taken this long, plus a multiple of the time that the rest of the job took. */
const PATIENCE_MILLISECONDS = 10_000;
const PATIENCE_FACTOR = 20;

export class Team {
  /** Whether a worker has been lost. */
  broken = false;
  readonly threads: number;
  private readonly memory: WebAssembly.Memory;
  private readonly modules: WebAssembly.Module[] = [];
  private readonly kernels: Kernel[] = [];
  private readonly args = new Float64Array(new SharedArrayBuffer(8 * MOST_ARGUMENTS));
  /** Where each thread's queue is in `control`, starting with the calling thread's. */
  private readonly queues: readonly number[];
  /** Shared with the present workers, if there are any. */
  private control: Int32Array | undefined;

  constructor(memory: WebAssembly.Memory, threads: number) {
    this.memory = memory;
    this.threads = threads;
    this.queues = Array.from({ length: threads }, (_, k) => CONTROL.queues + k * CONTROL.queueSpacing);
  }

  /** Takes in a module and its exports on this thread. Returns the function that shares out their tasks. */
  enlist<Raw>(module: WebAssembly.Module, exports: WebAssembly.Exports): Share<Raw> {
    this.dismiss();
    const offset = this.kernels.length;
    const names = Object.keys(exports);
    this.modules.push(module);
    this.kernels.push(...(Object.values(exports) as Kernel[]));
    return (name, first, last, args) => this.run(offset + names.indexOf(name), first, last, args);
  }

  /** Sends the workers away. The next job starts new ones. */
  dismiss(): void {
    if (!this.control) return;
    for (const queue of this.queues) {
      Atomics.store(this.control, queue, -1);
      Atomics.notify(this.control, queue);
    }
    this.control = undefined;
  }

  private run(kernel: number, first: number, last: number, args: readonly number[]): void {
    if (this.control && Atomics.load(this.control, CONTROL.left) !== 0) this.dismiss();
    const control = (this.control ??= this.startWorkers());
    const started = performance.now();
    this.args.set(args);
    control[CONTROL.kernel] = kernel;
    control[CONTROL.argumentCount] = args.length;
    const tasks = this.post(control, first, last);
    let theirs = tasks;
    for (const queue of this.queues) {
      for (let open = Atomics.load(control, queue); open > 0; open = Atomics.load(control, queue)) {
        if (Atomics.compareExchange(control, queue, open, open - 1) !== open) continue;
        this.kernels[kernel](control[queue + 1] - (open - 1) * control[CONTROL.stride], ...args);
        theirs--;
      }
    }
    const patience = PATIENCE_MILLISECONDS + PATIENCE_FACTOR * (performance.now() - started);
    if (awaitTasks(control, theirs, patience) && Atomics.load(control, CONTROL.failed) === 0) return;
    this.broken = true;
    this.dismiss();
    throw new WorkerLost('A worker thread did not finish its task.');
  }

  /** Deals the tasks into the queues, and returns how many there are. */
  private post(control: Int32Array, first: number, last: number): number {
    const { threads, queues } = this;
    const step = first <= last ? 1 : -1;
    const tasks = step * (last - first) + 1;
    control[CONTROL.stride] = step * threads;
    Atomics.store(control, CONTROL.done, 0);
    for (let back = 0; back < Math.min(tasks, threads); back++) {
      const task = last - step * back;
      const queue = queues[task % threads];
      control[queue + 1] = task;
      Atomics.store(control, queue, Math.ceil((tasks - back) / threads));
      Atomics.notify(control, queue);
    }
    return tasks;
  }

  private startWorkers(): Int32Array {
    const { modules, memory, args, queues } = this;
    const control = new Int32Array(new SharedArrayBuffer(4 * (CONTROL.queues + queues.length * CONTROL.queueSpacing)));
    const common = { modules, memory, control, args, at: CONTROL, spins: SPINS, idle: IDLE_MILLISECONDS };
    const threads = builtin('node:worker_threads');
    try {
      for (let k = 1; threads && k < this.threads; k++) {
        const workerData = { ...common, queues: [...queues.slice(k), ...queues.slice(0, k)] };
        // A worker takes none of the program's flags, preloads or environment, and its failure is not the program's.
        new threads.Worker(WORKER_SOURCE, { eval: true, workerData, execArgv: [], env: {} })
          .on('error', () => {})
          .unref();
      }
    } catch {
      // Where workers are forbidden, this thread takes every task.
    }
    return control;
  }
}

/** What to ask of an arena for this many threads, the calling one included. */
export function teamOf(threads: number): TeamRequest | undefined {
  return threads > 1 ? { threads, start: (memory) => new Team(memory, threads) } : undefined;
}

/** Whether the workers finish that many tasks, with no wait longer than `patience` milliseconds. */
function awaitTasks(control: Int32Array, tasks: number, patience: number): boolean {
  for (let looks = 0; ; looks++) {
    const done = Atomics.load(control, CONTROL.done);
    if (done === tasks) return true;
    if (looks > SPINS && Atomics.wait(control, CONTROL.done, done, patience) === 'timed-out') return false;
  }
}
