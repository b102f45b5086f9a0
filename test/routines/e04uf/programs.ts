// Test programs, and an independent measure of optimality.
import { seededRandom } from '../../random.js';
import type { Program, Result, Smooth } from './drivers.js';

/** A function from formulas for its value and its gradient. */
export function smooth(value: (...x: number[]) => number, gradient: (...x: number[]) => number[] = () => []): Smooth {
  return (x, g) => {
    g.set(gradient(...x));
    return value(...x);
  };
}

export const HS71 = {
  x: [1, 5, 5, 1],
  bl: [1, 1, 1, 1, -1e25, -1e25, 25],
  bu: [5, 5, 5, 5, 20, 40, 1e25],
  a: [[1, 1, 1, 1]],
  objective: smooth(
    (p, q, r, s) => p * s * (p + q + r) + r,
    (p, q, r, s) => [s * (2 * p + q + r), p * s, p * s + 1, p * (p + q + r)],
  ),
  constraints: [
    smooth(
      (p, q, r, s) => p * p + q * q + r * r + s * s,
      (...x) => x.map((value) => 2 * value),
    ),
    smooth(
      (p, q, r, s) => p * q * r * s,
      (p, q, r, s) => [q * r * s, p * r * s, p * q * s, p * q * r],
    ),
  ],
} satisfies Program;

export const HS71_SOLUTION = [1, 4.7429996, 3.82115, 1.3794083];

export const ROSENBROCK: Program = {
  x: [-1.2, 1],
  objective: smooth(
    (u, v) => 100 * (v - u * u) ** 2 + (1 - u) ** 2,
    (u, v) => [-400 * u * (v - u * u) - 2 * (1 - u), 200 * (v - u * u)],
  ),
};

export function withoutDerivatives(program: Program): Program {
  const hidden =
    (f: Smooth): Smooth =>
    (x) =>
      f(x, new Float64Array(x.length));
  return { ...program, objective: hidden(program.objective), constraints: program.constraints?.map(hidden) };
}

/** The same program, which notes each point at which its objective is evaluated. */
export function recording(program: Program) {
  const points: number[][] = [];
  const objective: Smooth = (x, gradient) => {
    points.push([...x]);
    return program.objective(x, gradient);
  };
  return { ...program, objective, points };
}

export function distance(x: ArrayLike<number>, y: ArrayLike<number>) {
  return Math.max(...Array.from(y, (value, j) => Math.abs(value - x[j])));
}

/**
 * A strictly convex program built around a known solution and multipliers. The nonlinear constraints are dense convex
 * quadratics; about half of all the constraints are active; the start is infeasible.
 */
export function plantedProgram(seed: number, { n, nclin, ncnln }: { n: number; nclin: number; ncnln: number }) {
  const random = seededRandom(seed);
  const vector = () => Array.from({ length: n }, () => 2 * random() - 1);
  const solution = vector();
  const [bl, bu, pull] = [[] as number[], [] as number[], Array<number>(n).fill(0)];
  const bound = (normal: number[], value: number, share: number, linear: boolean) => {
    const active = random() < share;
    const multiplier = active ? 0.1 + random() : 0;
    normal.forEach((element, j) => (pull[j] -= multiplier * element));
    bu.push(active ? value : value + 0.1 + random());
    bl.push(linear ? value - 1 - random() : -Infinity);
  };
  solution.forEach((value, j) =>
    bound(
      solution.map((_, k) => Number(k === j)),
      value,
      0.25,
      true,
    ),
  );
  const a = Array.from({ length: nclin }, vector);
  for (const row of a)
    bound(
      row,
      row.reduce((sum, value, j) => sum + value * solution[j], 0),
      0.6,
      true,
    );
  const constraints = Array.from({ length: ncnln }, (): Smooth => {
    const [normal, curvature] = [vector(), vector().map((value) => Math.abs(value) / Math.sqrt(n))];
    bound(normal, 0, 0.6, false);
    return (x, gradient) => {
      let sum = 0;
      for (let j = 0; j < n; j++) {
        const d = x[j] - solution[j];
        sum += d * (normal[j] + curvature[j] * d);
        gradient[j] = normal[j] + 2 * curvature[j] * d;
      }
      return sum;
    };
  });
  const weights = vector().map((value) => 10 ** value);
  const objective: Smooth = (x, gradient) => {
    let sum = 1;
    for (let j = 0; j < n; j++) {
      const d = x[j] - solution[j];
      sum += pull[j] * d + weights[j] * (Math.cosh(d) - 1);
      gradient[j] = pull[j] + weights[j] * Math.sinh(d);
    }
    return sum;
  };
  return { x: vector(), bl, bu, a, objective, constraints, solution, optimum: 1 };
}

/** The largest error in feasibility, stationarity and complementarity, from the program's own functions. */
export function optimalityError({ bl, bu, a = [], objective, constraints = [] }: Program, { x, clamda }: Result) {
  const residual = new Float64Array(x.length);
  const scale = 1 + Math.abs(objective(x, residual)) + Math.hypot(...residual);
  const unit = (j: number) => Array.from(x, (_, k) => Number(k === j));
  const linear = (row: number[]) =>
    smooth(
      (...at) => row.reduce((sum, value, j) => sum + value * at[j], 0),
      () => row,
    );
  let worst = 0;
  [...[...Array.from(x, (_, j) => unit(j)), ...a].map(linear), ...constraints].forEach((f, k) => {
    const normal = new Float64Array(x.length);
    const value = f(x, normal);
    const [below, above] = [value - (bl?.[k] ?? -Infinity), (bu?.[k] ?? Infinity) - value];
    normal.forEach((element, j) => (residual[j] -= clamda[k] * element));
    worst = Math.max(worst, -below, -above, (Math.abs(clamda[k]) * Math.min(1, clamda[k] > 0 ? below : above)) / scale);
  });
  return Math.max(worst, Math.hypot(...residual) / scale);
}
