// Seeded dense problems, and an independent check of the optimality conditions.
import { expect } from 'vitest';
import { solveQp, type QuadraticProgram, type StartSettings } from '../../../src/dense-qp/solve.js';
import type { Constraints, Point, QpSettings } from '../../../src/dense-qp/types.js';
import { seededRandom } from '../../random.js';

export type Matrix = number[][];
export type Curvature = 'linear' | 'definite' | 'semidefinite' | 'indefinite';

export interface Problem {
  a: Matrix;
  lower: number[];
  upper: number[];
  cost: number[];
  /** Absent for a linear program. */
  h?: Matrix;
  start: number[];
}

export const list = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
export const dot = (u: ArrayLike<number>, v: ArrayLike<number>) =>
  Array.from(u).reduce((sum, value, j) => sum + value * v[j], 0);
export const gram = (rows: Matrix, n: number) =>
  list(n, (i) => list(n, (j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));
export const columnMajor = (rows: Matrix, n: number) =>
  Float64Array.from(list(n, (j) => rows.map((row) => row[j])).flat());

export interface Shape {
  seed: number;
  n: number;
  m: number;
  curvature: Curvature;
  /** Small whole numbers, with repeated and dependent rows and many constraints through one point. */
  degenerate?: boolean;
  /** Whether some variables lack bounds. */
  open?: boolean;
  /** Whether the rows are shifted so that there may be no feasible point. */
  shifted?: boolean;
}

export function randomProblem({ seed, n, m, curvature, degenerate, open, shifted }: Shape): Problem {
  const random = seededRandom(seed);
  const number = () => (degenerate ? Math.floor(5 * random()) - 2 : 4 * random() - 2);
  const pick = (count: number) => Math.floor(count * random());
  const a: Matrix = [];
  for (let i = 0; i < m; i++) {
    const [u, v, weight] = [a[pick(i)], a[pick(i)], pick(2)];
    const dependent = degenerate && i > 0 && random() < 0.3;
    a.push(list(n, (j) => (dependent ? u[j] + weight * v[j] : random() < 0.7 ? number() : 0)));
  }
  const inside = list(n, number);
  const levels = [...inside, ...a.map((row) => dot(row, inside) + (shifted ? number() : 0))];
  const bounds = levels.map((level, j) => {
    const [low, high] = [level - Math.abs(number()), level + Math.abs(number())];
    if (random() < 0.1) return [level, level];
    return j < n && !open
      ? [low, high]
      : [
          [low, high],
          [low, Infinity],
          [-Infinity, high],
          [-Infinity, Infinity],
        ][pick(4)];
  });
  const square = (rows: number) =>
    gram(
      list(rows, () => list(n, number)),
      n,
    );
  const hessians = {
    linear: () => undefined,
    definite: () => square(n).map((row, i) => row.with(i, row[i] + 1)),
    semidefinite: () => square(pick(n)),
    indefinite: () =>
      [square(n), square(1 + pick(n))].reduce((u, v) => u.map((row, i) => row.map((x, j) => x - v[i][j]))),
  };
  return {
    a,
    lower: bounds.map(([low]) => low),
    upper: bounds.map(([, high]) => high),
    cost: list(n, number),
    h: hessians[curvature](),
    start: list(n, () => 2 * number()),
  };
}

/** The polynomial that is nearest, at 40 points of an interval, to a function with a corner. */
export function minimaxFit(terms: number, from: number, to: number): Problem {
  const shares = list(40, (i) => i / 39);
  const data = shares.map((share) => Math.abs(share - 0.3));
  const rows = (sign: number) =>
    shares.map((share) => [...list(terms, (k) => (from + share * (to - from)) ** k), sign]);
  const all = (count: number, value: number) => list(count, () => value);
  return {
    a: [...rows(1), ...rows(-1)],
    lower: [...all(terms + 1, -Infinity), ...data, ...all(40, -Infinity)],
    upper: [...all(terms + 41, Infinity), ...data],
    cost: [...all(terms, 0), 1],
    start: all(terms + 1, 0),
  };
}

/** The same problem, with each variable and each row multiplied by its factor. */
export function rescaled({ a, lower, upper, cost, h, start }: Problem, factors: number[]): Problem {
  const times = (vector: number[]) => vector.map((value, j) => value * factors[j]);
  const over = (row: number[], factor = 1) => row.map((value, j) => (factor * value) / factors[j]);
  return {
    a: a.map((row, i) => over(row, factors[cost.length + i])),
    lower: times(lower),
    upper: times(upper),
    cost: over(cost),
    h: h?.map((row, i) => over(row, 1 / factors[i])),
    start: times(start),
  };
}

/** Seeded factors between 10^-decades and 10^decades. */
export function randomFactors(seed: number, count: number, decades: number): number[] {
  const random = seededRandom(seed + 1);
  return list(count, () => 10 ** (decades * (2 * random() - 1)));
}

export function constraintsOf({ a, lower, upper, cost: { length: n } }: Problem): Constraints {
  return { n, linear: { count: a.length, values: columnMajor(a, n), ld: a.length }, lower, upper, tolerance: 1e-8 };
}

export function programOf(problem: Problem): QuadraticProgram {
  const { h, cost } = problem;
  return { constraints: constraintsOf(problem), cost, hessian: h && ((matrix) => matrix.set(h.flat())) };
}

export function pointOf({ lower: { length }, start }: Problem): Point {
  const values = new Float64Array(length);
  values.set(start);
  return { values, state: new Int32Array(length), multipliers: new Float64Array(length) };
}

export function settingsOf({ lower, cost }: Problem): QpSettings & StartSettings {
  const limit = Math.max(50, 5 * lower.length);
  return {
    feasibilityLimit: limit,
    optimalityLimit: limit,
    checkFrequency: 50,
    expandFrequency: 5,
    optimalityTolerance: 1.7e-13,
    rankTolerance: 1e-14,
    maxDegreesOfFreedom: cost.length,
    infiniteStep: 1e20,
    firstElastic: Infinity,
    observer: undefined,
    warm: false,
    crashTolerance: 0.01,
  };
}

export function solve(problem: Problem, changes: Partial<QpSettings & StartSettings> = {}, point = pointOf(problem)) {
  return { ...point, ...solveQp(programOf(problem), point, { ...settingsOf(problem), ...changes }) };
}

export function levelsOf({ a, cost }: Problem, values: ArrayLike<number>): number[] {
  const x = list(cost.length, (j) => values[j]);
  return [...x, ...a.map((row) => dot(row, x))];
}

export function violationsOf(problem: Problem, values: ArrayLike<number>): number[] {
  return levelsOf(problem, values).map((level, j) => Math.max(0, problem.lower[j] - level, level - problem.upper[j]));
}

export function objectiveOf({ cost, h }: Problem, x: ArrayLike<number>): number {
  return (
    dot(cost, x) +
    (h
      ? dot(
          h.map((row) => dot(row, x)),
          x,
        ) / 2
      : 0)
  );
}

export function expectFirstOrder(problem: Problem, { values, multipliers }: Omit<Point, 'state'>): void {
  const { a, lower, upper, cost, h } = problem;
  const n = cost.length;
  const levels = levelsOf(problem, values);
  const gradient = cost.map((c, j) => c + (h ? dot(h[j], values) : 0));
  const scale = Math.max(1, ...gradient.map(Math.abs), ...multipliers.map(Math.abs));
  const residuals = gradient.map(
    (g, j) =>
      g -
      multipliers[j] -
      dot(
        a.map((row) => row[j]),
        multipliers.subarray(n),
      ),
  );
  const unearned = levels.map((level, j) => {
    const distance = multipliers[j] > 0 ? level - lower[j] : upper[j] - level;
    return distance > 1e-7 ? Math.abs(multipliers[j]) : 0;
  });
  expect(Math.max(...violationsOf(problem, values))).toBeLessThan(1.1e-8);
  expect(Math.max(...residuals.map(Math.abs), ...unearned) / scale).toBeLessThan(1e-8);
}
