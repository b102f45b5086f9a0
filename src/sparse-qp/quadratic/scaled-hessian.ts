import { scatter } from '../scatter.js';
import type { HessianOperator } from '../types.js';

/** The caller's H as that of the scaled minimization problem. */
export class ScaledHessian {
  products = 0;
  /** False once a product has held a NaN or an infinity. */
  finite = true;
  /** The largest ratio |Hv| / |v| so far. */
  norm = 0;
  /** The argument and the result of `multiply`, and the squared norm of that argument. */
  readonly input: Float64Array;
  readonly product: Float64Array;
  inputSquares = 0;
  private readonly unscaled: Float64Array;
  private operator: HessianOperator;
  private scales: Float64Array | undefined = undefined;
  private sign = 1;
  private probed = false;

  constructor(operator: HessianOperator) {
    this.operator = operator;
    this.input = new Float64Array(operator.size);
    this.product = new Float64Array(operator.size);
    this.unscaled = new Float64Array(operator.size);
  }

  get size(): number {
    return this.input.length;
  }

  get definite(): boolean {
    return this.operator.definite === true;
  }

  /** Takes an operator of the same size for a new solve. */
  attach(operator: HessianOperator, scales: Float64Array | undefined, sign: number): void {
    this.operator = operator;
    this.scales = scales;
    this.sign = sign;
    this.products = this.norm = 0;
    this.finite = true;
    this.probed = false;
  }

  /** product = H input. Returns input'H input. */
  multiply(): number {
    const { input, product, unscaled, scales, sign, size } = this;
    if (scales) for (let j = 0; j < size; j++) unscaled[j] = input[j] * scales[j];
    else unscaled.set(input);
    this.operator.multiply(unscaled, product);
    this.products++;
    let form = 0;
    let inputSquares = 0;
    let squares = 0;
    for (let j = 0; j < size; j++) {
      const entry = (product[j] *= scales ? sign * scales[j] : sign);
      form += entry * input[j];
      inputSquares += input[j] * input[j];
      squares += entry * entry;
    }
    this.inputSquares = inputSquares;
    if (!Number.isFinite(form)) this.finite = false;
    else if (inputSquares > 0) this.norm = Math.max(this.norm, Math.sqrt(squares / inputSquares));
    return form;
  }

  /** product = H (x - x0). Returns the quadratic term of the objective. */
  multiplyAt(x: Float64Array): number {
    const { input, scales, size } = this;
    const { origin } = this.operator;
    for (let j = 0; j < size; j++) input[j] = origin ? x[j] - origin[j] / (scales ? scales[j] : 1) : x[j];
    return this.multiply() / 2;
  }

  /** The quadratic term of the objective, from a gradient that is up to date. */
  termFrom(x: Float64Array, hessianPart: (j: number) => number): number {
    const { scales, size } = this;
    const { origin } = this.operator;
    let sum = 0;
    for (let j = 0; j < size; j++)
      sum += hessianPart(j) * (origin ? x[j] - origin[j] / (scales ? scales[j] : 1) : x[j]);
    return sum / 2;
  }

  /** Makes `norm` trustworthy even if all products so far were with null vectors. Returns whether it did anything. */
  probe(): boolean {
    if (this.probed) return false;
    this.probed = true;
    for (let j = 0; j < this.size; j++) this.input[j] = scatter(j) - 0.5;
    this.multiply();
    return true;
  }
}
