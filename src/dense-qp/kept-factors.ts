// The factors of a working set, carried from one SQP subproblem to the next while the rows stay the same. The change to
// H in between is a scaling and a BFGS update, which R follows in O(n^2); any other change is found out by a probe.
import { goldenFraction } from '../golden-ratio.js';
import { hypot, multiplyUpperTransposed } from '../kernels/rotations.js';
import { dot } from '../kernels/vector.js';
import type { HessianFactor } from './factor-order.js';
import type { Hessian } from './hessian.js';
import { diagonalRatio } from './vectors.js';
import type { Workspace } from './workspace.js';

/** Below this order, factorizing afresh costs no more. */
const LEAST_ORDER = 32;
/** R is not carried past this condition, where a downdate would lose too much. */
const MAX_CONDITION = 1e5;
/** The relative error in a curvature at which R no longer stands for the reduced Hessian. */
const MISMATCH = 1e-9;

/** Where the counts are. With no rows, nothing is kept. The vectors a and b of H + a a' - b b' follow them. */
const AT = { rowCount: 0, freeCount: 1, update: 2 } as const;

/** The length of the array that keeps the factors, at most 2n^2; or 0 where they are not worth keeping. */
export function keptLength(n: number, linearCount: number, nonlinearCount: number): number {
  const length = AT.update + 5 * n + linearCount + n * n + (n * (n + 1)) / 2;
  return nonlinearCount === 0 && linearCount > 0 && n >= LEAST_ORDER && length <= 2 * n * n ? length : 0;
}

/** Records that the Hessian's factor is about to become R + u v', where |u| = 1. Its rows must be contiguous. */
export function noteFactorUpdate(
  kept: Float64Array,
  { values, rowStride, order }: HessianFactor,
  u: Float64Array,
  v: Float64Array,
): void {
  if (!(kept[AT.rowCount] > 0)) return;
  const n = u.length;
  const removed = u.slice();
  multiplyUpperTransposed(n, values, rowStride, removed);
  for (let k = 0; k < n; k++) {
    const j = AT.update + (order ? order[k] : k);
    kept[j] = removed[k] + v[k];
    kept[j + n] = removed[k];
  }
}

/** Calls `copy` for each run of the workspace that is kept, with its place in the array. The states come first. */
function forEachRun({ n, set }: Workspace, copy: (run: Float64Array | Int32Array, at: number) => void): void {
  const { q, ldq, freeCount, rowCount, nullity } = set;
  let at = AT.update + 2 * n;
  const visit = (array: Float64Array | Int32Array, start: number, length: number): void => {
    copy(array.subarray(start, start + length), at);
    at += length;
  };
  visit(set.state, 0, set.state.length);
  visit(set.free, 0, freeCount);
  visit(set.active, 0, rowCount);
  for (let k = 0; k < nullity; k++) visit(q, k * ldq, freeCount);
  for (let k = 0; k < rowCount; k++) visit(q, set.yStart + k * ldq, freeCount);
  for (let k = 0; k < rowCount; k++) visit(set.t, k * set.ldt + k, rowCount - k);
  for (let k = 0; k < nullity; k++) visit(set.r, k * set.ldr + k, nullity - k);
}

/** Keeps the workspace's factors, if they are `sound`. */
export function keepFactors(w: Workspace, kept: Float64Array, sound: boolean): void {
  const { set } = w;
  const worthKeeping =
    sound && set.curvedCount === set.nullity && diagonalRatio(set.nullity, set.r, set.ldr) < MAX_CONDITION;
  kept.fill(0, 0, AT.update + 2 * w.n);
  if (!worthKeeping) return;
  kept[AT.rowCount] = set.rowCount;
  kept[AT.freeCount] = set.freeCount;
  forEachRun(w, (run, at) => kept.set(run, at));
}

/** Takes up the kept factors, and returns whether they are those of the working set `state` and of this Hessian. */
export function resumeFactors(w: Workspace, hessian: Hessian, kept: Float64Array, state: Int32Array): boolean {
  const { n, set } = w;
  if (!(kept[AT.rowCount] > 0) || state.some((code, j) => code !== kept[AT.update + 2 * n + j])) return false;
  set.rowCount = kept[AT.rowCount];
  set.freeCount = kept[AT.freeCount];
  set.curvedCount = set.nullity;
  forEachRun(w, (run, at) => run.set(kept.subarray(at, at + run.length)));
  for (let k = 0; k < set.freeCount; k++) set.place[set.free[k]] = k;
  w.factored = true;
  return set.nullity === 0 || followHessian(w, hessian, kept);
}

/** The curvature along the `index`-th of some fixed directions Z p, by H and by R. Leaves Z p in `direction`. */
function probe(w: Workspace, hessian: Hessian, index: number): { exact: number; factored: number } {
  const { set, reducedWork: p } = w;
  for (let k = 0; k < set.nullity; k++) p[k] = goldenFraction(index * w.n + k) - 0.5;
  set.combine(0, set.nullity, p, w.direction);
  w.kernels.multiplyUpper(set.nullity, set.r, set.ldr, p);
  return { exact: hessian.curvature(w.direction), factored: dot(set.nullity, p, p) };
}

/** Brings R from the old H to scale H + a a' - b b'. One probe gives the scale, and another checks the result. */
function followHessian(w: Workspace, hessian: Hessian, kept: Float64Array): boolean {
  const { n, direction } = w;
  const { r, ldr, nullity } = w.set;
  const [added, removed] = [kept.subarray(AT.update), kept.subarray(AT.update + n)];
  const first = probe(w, hessian, 1);
  const scale = Math.sqrt(
    (first.exact - dot(n, added, direction) ** 2 + dot(n, removed, direction) ** 2) / first.factored,
  );
  for (let i = 0; i < nullity; i++) for (let j = i; j < nullity; j++) r[i * ldr + j] *= scale;
  update(w, added);
  downdate(w, removed);
  const { exact, factored } = probe(w, hessian, 2);
  return Math.abs(exact - factored) <= MISMATCH * exact && diagonalRatio(nullity, r, ldr) < MAX_CONDITION;
}

/** R'R + (Z'v)(Z'v)'. There is a row in the working set, so R has room for a spare row below it. */
function update({ set, kernels, reducedWork }: Workspace, v: Float64Array): void {
  const { r, ldr, nullity } = set;
  const spare = nullity * ldr;
  set.pack(v);
  set.projectZ(nullity, reducedWork);
  r.set(reducedWork.subarray(0, nullity), spare);
  for (let k = 0; k < nullity; k++) {
    const diagonal = k * ldr + k;
    const length = hypot(r[diagonal], r[spare + k]);
    kernels.rotate(nullity - k, r, diagonal, spare + k, r[diagonal] / length, r[spare + k] / length);
  }
}

/** R'R - (Z'v)(Z'v)', by Saunders's method. R becomes NaN if that is not positive definite. */
function downdate({ set, kernels, reducedWork: p }: Workspace, v: Float64Array): void {
  const { r, ldr, nullity } = set;
  const spare = nullity * ldr;
  set.pack(v);
  set.projectZ(nullity, p);
  kernels.solveUpperTransposed(nullity, r, ldr, p);
  r.fill(0, spare, spare + nullity);
  let rest = Math.sqrt(1 - dot(nullity, p, p));
  for (let k = nullity - 1; k >= 0; k--) {
    const length = hypot(rest, p[k]);
    kernels.rotate(nullity - k, r, spare + k, k * ldr + k, rest / length, p[k] / length);
    rest = length;
  }
}
