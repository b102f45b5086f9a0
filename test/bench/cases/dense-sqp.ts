import { seededRandom } from '../../random.js';
import { solveByCallbacks, solveByRequests, solveSquares } from '../../routines/e04uf/drivers.js';
import { HS71, plantedProgram } from '../../routines/e04uf/programs.js';
import type { Benchmark, Case } from '../benchmark.js';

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

/** Programs with a known optimum, and these shares of n in linear and nonlinear constraints. */
const planted =
  (linear: number, nonlinear: number) =>
  (n: number): Case => {
    const program = plantedProgram(n, { n, nclin: linear * n, ncnln: nonlinear * n });
    return { size: n, ours: () => objectiveOf(solveByCallbacks(program)), expected: program.optimum };
  };

export const benchmark: Benchmark = {
  title: 'Dense SQP (e04uf, e04uc, e04us)',
  families: () => [
    {
      name: 'the example, with e04ufa',
      scales: [4],
      make: (size) => ({ size, ours: () => objectiveOf(solveByRequests(HS71)), expected: 17.0140173 }),
    },
    { name: 'n/2 nonlinear constraints', scales: [20, 100, 250, 500], tenfold: [100, 1000], make: planted(0, 0.5) },
    { name: 'n/2 linear constraints', scales: [20, 100, 500], tenfold: [100, 1000], make: planted(0.5, 0) },
    { name: 'bounds alone', scales: [20, 100, 1000], make: planted(0, 0) },
    {
      name: 'a fit of Gaussian peaks',
      scales: [2, 10, 40],
      tenfold: [20, 200],
      make(peaks) {
        const fit = peakFit(peaks);
        return { size: 3 * peaks, ours: () => objectiveOf(solveSquares(fit)), expected: 0 };
      },
    },
  ],
};
