// Products with Z = (-B^-1 S; I; 0), whose columns span the moves that keep the nonbasic variables where they are.
import { EPSILON } from '../../precision.js';
import { newIntegers } from '../../sparse/slab.js';
import { WorkVector } from '../../sparse/work-vector.js';
import type { Direction } from '../primal/direction.js';
import { scatter } from '../scatter.js';
import type { Tableau } from '../tableau.js';
import { BASIC } from '../types.js';
import type { ScaledHessian } from './scaled-hessian.js';

/** Negative curvature this large, relative to |H| |p|^2, is no rounding error. */
const INDEFINITE = 1e-9;
/** Elements of a direction this small beside its largest may be rounding errors. */
const DIRECTION_NOISE = 1e-11;
/** Those this large are not. */
const SIGNIFICANT = 1e-9;

export class NullSpace {
  readonly superbasics: Int32Array;
  count = 0;
  /** p'Hp for the current direction p. */
  curvature = 0;
  /** The variable whose edge the direction is, with its column in `tableau.column`; otherwise -1. */
  edge = -1;
  /** Whether Hp is in `hessian.product`. If not, it is zero. */
  private curved = false;
  /** (A -I)'B^-T (Hp)_B over the priced columns, once `project` has been called for this direction. */
  private readonly back: WorkVector;
  private projected = false;
  /** Whether `isRay` found the curvature to be real. */
  private believed = false;

  constructor(
    private readonly tableau: Tableau,
    private readonly direction: Direction,
    private readonly hessian: ScaledHessian,
  ) {
    this.superbasics = newIntegers(tableau.x.length);
    this.back = new WorkVector(tableau.x.length, tableau.workspace);
  }

  /** The rate, 1 or -1, at which `edge` moves. */
  get edgeRate(): number {
    return this.direction.rate[0];
  }

  /** Makes the direction the edge on which q moves at the rate 1 or -1. */
  followEdge(q: number, rate: number): void {
    if (this.edge === q && this.edgeRate === rate) return;
    this.direction.setEdge(q, rate);
    this.edge = q;
    this.curve();
  }

  /** Makes the direction Z v / |v|, and returns |v|, the largest magnitude in v. */
  follow(v: Float64Array): number {
    const { tableau, direction, superbasics, count } = this;
    let size = 0;
    let moving = 0;
    let last = 0;
    for (let k = 0; k < count; k++) {
      if (v[k] === 0) continue;
      size = Math.max(size, Math.abs(v[k]));
      moving++;
      last = k;
    }
    if (!(size > 0 && size < Infinity)) return NaN;
    if (moving === 1) {
      this.followEdge(superbasics[last], Math.sign(v[last]));
      return size;
    }
    direction.clear();
    tableau.column.clear();
    for (let k = 0; k < count; k++) {
      if (v[k] === 0) continue;
      direction.push(superbasics[k], v[k] / size);
      tableau.addColumn(superbasics[k], v[k] / size, tableau.column);
    }
    tableau.factors.solve(tableau.column);
    direction.appendBasics(-1);
    this.edge = -1;
    this.curve();
    return size;
  }

  /** Sets the first `count` elements of `result` to those of factor Z'Hp. */
  reducedProduct(factor: number, result: Float64Array, count: number): void {
    if (!this.curved) return void result.fill(0, 0, count);
    this.project();
    const { superbasics } = this;
    const { product, size } = this.hessian;
    const back = this.back.values;
    for (let k = 0; k < count; k++) {
      const j = superbasics[k];
      result[k] = factor * ((j < size ? product[j] : 0) - back[j]);
    }
  }

  /** Brings the gradient and the reduced costs to the point that a step along the direction reaches. */
  updateGradient(step: number): void {
    if (!this.curved || step === 0) return;
    this.project();
    const { gradient, reduced, rows } = this.tableau;
    const { priced } = rows;
    const { product, support, count: nonzeros } = this.hessian;
    for (let k = 0; k < nonzeros; k++) {
      const j = support[k];
      gradient[j] += step * product[j];
      reduced[j] += step * product[j] * priced[j];
    }
    this.back.addTo(reduced, -step);
  }

  /** Whether the curvature could be a rounding error of zero. */
  get flat(): boolean {
    const { norm, inputSquares, definite } = this.hessian;
    if (this.believed) return false;
    // With a definite H, the elements that H acts on must stand out from the rounding errors of the direction.
    if (definite && inputSquares > (EPSILON * this.direction.size) ** 2) return this.curvature <= 0;
    return this.curvature <= norm * (16 * EPSILON * inputSquares + (DIRECTION_NOISE * this.direction.size) ** 2);
  }

  get concave(): boolean {
    const { norm, inputSquares } = this.hessian;
    return this.curvature < -INDEFINITE * norm * (inputSquares + (1e-4 * this.direction.size) ** 2);
  }

  /** Settles the size of H, on which `flat` and `concave` depend. */
  calibrate(): void {
    if (this.curved && this.hessian.probe()) this.curve();
  }

  /**
   * A closer test than `flat`, for a direction that no bound stops. Where H is badly scaled its norm says little, so
   * the curvature is compared with that of vectors whose elements have the same sizes and random signs.
   */
  isRay(): boolean {
    if (!this.flat) return false;
    if (this.curvature <= 0) return true;
    const { variable, rate, count, size } = this.direction;
    const formWith = (sign: (j: number) => number): number => {
      const signed = rate.slice(0, count).map((r, k) => (Math.abs(r) > SIGNIFICANT * size ? sign(variable[k]) * r : 0));
      return this.hessian.multiply({ variable, rate: signed, count });
    };
    const scrambled = [1, 2, 3, 4].map((trial) => formWith((j) => 2 * scatter(trial * this.hessian.size + j) - 1));
    const real = formWith(() => 1) > 1000 * EPSILON * Math.max(...scrambled);
    this.curve();
    this.believed = real;
    return !real;
  }

  /** Takes the superbasic variable k out of the list. */
  remove(k: number): void {
    this.superbasics.copyWithin(k, k + 1, this.count--);
  }

  indexOf(j: number): number {
    return this.superbasics.lastIndexOf(j, this.count - 1);
  }

  private curve(): void {
    const { variable, count } = this.direction;
    const { size } = this.hessian;
    let first = 0;
    while (first < count && variable[first] >= size) first++;
    this.curved = first < count;
    this.projected = this.believed = false;
    this.curvature = this.curved ? this.hessian.multiply(this.direction) : 0;
  }

  private project(): void {
    if (this.projected) return;
    this.projected = true;
    const { state, place, spare, factors, rows } = this.tableau;
    const { product, support, count } = this.hessian;
    spare.clear();
    for (let k = 0; k < count; k++) if (state[support[k]] === BASIC) spare.add(place[support[k]], product[support[k]]);
    // The solve drops what is small in absolute terms, so a small Hessian is scaled up for it.
    const largest = spare.largest();
    const unit = largest > 0 && largest < 1e-3 ? largest : 1;
    if (unit < 1) spare.scale(1 / unit);
    factors.solveTransposed(spare);
    if (unit < 1) spare.scale(unit);
    rows.multiply(spare, this.back);
  }
}
