// Random problems in dense form, and what the outputs of a solve must satisfy, worked out from the data alone.
import { expect } from 'vitest';
import { seededRandom } from '../../random.js';
import { dense, solve } from './problems.js';

const I = Infinity;

export const dot = (u, v) => u.reduce((sum, value, j) => sum + value * v[j], 0);
export const list = (length, make) => Array.from({ length }, (_, k) => make(k));

/**
 * Small whole numbers, so that degenerate, infeasible and unbounded problems are all common. The linear objective is
 * `c`, plus the last row if `iobj` is set. `sign` is -1 to maximize.
 */
export function sampleOf(seed: number, linear = false) {
  const random = seededRandom(seed);
  const pick = (count) => Math.floor(random() * count);
  const [m, n, sign] = [1 + pick(8), 1 + pick(10), pick(3) ? 1 : -1];
  const rows = list(m, () => list(n, () => (pick(2) ? pick(7) - 3 : 0)));
  rows[0][0] ||= 1;
  const point = list(n, () => pick(5) - 2);
  const levels = [...point, ...rows.map((row) => dot(row, point) + (pick(5) ? 0 : 9))];
  const [bl, bu] = [-1, 1].map((side) => levels.map((level) => level + side * (pick(3) ? pick(3) : I)));
  const iobj = pick(2) ? m + 1 : 0;
  if (iobj) {
    rows.push(list(n, () => pick(5) - 2));
    bl.push(-I);
    bu.push(I);
  }
  const c = list(1 + pick(n), () => pick(7) - 3);
  const ncolh = linear || pick(2) ? 0 : 1 + pick(n);
  const columns = list(ncolh, () => list(3, () => pick(5) - 2));
  const hessian = columns.map((u) => columns.map((v) => sign * dot(u, v)));
  return { rows, c, bl, bu, iobj, hessian, sign, random, pick };
}

export function solveSample({ rows, c, bl, bu, iobj, hessian, sign }, options = [], changes = {}) {
  const qphx = (_, x, hx) => hessian.forEach((row, j) => (hx[j] = dot(row, x)));
  const problem = { ...dense(rows, c, bl, bu), iobj, ncolh: hessian.length, qphx, ...changes };
  return solve(problem, [sign < 0 ? 'Maximize' : 'Minimize', ...options]);
}

/** The exit in the words of HiGHS. */
export const verdictOf = ({ code }) =>
  ({ NE_NOERROR: 'Optimal', NW_SOLN_NOT_UNIQUE: 'Optimal', NW_NOT_FEASIBLE: 'Infeasible', NE_UNBOUNDED: 'Unbounded' })[
    code
  ] ?? code;

export const costOf = ({ rows, c, iobj }) => rows[0].map((_, j) => (c[j] ?? 0) + (rows[iobj - 1]?.[j] ?? 0));
export const violationsOf = ({ bl, bu }, x) => bl.map((lower, j) => Math.max(0, lower - x[j], x[j] - bu[j]));

/** Checks the outputs against each other and, after success, against the optimality conditions. */
export function expectSound(sample, result): void {
  const { rows, c, bl, bu, iobj, hessian, sign } = sample;
  const { hs, x, pi, rc } = result;
  const n = rows[0].length;
  const hx = hessian.map((row) => dot(row, x));
  const ninf = violationsOf(sample, x).filter((excess) => excess > 1e-5).length;
  const count = (state) => hs.filter((one) => one === state).length;
  expect([result.ninf, result.sinf > 0, result.ns, count(3)]).toEqual([ninf, ninf > 0, count(2), rows.length]);

  const errors = rows.map((row, i) => dot(row, x) - x[n + i]);
  errors.push(result.obj - dot(costOf(sample), x) - (ninf > 0 ? 0 : dot(hx, x) / 2));
  if (verdictOf(result) === 'Optimal') {
    errors.push(ninf, hessian.length > 0 ? 0 : result.ns);
    rc.forEach((d, j) => {
      const column = rows.map((row) => row[j]);
      errors.push(d - (j < n ? (c[j] ?? 0) + (hx[j] ?? 0) - dot(column, pi) : pi[j - n]));
      if (iobj > 0 && j === n + iobj - 1) errors.push(d + 1);
      else if (Math.abs(d) > 1e-5) {
        errors.push(x[j] - (sign * d > 0 ? bl[j] : bu[j]), bl[j] === bu[j] ? 0 : hs[j] - (sign * d > 0 ? 0 : 1));
      }
    });
  }
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-5);
}
