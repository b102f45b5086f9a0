// Runs on the page or in a worker: every example, and one solve that is large enough for the SIMD kernels.
import { validateExample } from '../../cli/validate/comparison.js';
import { EXAMPLES } from '../../routines/examples.generated.js';
import { attachUnit, e04dg, e04dja, e04wb, ref, x04acf } from '../../routines/index.js';
import { simdAvailable } from '../../src/kernels/kernel-set.js';

function largeSolve() {
  const [, lwsav, iwsav, rwsav] = e04wb('e04dg');
  const log: string[] = [];
  attachUnit(6, { write: (line) => log.push(line) });
  attachUnit(10, { text: 'Begin\n Print Level = 5\n Iteration Limit = 5\nEnd' });
  e04dja(10, lwsav, iwsav, rwsav, ref(0));
  const start = Array.from({ length: 500 }, (_, i) => i / 100);
  const quartic = (x: Float64Array) => x.reduce((sum, t) => sum + t * t * (1 + t * t), 0);
  const { objf } = e04dg(
    (mode, n, x) => [mode, quartic(x), x.map((t) => 2 * t + 4 * t * t * t)],
    start,
    lwsav,
    iwsav,
    rwsav,
  );
  return { objf, log };
}

const ifail = ref(1);
x04acf(11, 'options.txt', 0, ifail);
const report = {
  matching: EXAMPLES.map(validateExample).flatMap(({ routine, ok }) => (ok ? routine : [])),
  large: largeSolve(),
  simd: simdAvailable(),
  openingAFile: ifail.value,
};

if (typeof document === 'undefined') postMessage(report);
else Object.assign(globalThis, { report });
