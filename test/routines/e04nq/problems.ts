import fixture from '../../../fixtures/examples/e04nq.json' with { type: 'json' };
import { Nag_Cold, e04npc, e04nqc, e04nsc, nagError, ref } from '../../../routines/index.js';
import { seededRandom } from '../../random.js';
import { capture } from '../../units.js';

const I = Infinity;

/** The documented example. */
export const BLEND = {
  ...fixture.input,
  nname: 15,
  prob: 'BLEND',
  qphx(ncolh, x, hx) {
    for (const j of [0, 1, 4]) hx[j] = 2 * x[j];
    for (const j of [2, 5]) hx[j] = hx[j + 1] = 2 * (x[j] + x[j + 1]);
  },
};

/** A problem from the dense rows of A, with the cost as `c`. */
export function dense(rows: number[][], c: number[], bl: number[], bu: number[]) {
  const [acol, inda, loca] = [[], [], [1]];
  for (let j = 0; j < rows[0].length; j++) {
    rows.forEach((row, i) => row[j] !== 0 && acol.push(row[j]) && inda.push(i + 1));
    loca.push(acol.length + 1);
  }
  return { m: rows.length, n: rows[0].length, acol, inda, loca, bl, bu, c, lenc: c.length };
}

/** x1 + x2 >= 3 in the unit square, at a cost of x1 + 2 x2. */
export const INFEASIBLE = dense([[1, 1]], [1, 2], [0, 0, 3], [1, 1, I]);
export const UNBOUNDED = dense([[1, -1]], [-1, -1], [0, 0, -I], [I, I, 1]);

/** A feasible, bounded and unevenly scaled problem, with a tridiagonal H if `quadratic`. */
export function generated(seed: number, quadratic = false, m = 30, n = 50) {
  const random = seededRandom(seed);
  const point = Array.from({ length: n }, () => 4 * random());
  const rows = Array.from({ length: m }, (_, i) => {
    const size = 10 ** (3 * random() - 1);
    return point.map((_, j) => (j === i || random() < 0.2 ? size * (random() - 0.4) * 10 ** random() : 0));
  });
  const levels = rows.map((row) => row.reduce((sum, a, j) => sum + a * point[j], 0));
  const bl = [...point.map(() => 0), ...levels.map((level, i) => level - [0, 1, I][i % 3])];
  const bu = [...point.map(() => 10), ...levels.map((level, i) => level + [0, 1, 1][i % 3])];
  const problem = dense(
    rows,
    point.map(() => 10 * (random() - 0.6)),
    bl,
    bu,
  );
  const qphx = (ncolh, x, hx) => x.forEach((value, j) => (hx[j] = 3 * value - (x[j - 1] ?? 0) - (x[j + 1] ?? 0)));
  return quadratic ? { ...problem, ncolh: n, qphx } : problem;
}

/** The arguments of e04nqc, in order. */
export function argumentsOf(problem, options: string[] = []) {
  const { m, n, acol } = problem;
  const size = Math.max(0, n + m);
  const state = {};
  e04npc(state, null);
  for (const option of options) e04nsc(option, state, null);
  const args = {
    ...{
      start: Nag_Cold,
      qphx: null,
      m,
      n,
      ne: acol.length,
      nname: 1,
      lenc: 0,
      ncolh: 0,
      iobj: 0,
      objadd: 0,
      prob: '',
    },
    ...{ acol, inda: null, loca: null, bl: null, bu: null, c: null, names: null },
    ...{ helast: new Int32Array(size), hs: new Int32Array(size), x: new Float64Array(size) },
    ...{ pi: new Float64Array(Math.max(0, m)), rc: new Float64Array(size) },
    ...{ ns: ref(0), ninf: ref(0), sinf: ref(0), obj: ref(0), state, comm: {}, fail: nagError() },
  };
  const start = { hs: (problem.hs ?? args.hs).slice(), x: (problem.x ?? args.x).slice() };
  return { ...args, ...problem, ...start };
}

/** Solves through e04nqc. Units 21 to 24 are captured, as are standard output and standard error. */
export function solve(problem, options: string[] = []) {
  const { result, ...printed } = capture(() => {
    const args = argumentsOf(problem, options);
    e04nqc(...Object.values(args));
    return args;
  }, [21, 22, 23, 24]);
  const { hs, x, pi, rc, ns, ninf, sinf, obj, state, fail } = result;
  const figures = { ns: ns.value, ninf: ninf.value, sinf: sinf.value, obj: obj.value };
  return { hs, x, pi, rc, ...figures, state, code: fail.code, message: fail.message, ...printed };
}

/** The number of iterations in a report. */
export const iterationsIn = (report: string): number => Number(/No\. of iterations +(\d+)/.exec(report)![1]);
