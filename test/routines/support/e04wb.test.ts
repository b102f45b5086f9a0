import { expect, test } from 'vitest';
import { e04wb, e04wbf, ref } from '../../../routines/index.js';
import { capture } from '../../units.js';

test.each([
  ['E04UFA', [5, 120, 610, 475]],
  ['e04dgf ', [1, 120, 610, 475]],
  ['nag_opt_nlp1_sparse_solve', [1, 20, 550, 550]],
  ['nagf_opt_qpconvex1_sparse_solve', [1, 20, 380, 285]],
  ['estimate_deriv', [1, 1, 1, 1]],
])('%s gets arrays of its lengths, the same in both dialects', (name, lengths) => {
  const made = e04wb(name);
  expect(made.slice(0, 4).map((array: any) => array.length)).toEqual(lengths);
  const [cwsav, lwsav, iwsav, rwsav] = lengths.map((length) => new Array(length).fill(7));
  e04wbf(name, cwsav, lengths[0], lwsav, lengths[1], iwsav, lengths[2], rwsav, lengths[3], ref(0));
  expect([iwsav, rwsav]).toEqual([[...made.iwsav], [...made.rwsav]]);
});

test('an unknown name gives 1, and a short length 2', () => {
  expect(capture(() => e04wb('e04zz').ifail)).toMatchObject({ result: 1, errors: expect.stringContaining("'e04zz'") });
  const ifail = ref(-1);
  const { errors } = capture(() => e04wbf('e04uf', [''], 1, [], 120, [], 610, [], 475, ifail));
  expect([ifail.value, errors]).toEqual([2, expect.stringContaining('lcwsav = 1')]);
});
