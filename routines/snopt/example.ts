// Minimizes (u + v + z)^2 + 3z + 5w subject to u^2 + v^2 + z = 2, u^4 + v^4 + w = 4, 2u + 4v >= 0, z >= 0 and w >= 0.
import type { Computed } from '../examples.js';
import {
  attachUnit,
  ref,
  snInit,
  snopt as optimize,
  x04abf,
  x04adf,
  type SnoptFuncon,
  type SnoptFunobj,
} from '../index.js';

type Input = Record<'a' | 'ha' | 'ka' | 'bl' | 'bu' | 'x', number[]> & { specs: string[] };

const funobj: SnoptFunobj = (mode, nnobj, [u, v, z], fobj, gobj) => {
  fobj.value = (u + v + z) ** 2;
  gobj.fill(2 * (u + v + z));
};

const funcon: SnoptFuncon = (mode, nncon, nnjac, nejac, [u, v], fcon, gcon) => {
  fcon.set([u ** 2 + v ** 2, u ** 4 + v ** 4]);
  gcon.set([2 * u, 4 * u ** 3, 2 * v, 4 * v ** 3]);
};

export function snopt({ specs, a, ha, ka, bl, bu, x }: Input): Computed {
  const [m, n, nncon, nnobj, nnjac, iobj] = [4, 4, 2, 3, 2, 4];
  const work = [new Array<string>(500), 500, new Int32Array(500), 500, new Float64Array(500), 500] as const;
  const [inform, ispecs, isumm] = [ref(0), 4, ref(0)];
  x04abf(0, isumm);
  attachUnit(ispecs, { text: specs.join('\n') });
  snInit(ispecs, 0, isumm.value, inform, ...work);
  x04adf(ispecs, ref(0));

  const [hs, xs, pi, rc] = [
    new Int32Array(n + m),
    new Float64Array(n + m),
    new Float64Array(m),
    new Float64Array(n + m),
  ];
  const [mincw, miniw, minrw, ns, ninf, sinf, obj] = [ref(0), ref(0), ref(0), ref(0), ref(0), ref(0), ref(0)];
  xs.set(x);

  // prettier-ignore
  optimize('Cold', m, n, a.length, 1, nncon, nnobj, nnjac, iobj, 0, 'Toy NLP', funcon, funobj, a, ha, ka, bl, bu, [''],
    hs, xs, pi, rc, inform, mincw, miniw, minrw, ns, ninf, sinf, obj, null, 0, null, 0, null, 0, ...work);

  return {
    inform: inform.value,
    ninf: ninf.value,
    sinf: sinf.value,
    obj: obj.value,
    objective: obj.value + xs[n + iobj - 1],
  };
}
