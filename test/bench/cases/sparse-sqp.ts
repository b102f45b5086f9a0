// npm has no solver for sparse nonlinear programs, so the peer is this package without WebAssembly.
import { e04uga, e04uja, e04wbf, ref } from '../../../routines/index.js';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { cart, catenary, membrane } from '../../src/sparse-sqp/large-programs.js';
import { build, type Program } from '../../src/sparse-sqp/program.js';
import { entropy, hs71, pendulum } from '../../src/sparse-sqp/programs.js';
import type { Benchmark, Case, Run } from '../benchmark.js';

const OPTIONS = ['Superbasics Limit = 2000', 'Iteration Limit = 1000000'];

function runOf(program: Program): Run {
  const problem = build(program);
  const { n, m, nonlinearRows, objectiveVariables, jacobianVariables, values } = problem;
  const [ha, ka] = [problem.rowIndex, problem.columnStart].map((indices) => indices.map((index) => index + 1));
  const size = 10_000 + 200 * (n + m) + n * Math.min(n, 2000);
  const [iz, z, value] = [new Int32Array(size), new Float64Array(size), new Float64Array(1)];
  const save = [new Uint8Array(20), new Int32Array(550), new Float64Array(550)] as const;
  e04wbf('E04UGA', [''], 1, save[0], 20, save[1], 550, save[2], 550, ref(0));
  for (const option of OPTIONS) e04uja(option, ...save, ref(0));
  return () => {
    const [xs, clamda, istate, obj] = [new Float64Array(n + m), new Float64Array(n + m), new Int32Array(n + m), ref(0)];
    xs.set(program.x0);
    // prettier-ignore
    e04uga(
      (mode, ncnln, njnln, nnzjac, x, f, fjac) => void problem.constraints(x, f, fjac, 'both'),
      (mode, nonln, x, objf, objgrd) => void (problem.objective(x, value, objgrd, 'both'), (objf.value = value[0])),
      n, m, nonlinearRows, objectiveVariables, jacobianVariables, m, values.length, values.slice(), ha, ka,
      problem.lower, problem.upper, 'C', 1, [''], ref(0), xs, istate, clamda, ref(0), ref(0), ref(0), ref(0), obj,
      iz, size, z, size, undefined, undefined, ...save, ref(0),
    );
    return obj.value;
  };
}

function caseOf(program: Program): Case {
  const ours = runOf(program);
  const size = program.x0.length;
  return { size, ours, peers: size < 1000 ? { twin: () => withoutSimd(ours) } : {} };
}

export const benchmark: Benchmark = {
  title: 'Sparse SQP (e04ug, nag_nlp_sparse_sol, snopt)',
  families: () => [
    { name: 'Hock-Schittkowski 71', scales: [4], make: () => caseOf(hs71) },
    {
      name: 'control of a pendulum',
      scales: [30, 100, 300, 1000],
      tenfold: [200, 2000],
      make: (steps) => caseOf(pendulum(steps)),
    },
    { name: 'control of a cart', scales: [100, 300, 1000], tenfold: [200, 2000], make: (steps) => caseOf(cart(steps)) },
    { name: 'hanging chain', scales: [50, 150, 450], tenfold: [50, 500], make: (links) => caseOf(catenary(links)) },
    { name: 'loaded membrane', scales: [15, 30, 60], tenfold: [20, 63], make: (side) => caseOf(membrane(side)) },
    { name: 'greatest entropy', scales: [100, 300, 1000], tenfold: [200, 2000], make: (n) => caseOf(entropy(n)) },
  ],
};
