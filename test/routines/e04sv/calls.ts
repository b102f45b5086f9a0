// Problems as plain data, and the calls that pass one to e04svf. Indices count from 1, as the routines' do.
import * as nag from '../../../routines/index.js';

const { ref } = nag;

export type Entry = [row: number, column: number, value: number];

export interface Inequality {
  order: number;
  blocks?: number[];
  /** The upper triangles of A_0, A_1, ... Those that are left out are zero. */
  linear: Entry[][];
  bilinear?: { pair: [number, number]; entries: Entry[] }[];
}

export interface Problem {
  n: number;
  c?: number[];
  h?: Entry[];
  bounds?: { lower: number[]; upper: number[] };
  rows?: { lower: number[]; upper: number[]; entries: Entry[] };
  matrices?: Inequality[];
}

export const triplets = (entries: Entry[]) =>
  [0, 1, 2].map((k) => entries.map((entry) => entry[k])) as [number[], number[], number[]];

export function multiplierCounts({ n, bounds, rows, matrices = [] }: Problem) {
  const orders = matrices.flatMap(({ order, blocks }) => blocks ?? [order]);
  return {
    nnzu: 2 * ((bounds ? n : 0) + (rows?.lower.length ?? 0)),
    nnzua: orders.reduce((sum, d) => sum + (d * (d + 1)) / 2, 0),
  };
}

function addInequality(handle: nag.HandleBox, n: number, { order, blocks = [order], linear, bilinear }: Inequality) {
  const nnza = Array.from({ length: n + 1 }, (_, k) => linear[k]?.length ?? 0);
  const [entries, idblk] = [linear.flat(), ref(0)];
  nag.e04rnf(handle, n, order, nnza, entries.length, ...triplets(entries), blocks.length, blocks, idblk, ref(0));
  if (!bilinear) return;
  const [qi, qj] = [0, 1].map((k) => bilinear.map(({ pair }) => pair[k]));
  const [nnzq, all] = [bilinear.map((term) => term.entries.length), bilinear.flatMap((term) => term.entries)];
  nag.e04rpf(handle, qi.length, qi, qj, order, nnzq, all.length, ...triplets(all), idblk, ref(0));
}

/** A handle that prints nothing, unless the options say so. */
export function define({ n, c, h = [], bounds, rows, matrices = [] }: Problem, options: string[] = []) {
  const handle = ref<nag.Handle | null>(null);
  nag.e04raf(handle, n, ref(0));
  if (c)
    nag.e04rff(
      handle,
      n,
      c.map((_, j) => j + 1),
      c,
      h.length,
      ...triplets(h),
      ref(0),
    );
  if (bounds) nag.e04rhf(handle, n, bounds.lower, bounds.upper, ref(0));
  if (rows)
    nag.e04rjf(
      handle,
      rows.lower.length,
      rows.lower,
      rows.upper,
      rows.entries.length,
      ...triplets(rows.entries),
      ref(0),
      ref(0),
    );
  for (const matrix of matrices) addInequality(handle, n, matrix);
  for (const option of ['Print Level = 0', ...options]) nag.e04zmf(handle, option, ref(0));
  return handle;
}

export type Start = Partial<Record<'x' | 'u' | 'ua', ArrayLike<number>>> & { inform?: number };

/** One call of the solver. */
export function call(handle: nag.HandleBox, problem: Problem, start: Start = {}) {
  const { nnzu, nnzua } = multiplierCounts(problem);
  const array = (length: number, given?: ArrayLike<number>) =>
    given ? Float64Array.from(given) : new Float64Array(length);
  const [x, u, ua, rinfo, stats] = [
    array(problem.n, start.x),
    array(nnzu, start.u),
    array(nnzua, start.ua),
    array(32),
    array(32),
  ];
  const [inform, ifail] = [ref(start.inform ?? 0), ref(1)];
  nag.e04svf(handle, problem.n, x, nnzu, u, 0, [], nnzua, ua, rinfo, stats, inform, ifail);
  return { ifail: ifail.value, inform: inform.value, x, u, ua, rinfo, stats, objective: rinfo[0] };
}

export type Answer = ReturnType<typeof call>;

export function solve(problem: Problem, options: string[] = [], start: Start = {}): Answer {
  const handle = define(problem, options);
  try {
    return call(handle, problem, start);
  } finally {
    nag.e04rzf(handle, ref(0));
  }
}

export const word = (handle: nag.HandleBox, name: string) => nag.e04zn(handle.value, name).cvalue;
