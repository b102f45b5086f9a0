// Worker threads that share the tasks of a kernel call with the calling thread, over one shared memory.
//
// Any free thread takes the next task, so a worker that is slow to start, or never does, costs nothing. Tasks write
// separate results, and so the bits do not depend on who ran them.
import type { TeamRequest } from '../kernels/arena.js';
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
  /** Shared with the present workers, if there are any. */
  private control: Int32Array | undefined;

  constructor(memory: WebAssembly.Memory, threads: number) {
    this.memory = memory;
    this.threads = threads;
  }

  /** Takes in a module and its exports on this thread. Returns the function that shares out their tasks. */
  enlist(
    module: WebAssembly.Module,
    exports: WebAssembly.Exports,
  ): (name: string, tasks: number, args: readonly number[]) => void {
    this.dismiss();
    const first = this.kernels.length;
    const names = Object.keys(exports);
    this.modules.push(module);
    this.kernels.push(...(Object.values(exports) as Kernel[]));
    return (name, tasks, args) => this.run(first + names.indexOf(name), tasks, args);
  }

  /** Sends the workers away. The next job starts new ones. */
  dismiss(): void {
    if (!this.control) return;
    Atomics.store(this.control, CONTROL.open, -1);
    Atomics.notify(this.control, CONTROL.open);
    this.control = undefined;
  }

  private run(kernel: number, tasks: number, args: readonly number[]): void {
    if (this.control && Atomics.load(this.control, CONTROL.left) !== 0) this.dismiss();
    const control = (this.control ??= this.startWorkers());
    const started = performance.now();
    this.args.set(args);
    control[CONTROL.kernel] = kernel;
    control[CONTROL.argumentCount] = args.length;
    Atomics.store(control, CONTROL.done, 0);
    Atomics.store(control, CONTROL.open, tasks);
    Atomics.notify(control, CONTROL.open, tasks - 1);
    let theirs = tasks;
    for (let open = tasks; open > 0; open = Atomics.load(control, CONTROL.open)) {
      if (Atomics.compareExchange(control, CONTROL.open, open, open - 1) !== open) continue;
      this.kernels[kernel](open - 1, ...args);
      theirs--;
    }
    const patience = PATIENCE_MILLISECONDS + PATIENCE_FACTOR * (performance.now() - started);
    if (awaitTasks(control, theirs, patience) && Atomics.load(control, CONTROL.failed) === 0) return;
    this.broken = true;
    this.dismiss();
    throw new WorkerLost('A worker thread did not finish its task.');
  }

  private startWorkers(): Int32Array {
    const { modules, memory, args } = this;
    const control = new Int32Array(new SharedArrayBuffer(4 * CONTROL.length));
    const workerData = { modules, memory, control, args, at: CONTROL, spins: SPINS, idle: IDLE_MILLISECONDS };
    const threads = builtin('node:worker_threads');
    try {
      for (let k = 1; threads && k < this.threads; k++) {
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
