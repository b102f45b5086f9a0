// The Lovász number of a graph: the least t for which t I + sum over the edges of x_ij E_ij - J is positive
// semidefinite. J is all ones, and E_ij has ones at (i, j) and (j, i).
import type { Computed } from '../examples.js';
import {
  e04ra,
  e04raf,
  e04rf,
  e04rff,
  e04rn,
  e04rnf,
  e04rz,
  e04rzf,
  e04sv,
  e04svf,
  e04zm,
  e04zmf,
  ref,
  type Handle,
} from '../index.js';

interface Input {
  vertices: number;
  edges: number[][];
}

/** The upper triangles of J, I and each E_ij, as e04rn takes them. */
function matrices({ vertices, edges }: Input): Record<'nnza' | 'irowa' | 'icola' | 'a', number[]> {
  const all = Array.from({ length: vertices }, (_, i) => i + 1);
  const ones = all.flatMap((i) => all.filter((j) => j >= i).map((j) => [i, j]));
  const list = [ones, all.map((i) => [i, i]), ...edges.map((edge) => [edge])];
  const entries = list.flat();
  return {
    nnza: list.map((matrix) => matrix.length),
    irowa: entries.map(([i]) => i),
    icola: entries.map(([, j]) => j),
    a: entries.map(() => 1),
  };
}

function figures(ifail: number, rinfo: Float64Array, stats: Float64Array): Computed {
  return { ifail, theta: rinfo[0], 'outer iterations': stats[0], 'inner iterations': stats[1] };
}

export function fortran(input: Input): Computed {
  const nvar = input.edges.length + 1;
  const { nnza, irowa, icola, a } = matrices(input);
  const handle = ref<Handle | null>(null);
  e04raf(handle, nvar, ref(0));
  e04rff(handle, 1, [1], [1], 0, [], [], [], ref(0));
  e04rnf(handle, nvar, input.vertices, nnza, a.length, irowa, icola, a, 1, [input.vertices], ref(0), ref(0));
  e04zmf(handle, 'Initial X = Automatic', ref(0));
  const [x, rinfo, stats, ifail] = [new Float64Array(nvar), new Float64Array(32), new Float64Array(32), ref(-1)];
  e04svf(handle, nvar, x, 0, [], 0, [], 0, [], rinfo, stats, ref(0), ifail);
  e04rzf(handle, ref(0));
  return figures(ifail.value, rinfo, stats);
}

function toolboxHandle(input: Input): Handle | null {
  const { nnza, irowa, icola, a } = matrices(input);
  const { handle } = e04ra(input.edges.length + 1);
  e04rf(handle, 1, 1, [], [], []);
  e04rn(handle, input.vertices, nnza, irowa, icola, a, []);
  return handle;
}

export function toolbox(input: Input): Computed {
  const handle = toolboxHandle(input);
  const { rinfo, stats, ifail } = e04sv(handle, new Float64Array(input.edges.length + 1), [], [], [], 0);
  e04rz(handle);
  return figures(ifail, rinfo, stats);
}

/** The objective after each outer iteration, from the monitoring stops. */
export function history(input: Input): number[] {
  const handle = toolboxHandle(input);
  e04zm(handle, 'Monitor Frequency = 1');
  const objectives = [0];
  for (let going = true; going;) {
    const { rinfo, inform } = e04sv(handle, new Float64Array(input.edges.length + 1), [], [], [], 1);
    objectives.push(rinfo[0]);
    going = inform === 1;
  }
  e04rz(handle);
  return objectives;
}
