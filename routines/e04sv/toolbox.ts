import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import {
  optionalInputs,
  outputs,
  realVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { ref } from '../../compat/types.js';
import type { Handle } from '../e04ra/types.js';
import { FIGURES } from './figures.js';
import { solve } from './solve.js';

const OUTPUTS = ['handle', 'x', 'u', 'uc', 'ua', 'rinfo', 'stats', 'inform', 'ifail'] as const;

/** What {@link e04sv} returns. */
export type E04svOutputs = Outputs<
  [
    handle: Handle | null,
    x: Float64Array,
    u: Float64Array,
    uc: Float64Array,
    ua: Float64Array,
    rinfo: Float64Array,
    stats: Float64Array,
    inform: number,
    ifail: number,
  ],
  typeof OUTPUTS
>;

/**
 * Solves the problem in a handle, as {@link e04svf} does.
 *
 * @param handle - In: the problem and its options.
 * @param x - In [nvar]: the start, unless Initial X is Automatic.
 * @param u - In [nnzu]: room for the multipliers of the bounds and linear constraints, or `[]`. They are read if Initial U is User.
 * @param uc - In [nnzuc]: `[]`.
 * @param ua - In [nnzua]: the same, for the matrix constraints.
 * @param inform - In: after a monitoring stop, 0 to end the solve, and anything else to go on.
 * @param optional - In: `nvar`, `nnzu`, `nnzuc` and `nnzua`, by default the lengths of those arrays.
 * @returns The handle; the point and multipliers reached; the measures and statistics; `inform`, which is 1 at a monitoring stop; and the exit code.
 */
export function e04sv(
  handle: Handle | null,
  x: Vector,
  u: Vector,
  uc: Vector,
  ua: Vector,
  inform: number,
  ...optional: OptionalInputs<{ nvar: number; nnzu: number; nnzuc: number; nnzua: number }>
): E04svOutputs {
  const check = new Arguments('e04sv');
  const arrays = { x: realVector(check, 'x', x), u: realVector(check, 'u', u), ua: realVector(check, 'ua', ua) };
  const cones = realVector(check, 'uc', uc);
  const given = optionalInputs(check, optional, ['nvar', 'nnzu', 'nnzuc', 'nnzua']);
  const { nvar = arrays.x.length, nnzu = arrays.u.length, nnzuc = cones.length, nnzua = arrays.ua.length } = given;
  const [rinfo, stats, paused] = [
    new Float64Array(FIGURES),
    new Float64Array(FIGURES),
    ref(check.integer('inform', inform)),
  ];
  const ifail = callToolbox(check, () =>
    solve(check, { handle, ...arrays, nvar, nnzu, nnzuc, nnzua, rinfo, stats, inform: paused }),
  );
  return outputs(OUTPUTS, [handle, arrays.x, arrays.u, cones, arrays.ua, rinfo, stats, paused.value, ifail]);
}
