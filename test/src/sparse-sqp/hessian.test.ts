import { describe, expect, it } from 'vitest';
import { dot } from '../../../src/kernels/vector.js';
import { FullHessian } from '../../../src/sparse-sqp/hessian/full.js';
import type { Hessian } from '../../../src/sparse-sqp/hessian/hessian.js';
import { LimitedHessian } from '../../../src/sparse-sqp/hessian/limited.js';
import { QuadraticRows } from '../../../src/sparse-sqp/hessian/rows.js';
import { Model, Point } from '../../../src/sparse-sqp/model.js';
import { randomVector, seededRandom } from '../../random.js';
import { build, element } from './program.js';
import { circle, product, range } from './programs.js';

const SIZE = 120;

function times(hessian: Hessian, v: Float64Array) {
  const product = new Float64Array(SIZE);
  hessian.multiply(v, product);
  return product;
}

const distance = (a: Float64Array, b: Float64Array) => Math.max(...a.map((value, j) => Math.abs(value - b[j])));

describe.each([
  ['full', () => new FullHessian(SIZE)],
  ['limited', () => new LimitedHessian(SIZE, 40)],
])('a Hessian with %s memory', (_, create) => {
  it('meets the secant equation, and stays symmetric and positive definite', () => {
    const [hessian, random] = [create(), seededRandom(1)];
    for (let k = 0; k < 40; k++) {
      const [s, u, v] = [0, 1, 2].map(() => randomVector(SIZE, random));
      const y = s.map((value, j) => (3 + (j % 5)) * value - (s[j - 1] ?? 0) - (s[j + 1] ?? 0));
      hessian.update(s, y);
      expect(distance(times(hessian, s), y)).toBeLessThan(1e-10);
      expect(dot(SIZE, u, times(hessian, v))).toBeCloseTo(dot(SIZE, v, times(hessian, u)), 10);
      expect(dot(SIZE, u, times(hessian, u))).toBeGreaterThan(0);
    }
    hessian.release();
  });

  it('can be scaled, cut down to a diagonal, and made the identity', () => {
    const [hessian, random] = [create(), seededRandom(2)];
    const [s, v] = [randomVector(SIZE, random), randomVector(SIZE, random)];
    hessian.update(
      s,
      s.map((value, j) => (1 + j) * value),
    );
    const before = times(hessian, v);
    hessian.scale(4);
    expect(
      distance(
        times(hessian, v),
        before.map((value) => 4 * value),
      ),
    ).toBeLessThan(1e-10);
    hessian.keepDiagonal();
    expect(
      times(
        hessian,
        v.map((_, j) => Number(j === 7)),
      ).filter((value) => value !== 0),
    ).toHaveLength(1);
    hessian.forget();
    expect([hessian.updates, times(hessian, v)]).toEqual([0, v]);
    hessian.release();
  });
});

it('learns a diagonal matrix in a few limited-memory updates', () => {
  const [hessian, random] = [new LimitedHessian(SIZE, 20), seededRandom(3)];
  const exact = (v: Float64Array) => v.map((value, j) => (1 + j) * value);
  for (let k = 0; k < 3; k++) {
    const s = randomVector(SIZE, random);
    hessian.update(s, exact(s));
  }
  const v = randomVector(SIZE, random);
  expect(distance(times(hessian, v), exact(v))).toBeLessThan(1e-8);
  hessian.release();
});

it('learns the Hessians of quadratic rows, and keeps those that are convex and not diagonal', () => {
  const gap = element([0, 1], (x, y) => [(x - y) ** 2, 2 * (x - y), 2 * (y - x)]);
  const quartic = element([0, 1], (x, y) => [(x - y) ** 4, 4 * (x - y) ** 3, 4 * (y - x) ** 3]);
  const rows = [gap, gap, circle, product, quartic].map((one) => ({ element: one }));
  const model = new Model(build({ x0: [0, 0], rows }));
  const [learner, random] = [new QuadraticRows(model), seededRandom(4)];
  const points = range(6).map(() => {
    const point = new Point(model);
    point.x.set(randomVector(2, random));
    model.problem.constraints(point.x, point.constraints, point.jacobian, 'both');
    return point;
  });
  const [pi, scales] = [Float64Array.of(-3, 5, -1, -1, -1), Float64Array.of(1, 2)];
  for (let k = 1; k < points.length; k++) learner.learn(points[k - 1], points[k], pi, scales);
  const column = new Float64Array(2);
  learner.coupling.addProduct(1, Float64Array.of(0, 1), column);
  expect([...column]).toEqual([expect.closeTo(-12, 8), expect.closeTo(24, 8)]);
});
