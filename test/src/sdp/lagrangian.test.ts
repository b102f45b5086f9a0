// The gradient and the Hessian of the augmented Lagrangian against central differences, by every route through the code.
import { describe, expect, test } from 'vitest';
import { dataOf } from '../../../routines/e04ra/handle.js';
import { optionsOf } from '../../../routines/e04sv/options.js';
import { engineSettings } from '../../../routines/e04sv/settings.js';
import { withArena } from '../../../src/kernels/arena.js';
import { BY_ENTRIES, BY_PRODUCTS, BY_TERMS } from '../../../src/kernels/hessian-plan.js';
import { Tally } from '../../../src/kernels/storage.js';
import { analyse } from '../../../src/sdp/analysis.js';
import { HessianProduct } from '../../../src/sdp/hessian-product.js';
import { AugmentedLagrangian } from '../../../src/sdp/lagrangian.js';
import { initialize } from '../../../src/sdp/start.js';
import { Statistics } from '../../../src/sdp/statistics.js';
import { randomVector, seededRandom } from '../../random.js';
import { define, type Problem } from '../../routines/e04sv/calls.js';
import {
  bilinearEigenvalue,
  maxCutOfOddCycle,
  planted,
  thetaOfOddCycle,
  upperTriangle,
} from '../../routines/e04sv/problems.js';

const STEP = 1e-5;

function withRankOne(): Problem {
  const problem = thetaOfOddCycle(9);
  problem.matrices![0].linear[2] = upperTriangle(9, (i, j) => (-(i - 4) * (j - 4)) / 16);
  return problem;
}

const PROBLEMS: Record<string, Problem> = {
  'single entries': thetaOfOddCycle(11),
  'a matrix of rank one': withRankOne(),
  'dense matrices': planted({ n: 7, orders: [22] }, 1),
  'many small blocks, bounds and rows': planted(
    { n: 9, orders: [2, 3, 1, 5], rows: 6, bounds: true, quadratic: true, density: 0.4 },
    2,
  ),
  'dense rows': planted({ n: 18, rows: 80, quadratic: true }, 3),
  'a sparse block': maxCutOfOddCycle(53),
  'bilinear terms': bilinearEigenvalue(3, 5, 4),
  'a bilinear scalar inequality': bilinearEigenvalue(3, 1, 5),
};

function analysed(problem: Problem, options: string[] = []) {
  const data = dataOf(define(problem, options).value)!;
  const settings = engineSettings(data, optionsOf(data.options));
  return { settings, analysis: analyse(data, settings) };
}

/** At a random point, with multipliers that are not multiples of the identity. */
function derivatives(problem: Problem, options: string[], simd: boolean) {
  const { settings, analysis } = analysed(problem, options);
  const [tally, statistics] = [new Tally(), new Statistics(undefined)];
  new HessianProduct(new AugmentedLagrangian(analysis, statistics, 1, tally), tally);
  return withArena({ ...tally.request, simd }, (arena) => {
    const lagrangian = new AugmentedLagrangian(analysis, statistics, 1, arena);
    const { point, hessian, blocks } = lagrangian;
    expect(initialize(lagrangian, settings, randomVector(problem.n, seededRandom(9)), {})).toBe(true);
    const at = (j: number, step: number) => {
      const before = point.x[j];
      point.x[j] += step;
      const value = lagrangian.evaluate();
      lagrangian.differentiate();
      point.x[j] = before;
      return { value, gradient: [...point.gradient] };
    };
    at(0, 0);
    for (const block of blocks) block.updateMultiplier(0.3, 0);
    const variables = [...analysis.model.variables.keys()];
    const sides = variables.map((j) => [at(j, STEP), at(j, -STEP)]);
    const { gradient } = at(0, 0);
    lagrangian.assembleHessian();
    const slots = (i: number, j: number) => [i, j, hessian.system.slot(i, j)];
    const elements = variables
      .flatMap((i) => variables.map((j) => slots(i, j)))
      .map(([i, j, slot]) => ({
        exact: hessian.system.values[slot],
        difference: (sides[j][0].gradient[i] - sides[j][1].gradient[i]) / (2 * STEP),
      }));
    const [vector, product] = [randomVector(variables.length, seededRandom(3)), new Float64Array(variables.length)];
    if (analysis.linear && !analysis.layouts.some(({ pattern }) => pattern))
      new HessianProduct(lagrangian, arena).multiply(vector, product);
    const along = (i: number) =>
      sides.reduce((sum, [up, down], j) => sum + vector[j] * (up.gradient[i] - down.gradient[i]), 0);
    return {
      product: variables.map((i) => ({ exact: product[i], difference: along(i) / (2 * STEP) })),
      gradient: variables.map((j) => ({
        exact: gradient[j],
        difference: (sides[j][0].value - sides[j][1].value) / (2 * STEP),
      })),
      // A sparse Hessian has no place for an element that is always zero.
      hessian: analysis.hessianPattern ? elements.filter(({ difference }) => difference !== 0) : elements,
    };
  });
}

function relativeError(pairs: { exact: number; difference: number }[]): number {
  return (
    Math.max(...pairs.map(({ exact, difference }) => Math.abs(exact - difference))) /
    Math.max(...pairs.map(({ exact }) => Math.abs(exact)))
  );
}

describe.each(Object.keys(PROBLEMS))('%s', (name) => {
  test.each(['Hessian Density = Dense', 'Hessian Density = Sparse', 'Preference = Memory'])('%s', (option) => {
    const found = derivatives(PROBLEMS[name], [option], true);
    expect(relativeError(found.gradient)).toBeLessThan(1e-6);
    expect(relativeError(found.hessian)).toBeLessThan(1e-6);
    expect(derivatives(PROBLEMS[name], [option], false)).toEqual(found);
  });
});

test('the product with a vector needs no Hessian', () => {
  const problem = planted({ n: 9, orders: [2, 3, 1, 5], rows: 6, bounds: true, density: 0.4 }, 2);
  expect(relativeError(derivatives(problem, [], true).product)).toBeLessThan(1e-6);
});

test('those problems use every formula, and Preference = Memory leaves out the dense one', () => {
  const formulas = (options: string[]) => {
    const recipes = Object.values(PROBLEMS).flatMap((problem) => analysed(problem, options).analysis.recipes);
    return withArena(
      { reals: 100_000, arrays: 1000, simd: false },
      (arena) => new Set(recipes.flatMap((recipe) => [...recipe.store(arena, arena.integers(0)).formulas])),
    );
  };
  expect(formulas([])).toEqual(new Set([BY_ENTRIES, BY_TERMS, BY_PRODUCTS]));
  expect(formulas(['Preference = Memory'])).toEqual(new Set([BY_ENTRIES, BY_TERMS]));
  expect(analysed(PROBLEMS['a sparse block']).analysis.layouts[0].pattern).toBeDefined();
});
