import { expect, test } from 'vitest';
import * as nag from '../../../routines/index.js';
import { capture } from '../../units.js';

const { ref } = nag;
const UNIT = 23;
const openDisc = () => nag.x04acf(UNIT, 'fixtures/sdpa/disc.dat-s', 0, ref(0));

function read(maxnvar: number, maxnblk: number, maxnnz: number, filelst = 0) {
  const [nvar, nblk, nnz, ifail] = [ref(0), ref(0), ref(0), ref(-1)];
  const [cvec, nnza, irowa, icola, a, blksizea] = [maxnvar, maxnvar + 1, maxnnz, maxnnz, maxnnz, maxnblk].map(
    (length) => new Array<number>(Math.max(0, length)).fill(-7),
  );
  const { output, errors } = capture(() =>
    nag.e04rdf(UNIT, maxnvar, maxnblk, maxnnz, filelst, nvar, nblk, nnz, cvec, nnza, irowa, icola, a, blksizea, ifail),
  );
  nag.x04adf(UNIT, ref(0));
  return {
    ifail: ifail.value,
    sizes: [nvar.value, nblk.value, nnz.value] as const,
    cvec,
    nnza,
    irowa,
    icola,
    a,
    blksizea,
    output,
    errors,
  };
}

test('a query, a read and a solve', () => {
  openDisc();
  const query = read(0, 0, 0);
  expect([query.ifail, query.sizes, query.nnza]).toEqual([1, [2, 3, 9], [-7]]);
  openDisc();
  const { ifail, cvec, nnza, irowa, icola, a, blksizea, output } = read(...query.sizes);
  expect([ifail, output]).toEqual([0, '']);
  const { handle } = nag.e04ra(2);
  nag.e04re(handle, cvec);
  nag.e04rn(handle, 4, nnza, irowa, icola, a, blksizea);
  expect(capture(() => nag.e04sv(handle, [0, 0], [], [], [], 0)).result.rinfo[0]).toBeCloseTo(-4.8, 5);
});

test('spare room is left alone, and filelst lists the file', () => {
  openDisc();
  const { cvec, output } = read(3, 9, 20, 1);
  expect(cvec).toEqual([4, 3, -7]);
  expect(output).toMatch(/^ +5 +\(2, -2\)$/m);
});

test('a malformed file names its line, and a negative limit its argument', () => {
  nag.attachUnit(UNIT, { text: '1\n1\n2\n1\n1 1 3 3 1' });
  expect(read(1, 1, 1)).toMatchObject({ ifail: 2, errors: expect.stringContaining('line 5'), a: [-7] });
  expect(read(1, -1, 1)).toMatchObject({ ifail: 21, errors: expect.stringContaining('maxnblk = -1') });
});
