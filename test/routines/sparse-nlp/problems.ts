// Problems for e04ug, nag_nlp_sparse_sol and snopt, in a form that belongs to none of them.
import { seededRandom } from '../../random.js';

/** Returns the values, then the derivatives if it knows them; or a negative mode. */
export type Fn = (x: Float64Array, nstate: number) => [number[], (number | undefined)[]?] | number;

export interface Problem {
  /** By rows. NaN marks an element of the Jacobian. */
  matrix: number[][];
  lower: number[];
  upper: number[];
  x: number[];
  ncnln: number;
  nonln: number;
  njnln: number;
  iobj: number;
  objective?: Fn;
  constraints?: Fn;
}

const [J, INF] = [NaN, Infinity];
const LINEAR = { ncnln: 0, nonln: 0, njnln: 0 };

export function stored({ matrix, x }: Problem) {
  const [a, ha, ka] = [[] as number[], [] as number[], [1]];
  x.forEach((_, j) => {
    matrix.forEach((row, i) => row[j] !== 0 && a.push(row[j] || 0) && ha.push(i + 1));
    ka.push(a.length + 1);
  });
  return { a, ha, ka };
}

/** The point of the unit disc, with u + v <= 1.2, that is nearest to (2, 1) when v also costs 0.1. */
export const DISC: Problem = {
  matrix: [
    [J, J],
    [1, 1],
    [0, 0.1],
  ],
  lower: [-5, -5, -INF, -INF, -INF],
  upper: [5, 5, 1, 1.2, INF],
  x: [-0.5, 0.3],
  ncnln: 1,
  nonln: 2,
  njnln: 2,
  iobj: 3,
  objective: ([u, v]) => [[(u - 2) ** 2 + (v - 1) ** 2], [2 * (u - 2), 2 * (v - 1)]],
  constraints: ([u, v]) => [[u * u + v * v], [2 * u, 2 * v]],
};
export const DISC_SOLUTION = [0.6 + Math.sqrt(0.14), 0.6 - Math.sqrt(0.14)];

export const ROSENBROCK: Problem = {
  matrix: [[1, 1]],
  lower: [-INF, -INF, -INF],
  upper: [INF, INF, 100],
  x: [-1.2, 1],
  ...LINEAR,
  nonln: 2,
  iobj: 0,
  objective: ([u, v]) => [
    [100 * (v - u * u) ** 2 + (1 - u) ** 2],
    [-400 * u * (v - u * u) - 2 * (1 - u), 200 * (v - u * u)],
  ],
};

/** Minimizes -u - v with u - v <= 1. */
export const RAY: Problem = {
  matrix: [
    [1, -1],
    [-1, -1],
  ],
  lower: [0, 0, -INF, -INF],
  upper: [INF, INF, 1, INF],
  x: [0, 0],
  ...LINEAR,
  iobj: 2,
};

/** A bounded linear program with rows of very different sizes, a third of them equalities. */
export function randomLp(seed: number, n = 30, m = 18): Problem {
  const random = seededRandom(seed);
  const inside = Array.from({ length: n }, () => 1 + random());
  const row = (size: number) => inside.map(() => (random() < 0.3 ? size * (random() - 0.4) * 10 ** random() : 0));
  const rows = Array.from({ length: m }, () => row(10 ** (2 * random() - 1)));
  const values = rows.map((elements) => elements.reduce((sum, a, j) => sum + a * inside[j], 0));
  return {
    matrix: [...rows, inside.map(() => random() - 0.5)],
    lower: [...inside.map(() => 0), ...values.map((value, i) => value - (i % 3)), -INF],
    upper: [...inside.map(() => 4), ...values.map((value, i) => value + (i % 3)), INF],
    x: inside.map(() => 0),
    ...LINEAR,
    iobj: m + 1,
  };
}

/** That program with a convex quartic in its first k variables, which must also lie in a ball. */
export function randomNlp(seed: number, k = 8, n = 30): Problem {
  const lp = randomLp(seed, n);
  return {
    matrix: [lp.x.map((_, j) => (j < k ? J : 0)), ...lp.matrix],
    lower: lp.lower.toSpliced(n, 0, -INF),
    upper: lp.upper.toSpliced(n, 0, k),
    x: lp.x,
    ncnln: 1,
    nonln: k,
    njnln: k,
    iobj: lp.iobj + 1,
    objective: (x) => [
      [x.reduce((sum, v, j) => sum + (v - j / 2) ** 4, 0)],
      Array.from(x, (v, j) => 4 * (v - j / 2) ** 3),
    ],
    constraints: (x) => [[x.reduce((sum, v) => sum + (v - 1) ** 2, 0)], Array.from(x, (v) => 2 * (v - 1))],
  };
}

/** A function whose results go through `change`. */
export function altered(
  fn: Fn | undefined,
  change: (values: number[], derivatives: number[], x: Float64Array) => ReturnType<Fn>,
): Fn {
  return (x, nstate) => change(...(fn!(x, nstate) as [number[], number[]]), x);
}

/** The best polynomial approximation from above to a kink, by powers of t: its bases are very ill-conditioned. */
export function powersLp(terms: number, points: number): Problem {
  const nodes = Array.from({ length: points }, (_, i) => (i + 1) / points);
  const powers = Array.from({ length: terms }, (_, j) => j);
  return {
    matrix: [...nodes.map((t) => powers.map((j) => t ** j)), powers.map((j) => 1 / (j + 1))],
    lower: [...powers.map(() => -1e9), ...nodes.map((t) => Math.abs(t - 0.4)), -INF],
    upper: [...powers.map(() => 1e9), ...nodes.map(() => INF), INF],
    x: powers.map(() => 0),
    ...LINEAR,
    iobj: points + 1,
  };
}
