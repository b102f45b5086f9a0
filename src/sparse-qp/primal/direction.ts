import { newIntegers, newReals } from '../../sparse/slab.js';
import type { Tableau } from '../tableau.js';

/** A direction along the rows: first the independent variables that move, then the basics that follow them. */
export class Direction {
  readonly variable: Int32Array;
  readonly rate: Float64Array;
  count = 0;
  /** How many of the entries are independent. */
  independent = 0;
  /** The place in the basis of each of the others. */
  readonly place: Int32Array;
  /** The largest rate. */
  size = 0;

  constructor(private readonly tableau: Tableau) {
    this.variable = newIntegers(tableau.x.length);
    this.rate = newReals(tableau.x.length);
    this.place = newIntegers(tableau.x.length);
  }

  clear(): void {
    this.count = this.size = 0;
  }

  push(j: number, rate: number): void {
    this.variable[this.count] = j;
    this.rate[this.count++] = rate;
    this.size = Math.max(this.size, Math.abs(rate));
  }

  /** Appends the basics, which move by `factor` times `tableau.column`. */
  appendBasics(factor: number): void {
    const { variable, rate, place } = this;
    const { basic, column } = this.tableau;
    const { values, index, count } = column;
    let at = (this.independent = this.count);
    let size = this.size;
    for (let k = 0; k < count; k++, at++) {
      const i = index[k];
      place[at] = i;
      variable[at] = basic[i];
      rate[at] = factor * values[i];
      if (Math.abs(rate[at]) > size) size = Math.abs(rate[at]);
    }
    this.count = at;
    this.size = size;
  }

  /** The edge on which the nonbasic variable q moves at the given rate. */
  setEdge(q: number, rate: number): void {
    this.tableau.computeColumn(q);
    this.clear();
    this.push(q, rate);
    this.appendBasics(-rate);
  }

  reverse(): void {
    for (let k = 0; k < this.count; k++) this.rate[k] = -this.rate[k];
  }

  /** The independent variable with the largest rate. */
  fastest(): number {
    let best = 0;
    for (let k = 1; k < this.independent; k++) if (Math.abs(this.rate[k]) > Math.abs(this.rate[best])) best = k;
    return this.variable[best];
  }

  dot(vector: Float64Array): number {
    const { variable, rate, count } = this;
    let sum = 0;
    for (let k = 0; k < count; k++) sum += rate[k] * vector[variable[k]];
    return sum;
  }

  advance(step: number): void {
    const { variable, rate, count } = this;
    const { x } = this.tableau;
    for (let k = 0; k < count; k++) x[variable[k]] += step * rate[k];
  }
}
