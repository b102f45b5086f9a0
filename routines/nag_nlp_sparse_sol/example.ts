// Two problems: a cubic under trigonometric equations and linear inequalities, and a product in a box.
import type { Computed } from '../examples.js';
import {
  nag_nlp_sparse_cntrl_init,
  nag_nlp_sparse_sol,
  ref,
  type NagNlpSparseControl,
  type NagNlpSparseKeywords,
} from '../index.js';

type Data = NagNlpSparseKeywords & { x: number[] };

const sine = (angle: number): number => 1000 * Math.sin(angle - 0.25);
const cosine = (angle: number): number => 1000 * Math.cos(angle - 0.25);

const objective = (x: Float64Array): number => 1e-6 * x[2] ** 3 + (2e-6 / 3) * x[3] ** 3;
const gradient = (x: Float64Array): number[] => [0, 0, 3e-6 * x[2] ** 2, 2e-6 * x[3] ** 2];
const constraints = ([u, v]: Float64Array): number[] => [
  sine(-u) + sine(-v),
  sine(u) + sine(u - v),
  sine(v) + sine(v - u),
];

/** By columns, in the order of the Jacobian's elements in the matrix. */
function jacobian([u, v]: Float64Array): number[] {
  return [
    -cosine(-u),
    cosine(u) + cosine(u - v),
    -cosine(v - u),
    -cosine(-v),
    -cosine(u - v),
    cosine(v) + cosine(v - u),
  ];
}

function withConstraints({ x, ...data }: Data): Computed {
  const [s, obj_f, nlin_lambda] = [new Float64Array(6), ref(0), new Float64Array(3)];
  nag_nlp_sparse_sol(x, s, obj_f, {
    ...data,
    nlin_lambda,
    obj_fun(first_call, final_call, x, continue_, finish, obj_f, obj_grad) {
      obj_f.value = objective(x);
      obj_grad?.set(gradient(x));
    },
    con_fun(first_call, final_call, x, continue_, finish, con_f, con_jac) {
      con_f.set(constraints(x));
      con_jac?.set(jacobian(x));
    },
  });
  return { '1: x': x, '1: obj_f': obj_f.value, '1: s': s, '1: nlin_lambda': nlin_lambda };
}

/** The product of the elements of x, but for element `omitted`, over 120. */
function product(x: Float64Array, omitted?: number): number {
  return x.reduce((result, value, j) => (j === omitted ? result : result * value), 1 / 120);
}

function withBounds({ x, ...data }: Data): Computed {
  const control: Partial<NagNlpSparseControl> = {};
  nag_nlp_sparse_cntrl_init(control);
  control.major_iter_lim = 25;
  control.minor_iter_lim = 10;
  control.major_step_lim = 5;
  const [obj_f, x_lambda] = [ref(0), new Float64Array(5)];
  nag_nlp_sparse_sol(x, new Float64Array(1), obj_f, {
    ...data,
    control,
    x_lambda,
    num_nlin_obj_var: 5,
    obj_fun(first_call, final_call, x, continue_, finish, obj_f, obj_grad) {
      obj_f.value = 2 - product(x);
      obj_grad?.set(x.map((_, j) => -product(x, j)));
    },
  });
  return { '2: x': x, '2: obj_f': obj_f.value, '2: x_lambda': x_lambda };
}

export function fl90({ first, second }: { first: Data; second: Data }): Computed {
  return { ...withConstraints(first), ...withBounds(second) };
}
