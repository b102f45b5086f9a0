import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Incomplete Cholesky factorization',
  purpose:
    "Computes M = P L D L^H P', an incomplete Cholesky factorization of a sparse complex Hermitian matrix, as a " +
    'preconditioner for f11jq. With `lfill` < 0 and `dtol` = 0 it is complete, and f11jp then solves the system ' +
    'directly if `npivm` is 0.',
  method:
    'Right-looking elimination (Meijerink and van der Vorst, 1977). Fill is kept or dropped as it arises, by its ' +
    'level or its size. Markowitz pivoting keeps the rows in a heap.',
  limits:
    'Memory is about 130 bytes a row and from 80 to 250 bytes for each entry of the factor, up to 4 GB: 30 million ' +
    'entries or so without fill. Past that the exit is -999. Time is linear in the entries for a bounded number in ' +
    'each column, and a few dense rows do not spoil that.',
  exits: EXITS,
  differences: [
    'The document does not give its Markowitz rule. Here the row with the fewest entries left comes first, and among equals the one with the largest current diagonal. This gives the published pivots.',
    'The document does not say how a pivot is modified. One that is not positive, or so small that it would make another diagonal element negative, is replaced by a value that dominates its column and is at least the size of its diagonal in A. `npivm` is 0 whenever plain elimination would keep every pivot above rounding error.',
    'The drop test uses the diagonal of A after `dscale`, not the current one.',
    'D is real, so for a complex matrix the modified factorization keeps the real parts of the row sums. Imaginary parts on the diagonal are not read.',
    'NaN or an infinity in `a` or `dscale` gives exit 1, and exit 5 means overflow. After any failure, exit 4 included, the arrays are as they were.',
    '`iwork` is checked for its length and not used.',
    'Unconfirmed: the Toolbox defaults of `pstrat` and `n`.',
  ],
};
