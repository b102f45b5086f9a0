import { ALLOCATION_FAILURE, type ExitTable } from '../../compat/exits.js';

export const EXITS = {
  notLive: { ifail: 1, meaning: 'The handle did not come from e04ra, or has been freed.' },
  solving: { ifail: 2, meaning: 'The handle cannot be changed while the solver is running or at a monitoring stop.' },
  alreadyBilinear: { ifail: 3, meaning: 'The matrix constraint already has bilinear terms.' },
  mismatch: { ifail: 4, meaning: '`nvar`, `idlc` or `idblk` does not fit the problem in the handle.' },
  wrongOrder: { ifail: 5, meaning: '`dimq` is not the order of the matrix constraint.' },
  badCount: { ifail: 6, meaning: 'A size or a count is out of range.' },
  badList: { ifail: 7, meaning: '`idxc` or `blksizea` is invalid.' },
  badEntry: {
    ifail: 8,
    meaning: 'An entry is out of range, below the diagonal, outside every block, repeated, or not finite.',
  },
  badPair: { ifail: 9, meaning: 'A pair of variables is out of range, out of order or repeated.' },
  badBounds: { ifail: 10, meaning: 'A pair of bounds allows no finite value.' },
  memory: ALLOCATION_FAILURE,
} as const satisfies ExitTable;
