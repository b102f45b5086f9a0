import { newIntegers, newReals } from '../../sparse/slab.js';
import { scatter } from '../scatter.js';
import type { HessianOperator } from '../types.js';

/** A vector by its nonzeros. */
export interface Entries {
  readonly variable: Int32Array;
  readonly rate: Float64Array;
  readonly count: number;
}

/** The caller's H as that of the scaled minimization problem. */
export class ScaledHessian {
  products = 0;
  /** False once a product has held a NaN or an infinity. */
  finite = true;
  /** The largest ratio |Hv| / |v| so far. */
  norm = 0;
  /** The last product Hv, whose nonzeros are the first `count` of `support`; and the squared norm of v. */
  readonly product: Float64Array;
  readonly support: Int32Array;
  count = 0;
  inputSquares = 0;
  private readonly unscaled: Float64Array;
  private readonly scales: Float64Array;
  /** Room for a vector that is not sparse. */
  private readonly whole: Entries;
  private operator: HessianOperator;
  private sign = 1;
  private probed = false;

  constructor(operator: HessianOperator) {
    const { size } = operator;
    this.operator = operator;
    this.product = new Float64Array(size);
    this.unscaled = new Float64Array(size);
    this.support = newIntegers(size + 1);
    this.scales = newReals(size);
    this.whole = { variable: newIntegers(size), rate: newReals(size), count: size };
    for (let j = 0; j < size; j++) this.whole.variable[j] = j;
  }

  get size(): number {
    return this.product.length;
  }

  get definite(): boolean {
    return this.operator.definite === true;
  }

  /** Takes an operator of the same size for a new solve. */
  attach(operator: HessianOperator, scales: Float64Array, sign: number): void {
    this.operator = operator;
    this.scales.set(scales.subarray(0, this.size));
    this.sign = sign;
    this.products = this.norm = 0;
    this.finite = true;
    this.probed = false;
  }

  /** product = H v, where v may have elements that H does not act on. Returns v'H v. */
  multiply({ variable, rate, count }: Entries): number {
    const { product, unscaled, scales, size } = this;
    let inputSquares = 0;
    unscaled.fill(0);
    for (let k = 0; k < count; k++) {
      const j = variable[k];
      if (j >= size) continue;
      unscaled[j] = rate[k] * scales[j];
      inputSquares += rate[k] * rate[k];
    }
    this.operator.multiply(unscaled, product);
    this.products++;
    const squares = this.scaleProduct();
    let form = 0;
    for (let k = 0; k < count; k++) if (variable[k] < size) form += rate[k] * product[variable[k]];
    this.inputSquares = inputSquares;
    if (Number.isNaN(squares) || !Number.isFinite(form)) this.finite = false;
    else if (inputSquares > 0) this.norm = Math.max(this.norm, Math.sqrt(squares / inputSquares));
    return form;
  }

  /** product = H (x - x0). Returns the quadratic term of the objective. */
  multiplyAt(x: Float64Array): number {
    for (let j = 0; j < this.size; j++) this.whole.rate[j] = this.offset(x, j);
    return this.multiply(this.whole) / 2;
  }

  /** The quadratic term of the objective, from a gradient that is up to date. */
  termFrom(x: Float64Array, hessianPart: (j: number) => number): number {
    let sum = 0;
    for (let j = 0; j < this.size; j++) sum += hessianPart(j) * this.offset(x, j);
    return sum / 2;
  }

  /** Makes `norm` trustworthy even if all products so far were with null vectors. Returns whether it did anything. */
  probe(): boolean {
    if (this.probed) return false;
    this.probed = true;
    for (let j = 0; j < this.size; j++) this.whole.rate[j] = scatter(j) - 0.5;
    this.multiply(this.whole);
    return true;
  }

  private offset(x: Float64Array, j: number): number {
    const { origin } = this.operator;
    return origin ? x[j] - origin[j] / this.scales[j] : x[j];
  }

  /** Lists and scales the caller's product. Returns its squared norm, or NaN if an element is not finite. */
  private scaleProduct(): number {
    const { product, support, scales, sign, size } = this;
    let count = 0;
    for (let j = 0; j < size; j++) {
      support[count] = j;
      count += +(product[j] !== 0);
    }
    let squares = 0;
    for (let k = 0; k < count; k++) {
      const entry = (product[support[k]] *= sign * scales[support[k]]);
      squares += entry * entry + 0 * entry;
    }
    this.count = count;
    return squares;
  }
}
