import { expect } from 'vitest';
import { e04dg, e04dk, e04wb } from '../../../routines/index.js';
import { capture } from '../../units.js';

export type Smooth = (x: Float64Array) => [value: number, gradient: ArrayLike<number>];

export const rosenbrock: Smooth = (x) => {
  const gradient = new Float64Array(x.length);
  let value = 0;
  for (let i = 0; i < x.length; i += 2) {
    const valley = x[i + 1] - x[i] ** 2;
    value += 100 * valley ** 2 + (1 - x[i]) ** 2;
    gradient[i] = -400 * x[i] * valley - 2 * (1 - x[i]);
    gradient[i + 1] = 200 * valley;
  }
  return [value, gradient];
};

export const rosenbrockStart = (n: number) => Array.from({ length: n }, (_, i) => (i % 2 ? 1 : -1.2));

export function saveArrays(options: string[]) {
  let [, lwsav, iwsav, rwsav] = e04wb('e04dg');
  for (const option of options) {
    let inform;
    [lwsav, iwsav, rwsav, inform] = e04dk(option, lwsav, iwsav, rwsav);
    expect(inform).toBe(0);
  }
  return [lwsav, iwsav, rwsav] as const;
}

/** Solves with the Toolbox form, and also gives what was printed and the points evaluated. */
export function minimize(f: Smooth, x: number[], ...options: string[]) {
  const points: Float64Array[] = [];
  const objfun = (mode: number, n: number, point: Float64Array): any => {
    points.push(point);
    return [mode, ...f(point)];
  };
  const { result, output, errors } = capture(() => e04dg(objfun, x, ...saveArrays(options)));
  return { ...result, output, errors, points };
}
