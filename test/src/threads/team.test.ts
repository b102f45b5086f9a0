import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { afterEach, expect, test, vi } from 'vitest';
import { withArena } from '../../../src/kernels/arena.js';
import { DENSE_KERNELS } from '../../../src/kernels/dense.js';
import { availableThreads } from '../../../src/threads/count.js';
import { Team, WorkerLost, teamOf } from '../../../src/threads/team.js';
import { CONTROL } from '../../../src/threads/worker.js';
import { solve } from '../../routines/e04sv/calls.js';
import { maxCut, maxCutOfOddCycle, randomEdges } from '../../routines/e04sv/problems.js';
import { inPanels, positiveDefinite } from '../dense/matrices.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Spies on the jobs that are shared out. */
const spyOnJobs = () => vi.spyOn(Team.prototype as any, 'run');

function solveWith(threads: number, ...args: Parameters<typeof solve>) {
  vi.stubEnv('OMP_NUM_THREADS', String(threads));
  return solve(...args);
}

test.each([
  ['3', 3],
  ['4,2', 4],
  ['', availableParallelism()],
  ['0', availableParallelism()],
  ['many', availableParallelism()],
])('OMP_NUM_THREADS=%s', (value, count) => {
  vi.stubEnv('OMP_NUM_THREADS', value);
  expect(availableThreads()).toBe(count);
});

test('there is one thread where memory cannot be shared', () => {
  vi.stubGlobal('SharedArrayBuffer', undefined);
  expect(availableThreads()).toBe(1);
});

test('workers take tasks, and the bits are those of one thread', () => {
  const n = 160;
  const matrix = positiveDefinite(n, 1);
  const inverse = (threads: number, until: () => boolean) =>
    withArena({ reals: 3 * n * n, simd: true, team: teamOf(threads) }, (arena) => {
      const kernels = arena.kernels(DENSE_KERNELS);
      const [original, factor, result] = [inPanels(arena, matrix), arena.reals(n * n), arena.reals(n * n)];
      do {
        factor.set(original);
        kernels.factor(n, factor);
        kernels.invertFactor(n, factor, result);
      } while (!until());
      return result.slice();
    });
  const jobs = spyOnJobs();
  const helped = () => (jobs.mock.contexts.at(-1) as any).control[CONTROL.done] > 0;
  expect(inverse(3, helped)).toEqual(inverse(1, () => true));
});

const LARGE = {
  'a dense block': maxCut(240, randomEdges(240, 6000, 1)),
  'a sparse block': maxCutOfOddCycle(451),
};

test.each(Object.entries(LARGE))('a solve with %s has the same bits on any number of threads', (_, problem) => {
  const jobs = spyOnJobs();
  const alone = solveWith(1, problem, ['Outer Iteration Limit = 2', 'Inner Iteration Limit = 3']);
  expect(jobs).not.toHaveBeenCalled();
  const shared = solveWith(3, problem, ['Outer Iteration Limit = 2', 'Inner Iteration Limit = 3']);
  expect(jobs).toHaveBeenCalled();
  for (const name of ['x', 'ua', 'rinfo'] as const)
    expect(Buffer.from(shared[name].buffer).equals(Buffer.from(alone[name].buffer))).toBe(true);
});

test('a small solve starts no worker', () => {
  const jobs = spyOnJobs();
  expect(solveWith(4, maxCutOfOddCycle(61)).ifail).toBe(0);
  expect(jobs).not.toHaveBeenCalled();
});

test('a solve that loses a worker is finished on one thread', () => {
  const args: Parameters<typeof solve> = [
    LARGE['a dense block'],
    ['Outer Iteration Limit = 3', 'Inner Iteration Limit = 2'],
  ];
  const run = (Team.prototype as any).run;
  const jobs = spyOnJobs().mockImplementation(function (this: Team, ...job) {
    if (jobs.mock.calls.length === 100) throw new WorkerLost();
    run.apply(this, job);
  });
  const { x, stats } = solveWith(2, ...args);
  expect(jobs).toHaveBeenCalledTimes(100);
  expect(solveWith(1, ...args)).toMatchObject({ x, stats });
});

test('workers do not keep the process alive', () => {
  const program = `
    import { e04ra, e04re, e04rn, e04sv, e04zm } from './dist/index.js';
    const all = Array.from({ length: 600 }, (_, i) => i + 1);
    const { handle } = e04ra(600);
    e04re(handle, all);
    e04rn(handle, 600, [0, ...all.map(() => 1)], all, all, all, []);
    for (const option of ['Presolve Block Detect = No', 'Outer Iteration Limit = 1', 'Inner Iteration Limit = 1', 'Print Level = 0']) e04zm(handle, option);
    let workers = 0;
    process.on('worker', (worker) => (workers++, worker.on('exit', () => workers--)));
    e04sv(handle, all, [], [], [], 0);
    process.on('beforeExit', () => console.log(workers));`;
  const { stdout, status } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    env: { ...process.env, OMP_NUM_THREADS: '2' },
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([0, '1\n']);
});

test.each([
  [0, 6],
  [6, 0],
  [3, 4],
  [5, 5],
])('the tasks from %d to %d each run once where no worker starts', (first, last) => {
  vi.spyOn(Team.prototype as any, 'startWorkers').mockReturnValue(new Int32Array(new SharedArrayBuffer(1024)));
  const ran: number[] = [];
  const share = new Team({} as any, 3).enlist({} as any, { note: (task: number) => ran.push(task) });
  share('note', first, last, []);
  const tasks = Array.from({ length: Math.abs(last - first) + 1 }, (_, k) => Math.min(first, last) + k);
  expect(ran.toSorted()).toEqual(tasks);
});
