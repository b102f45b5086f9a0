/** A symmetric matrix as a sum of entries, on a fixed pattern. One off the diagonal stands for its mirror image too. */
export class Coupling {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly value: Float64Array;
  /** Whether it is known to be zero. */
  empty = true;

  constructor(entries: number) {
    this.first = new Int32Array(entries);
    this.second = new Int32Array(entries);
    this.value = new Float64Array(entries);
  }

  /** Makes the entries from `at` on the lower triangle in these variables, by rows. */
  setClique(at: number, variables: Int32Array): void {
    for (let a = 0, e = at; a < variables.length; a++) {
      for (let b = 0; b <= a; b++, e++) {
        this.first[e] = variables[a];
        this.second[e] = variables[b];
      }
    }
  }

  clear(): void {
    if (!this.empty) this.value.fill(0);
    this.empty = true;
  }

  /** product += factor M v. */
  addProduct(factor: number, v: Float64Array, product: Float64Array): void {
    const { first, second, value } = this;
    if (this.empty) return;
    for (let e = 0; e < value.length; e++) {
      product[first[e]] += factor * value[e] * v[second[e]];
      if (first[e] !== second[e]) product[second[e]] += factor * value[e] * v[first[e]];
    }
  }
}
