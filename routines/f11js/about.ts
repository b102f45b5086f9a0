import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Hermitian system, with Jacobi, SSOR or no preconditioner',
  purpose: 'Solves a sparse complex Hermitian system Ax = b, with a preconditioner that needs no factorization.',
  method:
    'Conjugate gradients, or SYMMLQ (Paige and Saunders, 1975) tested at its conjugate' +
    ' gradient point. The data move into kernel memory once, scaled by a power of two if they are very large or ' +
    'small. Success is declared only on the true residual b - Ax; if the recurrences have drifted from it, the ' +
    'method restarts there.',
  limits:
    'An iteration takes time linear in the entries of A. Memory is 24 bytes an entry, or 44 for SSOR, and 160 ' +
    'for each row, up to 4 GB: about 15 million unknowns with five entries in a row. Past that the exit is -999.',
  exits: EXITS,
  differences: [
    '`rnorm`, and the residual in the stopping test, take the largest |re| + |im|; A, b and x are measured by moduli. The test therefore holds in either measure.',
    'If the first guess passes the test, `itn` is 0. If b is zero, x is set to zero. A guess whose residual is over 1/ε times b is replaced by zero.',
    'Exit 5 also ends a run that three restarts in a row fail to improve while it is far from a solution, before `maxitn` is reached. Exit 8 means overflow, and leaves `x` as it was.',
    'NaN or an infinity in `a`, `b` or `x` gives exit 1 (NE_BAD_PARAM), which the document does not provide for.',
    '`omega` is checked only for SSOR. Without a preconditioner a zero on the diagonal is allowed, and its `rdiag` is 0.',
    '`work` and `iwork` are checked for their lengths and not used.',
    'Unconfirmed: the least `lwork` of f11jsf, the exit codes of f11jsc, and that Nag_SparseSym_Lanczos means SYMMLQ.',
  ],
};
