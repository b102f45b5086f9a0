import { readFileSync } from 'node:fs';
import { e04nf, e04nh, e04wb } from '../../../routines/index.js';
import { capture } from '../../units.js';

export const EXAMPLE = JSON.parse(readFileSync('fixtures/examples/e04nf.json', 'utf8')).input;

/** The point nearest to (1, 2) with x + y <= 2, which is (0.5, 1.5). */
export const NEAREST = {
  a: [[1, 1]],
  bl: [-5, -5, -1e20],
  bu: [5, 5, 2],
  cvec: [-1, -2],
  h: [
    [1, 0],
    [0, 1],
  ],
  x: [0, 0],
};

export function saveArrays(options: string[]) {
  let [, lwsav, iwsav, rwsav] = e04wb('e04nf');
  for (const option of options) [lwsav, iwsav, rwsav] = e04nh(option, lwsav, iwsav, rwsav);
  return [lwsav, iwsav, rwsav] as const;
}

/** Calls e04nf, capturing its output. Unit 9 is there for a monitoring file. */
export function solve(problem: any, ...options: string[]) {
  const { a, bl, bu, cvec, h, qphess = null, istate = new Int32Array(bl.length), x, optional } = problem;
  const call = () => e04nf(a, bl, bu, cvec, h, qphess, istate, x, ...saveArrays(options), optional);
  const { result, output, errors, lines } = capture(call, [9]);
  const { iter, obj, ifail, user } = result;
  const vectors = { x: [...result.x], istate: [...result.istate], ax: [...result.ax], clamda: [...result.clamda] };
  return { ...vectors, iter, obj, ifail, user, output, errors, monitoring: lines[9].join('\n') };
}
