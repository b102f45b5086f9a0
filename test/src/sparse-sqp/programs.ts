// Programs with known answers. The numbered ones are from W. Hock and K. Schittkowski, Test Examples for Nonlinear
// Programming Codes (1981).
import { seededRandom } from '../../random.js';
import { dense, element, equal, type Element, type Program, type Row } from './program.js';

export const range = (length: number) => Array.from({ length }, (_, j) => j);

/** weight (x_j - centre)^2 */
export const square = (j: number, centre = 0, weight = 1): Element =>
  element([j], (x) => [weight * (x - centre) ** 2, 2 * weight * (x - centre)]);

export const circle = element([0, 1], (x, y) => [x * x + y * y, 2 * x, 2 * y]);
export const product = element([0, 1], (x, y) => [x * y, y, x]);

export const valley = (j: number): Element =>
  element([j, j + 1], (x, y) => [
    100 * (y - x * x) ** 2 + (1 - x) ** 2,
    -400 * x * (y - x * x) - 2 * (1 - x),
    200 * (y - x * x),
  ]);

export const rosenbrock: Program = { x0: [-1.2, 1], objective: [valley(0)] };

export const hs71: Program = {
  x0: [1, 5, 5, 1],
  lower: [1, 1, 1, 1],
  upper: [5, 5, 5, 5],
  objective: [
    element([0, 1, 2, 3], (a, b, c, d) => [a * d * (a + b + c), d * (2 * a + b + c), a * d, a * d, a * (a + b + c)]),
  ],
  cost: [0, 0, 1],
  rows: [
    {
      element: element([0, 1, 2, 3], (...x) => [x.reduce((s, v) => s + v * v, 0), ...x.map((v) => 2 * v)]),
      ...equal(40),
    },
    {
      element: element([0, 1, 2, 3], (a, b, c, d) => [a * b * c * d, b * c * d, a * c * d, a * b * d, a * b * c]),
      lower: 25,
    },
    { linear: dense(1, 1, 1, 1), upper: 20 },
  ],
};
export const HS71_MINIMUM = 17.0140173;

/** Three of its rows have values near 1e6, against a violation limit of 10. */
export const hs106: Program = {
  x0: [5000, 5000, 5000, 200, 350, 150, 225, 425],
  lower: [100, 1000, 1000, 10, 10, 10, 10, 10],
  upper: [1e4, 1e4, 1e4, 1000, 1000, 1000, 1000, 1000],
  cost: [1, 1, 1],
  rows: [
    {
      element: element([0, 5], (a, f) => [a * f, f, a]),
      linear: [
        [3, -833.33252],
        [0, -100],
      ],
      lower: -83333.333,
    },
    {
      element: element([1, 6, 3], (b, g, d) => [b * (g - d), g - d, b, -b]),
      linear: [
        [4, -1250],
        [3, 1250],
      ],
      lower: 0,
    },
    { element: element([2, 7, 4], (c, h, e) => [c * (h - e), h - e, c, -c]), linear: [[4, 2500]], lower: 1_250_000 },
    { linear: dense(0, 0, 0, 0.0025, 0, 0.0025), upper: 1 },
    { linear: dense(0, 0, 0, -0.0025, 0.0025, 0, 0.0025), upper: 1 },
    { linear: dense(0, 0, 0, 0, -0.01, 0, 0, 0.01), upper: 1 },
  ],
};

/** A damped pendulum is brought to rest in `steps` steps of Euler's method. The variables are angles, rates and torques. */
export function pendulum(steps: number): Program {
  const h = 4 / steps;
  const [angle, rate, torque] = [0, 1, 2].map((block) => (k: number) => block * (steps + 1) + k);
  const x0 = new Array<number>(3 * steps + 2).fill(0);
  const bound = (sign: number) =>
    x0.map((_, j) => (j === angle(0) ? 2 : j === rate(0) ? 0 : sign * (j < torque(0) ? Infinity : 0.8)));
  const gravity = (k: number) => element([angle(k)], (a) => [h * Math.sin(a), h * Math.cos(a)]);
  return {
    x0,
    lower: bound(-1),
    upper: bound(1),
    objective: x0.map((_, j) => square(j, 0, h)),
    rows: [
      ...range(steps).map((k): Row => ({
        element: gravity(k),
        linear: [
          [rate(k + 1), 1],
          [rate(k), 0.1 * h - 1],
          [torque(k), -h],
        ],
        ...equal(0),
      })),
      ...range(steps).map((k): Row => ({
        linear: [
          [angle(k + 1), 1],
          [angle(k), -1],
          [rate(k), -h],
        ],
        ...equal(0),
      })),
    ],
  };
}

/** The distribution of greatest entropy relative to exp(-cost), on n points in groups of ten with given sums. */
export function entropy(n: number): Program {
  const random = seededRandom(n);
  return {
    x0: range(n).map(() => 1),
    lower: range(n).map(() => 1e-9),
    objective: range(n).map((j) => element([j], (x) => [x * Math.log(x), 1 + Math.log(x)])),
    cost: range(n).map(() => 4 * random()),
    rows: range(n / 10).map((i) => ({ linear: range(10).map((k) => [10 * i + k, 1] as const), ...equal(1 + i / n) })),
  };
}

/**
 * A random program in a box, feasible at a hidden point where many of its bounds are active. If `convex`, it has one
 * minimum; otherwise it has products of variables, and nonlinear equalities.
 */
export function randomProgram(seed: number, convex: boolean): Program {
  const random = seededRandom(seed);
  const signed = () => 2 * random() - 1;
  const pick = (count: number) => Math.floor(count * random());
  const n = 3 + pick(8);
  const hidden = range(n).map(() => 2 * signed());
  const slack = () => (random() < 0.5 ? 0 : random());
  const curved = range(pick(n)).map((): Row => {
    const first = pick(n);
    const [a, b, c] = [0.1 + random(), signed(), convex ? 0 : 2 * signed()];
    const at = (x: number, y: number) => [
      a * (x * x + y * y) + b * x + c * x * y,
      2 * a * x + b + c * y,
      2 * a * y + c * x,
    ];
    const of = [first, (first + 1 + pick(n - 1)) % n];
    const [value] = at(hidden[of[0]], hidden[of[1]]);
    return {
      element: element(of, at),
      ...(!convex && random() < 0.3 ? equal(value) : { upper: value + 0.05 + slack() }),
    };
  });
  const straight = range(pick(n)).map((): Row => {
    const linear = dense(...hidden.map(() => (random() < 0.5 ? 0 : Math.round(3 * signed()))));
    const value = linear.reduce((sum, [j, a]) => sum + a * hidden[j], 0);
    return { linear, ...(random() < 0.3 ? equal(value) : { lower: value - slack() }) };
  });
  const coupling = range(convex ? 0 : n - 1).map((j) =>
    element([j, j + 1], (x, y) => [Math.sin(x * y), y * Math.cos(x * y), x * Math.cos(x * y)]),
  );
  return {
    x0: hidden.map(() => 4 * signed()),
    lower: hidden.map((value) => value - 3 * slack()),
    upper: hidden.map((value) => value + 0.1 + 3 * random()),
    objective: [...range(n).map((j) => square(j, 3 * signed(), 0.1 + random())), ...coupling],
    cost: hidden.map(signed),
    rows: [...curved, ...straight],
  };
}
