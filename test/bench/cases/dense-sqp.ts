import { seededRandom } from '../../random.js';
import { solveByCallbacks, solveByRequests, solveSquares, type Program } from '../../routines/e04uf/drivers.js';
import { HS71, plantedProgram } from '../../routines/e04uf/programs.js';
import type { Benchmark } from '../benchmark.js';

const objectiveOf = ({ ifail, objf }: { ifail: number; objf: number }) => (ifail === 0 ? objf : NaN);

/** A sum of `peaks` Gaussians, to be recovered from 20 exact samples for each parameter. */
function peakFit(peaks: number) {
  const random = seededRandom(peaks);
  const truth = Array.from({ length: peaks }, (_, k) => [1 + random(), k + 0.5, 0.25 + 0.1 * random()]).flat();
  const times = Array.from({ length: 60 * peaks }, (_, i) => i / 60);
  const row = (x: ArrayLike<number>, i: number, gradient: Float64Array) => {
    let sum = 0;
    for (let k = 0; k < x.length; k += 3) {
      const z = (times[i] - x[k + 1]) / x[k + 2];
      const value = x[k] * (gradient[k] = Math.exp(-z * z));
      gradient[k + 2] = z * (gradient[k + 1] = (2 * z * value) / x[k + 2]);
      sum += value;
    }
    return sum;
  };
  const y = times.map((_, i) => row(truth, i, new Float64Array(truth.length)));
  return { x: truth.map((value) => value + 0.2 * (random() - 0.5)), y, row };
}

export const benchmark: Benchmark = {
  title: 'Dense SQP (e04uf, e04uc, e04us)',
  *cases() {
    yield {
      family: 'the example, with e04ufa',
      size: 4,
      ours: () => objectiveOf(solveByRequests(HS71)),
      expected: 17.0140173,
    };
    const families: [string, number[], (n: number) => Parameters<typeof plantedProgram>[1]][] = [
      ['n/2 nonlinear constraints', [20, 100, 250, 500], (n) => ({ n, nclin: 0, ncnln: n / 2 })],
      ['n/2 linear constraints', [20, 100, 500], (n) => ({ n, nclin: n / 2, ncnln: 0 })],
      ['bounds alone', [20, 100, 1000], (n) => ({ n, nclin: 0, ncnln: 0 })],
    ];
    for (const [family, sizes, shape] of families) {
      for (const size of sizes) {
        const program: Program & { optimum: number } = plantedProgram(size, shape(size));
        yield { family, size, ours: () => objectiveOf(solveByCallbacks(program)), expected: program.optimum };
      }
    }
    for (const peaks of [2, 10, 40]) {
      const fit = peakFit(peaks);
      yield {
        family: 'a fit of Gaussian peaks',
        size: 3 * peaks,
        ours: () => objectiveOf(solveSquares(fit)),
        expected: 0,
      };
    }
  },
};
