import 'fmin';
import { e04dg, e04dk, e04wb } from '../../../routines/index.js';
import { randomVector, seededRandom } from '../../random.js';
import type { Benchmark } from '../benchmark.js';

type Smooth = (x: ArrayLike<number>, gradient: Float64Array | number[]) => number;

const rosenbrock: Smooth = (x, gradient) => {
  let value = 0;
  for (let i = 0; i < x.length; i += 2) {
    const valley = x[i + 1] - x[i] * x[i];
    value += 100 * valley * valley + (1 - x[i]) ** 2;
    gradient[i] = -400 * x[i] * valley - 2 * (1 - x[i]);
    gradient[i + 1] = 200 * valley;
  }
  return value;
};

/** A chain of quartic springs, each also tied to the origin with a stiffness from 1 to 100. */
const springs: Smooth = (x, gradient) => {
  let value = 0;
  for (let i = 0; i < x.length; i++) {
    const stiffness = 1 + (99 * i) / x.length;
    const stretch = i > 0 ? x[i] - x[i - 1] : 0;
    const force = 4 * stretch * stretch * stretch + 20 * stretch;
    value += stiffness * x[i] * x[i] + stretch * stretch * (stretch * stretch + 10);
    gradient[i] = 2 * stiffness * x[i] + force;
    if (i > 0) gradient[i - 1] -= force;
  }
  return value;
};

function withE04dg(f: Smooth, start: Float64Array): number {
  const [, ...fresh] = e04wb('e04dg');
  const [lwsav, iwsav, rwsav] = e04dk('Iteration Limit = 10000', fresh[0], fresh[1], fresh[2]);
  const gradient = new Float64Array(start.length);
  const { objf, ifail } = e04dg((mode, n, x) => [mode, f(x, gradient), gradient], start, lwsav, iwsav, rwsav);
  return ifail === 0 ? objf : NaN;
}

export const benchmark: Benchmark = {
  title: 'Unconstrained minimization (e04dg)',
  families: () =>
    Object.entries({ Rosenbrock: rosenbrock, 'chain of springs': springs }).map(([name, f]) => ({
      name,
      scales: [10, 100, 1000, 10_000, 100_000],
      tenfold: [100_000, 1_000_000],
      make(size) {
        const start = randomVector(size, seededRandom(size));
        // fmin exports nothing to an import; it sets a global.
        const fmin = () => (globalThis as any).fmin.conjugateGradient(f, Array.from(start), { maxIterations: 2000 }).fx;
        return { size, ours: () => withE04dg(f, start), peers: { fmin }, expected: 0 };
      },
    })),
};
