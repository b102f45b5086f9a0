import { expect, test } from 'vitest';
import { e04uc, e04wb } from '../../../routines/index.js';
import { capture } from '../../units.js';

test("n = 0 gives ifail 9 in the Toolbox, though it makes the bounds look like nonlinear constraints'", () => {
  const { lwsav, iwsav, rwsav } = e04wb('e04uc');
  const solve = () => e04uc([], 0, 1, 'e04udm', () => [0, 0, 0], 0, 0, 0, 0, 0.5, lwsav, iwsav, rwsav, { n: 0 });
  expect(capture(solve)).toMatchObject({ result: { ifail: 9 }, errors: expect.stringContaining('n = 0') });
});
