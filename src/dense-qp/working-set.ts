// The working set and its factors, updated by plane rotations: Gill, Murray, Saunders and Wright, "Procedures for
// optimization problems with a mixture of bounds and general linear constraints", ACM TOMS 10 (1984).
//
// With A the general rows of the working set, restricted to the free variables, and Q = (Z Y) orthogonal,
//   A Z = 0,   A Y = T',   Zr'H Zr = R'R,
// where T and R are upper triangular and Zr is the first `curvedCount` columns of Z. The other columns of Z act as
// artificial constraints. Each column of Q is stored as a row of `q`, so that rotations run along memory.
import type { Arena } from '../kernels/arena.js';
import { hypot, type RotationKernels } from '../kernels/rotations.js';
import { FREE } from './types.js';

export interface Dimensions {
  readonly n: number;
  readonly m: number;
  /** The most variables that can be free at once. */
  readonly maxFree: number;
  /** The largest order of R. */
  readonly maxCurved: number;
}

/** Y and T have room for one more row than the working set can hold. */
const rowSlots = ({ m, maxFree }: Dimensions): number => Math.min(m, maxFree) + 1;

export class WorkingSet {
  readonly n: number;
  readonly state: Int32Array;
  /** The free variables, in the order of the rows of Q, and each variable's place in that list. */
  readonly free: Int32Array;
  readonly place: Int32Array;
  /** The general rows, numbered from 0, in the order of the columns of T. */
  readonly active: Int32Array;
  readonly q: Float64Array;
  readonly t: Float64Array;
  readonly r: Float64Array;
  readonly ldq: number;
  readonly ldt: number;
  readonly ldr: number;
  /** Where Y starts in `q`. */
  readonly yStart: number;
  /** Z'a and Y'a, for the constraint last given to `loadNormal`. */
  readonly normalZ: Float64Array;
  readonly normalY: Float64Array;
  /** Scratch: a vector's elements for the free variables. */
  readonly packed: Float64Array;
  freeCount = 0;
  rowCount = 0;
  curvedCount = 0;

  /** What the constructor takes from its arena. */
  static size(dimensions: Dimensions): { reals: number; integers: number } {
    const { n, m, maxFree, maxCurved } = dimensions;
    const slots = rowSlots(dimensions);
    return {
      reals: (maxFree + slots + 2) * maxFree + slots * (slots + 1) + maxCurved * maxCurved,
      integers: 3 * n + m + slots,
    };
  }

  /** `rows` holds all the general rows, row-major. */
  constructor(
    dimensions: Dimensions,
    arena: Arena,
    readonly kernels: RotationKernels,
    readonly rows: Float64Array,
  ) {
    const { n, m, maxFree, maxCurved } = dimensions;
    const slots = rowSlots(dimensions);
    this.n = n;
    this.ldq = maxFree;
    this.ldt = slots;
    this.ldr = maxCurved;
    this.yStart = maxFree * maxFree;
    this.state = arena.integers(n + m);
    this.free = arena.integers(n);
    this.place = arena.integers(n);
    this.active = arena.integers(slots);
    this.q = arena.reals((maxFree + slots) * maxFree);
    this.t = arena.reals(slots * slots);
    this.r = arena.reals(maxCurved * maxCurved);
    this.normalZ = arena.reals(maxFree);
    this.normalY = arena.reals(slots);
    this.packed = arena.reals(maxFree);
  }

  /** The number of columns of Z. */
  get nullity(): number {
    return this.freeCount - this.rowCount;
  }

  /** Starts again with Q = I and no general rows. The free variables are those of `state`, listed as in `order`. */
  clear(order?: Int32Array): void {
    const { n, state, free, place, q, ldq } = this;
    let count = 0;
    for (let k = 0; k < n; k++) {
      const j = order ? order[k] : k;
      if (state[j] > FREE) continue;
      place[j] = count;
      free[count++] = j;
    }
    q.fill(0, 0, count * ldq);
    for (let k = 0; k < count; k++) q[k * ldq + k] = 1;
    this.freeCount = count;
    this.rowCount = 0;
    this.curvedCount = 0;
  }

  /** Copies the free elements of the n-vector at `v[at]` to `packed`. */
  pack(v: Float64Array, at = 0): void {
    const { free, packed, freeCount } = this;
    for (let k = 0; k < freeCount; k++) packed[k] = v[at + free[k]];
  }

  /** The first `count` elements of Z'v, for the vector in `packed`. */
  projectZ(count: number, result: Float64Array): void {
    this.kernels.multiplyRows(count, this.freeCount, this.q, 0, this.ldq, this.packed, result);
  }

  projectY(result: Float64Array): void {
    this.kernels.multiplyRows(this.rowCount, this.freeCount, this.q, this.yStart, this.ldq, this.packed, result);
  }

  /** The n-vector that `count` columns of Q make with `weights`. The first of those columns is at `q[start]`. */
  combine(start: number, count: number, weights: Float64Array, result: Float64Array): void {
    const { n, free, packed, freeCount } = this;
    this.kernels.combineRows(count, freeCount, this.q, start, this.ldq, weights, packed);
    for (let j = 0; j < n; j++) result[j] = 0;
    for (let k = 0; k < freeCount; k++) result[free[k]] = packed[k];
  }

  /** Sets `normalZ` and `normalY` for a constraint outside the working set. */
  loadNormal(j: number): void {
    const { n, q, ldq, normalZ, normalY, nullity, rowCount } = this;
    if (j < n) {
      const at = this.place[j];
      for (let k = 0; k < nullity; k++) normalZ[k] = q[k * ldq + at];
      for (let k = 0; k < rowCount; k++) normalY[k] = q[this.yStart + k * ldq + at];
    } else {
      this.pack(this.rows, (j - n) * n);
      this.projectZ(nullity, normalZ);
      this.projectY(normalY);
    }
  }

  /** Adds the constraint last loaded, which must be independent of the others. R loses its last column. */
  add(j: number, state: number): void {
    const last = this.nullity - 1;
    this.isolateNormal();
    const { q, ldq, freeCount } = this;
    const spare = this.yStart + this.rowCount * ldq;
    for (let k = 0; k < freeCount; k++) q[spare + k] = q[last * ldq + k];
    if (j < this.n) this.fixVariable(j, this.normalZ[last]);
    else this.appendRow(j - this.n, this.normalZ[last]);
    this.state[j] = state;
  }

  /** Deletes a constraint. The direction that this opens becomes the first column of Z after Zr. */
  delete(j: number): void {
    if (j < this.n) this.freeVariable(j);
    else this.removeRow(j - this.n);
    this.state[j] = FREE;
    const { q, ldq, freeCount } = this;
    const spare = this.yStart + this.rowCount * ldq;
    const first = this.curvedCount * ldq;
    const last = (this.nullity - 1) * ldq;
    for (let k = 0; k < freeCount; k++) {
      q[last + k] = q[first + k];
      q[first + k] = q[spare + k];
    }
  }

  /** Rotates the columns of Z from `from` on, so that only column `target` has a part of v. `parts` is Z'v. */
  concentrate(parts: Float64Array, from: number, target: number): void {
    for (let k = from, end = this.nullity; k < end; k++) {
      if (k === target || parts[k] === 0) continue;
      const length = hypot(parts[k], parts[target]);
      const { ldq } = this;
      this.kernels.rotate(this.freeCount, this.q, target * ldq, k * ldq, parts[target] / length, parts[k] / length);
      parts[target] = length;
      parts[k] = 0;
    }
  }

  /** Exchanges two columns of Z that are outside Zr, up to sign. */
  exchange(first: number, second: number): void {
    if (first !== second) this.kernels.rotate(this.freeCount, this.q, first * this.ldq, second * this.ldq, 0, 1);
  }

  /** Leaves only the last column of Z with a part of the normal. Within Zr, neighbours rotate so that R can follow. */
  private isolateNormal(): void {
    const { kernels, normalZ, q, ldq, freeCount, curvedCount } = this;
    const last = this.nullity - 1;
    const neighbours = Math.min(curvedCount, last);
    for (let k = 0; k < neighbours; k++) {
      if (normalZ[k] === 0) continue;
      const length = hypot(normalZ[k], normalZ[k + 1]);
      const c = normalZ[k + 1] / length;
      const s = -normalZ[k] / length;
      normalZ[k + 1] = length;
      kernels.rotate(freeCount, q, k * ldq, (k + 1) * ldq, c, s);
      if (k + 1 < curvedCount) kernels.rotateTriangle(curvedCount, this.r, this.ldr, k, c, s);
    }
    this.concentrate(normalZ, neighbours, last);
    if (curvedCount > 0) this.curvedCount--;
  }

  private appendRow(row: number, diagonal: number): void {
    const { t, ldt, rowCount, normalY } = this;
    for (let k = 0; k < rowCount; k++) t[k * ldt + rowCount] = normalY[k];
    t[rowCount * ldt + rowCount] = diagonal;
    this.active[this.rowCount++] = row;
  }

  /** Turns the spare column of Y, whose part of e_j is `part`, into e_j itself, and then drops that row of Q. */
  private fixVariable(j: number, part: number): void {
    const { q, ldq, t, ldt, rowCount, normalY, free, place, yStart } = this;
    for (let k = 0; k < rowCount; k++) t[rowCount * ldt + k] = 0;
    for (let k = rowCount - 1; k >= 0; k--) {
      if (normalY[k] === 0) continue;
      const length = hypot(normalY[k], part);
      this.rotateRange(k, rowCount, k, part / length, -normalY[k] / length);
      part = length;
    }
    const last = --this.freeCount;
    const hole = place[j];
    for (let k = 0, end = this.nullity; k < end; k++) q[k * ldq + hole] = q[k * ldq + last];
    for (let k = 0; k < rowCount; k++) q[yStart + k * ldq + hole] = q[yStart + k * ldq + last];
    free[hole] = free[last];
    place[free[hole]] = hole;
  }

  /** Appends e_j as the spare column of Y, and rotates it into the null space. */
  private freeVariable(j: number): void {
    const { n, q, ldq, t, ldt, rowCount, active, rows, yStart } = this;
    const last = this.freeCount;
    for (let k = 0, end = this.nullity; k < end; k++) q[k * ldq + last] = 0;
    for (let k = 0; k < last; k++) q[yStart + rowCount * ldq + k] = 0;
    for (let k = 0; k < rowCount; k++) {
      q[yStart + k * ldq + last] = 0;
      t[rowCount * ldt + k] = rows[active[k] * n + j];
    }
    q[yStart + rowCount * ldq + last] = 1;
    this.free[last] = j;
    this.place[j] = last;
    this.freeCount++;
    for (let k = 0; k < rowCount; k++) this.eliminate(k, rowCount);
  }

  /** Takes a column out of T. Restoring the triangle leaves the last column of Y in the null space. */
  private removeRow(row: number): void {
    const { t, ldt, active } = this;
    const column = active.indexOf(row);
    const count = --this.rowCount;
    for (let k = column; k < count; k++) active[k] = active[k + 1];
    for (let i = 0; i <= count; i++) {
      for (let at = i * ldt + Math.max(column, i - 1), end = i * ldt + count; at < end; at++) t[at] = t[at + 1];
    }
    for (let k = column; k < count; k++) this.eliminate(k, k + 1);
  }

  /** Zeroes T(other, k) against T(k, k). */
  private eliminate(k: number, other: number): void {
    const diagonal = this.t[k * this.ldt + k];
    const below = this.t[other * this.ldt + k];
    if (below === 0) return;
    const length = hypot(diagonal, below);
    this.rotateRange(k, other, k, diagonal / length, below / length);
  }

  /** Rotates two columns of Y, and with them two rows of T from column `from` on. */
  private rotateRange(first: number, second: number, from: number, c: number, s: number): void {
    const { kernels, ldq, ldt, yStart } = this;
    kernels.rotate(this.freeCount, this.q, yStart + first * ldq, yStart + second * ldq, c, s);
    kernels.rotate(this.rowCount - from, this.t, first * ldt + from, second * ldt + from, c, s);
  }
}
