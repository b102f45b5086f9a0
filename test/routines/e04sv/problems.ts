// Seeded problems, most with a known optimal value.
import { seededRandom } from '../../random.js';
import type { Entry, Inequality, Problem } from './calls.js';

export type Known = Problem & { optimum: number };

export const range = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
export const identity = (order: number, value = 1): Entry[] => range(order).map((i) => [i, i, value]);

export function upperTriangle(order: number, element: (i: number, j: number) => number): Entry[] {
  return range(order)
    .flatMap((j) => range(j).map((i): Entry => [i, j, element(i, j)]))
    .filter(([, , value]) => value !== 0);
}

/** The Lovász number of a graph. */
export function theta(order: number, edges: number[][]): Problem {
  const linear = [upperTriangle(order, () => 1), identity(order), ...edges.map(([i, j]): Entry[] => [[i, j, 1]])];
  return { n: edges.length + 1, c: [1, ...edges.map(() => 0)], matrices: [{ order, linear }] };
}

const cycle = (order: number) => range(order).map((i) => (i < order ? [i, i + 1] : [1, order]));

export function thetaOfOddCycle(order: number): Known {
  const cosine = Math.cos(Math.PI / order);
  return { ...theta(order, cycle(order)), optimum: (order * cosine) / (1 + cosine) };
}

/** The dual of the relaxation of a graph's largest cut: the least trace of a diagonal matrix above Laplacian / 4. */
export function maxCut(order: number, edges: number[][]): Problem {
  const degrees = new Array<number>(order).fill(0);
  for (const end of edges.flat()) degrees[end - 1]++;
  const laplacian = [
    ...degrees.map((degree, i): Entry => [i + 1, i + 1, degree / 4]),
    ...edges.map(([i, j]): Entry => [i, j, -0.25]),
  ];
  return {
    n: order,
    c: degrees.map(() => 1),
    matrices: [{ order, linear: [laplacian, ...identity(order).map((entry) => [entry])] }],
  };
}

export function maxCutOfOddCycle(order: number): Known {
  return { ...maxCut(order, cycle(order)), optimum: (order * (1 + Math.cos(Math.PI / order))) / 2 };
}

export function randomEdges(order: number, count: number, seed: number): number[][] {
  const random = seededRandom(seed);
  return upperTriangle(order, () => Number(random() < (2 * count) / (order * (order - 1))))
    .filter(([i, j]) => i < j)
    .map(([i, j]) => [i, j]);
}

export interface Shape {
  n: number;
  orders?: number[];
  rows?: number;
  bounds?: boolean;
  quadratic?: boolean;
  /** The share of the elements of each matrix that are not zero. */
  density?: number;
}

/** A convex problem that is built around a chosen solution and multipliers. Some of its limits are equalities. */
export function planted({ n, orders = [], rows = 0, bounds, quadratic, density = 1 }: Shape, seed: number): Known {
  const random = seededRandom(seed);
  const signed = () => 2 * random() - 1;
  const sparse = () => (random() < density ? signed() : 0);
  const x = range(n).map(() => 2 * signed());
  const c = x.map(() => 0);

  const limitsOf = (count: number, entries: Entry[]) => {
    const values = new Array<number>(count).fill(0);
    for (const [i, j, value] of entries) values[i - 1] += value * x[j - 1];
    const kinds = values.map(
      () => ['lower', 'upper', 'equal', 'range', 'range', 'above', 'free'][Math.floor(7 * random())],
    );
    const multipliers = kinds.map((kind) => ({ lower: random(), upper: -random(), equal: signed() })[kind] ?? 0);
    for (const [i, j, value] of entries) c[j - 1] += value * multipliers[i - 1];
    const gap = (kind: string, active: string, absent: string[]) =>
      kind === active || kind === 'equal' ? 0 : absent.includes(kind) ? Infinity : 0.1 + random();
    return {
      lower: values.map((value, i) => value - gap(kinds[i], 'lower', ['free', 'upper'])),
      upper: values.map((value, i) => value + gap(kinds[i], 'upper', ['free', 'above'])),
      entries,
    };
  };

  // The slack and the multiplier are diagonal in the basis of a reflection, with complementary supports.
  const inequalityOf = (order: number): Inequality => {
    const v = range(order).map(signed);
    const length = v.reduce((sum, value) => sum + value * value, 0);
    const reflect = (i: number, k: number) => Number(i === k + 1) - (2 * v[i - 1] * v[k]) / length;
    const spectrum = v.map(signed);
    const part = (sign: number) => (i: number, j: number) =>
      spectrum.reduce((sum, value, k) => sum + Math.max(0, sign * value) * reflect(i, k) * reflect(j, k), 0);
    const [slack, dual] = [1, -1].map((sign) => range(order).map((i) => range(order).map((j) => part(sign)(i, j))));
    const matrices = x.map((_, k) => (k === 0 ? identity(order) : upperTriangle(order, sparse)));
    matrices.forEach((entries, k) => {
      for (const [i, j, value] of entries) {
        slack[i - 1][j - 1] -= x[k] * value;
        c[k] += (i === j ? 1 : 2) * value * dual[i - 1][j - 1];
      }
    });
    return { order, linear: [upperTriangle(order, (i, j) => -slack[i - 1][j - 1]), ...matrices] };
  };

  const entries = range(rows)
    .flatMap((i) => range(n).map((j): Entry => [i, j, sparse()]))
    .filter(([, , value]) => value !== 0);
  const constraints = {
    bounds: bounds ? limitsOf(n, identity(n)) : undefined,
    rows: rows > 0 ? limitsOf(rows, entries) : undefined,
    matrices: orders.map(inequalityOf),
  };
  const column = (j: number): Entry[] => [...(j > 1 ? [[j - 1, j, signed()] as Entry] : []), [j, j, 2 + random()]];
  const h = quadratic ? range(n).flatMap(column) : [];
  let optimum = c.reduce((sum, value, j) => sum + value * x[j], 0);
  for (const [i, j, value] of h) {
    c[i - 1] -= value * x[j - 1];
    if (i !== j) c[j - 1] -= value * x[i - 1];
    optimum -= (i === j ? 0.5 : 1) * value * x[i - 1] * x[j - 1];
  }
  return { n, c, h, ...constraints, optimum };
}

/** The least largest eigenvalue of a matrix that is bilinear in n variables within [-1, 1]. The eigenvalue comes last. */
export function bilinearEigenvalue(n: number, order: number, seed: number): Problem {
  const random = seededRandom(seed);
  const matrix = () => upperTriangle(order, () => 2 * random() - 1);
  const bilinear = upperTriangle(n, () => 1).map(([i, j]) => ({ pair: [i, j] as [number, number], entries: matrix() }));
  const sides = (limit: number) => [...range(n).map(() => limit), limit * Infinity];
  return {
    n: n + 1,
    c: [...range(n).map(() => 0), 1],
    bounds: { lower: sides(-1), upper: sides(1) },
    matrices: [{ order, linear: [matrix(), ...range(n).map(matrix), identity(order)], bilinear }],
  };
}

/**
 * LQ control by static output feedback: the least trace of P >= 0 with (A + BKC)'P + P(A + BKC) + I + C'K'KC <= 0, for
 * one input and one output. Some gain K is stabilizing, but 0 often is not. K comes last.
 */
export function outputFeedback(order: number, seed: number): Problem {
  const random = seededRandom(seed);
  const vector = () => [0, ...range(order).map(() => 2 * random() - 1)];
  const [b, c, noise] = [vector(), vector(), [[], ...range(order).map(vector)]];
  const gain = 8 * random() - 4;
  const plant = (i: number, j: number) => noise[i][j] / order - Number(i === j) - gain * b[i] * c[j];
  const places = upperTriangle(order, () => 1);
  const lyapunov = (matrix: (i: number, j: number) => number, [p, q]: Entry) => {
    const half = (i: number, j: number) => (i === p ? matrix(q, j) : i === q ? matrix(p, j) : 0);
    return upperTriangle(order, (i, j) => -half(i, j) - half(j, i));
  };
  const n = places.length + 1;
  const bilinear: Inequality['bilinear'] = places.map((place, k) => ({
    pair: [k + 1, n],
    entries: lyapunov((i, j) => b[i] * c[j], place),
  }));
  bilinear.push({ pair: [n, n], entries: upperTriangle(order, (i, j) => -c[i] * c[j]) });
  return {
    n,
    c: [...places.map(([i, j]) => Number(i === j)), 0],
    matrices: [
      { order, linear: [identity(order), ...places.map((place) => lyapunov(plant, place))], bilinear },
      { order, linear: [[], ...places.map((place) => [place])] },
    ],
  };
}

/**
 * The dual of a truss's least compliance: minimize t - 2 z_1 with [y, b'z; b'z, t] >= 0 for each bar b, and y <= 1. All the
 * constraints are multiplied by `unit`.
 */
export function truss(freedoms: number, seed: number, unit = 1): Problem {
  const random = seededRandom(seed);
  const bars = range(2 * freedoms);
  const strains = range(freedoms).map(() => bars.map((k): Entry => [2 * k - 1, 2 * k, unit * (2 * random() - 1)]));
  const diagonal = (back: number) => bars.map((k): Entry => [2 * k - back, 2 * k - back, unit]);
  const order = 2 * bars.length + 1;
  const cap: Entry = [order, order, -unit];
  return {
    n: freedoms + 2,
    c: [1, 0, ...range(freedoms).map((j) => (j === 1 ? -2 : 0))],
    matrices: [{ order, linear: [[cap], diagonal(0), [...diagonal(1), cap], ...strains] }],
  };
}

/** The least t with [t, 1; 1, y] >= 0 is 0, as y grows without end. Here t = x1 + x2 and y = x1 - x2. */
export const UNATTAINED: Known = {
  n: 2,
  c: [1, 1],
  matrices: [
    {
      order: 2,
      linear: [
        [[1, 2, -1]],
        identity(2),
        [
          [1, 1, 1],
          [2, 2, -1],
        ],
      ],
    },
  ],
  optimum: 0,
};

/** The same problem in the variables x_j / factors[j], taken in the given order, with its objective times `weight`. */
export function transformed(problem: Problem, order: number[], factors: number[], weight = 1): Problem {
  const { n, c, h = [], bounds, rows, matrices = [] } = problem;
  const place = range(n).map((j) => order.indexOf(j - 1) + 1);
  const pick = (values: number[], power: number) => order.map((j) => values[j] * factors[j] ** power);
  return {
    n,
    c: c && pick(c, 1).map((value) => weight * value),
    h: h.map(([i, j, value]) => [
      Math.min(place[i - 1], place[j - 1]),
      Math.max(place[i - 1], place[j - 1]),
      weight * value * factors[i - 1] * factors[j - 1],
    ]),
    bounds: bounds && { lower: pick(bounds.lower, -1), upper: pick(bounds.upper, -1) },
    rows: rows && { ...rows, entries: rows.entries.map(([i, j, value]) => [i, place[j - 1], value * factors[j - 1]]) },
    matrices: matrices.map((matrix) => ({
      ...matrix,
      linear: [
        matrix.linear[0],
        ...order.map((j) => matrix.linear[j + 1].map(([a, b, value]): Entry => [a, b, value * factors[j]])),
      ],
    })),
  };
}
