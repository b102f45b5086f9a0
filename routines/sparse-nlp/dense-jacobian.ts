// A Jacobian that the caller's function fills as a full matrix, by columns.
import { requireMemory } from '../../src/allocation.js';
import { forEachJacobianElement, type Model } from './model.js';

/** What a solve holds for each element: the matrix and its transpose, scaled copies, and Jacobians at several points. */
const BYTES_PER_ELEMENT = 96;

/** The same problem with every element of the Jacobian stored, in order of rows. Those that were absent are zero. */
export function withDenseJacobian(model: Model): Model {
  const { n, nonlinearRows, jacobianVariables } = model;
  let count = model.count + nonlinearRows * jacobianVariables;
  forEachJacobianElement(model, () => count--);
  requireMemory(BYTES_PER_ELEMENT * count);

  const [values, rows, starts] = [new Float64Array(count), new Int32Array(count), new Int32Array(n + 1)];
  let next = 0;
  for (let j = 0; j < n; j++) {
    const [top, height] = [next, j < jacobianVariables ? nonlinearRows : 0];
    starts[j] = top + 1;
    for (let i = 1; i <= height; i++) rows[next++] = i;
    for (let k = model.starts[j] - 1; k < model.starts[j + 1] - 1; k++) {
      const place = model.rows[k] <= height ? top + model.rows[k] - 1 : next++;
      rows[place] = model.rows[k];
      values[place] = model.values[k];
    }
  }
  starts[n] = count + 1;
  return { ...model, count, values, rows, starts };
}

/** Brings the Jacobian of `dense`, which `withDenseJacobian` made, back to the elements that `model` stores. */
export function gatherJacobian(model: Model, dense: Model): void {
  forEachJacobianElement(model, (k, i, j) => (model.values[k] = dense.values[dense.starts[j] - 1 + i]));
}
