import { expect, test } from 'vitest';
import stored from '../../../fixtures/stored/e04nq-options.json' with { type: 'json' };
import { e04nxc, e04ny, ref } from '../../../routines/index.js';

test('options stored with layout 1 still open, from the arrays and from the C state', () => {
  const keywords = ['Iterations Limit', 'Feasibility Tolerance', 'Scale Option', 'Elastic Weight'];
  expect(keywords.map((keyword) => e04ny(keyword, stored.cw, stored.iw, stored.rw).rvalue)).toEqual([
    321, 1e-7, 1, 2.5,
  ]);
  const limit = ref(0);
  e04nxc('Iterations Limit', limit, stored.state, null);
  expect(limit.value).toBe(321);
});
